import { InputError } from '../../basics/errors';
import { formatNumber } from '../../basics/format';
import { elementsOf } from '../elements';
import { costOf, spendingLimit, type Problem } from '../problem';
import type { GoalRules, Outcome, WholeGraph } from '../rules';

/** Fewest connected pairs within a budget. */
export function pairsRules(budget: number): GoalRules {
  return {
    budget,
    check: (problem) => checkBudget(problem, budget),
    violations: (problem, { cost }) => {
      if (cost <= spendingLimit(budget)) return [];
      const { noun } = elementsOf(problem);
      const spent = problem.costs ? `the removed ${noun}s cost ${cost}` : `${cost} ${noun}s are removed`;
      return [`${spent}, over the budget of ${budget}`];
    },
    objective: (_, measures) => measures.weightedPairs ?? measures.connectedPairs,
    rescaled: (_, limit) => ({ kind: 'pairs', budget: limit }),
    describe: () => `budget ${formatNumber(budget)}`,
    unit: ({ weights }) => (weights ? 'weighted pairs' : 'connected pairs'),
    describeEffect: describeFewerPairs,
  };
}

export function describeFewerPairs(whole: WholeGraph, outcome: Outcome): string {
  const isWeighted = whole.weightedPairs !== undefined && outcome.weightedPairs !== undefined;
  const [before, after] = isWeighted
    ? [whole.weightedPairs, outcome.weightedPairs]
    : [whole.connectedPairs, outcome.connectedPairs];
  // Only an answer without any pairs may read as 100%.
  const share = before === 0 ? 0 : Math.min(after > 0 ? 99.9 : 100, Number((100 * (1 - after / before)).toFixed(1)));
  return `cuts the ${isWeighted ? 'weighted ' : ''}connected pairs from ${formatNumber(before)} to ${formatNumber(after)} (−${share}%)`;
}

function checkBudget(problem: Problem, budget: number): void {
  if (!Number.isFinite(budget) || budget < 0) {
    throw new InputError(`the budget must be a number of 0 or more, not ${budget}`);
  }
  const elements = elementsOf(problem);
  const forced = Int32Array.from(new Set(Array.from(elements.forced))).sort();
  const total = costOf(problem.costs, forced);
  if (total <= spendingLimit(budget)) return;
  let spent = 0;
  const firstOver = forced.find((element) => (spent += problem.costs?.[element] ?? 1) > budget) ?? forced[0];
  throw new InputError(
    `the forced ${elements.noun}s need a budget of ${total}, not ${budget}; ${elements.describe(firstOver)} is the first that does not fit`,
  );
}
