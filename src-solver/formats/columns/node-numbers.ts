import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { decodeText, gunzipped, readBytes } from '../bytes/decode';
import { atLine, Lines } from '../bytes/lines';
import {
  DECIMAL_MARKS,
  isBlank,
  isTypedNumber,
  judgeNumbers,
  mixedUnits,
  typedNumber,
  unitOf,
  type DecimalMark,
} from '../bytes/numbers';
import { firstSheetRows } from '../bytes/workbook-rows';
import { isZip } from '../bytes/zip';
import { counted, inFile, quoted } from '../errors';
import { isTotal } from '../table/header';
import { keyedTop } from '../table/id-column';
import { bodyOf } from '../table/layout';
import { quantityColumn } from '../table/quantity-column';
import { HEAD_ROWS, tableOf, widthAtEnd, type Table } from '../table/table';
import { textTable } from '../table/text-table';
import { NodeFinder, type Warn } from './node-lists';
import type { NumberOptions, OpenChoice, Quantity } from './quantity';

/** What is given a number each: the nodes, or the rows that name edges. */
interface Owners {
  readonly count: number;
  describe(owner: number): string;
}

/** What a file says of one owner. */
export interface Entry {
  readonly owner: number;
  readonly text: string;
  readonly line?: number;
}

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

/** The values of an attribute of the nodes, which may be numbers or typed text. */
export function numbersFromAttribute(
  graph: Graph,
  name: string,
  quantity: Quantity,
  options: NumberOptions,
  warn: Warn,
): Float64Array {
  const attribute = graph.attributes.find((each) => each.name === name);
  if (!attribute) {
    const known = graph.attributes.map((each) => quoted(each.name)).join(', ') || 'none';
    throw new InputError(`the nodes have no attribute ${quoted(name)}; they have ${known}`);
  }
  const entries = attribute.values.map((value, node) => ({ owner: node, text: String(value ?? '').trim() }));
  const hasNumbers = attribute.values.some((value) => typeof value === 'number');
  const decimalMark = hasNumbers ? 'point' : options.decimalMark;
  const outcome = valuesOf(entries, nodesOf(graph), quantity, { ...options, decimalMark }, warn);
  if ('question' in outcome) throw new InputError(outcome.question);
  return outcome;
}

function nodesOf({ nodeCount, ids }: Graph): Owners {
  return { count: nodeCount, describe: (node) => `node ${quoted(ids[node])}` };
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

export function valuesOf(
  entries: Entry[],
  owners: Owners,
  { noun, verb, advice }: Quantity,
  { decimalMark, missingAsZero }: NumberOptions,
  warn: Warn,
  separator?: string,
): Float64Array | OpenChoice {
  const texts = entries.map(({ text }) => text);
  const mark = decimalMark ?? markOf(texts, separator, warn);
  if (typeof mark !== 'string') return mark;
  const mixed = mixedUnits(texts);
  if (mixed) throw new InputError(mixed);
  const hint = advice ? `; ${advice}` : '';
  const values = new Float64Array(owners.count).fill(NaN);
  for (const { owner, text, line } of entries) {
    const refuse = (message: string): never => {
      const error = new InputError(`${owners.describe(owner)} ${message}`);
      throw line === undefined ? error : atLine(line, error);
    };
    const value = typedNumber(text, mark);
    if (missingAsZero && (isBlank(text) || value < 0)) continue;
    if (isBlank(text)) refuse(`has no ${noun}${hint}`);
    if (!(value >= 0 && value < Infinity))
      refuse(`${verb} ${quoted(text)}; a ${noun} must be a number of 0 or more${value < 0 ? hint : ''}`);
    if (!Number.isNaN(values[owner]) && values[owner] !== value) refuse(`has two ${noun}s`);
    values[owner] = value;
  }
  const missing = values.findIndex(Number.isNaN);
  if (missing < 0) return values;
  if (!missingAsZero) throw new InputError(`${owners.describe(missing)} has no ${noun}${hint}`);
  const count = counted(values.filter(Number.isNaN).length, `missing or negative ${noun}`);
  warn(`Counted ${count} as 0, such as that of ${owners.describe(missing)}.`);
  return values.map((value) => value || 0);
}

function markOf(texts: string[], separator: string | undefined, warn: Warn): DecimalMark | OpenChoice {
  const { mark, doubt, isMixed } = judgeNumbers(texts);
  if (!doubt) return mark ?? 'point';
  if (isMixed) throw new InputError(doubt);
  // A program that prints three decimals prints them every time, and not only round ones.
  const isPrinted =
    texts.every((text) => /^\d+\.\d{3}$/.test(text)) &&
    2 * texts.filter((text) => text.endsWith('0')).length < texts.length;
  if (isPrinted && separator !== ';') {
    warn(`Took the point in ${quoted(texts[0])} as a decimal point; if it groups thousands, use --decimal-mark comma.`);
    return 'point';
  }
  const example = texts.find((text) => /[.,]/.test(text)) ?? '';
  const choices = DECIMAL_MARKS.map((value) => ({
    value,
    title: `${example} is ${typedNumber(example, value)}`,
  }));
  return {
    question: `${doubt}; say which with --decimal-mark point or --decimal-mark comma`,
    option: 'decimalMark',
    choices,
  };
}
