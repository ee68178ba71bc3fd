import type { Command } from 'commander';
import { defaultHome } from '../runs/home';
import { findRun, openRun } from '../runs/run-reader';
import { attend } from './attend';
import { settingsOf, type Flags } from './options';
import { warn } from './output';
import { RUN_HELP } from './show';

export function addResume(program: Command): void {
  program
    .command('resume')
    .description('go on with a paused, interrupted or finished run')
    .argument('<run>', RUN_HELP)
    .option('--time <duration>', 'solve this much longer; without it, up to the limits that the run has')
    .option('-o, --out <file>', 'also write the answer, in the format of the extension')
    .option('--json', 'print JSON')
    .action(async (wanted: string, flags: Flags) => {
      const { seconds } = settingsOf(flags);
      const run = openRun(defaultHome(), findRun(defaultHome(), wanted));
      if (run.record.info.status === 'finished' && seconds === undefined)
        warn('The run has finished; --time gives it more.');
      await attend(run, flags, seconds);
    });
}
