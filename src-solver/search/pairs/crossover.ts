import { costOf } from '../../damage/problem';
import { REMOVED, type Partition } from '../state/partition';

/** Where two solutions differ. Each may be taken there whatever is taken elsewhere. */
interface Region {
  /** What the dearer costs more, and the pairs that it saves. */
  readonly cost: number;
  readonly gain: number;
  /** The removed nodes of the solution that spends less here, and of the other one. */
  readonly cheaper: number[];
  readonly dearer: number[];
}

/**
 * Combines two solutions region by region. Without the nodes that both remove, the graph falls into regions whose pairs
 * simply add up, so the budget goes to the regions where the dearer parent saves most for its cost.
 *
 * A large component would tie all regions into one. So a large component that both parents share is an anchor: the nodes
 * that both put in it also divide regions, and any other node in it counts for the anchor's size. That is an estimate.
 */
export class Crossover {
  private readonly isVisited: Uint8Array;
  private readonly queue: Int32Array;
  /** By component: the anchor's size, or 0 if it is none. */
  private readonly firstAnchor: Float32Array;
  private readonly secondAnchor: Float32Array;
  private readonly partner: Int32Array;
  private readonly overlap: Float32Array;

  /** It works in two partitions of one graph, and leaves them in any state. */
  constructor(
    private readonly first: Partition,
    private readonly second: Partition,
  ) {
    const { graph } = first;
    this.isVisited = new Uint8Array(graph.nodeCount);
    this.queue = new Int32Array(graph.nodeCount);
    this.firstAnchor = new Float32Array(graph.nodeCount + 1);
    this.secondAnchor = new Float32Array(graph.nodeCount + 1);
    this.partner = new Int32Array(graph.nodeCount + 1);
    this.overlap = new Float32Array(graph.nodeCount + 1);
  }

  /** The first parent must fit the budget, and so does the child. Components from `anchorSize` on may be anchors. */
  combine(firstParent: Int32Array, secondParent: Int32Array, budget: number, anchorSize: number): Int32Array {
    const { first, second, isVisited } = this;
    first.reset(firstParent);
    second.reset(secondParent);
    this.markAnchors(anchorSize);
    const child = Array.from(firstParent.filter((node) => second.isRemoved(node)));
    for (const node of child) isVisited[node] = 1;
    const regions: Region[] = [];
    for (const parent of [firstParent, secondParent]) {
      for (const node of parent) if (!isVisited[node]) regions.push(this.regionAround(node));
    }

    const { costs } = this.first;
    let room = regions.reduce((left, region) => left - costOf(costs, region.cheaper), budget - costOf(costs, child));
    const worthOf = ({ gain, cost }: Region): number => (cost > 0 ? gain / cost : Number.MAX_VALUE);
    for (const { cost, gain, cheaper, dearer } of regions.sort((one, other) => worthOf(other) - worthOf(one))) {
      const isUpgraded = gain > 0 && (cost === 0 || cost <= room);
      if (isUpgraded) room -= cost;
      for (const node of isUpgraded ? dearer : cheaper) child.push(node);
    }
    const isFirstParent = child.length === firstParent.length && child.every((node) => first.isRemoved(node));
    return isFirstParent ? firstParent : Int32Array.from(child);
  }

  /** Pairs large components that share most of their weight, and marks the shared nodes, alone, as visited. */
  private markAnchors(anchorSize: number): void {
    const { first, second, partner, overlap, firstAnchor, secondAnchor, isVisited } = this;
    const { weights } = this.first;
    const ours = first.componentOf;
    const theirs = second.componentOf;
    // A majority vote finds each component's partner in one pass.
    overlap.fill(0, 0, first.componentEnd);
    for (let node = 0; node < ours.length; node++) {
      const component = ours[node];
      if (component === REMOVED) continue;
      if (overlap[component] <= 0) partner[component] = theirs[node];
      overlap[component] += partner[component] === theirs[node] ? 1 : -1;
    }
    overlap.fill(0, 0, first.componentEnd);
    for (let node = 0; node < ours.length; node++) {
      if (ours[node] !== REMOVED && partner[ours[node]] === theirs[node]) overlap[ours[node]] += weights[node];
    }
    firstAnchor.fill(0, 0, first.componentEnd);
    secondAnchor.fill(0, 0, second.componentEnd);
    for (let component = 0; component < first.componentEnd; component++) {
      const size = first.componentSize[component];
      if (size < anchorSize || partner[component] === REMOVED) continue;
      if (2 * overlap[component] <= Math.max(size, second.componentSize[partner[component]])) continue;
      firstAnchor[component] = secondAnchor[partner[component]] = size;
    }
    for (let node = 0; node < ours.length; node++) {
      const component = ours[node];
      isVisited[node] =
        component !== REMOVED && firstAnchor[component] > 0 && partner[component] === theirs[node] ? 1 : 0;
    }
  }

  private regionAround(root: number): Region {
    const { first, second, isVisited, queue } = this;
    const { offsets, neighbours } = this.first.graph;
    const ourNodes: number[] = [];
    const theirNodes: number[] = [];
    let extraPairs = 0;
    isVisited[root] = 1;
    queue[0] = root;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      if (first.isRemoved(node)) ourNodes.push(node);
      if (second.isRemoved(node)) theirNodes.push(node);
      extraPairs += shareOfPairs(second, this.secondAnchor, node) - shareOfPairs(first, this.firstAnchor, node);
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        if (isVisited[neighbours[slot]]) continue;
        isVisited[neighbours[slot]] = 1;
        queue[tail++] = neighbours[slot];
      }
    }
    const extraCost = costOf(this.first.costs, theirNodes) - costOf(this.first.costs, ourNodes);
    // A tie goes to the second parent, so that a search drifts across plateaus.
    return extraCost > 0
      ? { cheaper: ourNodes, dearer: theirNodes, cost: extraCost, gain: -extraPairs }
      : { cheaper: theirNodes, dearer: ourNodes, cost: -extraCost, gain: extraPairs };
  }
}

function shareOfPairs(partition: Partition, anchorSize: Float32Array, node: number): number {
  const component = partition.componentOf[node];
  if (component === REMOVED) return partition.ownShare(node);
  return partition.weights[node] * (anchorSize[component] || partition.componentSize[component] / 2);
}
