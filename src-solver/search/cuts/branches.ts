import type { Partition } from '../state/partition';
import type { ArticulationFinder } from './articulation-finder';

export const NO_NODE = -1;
/** A changed component is examined again once it has been asked about once for so much of its weight beyond a small one's. */
const WEIGHT_PER_QUESTION = 0.3;
const SMALL_WEIGHT = 4;

/**
 * Remembers the block-cut tree of each component, rooted near its middle, so that what a removal would cut off is known
 * in O(1). A large component is not examined again after every change, so for it the figures are estimates.
 */
export class Branches {
  /** By node: the articulation point next above it, and the weight of its own branch below that point. */
  readonly above: Int32Array;
  readonly branchWeight: Float32Array;
  /** By node: its weight with all that hangs from it, and the pairs that remain among those without it. */
  private readonly cutOffWeight: Float32Array;
  private readonly cutOffPairs: Float32Array;
  /** By node: the middle of its component when that was last examined. */
  private readonly middleOf: Int32Array;
  /** By component: 0 while it is as it was examined, and then one more for each question about it. */
  private readonly staleness: Int32Array;

  constructor(
    private readonly partition: Partition,
    private readonly finder: ArticulationFinder,
  ) {
    const { nodeCount } = partition.graph;
    this.above = new Int32Array(nodeCount);
    this.branchWeight = new Float32Array(nodeCount);
    this.cutOffWeight = new Float32Array(nodeCount);
    this.cutOffPairs = new Float32Array(nodeCount);
    this.middleOf = new Int32Array(nodeCount);
    this.staleness = new Int32Array(nodeCount + 1);
  }

  /** To be called after the partition's `reset`. */
  forget(): void {
    this.staleness.fill(0x3fffffff, 0, this.partition.componentEnd);
  }

  /** To be called before anything is read of a remaining node. */
  consult(node: number): void {
    const { componentOf, componentSize } = this.partition;
    const component = componentOf[node];
    if (
      this.staleness[component] === 0 ||
      this.staleness[component]++ * WEIGHT_PER_QUESTION + SMALL_WEIGHT < componentSize[component]
    )
      return;
    this.staleness[component] = 0;
    this.examine(componentOf[this.middleOf[node]] === component ? this.middleOf[node] : node);
  }

  /** The pairs that removing a node would part. */
  gainOfRemoving(node: number): number {
    const size = this.partition.componentSize[this.partition.componentOf[node]];
    const cutOff = this.cutOffWeight[node];
    return cutOff * (size - cutOff / 2) - this.cutOffPairs[node];
  }

  /** The node has just been removed or restored. */
  noteChange(node: number): void {
    const { componentOf, graph, weights } = this.partition;
    const { staleness } = this;
    for (let slot = graph.offsets[node], end = graph.offsets[node + 1]; slot < end; slot++) {
      const component = componentOf[graph.neighbours[slot]];
      if (component >= 0) staleness[component] ||= 1;
    }
    if (componentOf[node] >= 0) staleness[componentOf[node]] ||= 1;
    this.above[node] = NO_NODE;
    this.cutOffWeight[node] = weights[node];
    this.cutOffPairs[node] = this.partition.ownShare(node);
  }

  private examine(root: number): void {
    const { finder, above, branchWeight, cutOffWeight, cutOffPairs, middleOf } = this;
    const { members, parent, startsBlock, subtreeWeight } = finder;
    finder.examine(root);
    const { memberCount } = finder;
    let middle = root;
    for (let place = 1; place < memberCount; place++)
      if (2 * subtreeWeight[place] > subtreeWeight[0]) middle = members[place];
    for (let place = 0; place < memberCount; place++) {
      const node = members[place];
      const parentNode = place === 0 ? NO_NODE : members[parent[place]];
      const isFirstInBlock = place === 0 || startsBlock[place] === 1;
      above[node] = isFirstInBlock ? parentNode : above[parentNode];
      branchWeight[node] = isFirstInBlock ? subtreeWeight[place] : branchWeight[parentNode];
      cutOffWeight[node] = finder.cutOffWeight[place];
      cutOffPairs[node] = finder.cutOffPairs[place];
      middleOf[node] = middle;
    }
    this.partition.work += 3 * memberCount;
  }
}
