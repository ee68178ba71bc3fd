import type { Partition } from '../state/partition';

/** One depth-first search tells, for every node of a component, the pairs that would remain in it without that node. */
export class ArticulationFinder {
  /** `members[0 … memberCount)` is the component last examined, in the order of the search. */
  readonly members: Int32Array;
  memberCount = 0;
  /** A member's place plus `firstVisit`; lower for any other node, so nothing needs clearing. */
  private readonly visitOf: Int32Array;
  private firstVisit = 1;
  // By place.
  readonly parent: Int32Array;
  private readonly nextSlot: Int32Array;
  private readonly lowestReach: Int32Array;
  readonly subtreeWeight: Float64Array;
  /** The node with all that hangs from it, and the pairs that remain among those without it. */
  readonly cutOffWeight: Float64Array;
  readonly cutOffPairs: Float64Array;
  /** 1 where the parent is all that joins the subtree to the rest. */
  readonly startsBlock: Uint8Array;

  constructor(private readonly partition: Partition) {
    const { nodeCount } = partition.graph;
    this.members = new Int32Array(nodeCount);
    this.cutOffPairs = new Float64Array(nodeCount);
    this.startsBlock = new Uint8Array(nodeCount);
    this.visitOf = new Int32Array(nodeCount);
    this.parent = new Int32Array(nodeCount);
    this.nextSlot = new Int32Array(nodeCount);
    this.lowestReach = new Int32Array(nodeCount);
    this.subtreeWeight = new Float64Array(nodeCount);
    this.cutOffWeight = new Float64Array(nodeCount);
  }

  /** The pairs that removing the member at this place would part. */
  gainAt(place: number): number {
    const cutOff = this.cutOffWeight[place];
    return cutOff * (this.subtreeWeight[0] - cutOff / 2) - this.cutOffPairs[place];
  }

  /** Examines the component of `root`. A removed root is taken as restored, without restoring it. */
  examine(root: number): void {
    const { graph, componentOf, weights, innerPairs } = this.partition;
    const { offsets, neighbours } = graph;
    const { members, cutOffPairs, startsBlock, visitOf, parent, nextSlot, lowestReach, subtreeWeight, cutOffWeight } =
      this;
    this.firstVisit += this.memberCount;
    if (this.firstVisit > 0x3fffffff - graph.nodeCount) {
      visitOf.fill(0);
      this.firstVisit = 1;
    }
    const { firstVisit } = this;
    let count = 0;
    let slotCount = 0;
    let place = -1;
    for (let entering = root; entering >= 0;) {
      members[count] = entering;
      visitOf[entering] = firstVisit + count;
      parent[count] = place;
      subtreeWeight[count] = cutOffWeight[count] = weights[entering];
      cutOffPairs[count] = (weights[entering] * weights[entering]) / 2 - innerPairs[entering];
      place = count++;
      let slot = offsets[entering];
      let end = offsets[entering + 1];
      let reach = place;
      slotCount += end - slot;
      for (entering = -1; ;) {
        while (slot < end) {
          const neighbour = neighbours[slot++];
          const visit = visitOf[neighbour] - firstVisit;
          if (visit >= 0) {
            if (visit < reach) reach = visit;
          } else if (componentOf[neighbour] >= 0) {
            entering = neighbour;
            break;
          }
        }
        if (entering >= 0 || place === 0) break;
        const above = parent[place];
        const weight = subtreeWeight[place];
        subtreeWeight[above] += weight;
        startsBlock[place] = reach >= above ? 1 : 0;
        if (reach >= above) {
          cutOffWeight[above] += weight;
          cutOffPairs[above] += (weight * weight) / 2;
        }
        place = above;
        if (lowestReach[place] < reach) reach = lowestReach[place];
        slot = nextSlot[place];
        end = offsets[members[place] + 1];
      }
      nextSlot[place] = slot;
      lowestReach[place] = reach;
    }
    this.memberCount = count;
    this.partition.work += slotCount + 6 * count;
  }
}
