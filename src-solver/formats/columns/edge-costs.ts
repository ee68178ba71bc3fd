import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { describeEdge, edgeAttribute, edgeAttributeNames, RECORD_COUNT } from '../../network/edges';
import { decodeText, gunzipped, readBytes } from '../bytes/decode';
import { Lines } from '../bytes/lines';
import { isBlank, isTypedNumber } from '../bytes/numbers';
import { isZip } from '../bytes/zip';
import { counted, inFile, quoted } from '../errors';
import { edgeInRow, edgeKeysOf } from '../table/edge-keys';
import { isTotal } from '../table/header';
import { bodyOf } from '../table/layout';
import { quantityColumn } from '../table/quantity-column';
import { widthAtEnd, type Table } from '../table/table';
import { textTable } from '../table/text-table';
import { COST, type CostOptions } from './costs';
import { EdgeFinder } from './edge-finder';
import type { Warn } from './node-lists';
import { sheetOf, valuesOf, type Entry } from './node-numbers';
import type { OpenChoice } from './quantity';

export interface EdgeCostOptions extends CostOptions {
  /** The cost of an edge that has none. Without it, such an edge is protected. */
  readonly missingCost?: number;
}

/** The fields of a problem. */
export interface EdgeCosts {
  /** One per edge; 0 for those that are protected. */
  readonly costs: Float64Array;
  /** The edges without a cost, such as the pumps among pipes with a length. */
  readonly protectedEdges: number[];
}

export function edgeCostsFromAttribute(graph: Graph, name: string, options: EdgeCostOptions, warn: Warn): EdgeCosts {
  const values = edgeAttribute(graph, name);
  if (!values) {
    const known = edgeAttributeNames(graph).map(quoted).join(', ');
    throw new InputError(`the edges have no attribute ${quoted(name)}; they have ${known}`);
  }
  const negative = values.findIndex((value) => value < 0);
  if (negative >= 0)
    throw new InputError(`${nameOf(graph, negative)} costs ${values[negative]}; a cost must be a number of 0 or more`);
  if (name !== RECORD_COUNT && graph.edgeDetails?.multiples.length)
    warn(`Added up the ${quoted(name)} of merged edges.`);
  return completed(values, graph, quoted(name), options, warn);
}

/** Reads a table whose rows name an edge, by name or by two ends, and give its cost. */
export function readEdgeCosts(file: string, graph: Graph, options: EdgeCostOptions, warn: Warn): EdgeCosts {
  const outcome = edgeCostsOrChoice(file, graph, options, warn);
  if ('question' in outcome) throw inFile(file, new InputError(outcome.question));
  return outcome;
}

/** For a caller that can put the question to the user. */
export function edgeCostsOrChoice(
  file: string,
  graph: Graph,
  options: EdgeCostOptions,
  warn: Warn,
): EdgeCosts | OpenChoice {
  const note: Warn = (warning) => warn(`${file}: ${warning}`);
  try {
    const bytes = gunzipped(readBytes(file));
    const table = isZip(bytes)
      ? sheetOf(bytes)
      : textTable(new Lines(decodeText(bytes, undefined, note)), undefined, () => undefined);
    const values = costsIn(table, graph, options, note);
    return 'question' in values ? values : completed(values, graph, 'cost', options, note);
  } catch (error) {
    throw inFile(file, error);
  }
}

function nameOf(graph: Graph, edge: number): string {
  return `edge ${quoted(describeEdge(graph, edge))}`;
}

/** NaN for an edge that has no row, or a blank one. */
function costsIn(table: Table, graph: Graph, options: EdgeCostOptions, warn: Warn): Float64Array | OpenChoice {
  if (table.head.length === 0 || widthAtEnd(table) < 2)
    throw new InputError('each row needs an edge, by name or by its two ends, and its cost');
  const finder = new EdgeFinder(graph);
  const [first] = table.head;
  const header = first.cells.some((cell) => isTypedNumber(cell)) ? undefined : first;
  const body = bodyOf(table, { header, firstLine: first.line + (header ? 1 : 0) });
  const keys = edgeKeysOf(header?.cells ?? [], body.rows, finder, 1);
  const keyColumns = [...(keys.ends ?? []), ...(keys.name === undefined ? [] : [keys.name])];
  const columns = body.columns.filter(({ place }) => !keyColumns.includes(place));
  const column = quantityColumn({ ...body, columns }, Math.max(...keyColumns), COST, options.column, warn);
  if (typeof column !== 'number') return column;
  if (keyColumns.includes(column)) throw new InputError(`column ${column + 1} names the edges, so it holds no costs`);

  const recordCounts = edgeAttribute(graph, RECORD_COUNT) as Float64Array;
  const rowCounts = new Int32Array(graph.edgeCount);
  const edgeOfPart: number[] = [];
  const partOfKey = new Map<string, number>();
  const entries: Entry[] = [];
  table.forEach((cells, line) => {
    if (line < body.firstLine || (body.totalRow && cells.some(isTotal))) return;
    const edge = edgeInRow(cells, keys, finder);
    if (cells.slice(first.cells.length).some(Boolean))
      throw new InputError(`${quoted(cells.join(table.separator))} has more cells than the first row`);
    if (isBlank(cells[column])) return;
    // The records that were merged into an edge add up. Any further row must agree with the one that it repeats.
    const name = keys.name === undefined || recordCounts[edge] === 1 ? '' : cells[keys.name];
    const key = `${edge} ${name || rowCounts[edge]++ % recordCounts[edge]}`;
    const owner = partOfKey.get(key) ?? edgeOfPart.push(edge) - 1;
    partOfKey.set(key, owner);
    entries.push({ owner, text: cells[column], line });
  });
  const parts = { count: edgeOfPart.length, describe: (part: number) => nameOf(graph, edgeOfPart[part]) };
  const values = valuesOf(entries, parts, COST, { decimalMark: options.decimalMark }, warn, table.separator);
  if ('question' in values) return values;
  if (new Set(edgeOfPart).size < edgeOfPart.length) warn('Added up the costs of merged edges.');
  const costs = new Float64Array(graph.edgeCount).fill(NaN);
  edgeOfPart.forEach((edge, part) => (costs[edge] = (costs[edge] || 0) + values[part]));
  return costs;
}

function completed(values: Float64Array, graph: Graph, what: string, options: EdgeCostOptions, warn: Warn): EdgeCosts {
  const { missingCost } = options;
  const missing = Array.from(values.keys()).filter((edge) => Number.isNaN(values[edge]));
  if (missing.length > 0) {
    const fact = `${counted(missing.length, 'edge has', 'edges have')} no ${what}, such as ${describeEdge(graph, missing[0])}`;
    warn(
      missingCost === undefined
        ? `${fact}. Such edges are never removed; --missing-cost gives them a cost.`
        : `${fact}. Such edges cost ${missingCost}.`,
    );
  }
  return {
    costs: values.map((value) => (Number.isNaN(value) ? (missingCost ?? 0) : value)),
    protectedEdges: missingCost === undefined ? missing : [],
  };
}
