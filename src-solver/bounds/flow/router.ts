import type { WeightedGraph } from '../../search/state/weighted-graph';
import { RoutingTree } from './routing-tree';

/**
 * Routes flow between pairs of nodes, half of each pair's weight from either end, and adds up what passes each node. To
 * save trees, a cluster of sources may share the tree of its centre: their flow walks to the centre first.
 */
export class Router {
  readonly loads: Float64Array;
  total = 0;
  /** Nodes put into trees so far. */
  work = 0;
  /** The most that a pass subtracted from its total, which rounding must allow for. */
  cancelled = 0;
  maxTreeSize = Infinity;
  private readonly tree: RoutingTree;
  private readonly clusterTree: RoutingTree;
  /** Scratch: the weight in the subtree of each node. */
  private readonly below: Float64Array;
  /** By node: its centre, and the weight of the sources whose way to the centre passes it. */
  private readonly centreOf: Int32Array;
  private readonly gathered: Float64Array;
  /** By centre: the sum of its sources' squared weights, and the weight that its tree reached. */
  private readonly squares: Float64Array;
  private readonly reachedWeight: Float64Array;

  constructor(
    private readonly weighted: WeightedGraph,
    lengths: Float64Array,
    private readonly hops: number,
  ) {
    const { graph } = weighted;
    const zeros = (): Float64Array => new Float64Array(graph.nodeCount);
    [this.loads, this.below, this.gathered, this.squares, this.reachedWeight] = Array.from({ length: 5 }, zeros);
    this.centreOf = new Int32Array(graph.nodeCount);
    this.tree = new RoutingTree(graph, lengths);
    this.clusterTree = new RoutingTree(graph, lengths);
  }

  clear(): void {
    this.loads.fill(0);
    this.total = 0;
  }

  routeFrom(source: number): void {
    const weight = this.weighted.weights[source];
    const reachedWeight = this.routeThrough(source, weight, 0);
    this.total += (weight * reachedWeight) / 2;
  }

  /** Gives each node that is near enough to the nearest centre. */
  formClusters(centres: Int32Array): void {
    const { clusterTree, centreOf, gathered, squares } = this;
    const { weights } = this.weighted;
    clusterTree.grow(centres);
    const { nodes, parentOf, size } = clusterTree;
    for (const values of [gathered, squares, this.reachedWeight]) values.fill(0);
    for (const node of nodes.subarray(0, size)) {
      centreOf[node] = parentOf[node] < 0 ? node : centreOf[parentOf[node]];
      squares[centreOf[node]] += weights[node] ** 2;
    }
    this.cancelled = Math.max(
      this.cancelled,
      squares.reduce((sum, square) => sum + square, 0),
    );
    for (let place = size - 1; place >= 0; place--) {
      const node = nodes[place];
      gathered[node] += weights[node];
      if (parentOf[node] >= 0) gathered[parentOf[node]] += gathered[node];
    }
  }

  routeFromCluster(centre: number): void {
    const weight = this.gathered[centre];
    const reachedWeight = (this.reachedWeight[centre] = this.routeThrough(
      centre,
      weight,
      this.weighted.weights[centre],
    ));
    // A source is among the targets, and its flow to itself is no pair.
    if (reachedWeight > 0) this.total += (weight * reachedWeight - this.squares[centre]) / 2;
  }

  /** Adds the ways to the centres, once all clusters are routed. */
  finishClusters(): void {
    const { nodes, parentOf, size } = this.clusterTree;
    for (const node of nodes.subarray(0, size)) {
      if (parentOf[node] >= 0) this.loads[node] += (this.gathered[node] * this.reachedWeight[this.centreOf[node]]) / 2;
    }
  }

  /** Returns the weight of the targets, among which the root counts for `rootWeight`. */
  private routeThrough(root: number, sourceWeight: number, rootWeight: number): number {
    const { tree, below, loads } = this;
    const { weights } = this.weighted;
    if (sourceWeight === 0) return 0;
    if (this.hops < Infinity) tree.growWithin(root, this.hops);
    else tree.grow([root], this.maxTreeSize);
    const { nodes, parentOf, size } = tree;
    this.work += size + 10;
    if (size === 0) return 0;
    const half = sourceWeight / 2;
    for (let place = size - 1; place > 0; place--) {
      const node = nodes[place];
      const subtree = below[node] + weights[node];
      below[node] = 0;
      below[parentOf[node]] += subtree;
      loads[node] += half * subtree;
    }
    const reachedWeight = below[root] + rootWeight;
    below[root] = 0;
    loads[root] += half * reachedWeight;
    return reachedWeight;
  }
}
