import { bestBound, isProven, isRefuted } from '../damage/gap';
import type { SweepPoint } from '../studies/sweep-points';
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

/** The bounds that run.json and sweep.json hold. A sweep has that of its last point, as it has that point's answer. */
export function storedBounds(info: RunInfo, points: readonly SweepPoint[]): (number | undefined)[] {
  // An older run tells of a proof only by why it stopped.
  const proven = info.stoppedBy === 'optimal' || info.objective === 0 ? info.objective : undefined;
  return [info.budgets ? points.at(-1)?.lowerBound : info.lowerBound, proven];
}

/** Leaves a record with the highest bound that its answer does not refute, of its own and one more. */
export function settleBound(record: RunRecord, another?: number): void {
  const { info, best, points, boundTrace } = record;
  const bounds = [...storedBounds(info, points), boundTrace.at(-1)?.[1], another];
  const lowerBound = (info.lowerBound = standingBound(best?.objective ?? info.objective, bounds));
  if ((boundTrace.at(-1)?.[1] ?? 0) > (lowerBound ?? 0)) record.boundTrace = [];
  for (const point of points) {
    if (point.lowerBound !== undefined && isRefuted(point.objective, point.lowerBound)) delete point.lowerBound;
  }
}
