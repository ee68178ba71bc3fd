import { formatCell, formatNumber } from '../basics/format';
import type { Cell as PlainCell, Table } from '../basics/table';
import { edgeSetFor } from '../damage/elements';
import { sharesAmong } from '../damage/near-best';
import type { Problem } from '../damage/problem';
import { degreeOf, labelOf } from '../graph/graph';
import { colourComponents } from '../layout/colours';
import { ORDER_BASELINES, type BaselineCurve } from '../studies/rules-of-thumb';
import { markup, shortened, type Markup } from '../svg/markup';
import { colourOf } from './figures';
import type { Findings } from './findings';

const MAX_PLAIN_ROWS = 50;
const MAX_CELL_LENGTH = 120;
const MAX_UNBROKEN_LENGTH = 18;

type Cell = string | number | Markup;
/** One without cells is left out. */
type Column<Row> = [title: string, cellOf: false | undefined | ((row: Row, place: number) => Cell)];

function tableOf<Row>(rows: readonly Row[], all: Column<Row>[]): Markup {
  const columns = all.flatMap(([title, cellOf]) => (cellOf ? [{ title, cells: rows.map(cellOf) }] : []));
  const cellOf = (cell: Cell): Markup =>
    typeof cell === 'number'
      ? markup`<td class="number">${formatCell(cell)}</td>`
      : markup`<td class="${typeof cell === 'string' && cell.length <= MAX_UNBROKEN_LENGTH ? 'short' : 'text'}"><bdi>${typeof cell === 'string' ? shortened(cell, MAX_CELL_LENGTH) : cell}</bdi></td>`;
  const head = columns.map(
    ({ title, cells }) => markup`<th class="${typeof cells[0] === 'number' ? 'number' : 'text'}">${title}</th>`,
  );
  const body = rows.map((_, place) => markup`<tr>${columns.map(({ cells }) => cellOf(cells[place]))}</tr>\n`);
  return markup`<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>`;
}

/** The removed elements from one place in their order up to another. */
export function removedTable({ problem, removed, worths, curve, record }: Findings, from: number, to: number): Markup {
  const shares = curve ? undefined : sharesAmong(removed, record.alternatives);
  const { graph, costs, weights } = problem;
  const endOf = (side: number) => (edge: number) => labelOf(graph, edgeSetFor(problem).endsOf(edge)[side]);
  const names: Column<number>[] =
    problem.remove === 'edges'
      ? [
          [
            'Edge',
            removed.some((edge) => edgeSetFor(problem).title(edge)) && ((edge) => edgeSetFor(problem).title(edge)),
          ],
          ['Between', endOf(0)],
          ['And', endOf(1)],
        ]
      : [
          ['Node', (node) => labelOf(graph, node)],
          ['Id', graph.labels && ((node) => graph.ids[node])],
          ['Edges', (node) => degreeOf(graph, node)],
          ['Weight', weights && ((node) => weights[node])],
        ];
  return tableOf(removed.slice(from, to), [
    ['#', (_, place) => from + place + 1],
    ...names,
    ['Cost', costs && ((element) => costs[element])],
    ['Worth', !curve && ((_, place) => worths[from + place])],
    ['In others (%)', shares && ((_, place) => Math.round(100 * shares[from + place]))],
    [`${weights ? 'Heaviest' : 'Largest'} component`, curve && ((_, place) => curve.largest[from + place + 1])],
    [`${weights ? 'Weighted' : 'Connected'} pairs`, curve && ((_, place) => curve.pairs[from + place + 1])],
  ]);
}

export function componentTable(findings: Findings, count: number): Markup {
  const { problem, components, totals, ranked } = findings;
  const { hubOf } = colourComponents(problem.graph, components);
  return tableOf(ranked.slice(0, count), [
    ['#', (_, place) => place + 1],
    ['Colour', (component) => markup`<span style="color:${colourOf(findings, component)}">●</span>`],
    ['Best-connected node', (component) => labelOf(problem.graph, hubOf[component])],
    ['Nodes', (component) => components.sizes[component]],
    ['Weight', problem.weights && ((component) => totals[component])],
  ]);
}

/** The curve without a name is the answer's. */
export function areaTable(
  { costs }: Problem,
  curves: (Omit<BaselineCurve, 'name'> & Partial<Pick<BaselineCurve, 'name'>>)[],
): Markup {
  return tableOf(curves, [
    ['Order', ({ name }) => (name ? ORDER_BASELINES[name] : 'Linchpin')],
    ['Area', ({ area }) => area],
    ['Removed', ({ spent }) => spent.length - 1],
    ['Cost', costs && (({ spent }) => spent[spent.length - 1])],
  ]);
}

/** A damage's or a study's own table, as far as a reader would go. */
export function plainTable({ columns, rows, rowCount = rows.length }: Table): Markup {
  const cellOf = (cell: PlainCell): Cell => (typeof cell === 'boolean' ? (cell ? 'yes' : 'no') : (cell ?? ''));
  const table = tableOf(
    rows.slice(0, MAX_PLAIN_ROWS),
    columns.map((title, column) => [title, (row) => cellOf(row[column])]),
  );
  const unlisted = rowCount - MAX_PLAIN_ROWS;
  return markup`${table}${unlisted > 0 && markup`<p class="muted">And ${formatNumber(unlisted)} more. The workbook lists all.</p>`}`;
}
