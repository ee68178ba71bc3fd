import type { Command } from 'commander';
import { defaultHome } from '../runs/home';
import { findRun, readRun } from '../runs/run-reader';
import { solveInForeground } from './foreground';
import { addOutOptions } from './destination';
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
    .option('--json', 'print JSON');
  addOutOptions(command).action(async (wanted: string, flags: Flags) => {
    const { seconds, threads } = settingsOf(flags);
    const run = readRun(defaultHome(), findRun(defaultHome(), wanted));
    if (run.record.info.status === 'finished' && seconds === undefined)
      warn('The run has finished; --time gives it more.');
    await solveInForeground(run, flags, { moreSeconds: seconds, threads });
  });
}
