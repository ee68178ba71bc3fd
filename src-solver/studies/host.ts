import type { Evaluation } from '../damage/evaluate';
import { resolveSettings, type Settings } from '../engine/settings';
import { inSlices } from '../engine/slices';
import { solve } from '../engine/solve';
import type { SolveOptions, SolveResult } from '../engine/types';
import type { Point } from './point';
import type { StudyHost } from './study';

export interface StudyOptions<Each extends Point = Point>
  extends Partial<Settings>, Pick<SolveOptions, 'onJudging' | 'onWarning'> {
  /** The points that an earlier call with the same arguments finished. */
  readonly done?: readonly Each[];
  /** Drops the point under way and resolves with the finished ones. */
  readonly signal?: AbortSignal;
  onPoint?(point: Each, evaluation: Evaluation): void;
}

/** Gives a study the engine. A study itself imports nothing that the window lacks. */
export function hostFor(options: StudyOptions & { onSolved?(result: SolveResult): void }): StudyHost {
  return {
    settings: resolveSettings(options),
    done: options.done ?? [],
    async solve(problem, own) {
      const result = await solve(problem, { ...options, ...own });
      options.onSolved?.(result);
      return result;
    },
    work: (steps) => inSlices(steps, options),
    add: (point, evaluation) => options.onPoint?.(point, evaluation),
  };
}
