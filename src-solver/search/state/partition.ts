import type { Adjacency } from '../../graph/graph';
import { NodeSet } from './node-set';
import { Stamps } from './stamps';
import type { WeightedGraph } from './weighted-graph';

export const REMOVED = -1;
const UNSEEN = -2;

/**
 * The removed nodes, and the others grouped into parts with no edge between two parts. `pairs` counts the pairs within
 * parts. After `reset` the parts are the components; subclasses move nodes. Nothing is allocated after construction.
 */
export class Partition {
  readonly graph: Adjacency;
  readonly costs: Float64Array;
  readonly weights: Float64Array;
  readonly innerPairs: Float64Array;
  /** The part of each node, or `REMOVED`. */
  readonly componentOf: Int32Array;
  /** By part: the total weight of its nodes. */
  readonly componentSize: Float64Array;
  /** All parts have lower numbers. Arrays by part are cleared only this far, so the rest of them takes no memory. */
  componentEnd = 0;
  readonly removed: NodeSet;
  pairs = 0;
  /** The total cost of the removed nodes. Sums of fractions drift by rounding until the next `reset`. */
  spent = 0;
  /** Edges looked at so far, roughly: the search's measure of time. */
  work = 0;
  protected readonly counted: Stamps;
  private readonly queue: Int32Array;
  private readonly unusedComponents: Int32Array;
  private unusedCount = 0;
  /** The pairs between the parts that `sizeIfRestored` last added up. */
  private pairsAcross = 0;
  /** A part counts for half the square of its weight, and this takes out each node's pair with itself. */
  readonly basePairs: number;

  constructor({ graph, costs, weights, innerPairs, fixedPairs = 0 }: WeightedGraph) {
    const { nodeCount } = graph;
    this.graph = graph;
    this.costs = costs;
    this.weights = weights;
    this.innerPairs = innerPairs ?? new Float64Array(nodeCount);
    this.componentOf = new Int32Array(nodeCount);
    this.componentSize = new Float64Array(nodeCount + 1);
    this.removed = new NodeSet(nodeCount);
    this.counted = new Stamps(nodeCount + 1);
    this.queue = new Int32Array(nodeCount);
    this.unusedComponents = new Int32Array(nodeCount + 1);
    this.basePairs = weights.reduce((pairs, _, node) => pairs - this.ownShare(node), fixedPairs);
    this.reset([]);
  }

  /** Starts over with these distinct nodes removed, in O(nodes + edges). */
  reset(removedNodes: ArrayLike<number>): void {
    const { componentOf } = this;
    const { nodeCount, edgeCount } = this.graph;
    componentOf.fill(UNSEEN);
    this.componentSize.fill(0, 0, this.componentEnd);
    this.componentEnd = this.unusedCount = this.removed.size = this.spent = 0;
    this.pairs = this.basePairs;
    for (let index = 0; index < removedNodes.length; index++) this.markRemoved(removedNodes[index]);
    for (let node = 0; node < nodeCount; node++) {
      if (componentOf[node] !== UNSEEN) continue;
      const component = this.newComponent();
      this.grow(component, this.flood(node, component));
    }
    this.work += nodeCount + (edgeCount >> 2);
  }

  isRemoved(node: number): boolean {
    return this.componentOf[node] === REMOVED;
  }

  /** The pairs that restoring a removed node would add, in O(degree). */
  pairsIfRestored(node: number): number {
    this.sizeIfRestored(node);
    return this.pairsAcross + this.innerPairs[node];
  }

  /** What a node counts for once it is removed, beside the halved squares of the parts. */
  ownShare(node: number): number {
    return (this.weights[node] * this.weights[node]) / 2 - this.innerPairs[node];
  }

  /** The size of the part that restoring a removed node would make, in O(degree). */
  sizeIfRestored(node: number): number {
    const { offsets, neighbours } = this.graph;
    const { componentOf, componentSize } = this;
    const counted = this.counted.of;
    const stamp = this.counted.next();
    let joined = this.weights[node];
    let pairs = 0;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const component = componentOf[neighbours[slot]];
      if (component < 0 || counted[component] === stamp) continue;
      counted[component] = stamp;
      pairs += joined * componentSize[component];
      joined += componentSize[component];
    }
    this.pairsAcross = pairs;
    this.work += offsets[node + 1] - offsets[node];
    return joined;
  }

  /** Puts a removed node back. It joins its largest neighbouring part, and only the smaller ones are relabelled. */
  restore(node: number): void {
    const { offsets, neighbours } = this.graph;
    const { componentOf, componentSize } = this;
    const end = offsets[node + 1];
    let largest = REMOVED;
    for (let slot = offsets[node]; slot < end; slot++) {
      const component = componentOf[neighbours[slot]];
      if (component >= 0 && (largest < 0 || componentSize[component] > componentSize[largest])) largest = component;
    }
    if (largest < 0) largest = this.newComponent();
    let gained = this.weights[node];
    for (let slot = offsets[node]; slot < end; slot++) {
      const component = componentOf[neighbours[slot]];
      if (component < 0 || component === largest) continue;
      const moved = this.flood(neighbours[slot], largest);
      this.grow(component, -moved);
      gained += moved;
    }
    componentOf[node] = largest;
    this.removed.delete(node);
    this.spent -= this.costs[node];
    this.pairs -= this.ownShare(node);
    this.grow(largest, gained);
    this.work += 2 * (end - offsets[node]);
  }

  protected markRemoved(node: number): void {
    this.componentOf[node] = REMOVED;
    this.removed.add(node);
    this.spent += this.costs[node];
    this.pairs += this.ownShare(node);
  }

  protected newComponent(): number {
    return this.unusedCount > 0 ? this.unusedComponents[--this.unusedCount] : this.componentEnd++;
  }

  /** Changes a part's size by a weight other than 0. A part that ends up empty is given up. */
  protected grow(component: number, weight: number): void {
    const before = this.componentSize[component];
    this.componentSize[component] = before + weight;
    this.pairs += (weight * (2 * before + weight)) / 2;
    if (before + weight === 0) this.unusedComponents[this.unusedCount++] = component;
  }

  /** Moves all that `root` reaches within its own part to `component`, and returns the weight moved. */
  private flood(root: number, component: number): number {
    const { offsets, neighbours } = this.graph;
    const { componentOf, queue, weights } = this;
    const former = componentOf[root];
    componentOf[root] = component;
    queue[0] = root;
    let weight = 0;
    let work = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      const end = offsets[node + 1];
      weight += weights[node];
      work += end - offsets[node];
      for (let slot = offsets[node]; slot < end; slot++) {
        const neighbour = neighbours[slot];
        if (componentOf[neighbour] !== former) continue;
        componentOf[neighbour] = component;
        queue[tail++] = neighbour;
      }
    }
    this.work += work;
    return weight;
  }
}
