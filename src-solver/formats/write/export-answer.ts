import type { Table } from '../../basics/table';
import { componentsWithout, elementsOf } from '../../damage/elements';
import type { Graph } from '../../graph/graph';
import { answerRows, isRanking, tablesOf, type Removal } from './answer-tables';
import { csvLine, type Cell } from './csv';
import { remainingEdges, REMOVED_EDGES_MARK } from './edge-list';
import type { DataFormat } from './export-formats';
import { ExportedEdges } from './exported-edges';
import { geojsonOf } from './geojson';
import { exactJson } from './json';
import { refuseIds } from './refusal';
import { MAX_SHEET_ROWS, workbookOf } from './xlsx';
import { gexfOf, graphmlOf, type MarkedGraph } from './xml-graphs';

export type Answer = Removal & AnswerDetails;

interface AnswerDetails {
  /** What the JSON export holds. */
  readonly document: () => object;
  /** A study's, for further sheets of the workbook. */
  readonly tables?: readonly Table[];
  /** Rows of seconds, the objective, and any further columns. */
  readonly trace: readonly (readonly Cell[])[];
  readonly traceColumns?: readonly string[];
  /** With its header. Absent where no bound is known. */
  readonly boundTable?: readonly (readonly Cell[])[];
  /** A layout, for a graph without positions of its own. */
  readonly positions?: ArrayLike<number>;
  /** The system of the graph's coordinates, in place of any that its file declares. */
  readonly crs?: string;
  /** Hears of a label or an attribute that the format cannot hold as it is. */
  readonly warn?: (warning: string) => void;
}

export type Parts = Iterable<string | Uint8Array>;

/** Half a surrogate pair has no UTF-8. */
const NOT_UTF8 = /\p{Cs}/u;

const WRITERS: Record<DataFormat, (answer: Answer) => Parts> = {
  ids: (answer) => [
    ...(answer.remove === 'edges' ? [`${REMOVED_EDGES_MARK}\n`] : []),
    ...removedIds(answer, 'ids', /[\n\r\p{Cs}]|^$/u).map((ids) => `${ids.join('\t')}\n`),
  ],
  csv(answer) {
    removedIds(answer, 'csv', NOT_UTF8);
    return csvOf(answerRows(answer));
  },
  xlsx: (answer) => [
    workbookOf({
      [isRanking(answer) ? 'Ranking' : `Removed ${answer.remove ?? 'nodes'}`]: answerRows(answer),
      ...(answer.graph.nodeCount < MAX_SHEET_ROWS && { 'All nodes': tablesOf(answer).nodeRows(answer) }),
      ...(answer.boundTable && { Bound: answer.boundTable }),
      ...Object.fromEntries(
        [...(answer.tables ?? []), ...(answer.assessment?.().tables ?? [])].map(({ title, columns, rows }) => [
          title,
          [columns, ...rows.slice(0, MAX_SHEET_ROWS - 1)],
        ]),
      ),
    }),
  ],
  json: ({ document }) => [`${exactJson(document())}\n`],
  components(answer) {
    refuseIds(answer.graph.ids, 'components', NOT_UTF8);
    return csvOf(tablesOf(answer).nodeRows(answer));
  },
  gexf: (answer) => gexfOf(marked(answer)),
  graphml: (answer) => graphmlOf(marked(answer)),
  edgelist: (answer) => remainingEdges(...remainderOf(answer)),
  trace: ({ trace, traceColumns = [] }) => csvOf([['seconds', 'objective', ...traceColumns], ...trace]),
  geojson: (answer) => geojsonOf({ ...answer, graph: withNodeColumns(answer) }),
};

/** An export, piece by piece. `checkedExport` also proves that it reads back. */
export function exportAnswer(format: DataFormat, answer: Answer): Parts {
  return WRITERS[format](answer);
}

/** The graph without the removed edges, and the nodes that are removed from it. */
export function remainderOf(answer: Removal): [graph: Graph, removedNodes: ArrayLike<number>] {
  const { graph, removedNodes } = elementsOf(answer).without(answer.removed);
  return [{ ...graph, ids: answer.graph.ids, attributes: [] }, removedNodes];
}

function removedIds(answer: Answer, format: DataFormat, barred: RegExp): string[][] {
  const ids = tablesOf(answer).ids(answer);
  refuseIds(ids.flat(), format, barred);
  return ids;
}

/** What the answer means for each node becomes its attributes. */
function withNodeColumns({ graph, assessment, elementColumn, remove }: Answer): Graph {
  const columns = [
    ...(assessment?.().nodeColumns ?? []),
    ...(elementColumn && remove !== 'edges' ? [elementColumn] : []),
  ];
  const own = graph.attributes.filter(({ name }) => columns.every((column) => column.name !== name));
  const added = columns.map(({ name, values }) => ({
    name,
    values: Array.from(values, (value) => (Number.isNaN(value) ? null : (value ?? null))),
  }));
  return added.length > 0 ? { ...graph, attributes: [...own, ...added] } : graph;
}

function marked(answer: Answer): MarkedGraph {
  const { removed, remove, warn } = answer;
  const graph = withNodeColumns(answer);
  const positions = graph.positions ?? answer.positions;
  const { componentOf } = componentsWithout(answer, removed);
  return { graph, componentOf, edges: new ExportedEdges(answer), removesEdges: remove === 'edges', positions, warn };
}

function* csvOf(rows: Iterable<readonly Cell[]>): Generator<string> {
  for (const row of rows) yield csvLine(row);
}
