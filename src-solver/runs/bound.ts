import { bestBound, isProven, isRefuted } from '../damage/gap';
import { answerPointOf } from '../studies/list';
import type { Point } from '../studies/point';
import type { RunInfo, RunRecord } from './schema';

type Objective = number | null | undefined;

/** Without an answer there is no bound to show. */
export function standingBound(objective: Objective, bounds: (number | undefined)[]): number | undefined {
  return typeof objective === 'number' ? bestBound(objective, bounds) : undefined;
}

export function isOptimal(objective: Objective, lowerBound: number | undefined): boolean {
  const standing = standingBound(objective, [lowerBound]);
  return standing !== undefined && isProven(objective ?? Infinity, standing);
}

/** The bound that a run's files hold. A study has that of the point which is its answer. */
export function storedBound(info: RunInfo, points: Point[]): number | undefined {
  if (info.study) return answerPointOf(info, { points })?.lowerBound;
  // A run of format 1 has no bound, and tells of an obvious optimum only by why it stopped.
  return info.lowerBound ?? (info.stoppedBy === 'optimal' || info.objective === 0 ? info.objective : undefined);
}

/** Leaves a record with the highest bound that its answer does not refute, of its own and one more. */
export function settleBound(record: RunRecord, another?: number): void {
  const { info, best, points, boundTrace } = record;
  const bounds = [storedBound(info, points), boundTrace.at(-1)?.[1], another];
  const lowerBound = (info.lowerBound = standingBound(best?.objective ?? info.objective, bounds));
  if ((boundTrace.at(-1)?.[1] ?? 0) > (lowerBound ?? 0)) record.boundTrace = [];
  for (const point of points) {
    if (point.lowerBound !== undefined && isRefuted(point.objective, point.lowerBound)) delete point.lowerBound;
  }
}

/** The run's bound for any feasible answer within this budget. That of a hardening is about what to protect, and so is none. */
export function boundAtBudget({ info, points }: RunRecord, budget: number | undefined): number | undefined {
  if (points.some(({ hardened }) => hardened)) return undefined;
  return (points.find((point) => point.budget === budget) ?? info).lowerBound;
}
