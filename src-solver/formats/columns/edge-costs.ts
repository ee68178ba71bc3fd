import { InputError, type Warn } from '../../basics/errors';
import type { EdgeSet } from '../../network/edge-set';
import { RECORD_COUNT } from '../../network/edges';
import { decodeText, gunzipped, readBytes } from '../bytes/decode';
import { Lines } from '../bytes/lines';
import { isBlank, isTypedNumber } from '../bytes/numbers';
import { isZip } from '../bytes/zip';
import { inFile, quoted } from '../errors';
import { edgeKeysOf, edgesInRow } from '../table/edge-keys';
import { isTotal } from '../table/header';
import { bodyOf } from '../table/layout';
import { quantityColumn } from '../table/quantity-column';
import { widthAtEnd, type Table } from '../table/table';
import { textTable } from '../table/text-table';
import { completed, nameOf, valuesOf, type EdgeCostOptions, type EdgeCosts, type Entry } from './attribute-numbers';
import { EdgeFinder } from './finders';
import { sheetOf } from './number-files';
import { COST, type OpenChoice } from './quantity';

/** Reads a table whose rows name an edge, by name or by two ends, and give its cost. */
export function readEdgeCosts(file: string, edges: EdgeSet, options: EdgeCostOptions, warn: Warn): EdgeCosts {
  const outcome = edgeCostsOrChoice(file, edges, options, warn);
  if ('question' in outcome) throw inFile(file, new InputError(outcome.question));
  return outcome;
}

/** For a caller that can put the question to the user. */
export function edgeCostsOrChoice(
  file: string,
  edges: EdgeSet,
  options: EdgeCostOptions,
  warn: Warn,
): EdgeCosts | OpenChoice {
  const note: Warn = (warning) => warn(`${file}: ${warning}`);
  try {
    const bytes = gunzipped(readBytes(file));
    const table = isZip(bytes)
      ? sheetOf(bytes)
      : textTable(new Lines(decodeText(bytes, undefined, note)), undefined, () => undefined);
    const values = costsIn(table, edges, options, note);
    return 'question' in values ? values : completed(values, edges, 'cost', options, note);
  } catch (error) {
    throw inFile(file, error);
  }
}

/** NaN for an edge that has no row, or a blank one. */
function costsIn(table: Table, edges: EdgeSet, options: EdgeCostOptions, warn: Warn): Float64Array | OpenChoice {
  if (table.head.length === 0 || widthAtEnd(table) < 2)
    throw new InputError('each row needs an edge, by name or by its two ends, and its cost');
  const finder = new EdgeFinder(edges);
  const [first] = table.head;
  const header = first.cells.some((cell) => isTypedNumber(cell)) ? undefined : first;
  const body = bodyOf(table, { header, firstLine: first.line + (header ? 1 : 0) });
  const keys = edgeKeysOf(header?.cells ?? [], body.rows, finder, 1);
  const keyColumns = [...(keys.ends ?? []), ...(keys.name === undefined ? [] : [keys.name])];
  const columns = body.columns.filter(({ place }) => !keyColumns.includes(place));
  const column = quantityColumn({ ...body, columns }, Math.max(...keyColumns), COST, options.column, warn);
  if (typeof column !== 'number') return column;
  if (keyColumns.includes(column)) throw new InputError(`column ${column + 1} names the edges, so it holds no costs`);

  const recordCounts = edges.attribute(RECORD_COUNT) as Float64Array;
  const rowCounts = new Int32Array(edges.count);
  const turns = new Int32Array(edges.count);
  const shared = new Map<number, number[]>();
  const edgeOfPart: number[] = [];
  const partOfKey = new Map<string, number>();
  const entries: Entry[] = [];
  table.forEach((cells, line) => {
    if (line < body.firstLine || (body.totalRow && cells.some(isTotal))) return;
    const parallels = edgesInRow(cells, keys, finder);
    if (cells.slice(first.cells.length).some(Boolean))
      throw new InputError(`${quoted(cells.join(table.separator))} has more cells than the first row`);
    if (isBlank(cells[column])) return;
    // Rows that do not tell separate links apart go to each in turn.
    const edge = parallels.length === 1 ? parallels[0] : parallels[turns[parallels[0]]++ % parallels.length];
    if (parallels.length > 1) shared.set(parallels[0], parallels);
    // The links that were merged into an edge add up. Any further row must agree with the one that it repeats.
    const name = keys.name === undefined || recordCounts[edge] === 1 ? '' : cells[keys.name];
    const key = `${edge} ${name || rowCounts[edge]++ % recordCounts[edge]}`;
    const owner = partOfKey.get(key) ?? edgeOfPart.push(edge) - 1;
    partOfKey.set(key, owner);
    entries.push({ owner, text: cells[column], line });
  });
  const parts = { count: edgeOfPart.length, describe: (part: number) => nameOf(edges, edgeOfPart[part]) };
  const values = valuesOf(entries, parts, COST, { decimalMark: options.decimalMark }, warn, table.separator);
  if ('question' in values) return values;
  if (new Set(edgeOfPart).size < edgeOfPart.length) warn('Added up the costs of merged edges.');
  const costs = new Float64Array(edges.count).fill(NaN);
  edgeOfPart.forEach((edge, part) => (costs[edge] = (costs[edge] || 0) + values[part]));
  for (const [first, parallels] of shared)
    if (turns[first] === 1) for (const edge of parallels) costs[edge] = costs[first];
  return costs;
}
