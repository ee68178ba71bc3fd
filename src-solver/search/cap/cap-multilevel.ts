import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { Hierarchy } from '../multilevel/hierarchy';
import type { Partition } from '../state/partition';

/** Temperatures, as shares of the cost of a typical removed node. */
const HEATS = [0.3, 0.45, 0.7];
/** The coarsest clusters weigh up to one of these shares of the cap. */
const CLUSTER_SHARES = [0.1, 0.3, 0.6];

/** One multilevel cycle under a cap, for about this much work. Without parents it starts afresh. */
export function* cappedCycle(
  partition: Partition,
  parents: Int32Array[],
  { cap, typicalCost, work }: { cap: number; typicalCost: number; work: number },
  random: Random,
): Steps<Int32Array> {
  const startHeat = HEATS[random.below(HEATS.length)];
  const hierarchy = new Hierarchy(partition, parents, random);
  yield* hierarchy.coarsening({ netCost: 0, clusterWeight: cap * CLUSTER_SHARES[random.below(CLUSTER_SHARES.length)] });
  const of = (_spent: number, _pairs: number, extraCost: number): number => extraCost;
  return yield* hierarchy.refining(work, typicalCost, ({ annealer, heat, workEnd }) => {
    const energy = { cap, temperature: startHeat * heat * typicalCost, of };
    while (annealer.work < workEnd) annealer.sweep(energy, random);
  });
}
