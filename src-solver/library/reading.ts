import { fileURLToPath } from 'node:url';
import { isUint8Array } from 'node:util/types';
import type { Warn } from '../basics/errors';
import { DECIMAL_MARKS } from '../formats/bytes/numbers';
import type { JsonObject } from '../formats/bytes/parse-json';
import * as numbers from '../formats/columns/attribute-numbers';
import * as edgeCosts from '../formats/columns/edge-costs';
import { readElementList } from '../formats/columns/lists';
import { readNodeNumbers } from '../formats/columns/number-files';
import { COST, WEIGHT, type CostOptions, type NumberOptions } from '../formats/columns/quantity';
import * as reader from '../formats/read-graph';
import type { Import, ReadOptions } from '../formats/types';
import type { Graph } from '../graph/graph';
import { edgeSetOf } from '../network/edge-set';
import { checkGraph, checkObject, checkTypes, ifGiven, refusal } from './arguments';

interface NodeList {
  /** Distinct, in the file's order. */
  readonly nodes: number[];
  /** The whole document, if the file is a JSON object. */
  readonly document?: JsonObject;
}

interface EdgeList extends Omit<NodeList, 'nodes'> {
  readonly edges: number[];
}

function pathOf(file: string | URL): string {
  const path = file instanceof URL && file.protocol === 'file:' ? fileURLToPath(file) : file;
  if (typeof path !== 'string' || path === '' || path.includes('\0')) throw refusal('file', 'a path', file);
  return path;
}

function checkDecimalMark({ decimalMark = 'point' }: CostOptions): void {
  if (!DECIMAL_MARKS.includes(decimalMark)) throw refusal('decimalMark', '"point" or "comma"', decimalMark);
}

function checkCostOptions(options: CostOptions): void {
  checkObject(options, 'options');
  checkTypes(options, { column: 'string' });
  checkDecimalMark(options);
}

function checkAttributeName(graph: Graph, name: string): void {
  checkGraph(graph);
  if (!Array.isArray(graph.attributes)) throw refusal("the graph's attributes", 'a list', graph.attributes);
  if (typeof name !== 'string') throw refusal('name', 'a string', name);
}

/** Checks what the readers of weights and of edges' costs share, and returns the listener to use. */
function listenerFor(graph: Graph, options: NumberOptions & numbers.EdgeCostOptions, warn: Warn | undefined): Warn {
  checkGraph(graph);
  checkCostOptions(options);
  checkTypes({ warn }, { warn: 'function' });
  const { missingAsZero = false, missingCost = 0 } = options;
  if (typeof missingAsZero !== 'boolean') throw refusal('missingAsZero', 'true or false', missingAsZero);
  if (!Number.isFinite(missingCost) || missingCost < 0)
    throw refusal('missingCost', 'a number of 0 or more', missingCost);
  return warn ?? (() => undefined);
}

function checkReadOptions(options: ReadOptions): void {
  checkObject(options, 'options');
  checkTypes(options, {
    format: 'string',
    encoding: 'string',
    separator: 'string',
    source: 'string',
    target: 'string',
    sheet: 'string',
    nodes: 'string',
    nodeIdColumn: 'string',
    onProgress: 'function',
  });
  ifGiven(options.nodes, pathOf);
  checkDecimalMark(options);
  const { headerRow = 0 } = options;
  if (!Number.isInteger(headerRow) || headerRow < 0)
    throw refusal('headerRow', 'a whole number of 0 or more', headerRow);
}

/** Reads a graph of any known format. Rejects with an `InputError` that names the file, the line and the value. */
export async function readGraph(file: string | URL, options: ReadOptions = {}): Promise<Import> {
  checkReadOptions(options);
  return reader.readGraph(pathOf(file), options);
}

/** Like `readGraph`, for content in memory. The name appears in errors, and its extension is a hint. */
export async function parseGraph(
  content: Uint8Array | string,
  name: string,
  options: ReadOptions = {},
): Promise<Import> {
  if (typeof content !== 'string' && !isUint8Array(content)) throw refusal('content', 'text or a Uint8Array', content);
  if (typeof name !== 'string') throw refusal('name', 'a string', name);
  checkReadOptions(options);
  return reader.parseGraph(content, name, options);
}

/** Reads a table of ids and costs, or one number per line in node order. Every node needs a cost. */
export function readCosts(file: string | URL, graph: Graph, warn?: Warn, options: CostOptions = {}): Float64Array {
  checkCostOptions(options);
  checkGraph(graph);
  checkTypes({ warn }, { warn: 'function' });
  return readNodeNumbers(pathOf(file), graph, COST, { ...options, missingAsZero: false }, warn ?? (() => undefined));
}

/** The values of a numeric attribute of the nodes. */
export function costsFromAttribute(graph: Graph, name: string, options: CostOptions = {}): Float64Array {
  checkCostOptions(options);
  checkAttributeName(graph, name);
  return numbers.numbersFromAttribute(graph, name, COST, { decimalMark: options.decimalMark }, () => undefined);
}

/** Reads ids: one per line, a bare list, a JSON array, or any export that lists the removed nodes. */
export function readNodeList(file: string | URL, graph: Graph, warn?: Warn): NodeList {
  const { elements, document } = readElementList(pathOf(file), { graph }, 'nodes', listenerFor(graph, {}, warn));
  return { nodes: elements, document };
}

const LIBRARY_WEIGHT = { ...WEIGHT, advice: 'the option missingAsZero counts a missing or negative one as 0' };

/** Reads what each node counts for, as `readCosts` reads costs. */
export function readWeights(file: string | URL, graph: Graph, warn?: Warn, options: NumberOptions = {}): Float64Array {
  return readNodeNumbers(pathOf(file), graph, LIBRARY_WEIGHT, options, listenerFor(graph, options, warn));
}

/** The values of a numeric attribute of the nodes, such as `load` or `demand`. */
export function weightsFromAttribute(
  graph: Graph,
  name: string,
  options: NumberOptions = {},
  warn?: Warn,
): Float64Array {
  checkAttributeName(graph, name);
  return numbers.numbersFromAttribute(graph, name, LIBRARY_WEIGHT, options, listenerFor(graph, options, warn));
}

/** Reads a table of edges, by name or by two ends, and their costs. Spread the result into a problem. */
export function readEdgeCosts(
  file: string | URL,
  graph: Graph,
  warn?: Warn,
  options: numbers.EdgeCostOptions = {},
): numbers.EdgeCosts {
  const listener = listenerFor(graph, options, warn);
  return edgeCosts.readEdgeCosts(pathOf(file), edgeSetOf(graph), options, listener);
}

/** The values of a numeric attribute of the edges, such as `length` or `records`. Spread the result into a problem. */
export function edgeCostsFromAttribute(
  graph: Graph,
  name: string,
  options: numbers.EdgeCostOptions = {},
  warn?: Warn,
): numbers.EdgeCosts {
  checkAttributeName(graph, name);
  return numbers.edgeCostsFromAttribute(edgeSetOf(graph), name, options, listenerFor(graph, options, warn));
}

/** Reads edges by name or by their two ends: one per line, a table, JSON, or any export that lists removed edges. */
export function readEdgeList(file: string | URL, graph: Graph, warn?: Warn): EdgeList {
  const { elements, document } = readElementList(pathOf(file), { graph }, 'edges', listenerFor(graph, {}, warn));
  return { edges: elements, document };
}
