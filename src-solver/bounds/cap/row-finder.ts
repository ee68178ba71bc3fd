import { NodeHeap } from '../../basics/node-heap';
import { areAdjacent } from '../../graph/graph';
import { Stamps } from '../../search/state/stamps';
import type { Effort } from '../effort';
import type { CapBoundProblem } from '../problem';
import { roundedDown } from '../rounding';

/** A growing tree is measured whenever it has become this much heavier, */
const MEASURED_GROWTH = 1.25;
/** and given up at this many times the weight of its shortest row. */
const FRUITLESS_GROWTH = 2;
/** Each step adds this share of the radius, so that trees stay shallow among nodes of no length. */
const STEP_LENGTH = 1e-9;
const NO_PARENT = -1;

/**
 * Finds rows that every answer meets: the shares of its removed nodes sum to 1 or more. A tree that is too heavy must lose
 * its excess, and a removed node takes away at most its subtree. In a clique it takes away only itself. A node's share is
 * what it takes, over the excess, and 1 at most. A row's length is the sum of its shares times their nodes' lengths.
 */
export class RowFinder {
  /** The last row found. Shares are rounded up, and may be 0. */
  size = 0;
  readonly nodes: Int32Array;
  readonly shares: Float64Array;
  /** For each place in `nodes`, that of its parent. */
  private readonly parentPlaces: Int32Array;
  private readonly reachedFrom: Int32Array;
  private readonly candidates: Int32Array;
  private readonly heap: NodeHeap;
  private readonly seen: Stamps;

  constructor(
    private readonly problem: CapBoundProblem,
    private readonly effort: Effort,
  ) {
    const { nodeCount } = problem.graph;
    this.nodes = new Int32Array(nodeCount);
    this.shares = new Float64Array(nodeCount);
    this.parentPlaces = new Int32Array(nodeCount);
    this.reachedFrom = new Int32Array(nodeCount);
    this.candidates = new Int32Array(nodeCount);
    this.heap = new NodeHeap(nodeCount);
    this.seen = new Stamps(nodeCount);
  }

  /** The length of a row at the root, within `radius`: a clique's if that is below `enough`, or else a tree's. */
  findRow(root: number, lengths: Float64Array, radius: number, enough: number): number {
    if (lengths[root] >= enough) return Infinity;
    const length = this.findClique(root, lengths, radius);
    return length < enough ? length : this.findTree(root, lengths, radius);
  }

  /** The length of a short row from the shortest-path tree within `radius` of the root; Infinity if that is too light. */
  private findTree(root: number, lengths: Float64Array, radius: number): number {
    const { nodes, parentPlaces, reachedFrom, heap } = this;
    const { offsets, neighbours } = this.problem.graph;
    const { weights, goal } = this.problem;
    const seenAt = this.seen.of;
    const stamp = (seenAt[root] = this.seen.next());
    heap.size = 0;
    heap.push(root, lengths[root]);
    reachedFrom[root] = NO_PARENT;
    let [size, weight, measureAbove] = [0, 0, goal.maxComponent];
    let [shortest, bestSize, weightLimit] = [Infinity, 0, Infinity];
    while (heap.size > 0) {
      const distance = heap.lowestKey() + STEP_LENGTH * radius;
      const node = (nodes[size] = heap.pop());
      parentPlaces[size] = reachedFrom[node];
      weight += weights[node];
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const neighbour = neighbours[slot];
        if (seenAt[neighbour] === stamp) continue;
        seenAt[neighbour] = stamp;
        reachedFrom[neighbour] = size;
        if (distance + lengths[neighbour] < radius) heap.push(neighbour, distance + lengths[neighbour]);
      }
      this.effort.spent += 10 + offsets[node + 1] - offsets[node];
      size++;
      if (weight <= (heap.size > 0 ? measureAbove : goal.maxComponent)) continue;
      const length = this.measure(size, lengths);
      if (length <= shortest) [shortest, bestSize, weightLimit] = [length, size, FRUITLESS_GROWTH * weight];
      if (weight > weightLimit || shortest === 0) break;
      measureAbove = MEASURED_GROWTH * weight;
    }
    return bestSize === size || shortest === Infinity ? shortest : this.measure(bestSize, lengths);
  }

  /** The length of the row of a clique that is grown from the root by the shortest nodes; Infinity if it is too light. */
  private findClique(root: number, lengths: Float64Array, radius: number): number {
    const { nodes, parentPlaces, candidates } = this;
    const { graph, weights, goal } = this.problem;
    let [size, count, weightInReach] = [0, 0, weights[root]];
    for (let slot = graph.offsets[root]; slot < graph.offsets[root + 1]; slot++) {
      const neighbour = graph.neighbours[slot];
      if (lengths[neighbour] < radius) weightInReach += weights[(candidates[count++] = neighbour)];
    }
    for (nodes[size++] = root; count > 0 && weightInReach > goal.maxComponent;) {
      this.effort.spent += 5 * count;
      let chosen = candidates[0];
      for (let place = 1; place < count; place++) {
        if (lengths[candidates[place]] < lengths[chosen]) chosen = candidates[place];
      }
      nodes[size++] = chosen;
      const before = count;
      count = 0;
      for (let place = 0; place < before; place++) {
        const candidate = candidates[place];
        if (areAdjacent(graph, chosen, candidate)) candidates[count++] = candidate;
        else if (candidate !== chosen) weightInReach -= weights[candidate];
      }
    }
    parentPlaces.fill(NO_PARENT, 0, size);
    return this.measure(size, lengths);
  }

  /** Makes the row of the first nodes. */
  private measure(size: number, lengths: Float64Array): number {
    const { nodes, shares, parentPlaces } = this;
    const { weights, goal } = this.problem;
    this.size = size;
    this.effort.spent += size;
    let total = 0;
    for (let place = 0; place < size; place++) total += shares[place] = weights[nodes[place]];
    const excess = roundedDown(total - goal.maxComponent, total, size);
    if (!(excess > 0)) return Infinity;
    const perWeight = (1 + (size + 4) * Number.EPSILON) / excess;
    let length = 0;
    for (let place = size - 1; place >= 0; place--) {
      if (parentPlaces[place] !== NO_PARENT) shares[parentPlaces[place]] += shares[place];
      shares[place] = Math.min(1, shares[place] * perWeight);
      length += shares[place] * lengths[nodes[place]];
    }
    return length;
  }
}
