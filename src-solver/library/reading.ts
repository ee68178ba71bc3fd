import { fileURLToPath } from 'node:url';
import { isUint8Array } from 'node:util/types';
import * as costs from '../formats/costs';
import * as nodeLists from '../formats/node-lists';
import { DECIMAL_MARKS } from '../formats/numbers';
import * as reader from '../formats/read-graph';
import type { Import, ReadOptions } from '../formats/types';
import type { Graph } from '../graph/graph';
import { checkGraph, checkObject, checkTypes, ifGiven, refusal } from './arguments';

function pathOf(file: string | URL): string {
  const path = file instanceof URL && file.protocol === 'file:' ? fileURLToPath(file) : file;
  if (typeof path !== 'string' || path === '' || path.includes('\0')) throw refusal('file', 'a path', file);
  return path;
}

function checkDecimalMark({ decimalMark = 'point' }: costs.CostOptions): void {
  if (!DECIMAL_MARKS.includes(decimalMark)) throw refusal('decimalMark', '"point" or "comma"', decimalMark);
}

function checkCostOptions(options: costs.CostOptions): void {
  checkObject(options, 'options');
  checkTypes(options, { column: 'string' });
  checkDecimalMark(options);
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
export function readCosts(
  file: string | URL,
  graph: Graph,
  warn?: nodeLists.Warn,
  options: costs.CostOptions = {},
): Float64Array {
  checkCostOptions(options);
  checkGraph(graph);
  checkTypes({ warn }, { warn: 'function' });
  return costs.readCosts(pathOf(file), graph, warn ?? undefined, options);
}

/** The values of a numeric attribute of the nodes. */
export function costsFromAttribute(graph: Graph, name: string, options: costs.CostOptions = {}): Float64Array {
  checkCostOptions(options);
  checkGraph(graph);
  if (!Array.isArray(graph.attributes)) throw refusal("the graph's attributes", 'a list', graph.attributes);
  if (typeof name !== 'string') throw refusal('name', 'a string', name);
  return costs.costsFromAttribute(graph, name, options);
}

/** Reads ids: one per line, a bare list, a JSON array, or any export that lists the removed nodes. */
export function readNodeList(file: string | URL, graph: Graph, warn?: nodeLists.Warn): nodeLists.NodeList {
  checkGraph(graph);
  checkTypes({ warn }, { warn: 'function' });
  return nodeLists.readNodeList(pathOf(file), graph, warn ?? undefined);
}
