import { InputError } from '../../basics/errors';
import { formatCount, formatNumber } from '../../basics/format';
import { pairsRules } from '../pairs/rules';
import type { GoalRules } from '../rules';
import { countingPairsWithinHops } from './close-pairs';

/** Fewest pairs at most `hops` edges apart, within a budget. */
export function hopRules(budget: number, hops: number): GoalRules {
  const unlimited = pairsRules(budget);
  return {
    ...unlimited,
    hops,
    check: (problem) => {
      if (!Number.isInteger(hops) || hops < 1) {
        throw new InputError(`the hop limit must be a whole number of 1 or more, not ${hops}`);
      }
      unlimited.check(problem);
    },
    objective: (problem, measures, residual, removed) =>
      hops < measures.largestComponent - 1
        ? countingPairsWithinHops(residual.graph, residual.removedNodes, hops, problem.weights)
        : unlimited.objective(problem, measures, residual, removed),
    rescaled: (edgeLength, limit) => ({ kind: 'hops', budget: limit, hops: hops * edgeLength }),
    describe: () => `${unlimited.describe()}, ${hops} hops`,
    unit: ({ weights }) => (weights ? 'weighted close pairs' : 'close pairs'),
    describeEffect: (_, { objective, weightedPairs }) =>
      `leaves ${formatNumber(objective)} ${weightedPairs === undefined ? '' : 'weighted '}pairs within ${formatCount(hops, 'hop')} of each other`,
  };
}
