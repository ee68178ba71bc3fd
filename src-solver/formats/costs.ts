import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { quoted } from './errors';
import { isNumber, numberOf, type Lines } from './lines';
import { NodeFinder, withTextFile, type Warn } from './node-lists';
import { textTable } from './table/text-table';

/** Reads an `id,cost` table, or one number per line in node order. Every node needs a cost. */
export function readCosts(file: string, graph: Graph, warn: Warn = () => undefined): Float64Array {
  return withTextFile(file, warn, (lines) => {
    const costs = new Float64Array(graph.nodeCount).fill(NaN);
    const sample = lines.head(20).slice(-5);
    // In a plain list only some lines have a decimal comma.
    if (sample.length > 0 && sample.slice(sample.length < 5 ? -2 : 0).every((line) => /[\s,;|]/.test(line)))
      fillFromTable(costs, lines, graph);
    else fillInOrder(costs, lines, graph);
    const missing = costs.findIndex(Number.isNaN);
    if (missing >= 0) throw new InputError(`node ${quoted(graph.ids[missing])} has no cost`);
    return costs;
  });
}

/** The values of a numeric attribute of the nodes. */
export function costsFromAttribute(graph: Graph, name: string): Float64Array {
  const attribute = graph.attributes.find((each) => each.name === name);
  if (!attribute) {
    const known = graph.attributes.map((each) => quoted(each.name)).join(', ') || 'none';
    throw new InputError(`the nodes have no attribute ${quoted(name)}; they have ${known}`);
  }
  return Float64Array.from(attribute.values, (value, node) => costOfText(String(value ?? ''), graph.ids[node]));
}

function costOfText(text: string | undefined, id: string): number {
  if (!text) throw new InputError(`node ${quoted(id)} has no cost`);
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new InputError(
      `the cost ${quoted(text)} of node ${quoted(id)} is unclear; write it without a thousands separator, or with a decimal point`,
    );
  }
  const cost = numberOf(text);
  if (cost >= 0 && cost < Infinity) return cost;
  throw new InputError(`node ${quoted(id)} costs ${quoted(text)}; a cost must be a number of 0 or more`);
}

function fillInOrder(costs: Float64Array, lines: Lines, graph: Graph): void {
  let node = 0;
  lines.forEachWords((words) => {
    if (node === 0 && /^(cost|weight)s?$/i.test(words[0])) return;
    if (node === costs.length)
      throw new InputError(`${quoted(words[0])} is one cost more than the graph's ${node} nodes`);
    costs[node] = costOfText(words.join(' '), graph.ids[node++]);
  });
}

function fillFromTable(costs: Float64Array, lines: Lines, graph: Graph): void {
  const finder = new NodeFinder(graph);
  const table = textTable(lines, undefined, () => undefined);
  const first = table.head.find(({ cells }) => cells.filter(Boolean).length > 1) ?? table.head[0];
  const names = first.cells.map((cell) => cell.toLowerCase());
  const named = names.findIndex((name) => /^(cost|weight|price)s?$/.test(name));
  const costColumn = named >= 0 ? named : 1;
  const idColumn = names.includes('id') && named >= 0 ? names.indexOf('id') : Number(costColumn === 0);
  const hasHeader = named >= 0 || (!isNumber(names[costColumn]) && !finder.has(first.cells[idColumn]));
  table.forEach((cells, line) => {
    if (line < first.line + Number(hasHeader)) return;
    const node = finder.find(cells[idColumn] ?? '');
    const cost = costOfText(cells[costColumn], graph.ids[node]);
    if (cells.filter(Boolean).length > first.cells.length)
      throw new InputError(`${quoted(cells.join(table.separator))} has more cells than the first row`);
    if (!Number.isNaN(costs[node]) && costs[node] !== cost)
      throw new InputError(`node ${quoted(graph.ids[node])} has two costs`);
    costs[node] = cost;
  });
}
