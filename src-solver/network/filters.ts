import { InputError } from '../basics/errors';
import { formatCount, formatNumber } from '../basics/format';
import { findComponents } from '../graph/components';
import type { Graph } from '../graph/graph';
import { ONE_WAY, TWO_WAY } from '../graph/link-details';
import { conditionText, matchesOf, parseCondition } from './conditions';
import { linkGraph } from './link-graph';
import { linksOf } from './links';
import { mergedNodes, type NodeColumns } from './merge-nodes';

/** They apply in this order. */
export interface Filters {
  /** Keeps the links that meet all conditions, such as `voltage>=220`. Their ends stay as nodes either way. */
  readonly where?: readonly string[];
  /** Keeps the nodes that meet all conditions, and the links between them. */
  readonly whereNode?: readonly string[];
  readonly largestComponent?: boolean;
  /** Makes one node of all that share a value of this attribute. */
  readonly mergeBy?: string;
}

export interface Filtered {
  readonly graph: Graph;
  /** One for each filter, with what it took out. */
  readonly sentences: string[];
}

/** Without any filter it gives the same graph. A filter that leaves nothing is refused. */
export function filterNetwork(whole: Graph, filters: Filters): Filtered {
  const { where = [], whereNode = [], largestComponent, mergeBy } = filters;
  const sentences: string[] = [];
  let graph = whole;
  const apply = (filter: (graph: Graph) => [Graph, string]): void => {
    const [filtered, sentence] = filter(graph);
    graph = filtered;
    sentences.push(sentence);
  };
  if (where.length > 0) apply((before) => withLinksWhere(before, where));
  if (whereNode.length > 0) apply((before) => withNodesWhere(before, whereNode));
  if (largestComponent) apply(largestComponentOf);
  if (mergeBy !== undefined) apply((before) => mergedBy(before, mergeBy));
  return { graph, sentences };
}

function worded(conditions: readonly string[]): string {
  return conditions.map((text) => conditionText(parseCondition(text))).join(' and ');
}

function share(count: number, total: number, noun: string): string {
  return `${formatNumber(count)} of ${formatCount(total, noun)}`;
}

function lostLinks(before: Graph, after: Graph): number {
  return linksOf(before).count - linksOf(after).count;
}

function loneCount({ offsets }: Graph): number {
  return offsets.reduce((count, offset, node) => count + Number(offset === offsets[node + 1]), 0);
}

function withLinksWhere(graph: Graph, conditions: readonly string[]): [Graph, string] {
  const isKept = matchesOf(graph, 'links', conditions);
  if (!isKept.includes(1)) throw new InputError(`no link has ${worded(conditions)}, so nothing is left`);
  const after = rebuilt(graph, graph, undefined, isKept);
  const alone = loneCount(after) - loneCount(graph);
  const rest = alone > 0 ? `, which leaves ${formatCount(alone, 'more node')} without an edge` : '';
  return [
    after,
    `The filter ${worded(conditions)} took out ${share(lostLinks(graph, after), isKept.length, 'link')}${rest}.`,
  ];
}

function withNodesWhere(graph: Graph, conditions: readonly string[]): [Graph, string] {
  const isKept = matchesOf(graph, 'nodes', conditions);
  if (!isKept.includes(1)) throw new InputError(`no node has ${worded(conditions)}, so nothing is left`);
  return withNodes(graph, isKept, `The filter ${worded(conditions)}`);
}

/** Of two as large, the one with the first node. */
function largestComponentOf(graph: Graph): [Graph, string] {
  const { componentOf, sizes } = findComponents(graph);
  const largest = sizes.reduce((best, size, component) => (size > sizes[best] ? component : best), 0);
  const isKept = Uint8Array.from(componentOf, (component) => Number(component === largest));
  return withNodes(graph, isKept, `Keeping the largest of ${formatCount(sizes.length, 'component')}`);
}

function withNodes(graph: Graph, isKept: Uint8Array, subject: string): [Graph, string] {
  const { ids, labels, attributes, positions } = graph;
  let count = 0;
  const placeOf = Int32Array.from(isKept, (is) => (is ? count++ : -1));
  const kept = <Value>(values: readonly Value[]): Value[] => values.filter((_, node) => isKept[node]);
  const nodes = {
    ids: kept(ids),
    labels: labels && kept(labels),
    attributes: attributes.map((attribute) => ({ ...attribute, values: kept(attribute.values) })),
    positions: positions?.filter((_, place) => isKept[place >> 1]),
  };
  const after = count === graph.nodeCount ? graph : rebuilt(graph, nodes, placeOf);
  const [lostNodes, links] = [graph.nodeCount - count, formatCount(lostLinks(graph, after), 'link')];
  return [after, `${subject} took out ${share(lostNodes, graph.nodeCount, 'node')}, and ${links}.`];
}

function mergedBy(graph: Graph, name: string): [Graph, string] {
  const { nodes, placeOf, notes } = mergedNodes(graph, name);
  const after = rebuilt(graph, nodes, placeOf);
  const made = `made ${formatCount(after.nodeCount, 'node')} of ${formatNumber(graph.nodeCount)}`;
  const inner = `took out ${formatCount(lostLinks(graph, after), 'link')} within them`;
  return [after, [`Merging by ${JSON.stringify(name)} ${made}, and ${inner}.`, ...notes].join(' ')];
}

/** The graph's links between other nodes. `placeOf` has the new number of each node, or -1. */
function rebuilt(graph: Graph, nodes: NodeColumns, placeOf?: Int32Array, isKept?: Uint8Array): Graph {
  const links = linksOf(graph);
  // Such a graph has only the sums over its edges, which would be lost.
  if (graph.edgeDetails) links.checkAsRead();
  const ends = placeOf ? links.ends.map((node) => placeOf[node]) : links.ends.slice();
  // A self-loop is dropped.
  for (let link = 0; link < links.count; link++)
    if (isKept?.[link] === 0 || ends[2 * link] < 0 || ends[2 * link + 1] < 0) ends.fill(0, 2 * link, 2 * link + 2);
  const { marks, ...columns } = links.details;
  const directions = marks.map((mark) => mark & (ONE_WAY | TWO_WAY));
  const { ids, labels, attributes, positions } = nodes;
  const { linkDetails, ...linked } = linkGraph(ids.length, { ...columns, ends, direction: 0, directions });
  const { isGeographic, crs, supplyModel } = graph;
  const described = { ids, labels, attributes, positions, isGeographic, crs, supplyModel };
  return { ...linked, ...described, ...(links.isAsRead && { linkDetails }) };
}
