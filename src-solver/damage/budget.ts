import { InputError } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { elementsOf } from './elements';
import { costOf, spendingLimit, type Goal, type Problem } from './problem';
import type { GoalRules } from './rules';

/** The part of the rules that all goals with a budget share. */
export function budgetRules(budget: number): Pick<GoalRules, 'budget' | 'check' | 'violations'> {
  return {
    budget,
    check: (problem) => checkBudget(problem, budget),
    violations: (problem, { cost }) => {
      if (cost <= spendingLimit(budget)) return [];
      const { noun } = elementsOf(problem);
      const spent = problem.costs ? `the removed ${noun}s cost ${cost}` : `${cost} ${noun}s are removed`;
      return [`${spent}, over the budget of ${budget}`];
    },
  };
}

/** For a goal that has a budget. */
export function withBudget<Posed extends { readonly goal: Goal }>(problem: Posed, budget: number): Posed {
  return { ...problem, goal: { ...problem.goal, budget } };
}

/** Such as "Which nodes, at most 5,". */
export function whichWithin(problem: Problem, budget: number): string {
  const spent = problem.costs ? `costing at most ${formatNumber(budget)} together` : `at most ${formatNumber(budget)}`;
  return `Which ${elementsOf(problem).noun}s, ${spent},`;
}

/** What a search may spend beside the settled elements. */
export function budgetLeft(budget: number, costs: Float64Array, settled: Int32Array): number {
  // Half of the tolerance goes to the search, so that its own rounding cannot make an answer infeasible.
  const left = (budget + spendingLimit(budget)) / 2 - costOf(costs, settled);
  return Math.max(0, costs.every((cost) => cost === Math.floor(cost)) ? Math.floor(left) : left);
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
