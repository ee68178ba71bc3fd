import { InputError } from '../../basics/errors';
import { formatCount, formatNumber } from '../../basics/format';
import { done } from '../../basics/steps';
import type { Damage, GoalOnly } from '../damage';
import { elementsOf } from '../elements';
import { describeFewerPairs, describeRemoval, pairsRules } from '../pairs/rules';
import { spendingLimit, type Problem } from '../problem';
import type { GoalRules } from '../rules';
import { parseCap } from '../typed-limits';
import { checkReachable } from './least-cap';

/** Least cost (without costs, fewest elements) so that no component has more than `maxComponent` nodes, or weight. */
export type Cap = GoalOnly<{ readonly kind: 'cap'; readonly maxComponent: number }>;

export const cap: Damage<Cap> = {
  title: 'size cap',
  goalFields: { maxComponent: 'number' },
  inputs: {},
  figures: {},
  options: {},
  refuses: { budget: 'it removes as much as the cap needs' },
  impliedBy: 'maxComponent',
  offer: (_, { remove = 'nodes' }) => ({
    title: 'What breaks it into small parts?',
    detail: `The fewest ${remove} that leave no part above a size.`,
    fit: 'other',
    question: { maxComponent: '5%' },
  }),
  pose({ question: { maxComponent }, scope, titleOf }) {
    if (maxComponent === undefined) throw new InputError(`give the cap with ${titleOf('maxComponent')}`);
    return { goal: { kind: 'cap', maxComponent: parseCap(maxComponent, scope, titleOf('maxComponent')) } };
  },
  rules: ({ maxComponent }) => capRules(maxComponent),
};

export function capRules(cap: number): GoalRules {
  const { worths, words } = pairsRules(0);
  return {
    cap,
    check(problem) {
      const isValid = problem.weights ? Number.isFinite(cap) && cap > 0 : Number.isInteger(cap) && cap >= 1;
      const expected = problem.weights ? 'a weight above 0' : 'a whole number of 1 or more';
      if (!isValid) throw new InputError(`the size cap must be ${expected}, not ${cap}`);
      checkReachable(problem, cap);
    },
    violations(_, { largestComponent, heaviestComponent }) {
      if ((heaviestComponent ?? largestComponent) <= spendingLimit(cap)) return [];
      const extent = heaviestComponent === undefined ? `has ${largestComponent} nodes` : `weighs ${heaviestComponent}`;
      return [`a component ${extent}, over the cap of ${cap}`];
    },
    judge: (_, _removed, { cost }) => done({ objective: cost }),
    worths,
    words: {
      ...words,
      goal: `cap ${formatNumber(cap)}`,
      unit: ({ costs, remove = 'nodes' }) => (costs ? 'in costs' : `${remove} removed`),
      question: (problem) =>
        `What are the ${problem.costs ? 'cheapest' : 'fewest'} ${elementsOf(problem).noun}s to remove so that no component ${exceeds(problem, cap)}?`,
      outcome: (described) => describeRemoval(described, describeFewerPairs(described)),
    },
  };
}

export function exceeds({ weights }: Problem, cap: number): string {
  return weights ? `weighs more than ${formatNumber(cap)}` : `has more than ${formatCount(cap, 'node')}`;
}
