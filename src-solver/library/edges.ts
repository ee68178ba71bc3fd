import { EdgeFinder } from '../formats/columns/finders';
import * as graphs from '../graph/graph';
import type { Adjacency, Graph } from '../graph/graph';
import { edgeSetOf } from '../network/edge-set';
import * as edges from '../network/edges';
import { checkAdjacency, checkGraph, edgeIndicesOf, refusal } from './arguments';

/** The two nodes of every edge, the lower first. An edge's index is its place here. */
export function edgesOf(graph: Adjacency): [number, number][] {
  checkAdjacency(graph);
  return Array.from(graphs.edgesOf(graph));
}

const finders = new WeakMap<Graph, EdgeFinder>();

/** An edge's index, by its name or by the ids of its two ends. Throws an `InputError` unless just one fits. */
export function findEdge(graph: Graph, edge: string | readonly [string, string]): number {
  checkGraph(graph);
  const finder = finders.get(graph) ?? new EdgeFinder(edgeSetOf(graph));
  finders.set(graph, finder);
  if (typeof edge === 'string') return finder.byName(edge);
  if (!Array.isArray(edge) || edge.length !== 2 || edge.some((id) => typeof id !== 'string'))
    throw refusal('edge', 'a name or two ids', edge);
  return finder.byEnds(edge[0], edge[1])[0];
}

/** Such as "pipe P-104 (J-12 to J-40)". */
export function describeEdge(graph: Graph, edge: number): string {
  checkGraph(graph);
  return edgeSetOf(graph).describe(edgeIndicesOf(graph, [edge], 'the edges')[0]);
}

/** A copy of a numeric attribute of the edges, with NaN where an edge has none. Every graph has `records`. */
export function edgeAttribute(graph: Graph, name: string): Float64Array {
  checkGraph(graph);
  const values = edges.edgeAttribute(graph, name);
  if (values) return values.slice();
  throw refusal('name', `one of ${edges.edgeAttributeNames(graph).join(', ')}`, name);
}
