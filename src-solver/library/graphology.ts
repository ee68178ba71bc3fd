import { UndirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { InputError, type Warn } from '../basics/errors';
import { componentsWithout } from '../damage/elements';
import { GraphBuilder } from '../formats/build/graph-builder';
import { edgesOf, type Graph } from '../graph/graph';
import { edgeSetOf } from '../network/edge-set';
import { checkGraph, checkTypes, edgeIndicesOf, nodesOf, refusal } from './arguments';

/** By its methods, since the caller's Graphology may be another copy or another version. */
function checkGraphology(source: AbstractGraph, name: string): void {
  const methods = [source?.forEachNode, source?.forEachEdge, source?.copy];
  if (!methods.every((method) => typeof method === 'function')) throw refusal(name, 'a Graphology graph', source);
}

/**
 * Takes a Graphology graph of any type. Its keys are the ids, in its order of nodes. Labels, positions, the nodes'
 * attributes and the edges' numbers are kept. `warn` hears what changed, such as directions that were dropped.
 */
export function fromGraphology(source: AbstractGraph, warn?: Warn): Graph {
  checkGraphology(source, 'source');
  checkTypes({ warn }, { warn: 'function' });
  const builder = new GraphBuilder();
  builder.declaresNodes = true;
  source.forEachNode((id, attributes) => {
    const node = builder.declareNode(id);
    // An object may be a live part of the caller's program, and hold itself.
    for (const [name, value] of Object.entries(attributes))
      if (['string', 'number', 'boolean'].includes(typeof value)) builder.details.set(node, name, value);
  });
  source.forEachEdge((key, attributes, from, to, _from, _to, isUndirected) => {
    const link = builder.link(builder.find(from), builder.find(to));
    builder.links.setDirection(link, !isUndirected);
    // Graphology makes up the keys that begin so.
    const id = key.startsWith('geid_') ? undefined : key;
    builder.links.setFields(link, Object.entries({ id, ...attributes }));
  });
  const graph = builder.finish();
  for (const warning of builder.warnings) warn?.(warning);
  return graph;
}

/**
 * A new Graphology graph whose nodes have `removed` (true or false) and `component` (-1 if removed). With `original`,
 * the one that `fromGraphology` took, it is a copy of that, so its type, its edges' keys and all attributes stay. For an
 * answer that removes edges, give `{ edges: result.removed }`; every edge then has `removed` too.
 */
export function toGraphology(
  graph: Graph,
  removed: ArrayLike<number> | { edges: ArrayLike<number> } = [],
  original?: AbstractGraph,
): AbstractGraph {
  checkGraph(graph);
  const isOfEdges = typeof removed === 'object' && removed !== null && 'edges' in removed;
  const elements = isOfEdges
    ? edgeIndicesOf(graph, removed.edges, 'removed.edges')
    : nodesOf(graph, removed, 'removed');
  const { componentOf } = componentsWithout({ graph, remove: isOfEdges ? 'edges' : 'nodes' }, elements);
  const marked = original === undefined ? built(graph) : copied(original, graph);
  graph.ids.forEach((id, node) =>
    marked.mergeNodeAttributes(id, { removed: componentOf[node] < 0, component: componentOf[node] }),
  );
  if (isOfEdges) markEdges(marked, graph, elements);
  return marked;
}

/** All that were merged into a removed edge go with it, whatever their direction. */
function markEdges(marked: AbstractGraph, graph: Graph, removed: number[]): void {
  marked.forEachEdge((key) => void marked.setEdgeAttribute(key, 'removed', false));
  for (const edge of removed)
    for (const key of marked.edges(...edgeSetOf(graph).idsOf(edge))) marked.setEdgeAttribute(key, 'removed', true);
}

function copied(original: AbstractGraph, { ids }: Graph): AbstractGraph {
  checkGraphology(original, 'original');
  if (original.order !== ids.length || !ids.every((id) => original.hasNode(id)))
    throw new InputError('original must have the same nodes as graph');
  return original.copy();
}

function built(graph: Graph): AbstractGraph {
  const { ids, labels, positions, attributes, edgeDetails } = graph;
  const result = new UndirectedGraph();
  const given = (entries: [string, unknown][]): Record<string, unknown> =>
    Object.fromEntries(entries.filter(([, value]) => (value ?? '') !== '' && !Number.isNaN(value)));
  ids.forEach((id, node) => {
    const own = attributes.map(({ name, values }): [string, unknown] => [name, values[node]]);
    const [x, y] = [positions?.[2 * node], positions?.[2 * node + 1]];
    result.addNode(id, { ...given(own), ...given(Object.entries({ label: labels?.[node], x, y })) });
  });
  let edge = 0;
  for (const [source, target] of edgesOf(graph)) {
    const names = edgeSetOf(graph).names(edge);
    const numbers = edgeDetails?.attributes.map(({ name, values }): [string, unknown] => [name, values[edge]]) ?? [];
    result.addEdge(ids[source], ids[target], given([...numbers, ['name', names.join(', ')]]));
    edge++;
  }
  return result;
}
