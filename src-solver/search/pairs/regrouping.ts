import type { Steps } from '../../basics/steps';
import type { Energy } from '../multilevel/cluster-annealer';
import { Hierarchy } from '../multilevel/hierarchy';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';

/** Coarsening ends when all nets cost this many budgets. */
const DEPTH = 2;
/** Of the heat of a multilevel start's clusters. */
const HEAT_SHARE = 0.4;

/**
 * One cool multilevel cycle within the components of the parents, under the soft budget. It stays near the first parent, and
 * exchanges the small groups that make the last pairs of difference, which a cycle that holds the pairs melts.
 */
export function* regrouping(
  { residual, softBudget, budget, typicalCost, random }: Operators,
  { clusterHeat, stiffness }: AnnealingParameters,
  { work, price }: { work: number; price: number },
  parents: Int32Array[],
): Steps<Int32Array> {
  const hierarchy = new Hierarchy(residual, parents, random);
  yield* hierarchy.coarsening({ netCost: DEPTH * budget, clusterWeight: Infinity });
  Object.assign(softBudget, { price, target: budget, stiffness: stiffness / Math.sqrt(budget * typicalCost) });
  const of: Energy['of'] = (spent, _, extraCost, extraPairs) =>
    (extraPairs + extraCost * softBudget.priceAt(spent + extraCost / 2)) / softBudget.price;
  return yield* hierarchy.refining(work, typicalCost, ({ annealer, heat, workEnd }) => {
    const energy = { cap: Infinity, temperature: HEAT_SHARE * clusterHeat * heat * typicalCost, of };
    while (annealer.work < workEnd) annealer.sweep(energy, random);
    softBudget.steer(annealer);
  });
}
