import { Stamps } from '../state/stamps';
import type { WeightedGraph } from '../state/weighted-graph';

const ABSENT = -1;

/**
 * The components as removed nodes come back, which is an order read backwards. It is a union-find by size without path
 * compression, so that `rollBack` can undo restorations in the time that they took.
 */
export class Restoration {
  /** The most that a component weighs. */
  largest = 0;
  /** Of the node last weighed: how many components it touches, and the weight of the heaviest. */
  partCount = 0;
  heaviestPart = 0;
  /** Edges looked at so far, roughly. */
  work = 0;
  private readonly parent: Int32Array;
  private readonly weightOf: Float64Array;
  private readonly memberCount: Int32Array;
  private readonly counted: Stamps;
  /** Since `mark`: each root that was joined to another, and each restored node as its complement. */
  private readonly changes: Int32Array;
  private changeCount = 0;
  private markedLargest = 0;

  constructor(readonly weighted: WeightedGraph) {
    const { nodeCount } = weighted.graph;
    this.parent = new Int32Array(nodeCount);
    this.weightOf = new Float64Array(nodeCount);
    this.memberCount = new Int32Array(nodeCount);
    this.counted = new Stamps(nodeCount);
    this.changes = new Int32Array(2 * nodeCount);
  }

  /** Starts over with these distinct nodes removed. */
  reset(removed: Int32Array): void {
    const { parent, changes: queue } = this;
    const { weights, graph } = this.weighted;
    const { nodeCount, offsets, neighbours } = graph;
    const unseen = -2;
    parent.fill(unseen);
    for (const node of removed) parent[node] = ABSENT;
    this.largest = 0;
    for (let root = 0; root < nodeCount; root++) {
      if (parent[root] !== unseen) continue;
      parent[root] = queue[0] = root;
      let tail = 1;
      let weight = 0;
      for (let head = 0; head < tail; head++) {
        weight += weights[queue[head]];
        for (let slot = offsets[queue[head]], end = offsets[queue[head] + 1]; slot < end; slot++) {
          if (parent[neighbours[slot]] === unseen) parent[(queue[tail++] = neighbours[slot])] = root;
        }
      }
      this.weightOf[root] = weight;
      this.memberCount[root] = tail;
      this.largest = Math.max(this.largest, weight);
    }
    this.work += 20 + nodeCount + graph.edgeCount;
    this.mark();
  }

  /** The weight of the component that restoring a removed node would make. */
  weigh(node: number): number {
    const { offsets, neighbours } = this.weighted.graph;
    const counted = this.counted.of;
    const stamp = this.counted.next();
    let weight = this.weighted.weights[node];
    this.partCount = this.heaviestPart = 0;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const root = this.rootOf(neighbours[slot]);
      if (root === ABSENT || counted[root] === stamp) continue;
      counted[root] = stamp;
      weight += this.weightOf[root];
      this.partCount++;
      this.heaviestPart = Math.max(this.heaviestPart, this.weightOf[root]);
    }
    this.work += 10 + offsets[node + 1] - offsets[node];
    return weight;
  }

  restore(node: number): void {
    const { parent, weightOf, memberCount, changes } = this;
    const { offsets, neighbours } = this.weighted.graph;
    let root = (parent[node] = node);
    weightOf[node] = this.weighted.weights[node];
    memberCount[node] = 1;
    changes[this.changeCount++] = ~node;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const other = this.rootOf(neighbours[slot]);
      if (other === ABSENT || other === root) continue;
      const smaller = memberCount[other] < memberCount[root] ? other : root;
      root = root + other - smaller;
      parent[smaller] = root;
      weightOf[root] += weightOf[smaller];
      memberCount[root] += memberCount[smaller];
      changes[this.changeCount++] = smaller;
    }
    this.largest = Math.max(this.largest, weightOf[root]);
    this.work += 4 + offsets[node + 1] - offsets[node];
  }

  mark(): void {
    this.changeCount = 0;
    this.markedLargest = this.largest;
  }

  /** Goes back to the last `mark`. */
  rollBack(): void {
    const { parent, weightOf, memberCount } = this;
    while (this.changeCount > 0) {
      const change = this.changes[--this.changeCount];
      if (change < 0) {
        parent[~change] = ABSENT;
        continue;
      }
      weightOf[parent[change]] -= weightOf[change];
      memberCount[parent[change]] -= memberCount[change];
      parent[change] = change;
    }
    this.largest = this.markedLargest;
  }

  private rootOf(node: number): number {
    const { parent } = this;
    let root = node;
    while (root !== ABSENT && parent[root] !== root) root = parent[root];
    return root;
  }
}
