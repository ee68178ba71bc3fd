import { formatCount, formatDuration } from '../basics/format';
import { elementsOf } from '../damage/elements';
import { evaluate } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import type { RunInfo, RunRecord } from '../runs/schema';
import { studyOf } from '../studies/list';
import type { Findings } from './findings';
import { describeBoundOf } from './run-wording';

const ENDINGS: Record<NonNullable<RunInfo['stoppedBy']>, string> = {
  time: 'reached its time limit',
  iterations: 'reached its limit of iterations',
  target: 'reached its target',
  optimal: 'ended with a proof',
  gap: 'came within the gap that was asked for',
  user: 'was stopped by hand',
  complete: 'had nothing left to try',
};

/** What else the question holds. */
export function conditionsOf(problem: Problem): string {
  const elements = elementsOf(problem);
  const [kept, forced] = [elements.protected, elements.forced].map(
    ({ length }) => length > 0 && formatCount(length, elements.noun),
  );
  return [
    rulesOf(problem.goal).words.definitions(problem),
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
      : `This answer was chosen by hand. ${describeBoundOf(record.info, best, lowerBound, problem)}`;
  }
  return lowerBound === undefined
    ? 'This is the best answer that the search found. It is not proven optimal and no lower bound is known, so a better one may exist.'
    : describeBoundOf(record.info, best, lowerBound, problem);
}

export function searchOf(record: RunRecord, problem: Problem): string {
  const { info } = record;
  const { seconds, secondsToBest = 0, stoppedBy, status } = info;
  const study = studyOf(info);
  if (study?.isTable) return study.table(problem, record, info.settings, 0).note ?? '';
  if (study) return study.summary(problem, record, seconds).join(' ');
  const ending = stoppedBy ? ENDINGS[stoppedBy] : status === 'failed' ? 'failed' : 'had not finished';
  return `The search found its best answer after ${formatDuration(secondsToBest)}, and ${ending} after ${formatDuration(seconds)}.`;
}
