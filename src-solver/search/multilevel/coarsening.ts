import type { Random } from '../../basics/random';
import { HypergraphBuilder, type Hypergraph } from './hypergraph';

/** A larger net says little about which of its pins belong together, so only this many are rated. */
const MAX_RATED_PINS = 12;
/** Clusters are visited in runs of this length, which keeps memory accesses close together. */
const RUN_LENGTH = 64;
const RATING_NOISE = 0.3;

export interface Coarsening {
  readonly coarse: Hypergraph;
  /** By cluster of the finer hypergraph. */
  readonly parentOf: Int32Array;
}

/**
 * Each cluster joins the neighbour with which it shares most cost for the weight, so chains and dense regions shrink and
 * bottlenecks remain as nets. Clusters of different blocks stay apart.
 */
export function coarsen(
  fine: Hypergraph,
  blocks: Int32Array | undefined,
  maxWeight: number,
  random: Random,
): Coarsening {
  const leaderOf = chooseLeaders(fine, blocks, maxWeight, random);
  let coarseCount = 0;
  const parentOf = leaderOf.map((leader, cluster) => (leader === cluster ? coarseCount++ : 0));
  const clusterWeights = new Float64Array(coarseCount);
  for (let cluster = 0; cluster < fine.clusterCount; cluster++) {
    parentOf[cluster] = parentOf[leaderOf[cluster]];
    clusterWeights[parentOf[cluster]] += fine.clusterWeights[cluster];
  }
  const { offsets, items } = fine.pins;
  const builder = new HypergraphBuilder(clusterWeights, { nets: fine.netCount, pins: items.length });
  for (let net = 0; net < fine.netCount; net++) {
    for (let slot = offsets[net]; slot < offsets[net + 1]; slot++) builder.addPin(parentOf[items[slot]]);
    builder.endNet(fine.costs[net], fine.weights[net], fine.ownShares[net]);
  }
  return { coarse: builder.finish(), parentOf };
}

/** A cluster's weight with its share of the nets around it. */
export function loadsOf({ clusterWeights, netCount, pins, weights }: Hypergraph): Float64Array {
  const loads = clusterWeights.slice();
  for (let net = 0; net < netCount; net++) {
    const share = weights[net] / (pins.offsets[net + 1] - pins.offsets[net]);
    for (let slot = pins.offsets[net]; slot < pins.offsets[net + 1]; slot++) loads[pins.items[slot]] += share;
  }
  return loads;
}

function chooseLeaders(
  fine: Hypergraph,
  blocks: Int32Array | undefined,
  maxWeight: number,
  random: Random,
): Int32Array {
  const { clusterCount, costs } = fine;
  const { offsets: netOffsets, items: nets } = fine.netsOfCluster;
  const { offsets: pinOffsets, items: pins } = fine.pins;
  const loads = loadsOf(fine);
  // Weightless clusters would otherwise all rate alike.
  const leastLoad = (0.1 * loads.reduce((sum, load) => sum + load, 0)) / clusterCount;
  const leaderOf = new Int32Array(clusterCount).map((_, cluster) => cluster);
  const isGrouped = new Uint8Array(clusterCount);
  const sharedCost = new Float32Array(clusterCount);
  const rated = new Int32Array(clusterCount);
  const runLength = clusterCount > RUN_LENGTH ** 2 ? RUN_LENGTH : 1;
  const runs = random.shuffle(new Int32Array(Math.ceil(clusterCount / runLength)).map((_, run) => run));
  for (const run of runs) {
    const stride = 2 * random.below(runLength) + 1;
    for (let step = 0; step < runLength; step++) {
      const cluster = run * runLength + ((step * stride) & (runLength - 1));
      if (cluster >= clusterCount || isGrouped[cluster]) continue;
      let ratedCount = 0;
      for (let slot = netOffsets[cluster]; slot < netOffsets[cluster + 1]; slot++) {
        const net = nets[slot];
        const pinCount = pinOffsets[net + 1] - pinOffsets[net];
        const first = pinOffsets[net] + (pinCount > MAX_RATED_PINS ? random.below(pinCount - MAX_RATED_PINS + 1) : 0);
        const share = costs[net] / (pinCount - 1);
        for (let place = first, end = first + Math.min(pinCount, MAX_RATED_PINS); place < end; place++) {
          const leader = leaderOf[pins[place]];
          if (sharedCost[leader] === 0 && ratedCount < clusterCount) rated[ratedCount++] = leader;
          sharedCost[leader] += share;
        }
      }
      let best = cluster;
      let bestRating = 0;
      for (let index = 0; index < ratedCount; index++) {
        const leader = rated[index];
        const plainRating = sharedCost[leader] / (loads[leader] + leastLoad);
        sharedCost[leader] = 0;
        if (plainRating * (1 + RATING_NOISE) <= bestRating || leader === cluster) continue;
        const rating = plainRating * (1 + RATING_NOISE * random.fraction());
        if (rating <= bestRating) continue;
        if (blocks && blocks[leader] !== blocks[cluster]) continue;
        best = leader;
        bestRating = rating;
      }
      // Joining the second best would glue the rest of a dense region to its surroundings.
      if (best === cluster || loads[best] + loads[cluster] > maxWeight) continue;
      leaderOf[cluster] = best;
      loads[best] += loads[cluster];
      isGrouped[cluster] = isGrouped[best] = 1;
    }
  }
  return leaderOf;
}
