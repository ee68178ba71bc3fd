import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isWholeNumber } from '../bytes/lines';
import { MAX_NUMBERED_ID, type NumberRow } from '../bytes/number-rows';
import { isBlank } from '../bytes/numbers';
import { counted, quoted } from '../errors';
import { checkLimit } from '../limits';
import type { TableOptions } from '../types';
import { REMAINING_MARK } from '../write/edge-list';
import { edgeFieldsOf } from './edge-fields';
import { checkLayout, type Layout } from './layout';
import { noteDirections, noteLayout } from './layout-notes';
import type { Table } from './table';

/** With fewer edges than this, a first row that happens to count the others is more likely an edge. */
const MIN_COUNTED_EDGES = 8;

/** One edge per row: edge lists, CSV, TSV and spreadsheets. */
export function readEdgeTable(table: Table, layout: Layout, options: TableOptions, builder: GraphBuilder): void {
  checkLayout(layout);
  const { header, source, target, totalRow } = layout;
  let { firstLine } = layout;
  if (options.headerRow === undefined && !header && startsWithCounts(table)) {
    builder.warn(`Took line ${firstLine++} as the counts of nodes and edges; if it is an edge, use --header-row 0.`);
  } else {
    noteLayout(table, layout, options, builder);
  }
  const preamble = table.preamble.map(({ text }) => text).join('\n');
  // KONECT numbers the two sides of a bipartite graph apart, both from 1.
  const targetPrefix = /^%\s*bip\b/.test(preamble) ? 'right-' : '';
  if (targetPrefix)
    builder.warn(`The graph is bipartite, so the second column's ids begin with ${quoted(targetPrefix)}.`);
  if (/^%\s*asym\b|^#\s*directed/im.test(preamble)) builder.isDirected = true;
  else if (/^%\s*(sym|bip)\b|^#\s*undirected/im.test(preamble)) builder.isDirected = false;
  const claimed = /edges:\s*(\d+)|^%\s*(\d+)\s+\d+\s+\d+\s*$/im.exec(preamble);
  if (claimed) checkLimit('edges', Number(claimed[1] ?? claimed[2]));
  const fields = edgeFieldsOf(table, layout, options, builder);
  const total = totalRow?.cells.join();
  let loneNodes = 0;

  const isExport = preamble.startsWith(REMAINING_MARK);
  // Among words, NA may be Namibia.
  const hasWords = layout.columns.some(
    ({ place, cells }) =>
      (place === source || place === target) && cells.some((cell) => /^\p{L}+$/u.test(cell) && !isBlank(cell)),
  );
  const nodeOf = (cell: string, prefix: string): number => {
    const known = cell === '' ? -1 : builder.find(prefix + cell);
    if (known >= 0 || cell === '') return known;
    if (!isBlank(cell) || isExport || (hasWords && /^\p{L}+$/u.test(cell))) return builder.node(prefix + cell);
    builder.warn(`Took ${quoted(cell)} for an empty end, and not for a node.`);
    return -1;
  };
  const visit = (cells: string[], line: number): void => {
    if (line < firstLine) return;
    const from = cells[source];
    const to = cells[target];
    if (header && from === header.cells[source] && to === header.cells[target])
      return builder.warn('Skipped repeats of the header.');
    if (totalRow && cells[0] === totalRow.cells[0] && cells.join() === total)
      return builder.warn(`Skipped line ${line}, which holds totals.`);
    if (from === undefined || to === undefined) {
      throw new InputError(`expected two nodes, not ${quoted(cells.join(table.separator ?? ' '))}`);
    }
    const fromNode = nodeOf(from, '');
    const toNode = nodeOf(to, targetPrefix);
    if (fromNode >= 0 && toNode >= 0) {
      const link = builder.link(fromNode, toNode);
      if (cells.length > 2) fields.take(link, cells);
    } else if (fromNode >= 0 || toNode >= 0) loneNodes++;
    else builder.warn(`Skipped rows with neither a source nor a target.`);
  };
  const isNumbered =
    !layout.isWhole &&
    source === 0 &&
    target === 1 &&
    !targetPrefix &&
    layout.columns.slice(0, 2).every(({ kind }) => kind === 'whole');
  const { numbers, frames } = fields;
  table.forEach(
    visit,
    isNumbered && numbers ? { frames, visit: numberRowReader(firstLine, numbers, builder) } : undefined,
  );
  if (builder.isDirected === undefined && !builder.listsLinks && !fields.statesDirections)
    noteDirections(layout, builder);
  if (loneNodes > 0) builder.warn(`Kept only the node of ${counted(loneNodes, 'row')} with one end empty.`);
  if (claimed && Number(claimed[1] ?? claimed[2]) > builder.linkCount) {
    builder.compareWithHeader(Number(claimed[1] ?? claimed[2]), builder.linkCount, 'edge');
  }
}

function numberRowReader(
  firstLine: number,
  attributes: { place: number; name: string }[],
  builder: GraphBuilder,
): (row: NumberRow, line: number) => void {
  // By id: its node plus 1. Pages that are never written take no memory.
  const known = new Int32Array(MAX_NUMBERED_ID);
  const nodeOf = (id: number): number => (known[id] ||= builder.node(String(id)) + 1) - 1;
  return ({ numbers, count }, line) => {
    if (line < firstLine) return;
    const link = builder.link(nodeOf(numbers[0]), nodeOf(numbers[1]));
    for (const { place, name } of attributes) if (place < count) builder.links.set(link, name, numbers[place]);
  };
}

/** Whether the first row is `nodes edges` or `nodes nodes edges`, as many programs write it. */
function startsWithCounts(table: Table): boolean {
  const { cells: counts = [] } = table.head[0] ?? {};
  const [nodeCount, edgeCount] = [Number(counts[0]), Number(counts.at(-1))];
  const hasShape = counts.length === 2 || (counts.length === 3 && counts[0] === counts[1]);
  if (!hasShape || !counts.every(isWholeNumber) || edgeCount < MIN_COUNTED_EDGES) return false;
  if (table.head.slice(1).some(({ cells }) => !(Math.max(Number(cells[0]), Number(cells[1])) <= nodeCount)))
    return false;
  let rows = -1;
  table.forEach(() => rows++);
  return rows === edgeCount;
}
