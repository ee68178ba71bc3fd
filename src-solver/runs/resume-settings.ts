import { InputError } from '../basics/errors';
import { resolveSettings, type Settings } from '../engine/settings';
import { studyOf } from '../studies/list';
import type { RunInfo } from './schema';

/** What may change when a run goes on. The settings take the place of the run's own. */
export interface ResumeChanges extends Pick<Settings, 'threads' | 'prove' | 'gap'> {
  /** Solve this much longer from now, in place of the run's own limits. */
  readonly moreSeconds?: number;
}

export function resumedSettings({ settings, seconds, study }: RunInfo, changes: ResumeChanges): Settings {
  const { moreSeconds, threads = settings.threads, prove, gap } = changes;
  if (study && studyOf({ study })?.pointCount && moreSeconds !== undefined)
    throw new InputError(`a ${study.kind} cannot be given more time; resume it without --time, or start a new one`);
  // A limit that has been reached would end the run at once.
  const limits =
    moreSeconds === undefined
      ? settings
      : { ...settings, seconds: seconds + moreSeconds, iterations: undefined, target: undefined, gap: undefined };
  const proving = resolveSettings({
    prove: prove ?? (gap === undefined ? settings.prove : true),
    gap: gap ?? (prove === false ? undefined : limits.gap),
  });
  return { ...limits, threads, prove: proving.prove || undefined, gap: proving.gap };
}
