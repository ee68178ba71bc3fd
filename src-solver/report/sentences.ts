import { formatCount, formatDuration, formatNumber } from '../basics/format';
import { boundSentences, describeBound } from '../damage/bound-wording';
import { elementsOf } from '../damage/elements';
import { evaluate } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { RunInfo } from '../runs/schema';
import type { Findings } from './findings';

const ENDINGS: Record<NonNullable<RunInfo['stoppedBy']>, string> = {
  time: 'reached its time limit',
  iterations: 'reached its limit of iterations',
  target: 'reached its target',
  optimal: 'ended with a proof',
  gap: 'came within the gap that was asked for',
  user: 'was stopped by hand',
};

export function questionOf(problem: Problem): string {
  const { budget, cap = 0, hops, isOrdered } = rulesOf(problem.goal);
  const { noun } = elementsOf(problem);
  const { costs, weights } = problem;
  if (budget === undefined) {
    const limit = weights ? `weighs more than ${formatNumber(cap)}` : `has more than ${formatCount(cap, 'node')}`;
    if (isOrdered)
      return `In which order should ${noun}s be removed to keep the ${weights ? 'heaviest' : 'largest'} component smallest throughout${costs ? ', for what is spent' : ''}, until none ${limit}?`;
    return `What are the ${costs ? 'cheapest' : 'fewest'} ${noun}s to remove so that no component ${limit}?`;
  }
  const spent = `${costs ? 'costing ' : ''}at most ${formatNumber(budget)}${costs ? ' together' : ''}`;
  const left = hops === undefined ? 'connected' : `within ${formatCount(hops, 'hop')} of each other`;
  return `Which ${noun}s, ${spent}, should be removed to leave the fewest ${weights ? 'weighted ' : ''}pairs of nodes ${left}?`;
}

/** What else the question holds. */
export function conditionsOf(problem: Problem): string {
  const elements = elementsOf(problem);
  const [kept, forced] = [elements.protected, elements.forced].map(
    ({ length }) => length > 0 && formatCount(length, elements.noun),
  );
  return [
    'Two nodes are connected if a path joins them, and a component is a group of nodes that are all connected.',
    problem.weights && 'Each node has a weight, and a pair counts for the product of its two.',
    kept && `${kept} may not be removed.`,
    forced && `${forced} must be removed${rulesOf(problem.goal).isOrdered ? ' first' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** How far the answer can be trusted to be the best. */
export function boundOf({ record, isByHand, problem, best }: Findings): string {
  const { lowerBound } = record.info;
  if (isByHand) {
    const { violations } = evaluate(problem, best.elements);
    if (violations.length > 0)
      return `This answer was chosen by hand. It is not feasible: ${violations.slice(0, 3).join('; ')}.`;
    return lowerBound === undefined
      ? 'This answer was chosen by hand, and no lower bound is known.'
      : `This answer was chosen by hand. ${describeBound(best.objective, lowerBound).verdict}.`;
  }
  return lowerBound === undefined
    ? 'This is the best answer that the search found. It is not proven optimal and no lower bound is known, so a better one may exist.'
    : boundSentences(best.objective, lowerBound);
}

export function searchOf(
  { budgets, seconds, secondsToBest = 0, stoppedBy, status }: RunInfo,
  pointCount: number,
): string {
  if (budgets)
    return `The sweep solved for ${pointCount} of ${formatCount(budgets.length, 'budget')} in ${formatDuration(seconds)}.`;
  const ending = stoppedBy ? ENDINGS[stoppedBy] : status === 'failed' ? 'failed' : 'had not finished';
  return `The search found its best answer after ${formatDuration(secondsToBest)}, and ${ending} after ${formatDuration(seconds)}.`;
}
