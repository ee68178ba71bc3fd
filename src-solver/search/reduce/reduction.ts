import { buildAdjacency, type Adjacency } from '../../graph/graph';
import type { WeightedGraph } from '../state/weighted-graph';

/** In place of a leader: the node is never removed, and only adds its weight to its one neighbour, if it has any. */
export const FOLDED = -1;

/** A smaller graph, and the way between its solutions and those of a larger one. A solution has the same pairs in both. */
export interface Reduction {
  readonly reduced: WeightedGraph;
  /** The smaller graph's removable nodes whose members are all among these. */
  down(nodes: Int32Array): Int32Array;
  up(groups: Int32Array): Int32Array;
}

export function unreduced(weighted: WeightedGraph): Reduction {
  return {
    reduced: weighted,
    down: (nodes) => nodes.filter((node) => weighted.costs[node] < Infinity),
    up: (nodes) => nodes,
  };
}

/** Checkpoints hold nodes of the larger graph, so that they outlast a change to the reductions. */
export function storedNodeSets(reduction: Reduction, nodeSets: Int32Array[]): number[][] {
  return nodeSets.map((nodes) => Array.from(reduction.up(nodes)));
}

export function loadedNodeSets(reduction: Reduction, stored: number[][] = []): Int32Array[] {
  return stored.map((nodes) => reduction.down(Int32Array.from(nodes)));
}

/** Reduces a reduction's graph further. */
export function followedBy(first: Reduction, reduce: (weighted: WeightedGraph) => Reduction): Reduction {
  const { down, up } = first;
  const second = reduce(first.reduced);
  return { reduced: second.reduced, down: (nodes) => second.down(down(nodes)), up: (groups) => up(second.up(groups)) };
}

/** Makes one node of each connected group. `leaderOf` names one member of each node's group, or is `FOLDED`. */
export function contract(larger: WeightedGraph, leaderOf: Int32Array): Reduction {
  if (leaderOf.every((leader, node) => leader === node)) return unreduced(larger);
  let groupCount = 0;
  const groupOf = leaderOf.map((leader, node) => (leader === node ? groupCount++ : leader));
  leaderOf.forEach((leader, node) => leader >= 0 && (groupOf[node] = groupOf[leader]));
  const reduced = {
    graph: groupAdjacency(larger.graph, groupOf, groupCount),
    ...groupTotals(larger, groupOf, groupCount),
  };
  return { reduced, ...groupMapping(groupOf, reduced.costs) };
}

function groupTotals(larger: WeightedGraph, groupOf: Int32Array, groupCount: number): Omit<WeightedGraph, 'graph'> {
  const { nodeCount, offsets, neighbours } = larger.graph;
  const costs = new Float64Array(groupCount);
  const weights = new Float64Array(groupCount);
  const innerPairs = new Float64Array(groupCount);
  let fixedPairs = larger.fixedPairs ?? 0;
  for (let node = 0; node < nodeCount; node++) {
    let group = groupOf[node];
    const inner = larger.innerPairs?.[node] ?? 0;
    if (group === FOLDED) {
      fixedPairs += inner;
      for (let slot = offsets[node]; slot < offsets[node + 1] && group < 0; slot++) group = groupOf[neighbours[slot]];
    } else {
      costs[group] += larger.costs[node];
      innerPairs[group] += inner;
    }
    if (group < 0) continue;
    innerPairs[group] += weights[group] * larger.weights[node];
    weights[group] += larger.weights[node];
  }
  return { costs, weights, innerPairs, fixedPairs };
}

function groupAdjacency(
  { nodeCount, offsets, neighbours }: Adjacency,
  groupOf: Int32Array,
  groupCount: number,
): Adjacency {
  const edgeEnds = new Int32Array(neighbours.length);
  let endCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    const group = groupOf[node];
    for (let slot = offsets[node]; slot < offsets[node + 1] && group >= 0; slot++) {
      if (groupOf[neighbours[slot]] <= group) continue;
      edgeEnds[endCount++] = group;
      edgeEnds[endCount++] = groupOf[neighbours[slot]];
    }
  }
  return buildAdjacency(groupCount, edgeEnds.subarray(0, endCount));
}

/** A function of its own, so that the mapping does not keep the larger graph alive. */
function groupMapping(groupOf: Int32Array, costs: Float64Array): Omit<Reduction, 'reduced'> {
  const memberCount = new Int32Array(costs.length);
  for (const group of groupOf) if (group >= 0) memberCount[group]++;
  return {
    down: (nodes) => {
      const missing = memberCount.slice();
      return nodes
        .map((node) => groupOf[node])
        .filter((group) => group >= 0 && --missing[group] === 0 && costs[group] < Infinity);
    },
    up: (groups) => {
      const isChosen = new Uint8Array(costs.length);
      for (const group of groups) isChosen[group] = 1;
      const nodes: number[] = [];
      for (let node = 0; node < groupOf.length; node++) {
        if (groupOf[node] !== FOLDED && isChosen[groupOf[node]]) nodes.push(node);
      }
      return Int32Array.from(nodes);
    },
  };
}
