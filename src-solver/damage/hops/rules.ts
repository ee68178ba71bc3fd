import { InputError } from '../../basics/errors';
import { formatCount, formatNumber, formatRoughly } from '../../basics/format';
import type { Given, OptionTable } from '../../basics/options';
import type { Damage, DamageTypes } from '../damage';
import { describeRemoval, fewestPairsQuestion, headlineOf, pairsRules } from '../pairs/rules';
import type { GoalRules } from '../rules';
import { countingPairsWithinHops } from './close-pairs';
import { closePairsAfterEach } from './singles';

const options = {
  hops: { type: 'count', least: 1, label: 'Hop limit', help: 'count only the pairs at most this many edges apart' },
} as const satisfies OptionTable;

export interface Hops extends DamageTypes {
  /** Fewest pairs at most `hops` edges apart, within the budget. */
  readonly goal: { readonly kind: 'hops'; readonly budget: number; readonly hops: number };
  readonly question: Given<typeof options>;
}

export const hops: Damage<Hops> = {
  title: 'pairs within a hop limit',
  goalFields: { budget: 'number', hops: 'number' },
  inputs: {},
  figures: {},
  options,
  impliedBy: 'hops',
  pose({ question, budget, titleOf }) {
    if (question.hops === undefined) throw new InputError(`give the limit with ${titleOf('hops')}`);
    return { goal: { kind: 'hops', budget: budget(), hops: question.hops } };
  },
  rules: (goal) => hopRules(goal.budget, goal.hops),
};

function hopRules(budget: number, hops: number): GoalRules {
  const unlimited = pairsRules(budget);
  const within = `within ${formatCount(hops, 'hop')} of each other`;
  return {
    budget,
    hops,
    check(problem) {
      if (!Number.isInteger(hops) || hops < 1) {
        throw new InputError(`the hop limit must be a whole number of 1 or more, not ${hops}`);
      }
      unlimited.check(problem);
    },
    violations: unlimited.violations,
    *judge(problem, removed, measures, residual) {
      if (hops >= measures.largestComponent - 1) return yield* unlimited.judge(problem, removed, measures, residual);
      return {
        objective: yield* countingPairsWithinHops(residual.graph, residual.removedNodes, hops, problem.weights),
      };
    },
    worths: unlimited.worths,
    areWorthsIndirect: true,
    singles: (problem) => closePairsAfterEach(problem, hops),
    words: {
      ...unlimited.words,
      goal: `${unlimited.words.goal}, ${hops} hops`,
      unit: ({ weights }) => (weights ? 'weighted close pairs' : 'close pairs'),
      question: (problem) => fewestPairsQuestion(problem, budget, within),
      outcome: (described) => {
        const { objective, weightedPairs } = described.outcome;
        const weighted = weightedPairs === undefined ? '' : 'weighted ';
        return describeRemoval(described, `leaves ${formatNumber(objective)} ${weighted}pairs ${within}`);
      },
      headline: (described) => {
        const { objective, weightedPairs } = described.outcome;
        const pairs = weightedPairs === undefined ? 'pairs' : 'weighted pairs';
        return headlineOf(described, `${formatRoughly(objective)} ${pairs} stay ${within}`);
      },
      worth: (scope) => unlimited.words.worth(scope).replace(' if ', ', at any distance, if '),
    },
  };
}
