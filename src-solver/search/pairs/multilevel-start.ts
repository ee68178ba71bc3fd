import type { Steps } from '../../graph/steps';
import { coolLevel, multilevelCycle, type Level } from '../multilevel/hierarchy';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';

/** On a flat network the price of a node falls about with this power of the spending. */
const PRICE_ELASTICITY = 1.5;
/** The price is steered by stage and not by sweep, or it would outrun the few moves of a coarse level. */
const STEERINGS_PER_STAGE = 2;

/** Anneals ever finer clusters, for about this much work. With parents it starts at the soft budget's price. */
export function multilevelStart(
  operators: Operators,
  parameters: AnnealingParameters,
  work: number,
  parents: Int32Array[],
): Steps<Int32Array> {
  const { residual, softBudget, budget, typicalCost, random } = operators;
  function* anneal(level: Level): Steps<void> {
    const { annealer, index, count } = level;
    softBudget.target = budget * (1 + (parameters.oversize - 1) * (count > 1 ? 1 - index / (count - 1) : 0));
    softBudget.stiffness = parameters.stiffness / Math.sqrt(budget * typicalCost);
    if (index === 0 && parents.length === 0) {
      softBudget.price = (annealer.pairs / budget) * Math.max(1, annealer.spent / budget) ** PRICE_ELASTICITY;
    }
    for (const { heat, workEnd } of coolLevel(level, work, typicalCost)) {
      softBudget.heat = parameters.clusterHeat * heat;
      while (annealer.work < workEnd) annealer.sweep(softBudget, random);
      for (let steering = 0; steering < STEERINGS_PER_STAGE; steering++) softBudget.steer(annealer.spent);
      yield 0;
    }
  }
  return multilevelCycle(
    residual,
    parents,
    { netCost: parameters.depth * budget, clusterWeight: Infinity },
    random,
    anneal,
  );
}
