import { buildAdjacency, degreeOf, type Adjacency } from '../../graph/graph';
import { Random } from '../random';

/** A node of weight w stands for w nodes of the user's graph. */
export interface WeightedGraph {
  readonly graph: Adjacency;
  readonly costs: Float64Array;
  readonly weights: Int32Array;
}

/** A leader that stands for no group: the node only adds its weight to its neighbour, if it has one. */
const FOLDED = -1;

/** A smaller graph whose nodes are groups of a larger one's. A solution has the same value and cost in both. */
export class Reduction implements WeightedGraph {
  readonly graph: Adjacency;
  readonly costs: Float64Array;
  readonly weights: Int32Array;
  private readonly groupOf: Int32Array;
  private readonly memberCount: Int32Array;

  /** `leaderOf` names the lowest member of each node's group. */
  constructor(larger: WeightedGraph, leaderOf: Int32Array) {
    const { nodeCount, offsets, neighbours } = larger.graph;
    const groupOf = (this.groupOf = new Int32Array(nodeCount).fill(FOLDED));
    let groupCount = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (leaderOf[node] !== FOLDED) groupOf[node] = leaderOf[node] === node ? groupCount++ : groupOf[leaderOf[node]];
    }

    this.costs = new Float64Array(groupCount);
    this.weights = new Int32Array(groupCount);
    this.memberCount = new Int32Array(groupCount);
    const edgeEnds = new Int32Array(neighbours.length);
    let endCount = 0;
    for (let node = 0; node < nodeCount; node++) {
      const group = groupOf[node];
      if (group === FOLDED) continue;
      this.costs[group] += larger.costs[node];
      this.weights[group] += larger.weights[node];
      this.memberCount[group]++;
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const other = groupOf[neighbours[slot]];
        if (other === FOLDED) this.weights[group] += larger.weights[neighbours[slot]];
        if (other <= group) continue;
        edgeEnds[endCount++] = group;
        edgeEnds[endCount++] = other;
      }
    }
    this.graph = buildAdjacency(groupCount, edgeEnds.subarray(0, endCount));
  }

  /** The groups whose members are all among these nodes. */
  toGroups(nodes: Int32Array): Int32Array {
    const missing = this.memberCount.slice();
    return nodes.map((node) => this.groupOf[node]).filter((group) => group !== FOLDED && --missing[group] === 0);
  }

  toNodes(groups: Int32Array): Int32Array {
    const isChosen = new Uint8Array(this.graph.nodeCount);
    for (const group of groups) isChosen[group] = 1;
    const nodes: number[] = [];
    for (let node = 0; node < this.groupOf.length; node++) {
      if (this.groupOf[node] !== FOLDED && isChosen[this.groupOf[node]]) nodes.push(node);
    }
    return Int32Array.from(nodes);
  }
}

/** Loses no optimum: a leaf that is no cheaper than its neighbour is never the better one to remove. */
export function foldLeaves(graph: Adjacency, costs: Float64Array): Reduction {
  const leaderOf = new Int32Array(graph.nodeCount).map((_, node) => {
    if (degreeOf(graph, node) !== 1) return degreeOf(graph, node) === 0 ? FOLDED : node;
    const parent = graph.neighbours[graph.offsets[node]];
    return degreeOf(graph, parent) > 1 && costs[node] >= costs[parent] ? FOLDED : node;
  });
  return new Reduction({ graph, costs, weights: new Int32Array(graph.nodeCount).fill(1) }, leaderOf);
}

/**
 * Twins are adjacent nodes with the same neighbours. They separate nothing unless all go, so they move best as one,
 * though an optimum may remove only some. They are told by a 52-bit sum of random keys.
 * Returns nothing unless the result has less than `largestShare` of the nodes.
 */
export function mergeTwins(larger: WeightedGraph, largestShare: number): Reduction | undefined {
  const { nodeCount, offsets, neighbours } = larger.graph;
  const random = new Random(0);
  const keyRange = 2 ** 52;
  const keys = new Float64Array(nodeCount).map(() => random.bits() * 2 ** 22 + (random.bits() >> 8));
  const sums = keys.map((key, node) => {
    if (larger.weights[node] > 1) return NaN;
    let sum = key;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      sum += keys[neighbours[slot]];
      if (sum >= keyRange) sum -= keyRange;
    }
    return sum;
  });
  const leaderOf = new Int32Array(nodeCount).map((_, node) => {
    for (let slot = offsets[node]; slot < offsets[node + 1] && neighbours[slot] < node; slot++) {
      if (sums[neighbours[slot]] === sums[node]) return neighbours[slot];
    }
    return node;
  });
  const groupCount = leaderOf.reduce((count, leader, node) => count + Number(leader === node), 0);
  return groupCount < largestShare * nodeCount ? new Reduction(larger, leaderOf) : undefined;
}
