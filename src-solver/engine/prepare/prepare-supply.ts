import { finish } from '../../basics/steps';
import { elementsOf } from '../../damage/elements';
import { costOf, spendingLimit, type Problem } from '../../damage/problem';
import { systemOf } from '../../damage/supply/derive-system';
import { supplyGoalOf } from '../../damage/supply/goal';
import { systemWithout } from '../../damage/supply/system';
import type { SupplyProblem } from '../../search/supply/problem';
import { cuttingOffMost } from '../../search/supply/single-cuts';
import type { PreparedProof, PreparedSearch } from '../methods';
import { ScaledAmounts } from './scaled-amounts';

/** On a larger network even the single failures would hold up a time limit by a second. */
const MAX_QUICK_LINKS = 400_000;

export function prepareSupply(problem: Problem): PreparedSearch {
  const { budget } = supplyGoalOf(problem);
  // Half of the tolerance goes to the search, so that its own rounding cannot make an answer infeasible.
  const { forced, rest } = withoutForced(problem, (budget + spendingLimit(budget)) / 2);
  return {
    forSearch: rest,
    isExact: true,
    toSearch: (removed) => Int32Array.from(removed).filter((element) => rest.costs[element] < Infinity),
    fromSearch: (removed) => Int32Array.from([...forced, ...Array.from(removed)]).sort(),
    toObjective: (claimed) => claimed,
    quickAnswer: () =>
      rest.system.capacity.length > MAX_QUICK_LINKS ? new Int32Array() : finish(cuttingOffMost(rest, rest.goal.budget)),
    obviousOptimum: () => (rest.costs.every((cost) => cost === Infinity) ? new Int32Array() : undefined),
  };
}

export function prepareSupplyProof(problem: Problem): PreparedProof {
  const { rest } = withoutForced(problem, spendingLimit(supplyGoalOf(problem).budget) * (1 + 4 * Number.EPSILON));
  return {
    forProver: { ...rest, granularity: 0 },
    toProver: ({ objective, removed }) => ({
      objective,
      removed: removed.filter((each) => rest.costs[each] < Infinity),
    }),
    fromProver: (bound) => bound,
  };
}

/** Costs that are short decimals become whole numbers, with which prices are exact. */
function withoutForced(problem: Problem, limit: number): { forced: number[]; rest: SupplyProblem } {
  const elements = elementsOf(problem);
  const forced = Array.from(new Set(Array.from(elements.forced)));
  const left = Math.max(0, limit - costOf(problem.costs, forced));
  const given = new Float64Array(elements.count).map((_, element) => problem.costs?.[element] ?? 1);
  for (const element of [...forced, ...Array.from(elements.protected)]) given[element] = Infinity;
  const scaled = new ScaledAmounts(given.map((cost) => (cost <= left ? cost : Infinity)));
  const unit = scaled.unit || 1;
  const costs = scaled.values.map((cost) => cost / unit);
  const total = costs.reduce((sum, cost) => (cost < Infinity ? sum + cost : sum), 0);
  // A budget far above all costs would leave no room for prices.
  const budget = Math.min(2 * total, scaled.limit(left) / unit);
  const goal = { kind: 'supply', budget, flow: supplyGoalOf(problem).flow } as const;
  return { forced, rest: { goal, system: systemWithout(systemOf(problem), forced), costs } };
}
