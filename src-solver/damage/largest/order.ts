import { formatCount, formatNumber, formatRoughly } from '../../basics/format';
import { done } from '../../basics/steps';
import type { Damage, GoalOnly } from '../damage';
import { elementsOf, type Scope } from '../elements';
import { describeRemoval } from '../pairs/rules';
import type { GoalRules } from '../rules';
import { parseCap } from '../typed-limits';
import { capRules, exceeds } from './cap';
import { heaviestUnbreakable } from './least-cap';
import { areaOf, curveOf } from './order-curve';

/** Where an order ends, unless the user says otherwise. */
export const USUAL_ORDER_CAP = '1%';

/** The order of removal that keeps the largest component smallest until it is down to `maxComponent`. */
export type Order = GoalOnly<{ readonly kind: 'order'; readonly maxComponent: number }>;

export const order: Damage<Order> = {
  title: 'order of removal',
  goalFields: { maxComponent: 'number' },
  inputs: {},
  figures: {},
  options: {},
  refuses: { budget: 'it goes on until the cap holds' },
  whyNoBound: 'there is no lower bound for an order',
  offer: (_, { remove = 'nodes' }) => ({
    title: 'How fast can it fall apart?',
    detail: `Ranks the ${remove}, with no budget in mind.`,
    fit: 'other',
    question: {},
  }),
  pose: ({ question, scope, titleOf, warn }) => ({
    goal: orderGoal(question.maxComponent, scope, titleOf('maxComponent'), warn),
  }),
  rules: ({ maxComponent }) => orderRules(maxComponent),
};

/** Without a cap it ends at the usual one, or as near to that as can be reached. */
export function orderGoal(
  cap: string | number | undefined,
  scope: Scope,
  title: string,
  warn?: (warning: string) => void,
): Order['goal'] {
  if (cap !== undefined) return { kind: 'order', maxComponent: parseCap(cap, scope, title) };
  const hasWeight = !scope.weights || Array.from(scope.weights).some((weight) => weight > 0);
  const usual = hasWeight ? parseCap(USUAL_ORDER_CAP, scope, title) : 1;
  const { weight, node } = heaviestUnbreakable(scope);
  if (weight > usual)
    warn?.(
      `The order ends at ${formatNumber(weight)} and not at ${USUAL_ORDER_CAP}, since the part with node "${scope.graph.ids[node]}" cannot be made smaller.`,
    );
  return { kind: 'order', maxComponent: Math.max(usual, weight) };
}

function orderRules(cap: number): GoalRules {
  const unordered = capRules(cap);
  return {
    ...unordered,
    isOrdered: true,
    judge: (problem, order) => done({ objective: areaOf(curveOf(problem, order), cap) }),
    words: {
      ...unordered.words,
      goal: `order down to ${formatNumber(cap)}`,
      unit: () => 'area',
      question: (problem) =>
        `In which order should ${elementsOf(problem).noun}s be removed to keep the ${problem.weights ? 'heaviest' : 'largest'} component smallest throughout${problem.costs ? ', for what is spent' : ''}, until none ${exceeds(problem, cap)}?`,
      headline: ({ outcome: { removedCount, largestComponent, heaviestComponent }, remove }) => {
        const size =
          heaviestComponent === undefined
            ? formatCount(largestComponent, 'node')
            : `a weight of ${formatRoughly(heaviestComponent)}`;
        return `Removing ${formatCount(removedCount, remove.slice(0, -1))} in this order leaves no part above ${size}.`;
      },
      outcome: (described) =>
        describeRemoval(described, `in this order gives an area of ${formatNumber(described.outcome.objective)}`),
    },
  };
}
