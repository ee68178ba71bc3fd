import type { Steps } from '../../graph/steps';
import { coolLevel, multilevelCycle, type Level } from '../multilevel/hierarchy';
import type { Random } from '../random';
import type { Partition } from '../state/partition';

/** Temperatures, as shares of the cost of a typical removed node. */
const HEATS = [0.3, 0.45, 0.7];
/** The coarsest clusters weigh up to one of these shares of the cap. */
const CLUSTER_SHARES = [0.1, 0.3, 0.6];

/** One multilevel cycle under a cap, for about this much work. Without parents it starts afresh. */
export function cappedCycle(
  partition: Partition,
  parents: Int32Array[],
  { cap, typicalCost, work }: { cap: number; typicalCost: number; work: number },
  random: Random,
): Steps<Int32Array> {
  const startHeat = HEATS[random.below(HEATS.length)];
  function* anneal(level: Level): Steps<void> {
    for (const { heat, workEnd } of coolLevel(level, work, typicalCost)) {
      const energy = { pairFactor: 0, cap, temperature: startHeat * heat * typicalCost, priceAt: () => 1 };
      while (level.annealer.work < workEnd) level.annealer.sweep(energy, random);
      yield 0;
    }
  }
  const depth = { netCost: 0, clusterWeight: cap * CLUSTER_SHARES[random.below(CLUSTER_SHARES.length)] };
  return multilevelCycle(partition, parents, depth, random, anneal);
}
