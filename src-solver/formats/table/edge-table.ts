import { InputError } from '../../graph/errors';
import { counted, quoted } from '../errors';
import type { GraphBuilder } from '../graph-builder';
import { checkLimit } from '../limits';
import { isWholeNumber } from '../lines';
import type { TableOptions } from '../types';
import { layoutOf, namedHeader, type Layout } from './layout';
import type { Table } from './table';

/** With fewer edges than this, a first row that happens to count the others is more likely an edge. */
const MIN_COUNTED_EDGES = 8;

/** One edge per row: edge lists, CSV, TSV and spreadsheets. */
export function readEdgeTable(table: Table, options: TableOptions, builder: GraphBuilder): void {
  let layout = layoutOf(table, options);
  if (options.headerRow === undefined && !layout.header && startsWithCounts(table)) {
    builder.warn(
      `Took line ${layout.firstLine} as the counts of nodes and edges; if it is an edge, use --header-row 0.`,
    );
    layout = { ...layout, firstLine: layout.firstLine + 1 };
  } else {
    noteTop(table, layout, options, builder);
  }
  const { header, firstLine, source, target } = layout;
  const preamble = table.preamble.join('\n');
  // KONECT numbers the two sides of a bipartite graph apart, both from 1.
  const targetPrefix = /^%\s*bip\b/.test(preamble) ? 'right-' : '';
  if (targetPrefix)
    builder.warn(`The graph is bipartite, so the second column's ids begin with ${quoted(targetPrefix)}.`);
  builder.isDirected = /^%\s*asym\b|^#\s*directed/im.test(preamble);
  const claimed = /edges:\s*(\d+)|^%\s*(\d+)\s+\d+\s+\d+\s*$/im.exec(preamble);
  if (claimed) checkLimit('edges', Number(claimed[1] ?? claimed[2]));
  const typeColumn = header?.cells.findIndex((name) => name.toLowerCase() === 'type') ?? -1;
  let loneNodes = 0;

  table.forEach((cells, line) => {
    if (line < firstLine) return;
    const from = cells[source];
    const to = cells[target];
    if (header && from === header.cells[source] && to === header.cells[target])
      return builder.warn('Skipped repeats of the header.');
    if (from === undefined || to === undefined) {
      throw new InputError(`expected two nodes, not ${quoted(cells.join(table.separator ?? ' '))}`);
    }
    if (from && to) builder.edge(builder.node(from), builder.node(targetPrefix + to));
    else if (from || to) loneNodes += Number(builder.node(from || to) >= 0);
    else builder.warn(`Skipped rows with neither a source nor a target.`);
    if (cells.length > 2)
      builder.hasWeights ||= cells.some(
        (cell, column) => cell && cell !== '{}' && column !== source && column !== target,
      );
    if (typeColumn >= 0) builder.isDirected ||= cells[typeColumn]?.toLowerCase() === 'directed';
  });
  if (loneNodes > 0) builder.warn(`Kept only the node of ${counted(loneNodes, 'row')} with one end empty.`);
  if (claimed && Number(claimed[1] ?? claimed[2]) > builder.listedEdges) {
    builder.compareWithHeader(Number(claimed[1] ?? claimed[2]), builder.listedEdges, 'edge');
  }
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

function noteTop(
  { head }: Table,
  { header, firstLine, source, target }: Layout,
  options: TableOptions,
  builder: GraphBuilder,
): void {
  const titles = head.filter((row) => row.line < firstLine && row !== header);
  if (titles.length > 0)
    builder.warn(
      `Skipped ${counted(titles.length, 'line')} above the table, from ${quoted(titles[0].cells.join(' ').trim())}.`,
    );
  if (header && namedHeader([header]) && namedHeader([header])?.source !== source && options.source === undefined) {
    builder.warn('Took the first column, which has no name, as row numbers.');
  }
  if (options.headerRow !== undefined || options.source !== undefined) return;
  if (header && !namedHeader([header])) {
    builder.warn(
      `Took line ${header.line} as the header, and ${quoted(header.cells[source])} and ${quoted(header.cells[target])} as the ends; see --header-row, --source and --target-column.`,
    );
  }
  const [first, ...rest] = head.filter(({ line }) => line >= firstLine);
  const ends = [first?.cells[source], first?.cells[target]];
  if (
    !header &&
    rest.length > 1 &&
    !ends.some(isWholeNumber) &&
    !rest.some(({ cells }) => cells.some((cell) => ends.includes(cell)))
  ) {
    builder.warn(
      `Took line ${first.line} (${ends.map(quoted).join(', ')}) as an edge; if it names the columns, use --header-row ${first.line}.`,
    );
  }
}
