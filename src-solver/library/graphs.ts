import { InputError } from '../basics/errors';
import { LIMITS } from '../formats/limits';
import * as components from '../graph/components';
import * as fingerprint from '../graph/fingerprint';
import * as graphs from '../graph/graph';
import type { Adjacency, Graph } from '../graph/graph';
import { checkAdjacency, checkGraph, checkIndex, listOf, nodesOf, refusal } from './arguments';

/**
 * A graph whose ids are its node numbers. `edges` holds pairs, as in `[[0, 1], [1, 2]]`, or the two ends of each edge
 * in turn, as in `[0, 1, 1, 2]`. Self-loops are dropped and repeats merged.
 */
export function graphFromEdges(nodeCount: number, edges: ArrayLike<number> | Iterable<ArrayLike<number>>): Graph {
  if (!Number.isInteger(nodeCount) || nodeCount < 0 || nodeCount > LIMITS.nodes)
    throw refusal('nodeCount', `a whole number from 0 to ${LIMITS.nodes}`, nodeCount);
  const list = listOf<unknown>(edges, 'edges');
  const arePairs = typeof list[0] === 'object';
  if (!arePairs && list.length % 2 === 1)
    throw new InputError(`edges must hold two ends for each edge, but its length is ${list.length}`);
  const ends = new Int32Array(arePairs ? 2 * list.length : list.length);
  for (let place = 0; place < ends.length; place++) {
    const pair = arePairs ? (list[place >> 1] as ArrayLike<unknown> | undefined) : undefined;
    if (arePairs && pair?.length !== 2) throw refusal(`edges[${place >> 1}]`, 'a pair of nodes', pair);
    const end = pair ? pair[place & 1] : list[place];
    checkIndex(end, nodeCount, 'each end of an edge');
    ends[place] = end;
  }
  return graphs.graphFromEdges(nodeCount, ends);
}

/** SHA-256 of the ids in node order and the edges. Labels, attributes and positions do not count. */
export function fingerprintOf(graph: Graph): string {
  checkGraph(graph);
  return fingerprint.fingerprintOf(graph);
}

function removedFrom(graph: Adjacency, removed: ArrayLike<number>): number[] {
  checkAdjacency(graph);
  return nodesOf(graph, removed, 'removed');
}

/** The components that remain without the removed nodes. */
export function findComponents(graph: Adjacency, removed: ArrayLike<number> = []): components.Components {
  return components.findComponents(graph, removedFrom(graph, removed));
}

/** The pairs of nodes that a path joins without the removed nodes. */
export function connectedPairs(graph: Adjacency, removed: ArrayLike<number> = []): number {
  return components.connectedPairs(graph, removedFrom(graph, removed));
}

/** For each removed node, the pairs that would reconnect if it alone were restored. */
export function pairsIfRestored(graph: Adjacency, removed: ArrayLike<number>): Float64Array {
  const nodes = removedFrom(graph, removed);
  const distinct = Array.from(new Set(nodes));
  const pairs = components.pairsIfRestored(graph, distinct);
  const placeOf = new Map(distinct.map((node, place) => [node, place]));
  return Float64Array.from(nodes, (node) => pairs[placeOf.get(node) as number]);
}
