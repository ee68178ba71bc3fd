import { InputError, type Warn } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { decodeText, gunzipped, readBytes } from '../bytes/decode';
import { Lines } from '../bytes/lines';
import { isTypedNumber, unitOf } from '../bytes/numbers';
import { firstSheetRows } from '../bytes/workbook-rows';
import { isZip } from '../bytes/zip';
import { inFile, quoted } from '../errors';
import { isTotal } from '../table/header';
import { keyedTop } from '../table/id-column';
import { bodyOf } from '../table/layout';
import { quantityColumn } from '../table/quantity-column';
import { HEAD_ROWS, tableOf, widthAtEnd, type Table } from '../table/table';
import { textTable } from '../table/text-table';
import { nodesOf, valuesOf, type Entry } from './attribute-numbers';
import { NodeFinder } from './finders';
import type { NumberOptions, OpenChoice, Quantity } from './quantity';

/** Reads a table with a column of ids, or one number per line in node order. */
export function readNodeNumbers(
  file: string,
  graph: Graph,
  quantity: Quantity,
  options: NumberOptions,
  warn: Warn,
): Float64Array {
  const outcome = nodeNumbersOrChoice(file, graph, quantity, options, warn);
  if ('question' in outcome) throw inFile(file, new InputError(outcome.question));
  return outcome;
}

/** For a caller that can put the question to the user. */
export function nodeNumbersOrChoice(
  file: string,
  graph: Graph,
  quantity: Quantity,
  options: NumberOptions,
  warn: Warn,
): Float64Array | OpenChoice {
  const note: Warn = (warning) => warn(`${file}: ${warning}`);
  try {
    const bytes = gunzipped(readBytes(file));
    const source = isZip(bytes) ? sheetOf(bytes) : new Lines(decodeText(bytes, undefined, note));
    const table = source instanceof Lines ? tableIn(source, graph) : source;
    const entries = table
      ? entriesByIds(table, graph, quantity, options, note)
      : entriesInOrder(source as Lines, graph, quantity);
    return 'question' in entries
      ? entries
      : valuesOf(entries, nodesOf(graph), quantity, options, note, table?.separator);
  } catch (error) {
    throw inFile(file, error);
  }
}

export function sheetOf(bytes: Buffer): Table {
  const rows = firstSheetRows(bytes);
  return tableOf(
    rows.map((cells, place) => ({ line: place + 1, cells: Array.from(cells, (cell = '') => cell.trim()) })),
  );
}

/** Nothing for a plain list, in which a comma or a space may be part of a number. */
function tableIn(lines: Lines, graph: Graph): Table | undefined {
  const table = textTable(lines, undefined, () => undefined);
  if (widthAtEnd(table) < 2) return undefined;
  const [, ...rows] = lines.head(HEAD_ROWS);
  if (rows.length === 0 || !rows.every(isTypedNumber)) return table;
  // Each row may be one number, as "4,5" is, or an id and a number.
  const ids = new Set(graph.ids);
  const hasUnits = rows.every((row) => unitOf(row) !== '');
  return !hasUnits && table.head.some(({ cells }) => ids.has(cells[0])) ? table : undefined;
}

function entriesInOrder(lines: Lines, graph: Graph, { noun, names }: Quantity): Entry[] {
  const entries: Entry[] = [];
  lines.forEach((content, line) => {
    const text = content.trim().replace(/^"(.*)"$/, '$1');
    if (text === '' || '#%'.includes(text[0])) return;
    const isHeading = !isTypedNumber(text) && (names.some((name) => name.test(text)) || /^[[(].*[\])]$/.test(text));
    if (entries.length === 0 && isHeading) return;
    if (entries.length === graph.nodeCount)
      throw new InputError(`${quoted(text)} is one ${noun} more than the graph's ${graph.nodeCount} nodes`);
    entries.push({ owner: entries.length, text, line });
  });
  return entries;
}

function entriesByIds(
  table: Table,
  graph: Graph,
  quantity: Quantity,
  options: NumberOptions,
  warn: Warn,
): Entry[] | OpenChoice {
  const finder = new NodeFinder(graph);
  const isNode = (id: string): boolean => finder.has(id);
  let top = keyedTop(table, isNode, undefined);
  // Small numbers are often ids too.
  if (top.idColumn > 0 && table.head.some(({ cells }) => isNode(cells[0]))) {
    const name = top.header?.cells[top.idColumn];
    if (name === undefined || quantity.names.some((pattern) => pattern.test(name))) top = keyedTop(table, isNode, '1');
  }
  const body = bodyOf(table, top, top.idColumn);
  const column = quantityColumn(body, top.idColumn, quantity, options.column, warn);
  if (typeof column !== 'number') return column;
  const width = (body.header ?? body.rows[0])?.cells.length ?? 0;
  const entries: Entry[] = [];
  table.forEach((cells, line) => {
    const [id = '', text = ''] = [cells[top.idColumn], cells[column]];
    if (line < body.firstLine) {
      if (line >= top.firstLine) warn(`Took line ${line} (${quoted(text)}) as the units.`);
      return;
    }
    if (!isNode(id)) {
      const isUnits = entries.length === 0 && body.header && !isTypedNumber(id) && !isTypedNumber(text) && text !== '';
      if (isUnits) return warn(`Took line ${line} (${quoted(text)}) as the units.`);
      if (cells.some(isTotal) || id === body.header?.cells[top.idColumn]) return;
    }
    const node = finder.find(id);
    if (cells.slice(width).some(Boolean))
      throw new InputError(`${quoted(cells.join(table.separator))} has more cells than the first row`);
    entries.push({ owner: node, text, line });
  });
  return entries;
}
