import type { Steps } from '../basics/steps';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { SolvingClock } from '../engine/clock';
import { resolveSettings, type Settings } from '../engine/settings';
import { inSlices } from '../engine/slices';
import { solve } from '../engine/solve';
import { keepingThreads } from '../engine/threads/pool';
import type { SolveOptions, SolveResult, StopReason } from '../engine/types';
import type { Results } from './point';
import type { StudyHost, StudyRules } from './study';

/** After the user's stop, what has been found may take this long to be put together. */
const FINISHING_MS = 400;

export interface StudyOptions
  extends Partial<Settings>, Pick<SolveOptions, 'start' | 'signal' | 'onProgress' | 'onJudging' | 'onWarning'> {
  /** What an earlier stretch of the same study found, and the time that it took. */
  readonly earlier?: Results & { readonly seconds: number };
  readonly onResults: StudyHost['update'];
  onSolved?(result: SolveResult): void;
}

/** Runs a study on the engine, with the same threads for all its solves. A study itself imports nothing that the window lacks. */
export async function runStudy(
  study: StudyRules,
  problem: Problem,
  options: StudyOptions,
): Promise<{ stoppedBy: StopReason; seconds: number }> {
  const { earlier, signal, start, onProgress, onJudging, onWarning } = options;
  const clock = new SolvingClock(earlier?.seconds ?? 0);
  const settings = resolveSettings(options);
  let stoppedAt: number | undefined;
  const hasOverstayed = (): boolean =>
    signal?.aborted === true && performance.now() > (stoppedAt ??= performance.now()) + FINISHING_MS;
  const working = <Result>(
    steps: Steps<Result>,
    onShare: typeof onJudging,
    isOver: () => boolean,
  ): Promise<Result | undefined> =>
    inSlices(steps, {
      onJudging: onShare,
      signal: {
        get aborted(): boolean {
          return isOver();
        },
      },
    });
  const host: StudyHost = {
    settings,
    start,
    results: earlier ?? { points: [] },
    seconds: () => clock.seconds(),
    isStopped: () => signal?.aborted === true,
    async solve(part, own) {
      const result = await solve(part, { ...settings, signal, onJudging, onWarning, ...own });
      options.onSolved?.(result);
      return result;
    },
    work: (steps, onShare = onJudging, isOver) =>
      working(steps, onShare, () => host.isStopped() || isOver?.() === true),
    finish: (steps) => working(steps, onJudging, hasOverstayed),
    progress: (share, objective) => onProgress?.({ seconds: clock.seconds(), iterations: 0, objective, share }),
    update: options.onResults,
  };
  await rulesOf(problem.goal).load?.();
  // Read often, the clock can tell a sleep of the machine from work.
  const timer = setInterval(host.seconds, 250);
  const stoppedBy = await keepingThreads(() => study.run(problem, host)).finally(() => clearInterval(timer));
  return { stoppedBy, seconds: clock.seconds() };
}
