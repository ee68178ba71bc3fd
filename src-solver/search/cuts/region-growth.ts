import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import type { Partition } from '../state/partition';
import { Stamps } from '../state/stamps';

/** How much chance may reorder the nodes that wait. */
const NOISE = 0.2;

/** A region's nodes and their edges' ends are at most so many. */
export const MOST_VOLUME = 1 << 18;

/** Grows a region around a node, always by the node with the largest share of its neighbours inside. So it follows a community. */
export class RegionGrowth {
  /** The region last grown. */
  readonly members: number[] = [];
  private readonly isReached: Stamps;
  /** By reached node: its neighbours inside the region, or -1 for a member. */
  private readonly linksInside: Int32Array;
  private readonly waiting = new NodeHeap(0);
  private stamp = 0;

  constructor(private readonly partition: Partition) {
    this.isReached = new Stamps(partition.graph.nodeCount);
    this.linksInside = new Int32Array(partition.graph.nodeCount);
  }

  has(node: number): boolean {
    return this.isReached.of[node] === this.stamp && this.linksInside[node] < 0;
  }

  /** Ends at `mostNodes`, or once it holds `mostWeight` of this part. Returns the weight that it holds of it. */
  grow(seed: number, mostNodes: number, part: number, mostWeight: number, random: Random): number {
    const { partition, members, linksInside, waiting } = this;
    const { offsets, neighbours } = partition.graph;
    const isReached = this.isReached.of;
    const stamp = (this.stamp = this.isReached.next());
    let weight = 0;
    let volume = 0;
    members.length = waiting.size = 0;
    waiting.reserve(1);
    waiting.push(seed, 0);
    isReached[seed] = stamp;
    linksInside[seed] = 0;
    while (waiting.size > 0 && members.length < mostNodes && weight < mostWeight) {
      const node = waiting.pop();
      partition.work += 8;
      if (linksInside[node] < 0) continue;
      if ((volume += 1 + offsets[node + 1] - offsets[node]) > MOST_VOLUME) break;
      linksInside[node] = -1;
      members.push(node);
      if (partition.componentOf[node] === part) weight += partition.weights[node];
      waiting.reserve(offsets[node + 1] - offsets[node]);
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const neighbour = neighbours[slot];
        if (isReached[neighbour] !== stamp) {
          isReached[neighbour] = stamp;
          linksInside[neighbour] = 0;
        } else if (linksInside[neighbour] < 0) continue;
        const shareInside = ++linksInside[neighbour] / (offsets[neighbour + 1] - offsets[neighbour] + 1);
        waiting.push(neighbour, -shareInside * (1 + NOISE * random.fraction()));
      }
      partition.work += 3 * (offsets[node + 1] - offsets[node]);
    }
    return weight;
  }
}
