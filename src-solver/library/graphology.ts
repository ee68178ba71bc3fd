import { UndirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { GraphBuilder } from '../formats/graph-builder';
import type { Warn } from '../formats/node-lists';
import { findComponents } from '../graph/components';
import { recordsOf } from '../graph/edges';
import { InputError } from '../graph/errors';
import { edgesOf, type Graph } from '../graph/graph';
import { checkGraph, checkTypes, nodesOf, refusal } from './arguments';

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
    const record = builder.edge(builder.find(from), builder.find(to));
    builder.isDirected ||= !isUndirected;
    // Graphology makes up the keys that begin so.
    const id = key.startsWith('geid_') ? undefined : key;
    builder.records.setFields(record, Object.entries({ id, ...attributes }));
  });
  const graph = builder.finish();
  for (const warning of builder.warnings) warn?.(warning);
  return graph;
}

/**
 * A new Graphology graph whose nodes have `removed` (true or false) and `component` (-1 if removed). With `original`,
 * the one that `fromGraphology` took, it is a copy of that, so its type, its edges' keys and all attributes stay.
 */
export function toGraphology(graph: Graph, removed: ArrayLike<number> = [], original?: AbstractGraph): AbstractGraph {
  checkGraph(graph);
  const { componentOf } = findComponents(graph, nodesOf(graph, removed, 'removed'));
  const marked = original === undefined ? built(graph) : copied(original, graph);
  graph.ids.forEach((id, node) =>
    marked.mergeNodeAttributes(id, { removed: componentOf[node] < 0, component: componentOf[node] }),
  );
  return marked;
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
    const names = recordsOf(graph, edge).flatMap(({ name }) => name || []);
    const numbers = edgeDetails?.attributes.map(({ name, values }): [string, unknown] => [name, values[edge]]) ?? [];
    result.addEdge(ids[source], ids[target], given([...numbers, ['name', names.join(', ')]]));
    edge++;
  }
  return result;
}
