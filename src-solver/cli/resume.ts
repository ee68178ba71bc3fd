import type { Command } from 'commander';
import { InputError } from '../basics/errors';
import { DEFAULT_SECONDS, SETTINGS } from '../engine/settings';
import { isOptimal } from '../runs/bound';
import { defaultHome } from '../runs/home';
import type { ResumeChanges } from '../runs/resume-settings';
import { findRun, readRun } from '../runs/run-reader';
import type { RunRecord } from '../runs/schema';
import { STUDIES, studyOf } from '../studies/list';
import { addOutOptions } from './destination';
import { solveInForeground } from './foreground';
import { settingsOf, type Flags } from './options';
import { warn } from './output';
import { RUN_HELP } from './show';

export function addResume(program: Command): void {
  const command = program
    .command('resume')
    .description('go on with a paused, interrupted or finished run')
    .argument('<run>', RUN_HELP)
    .option('--time <duration>', 'solve this much longer; without it, up to the limits that the run has')
    .option('--threads <count>', 'go on with this many threads')
    .option('--prove', `${SETTINGS.prove.help}; a finished run gets ${DEFAULT_SECONDS} s unless --time is given`)
    .option('--no-prove', 'only search, and keep the bound that the run has')
    .option('--gap <share>', SETTINGS.gap.help)
    .option('--json', 'print JSON');
  addOutOptions(command).action(async (wanted: string, flags: Flags) => {
    const { seconds, threads, prove, gap } = settingsOf(flags);
    const run = readRun(defaultHome(), findRun(defaultHome(), wanted));
    const changes = { moreSeconds: seconds, threads, prove, gap };
    const isFinished = run.record.info.status === 'finished';
    await solveInForeground(run, flags, isFinished ? forFinished(run.record, changes) : changes);
  });
}

/** A finished run has used up its limits, so a proof needs new time. */
function forFinished({ info, best }: RunRecord, changes: ResumeChanges): ResumeChanges {
  const wantsProof = changes.prove === true || changes.gap !== undefined;
  if (info.study && studyOf(info)?.pointCount) {
    const { kind } = info.study;
    if (wantsProof) throw new InputError(`a finished ${kind} cannot be proven; start a new one with --prove`);
    if (changes.moreSeconds === undefined) warn(`The ${kind} has finished; for more time, start a new one.`);
    return changes;
  }
  if (
    info.study
      ? info.stoppedBy === 'optimal' || STUDIES[info.study.kind].needsNoSearch
      : isOptimal(best?.objective, info.lowerBound)
  ) {
    warn(`The ${info.study ? 'study is complete' : 'answer is proven optimal'}, so more time cannot better it.`);
    return {};
  }
  const moreSeconds = changes.moreSeconds ?? (wantsProof ? DEFAULT_SECONDS : undefined);
  if (moreSeconds === undefined) warn('The run has finished; --time gives it more.');
  return { ...changes, moreSeconds };
}
