import type { Command } from 'commander';
import { formatDuration, formatNumber } from '../basics/format';
import { gapCell } from '../damage/bound-wording';
import { describeProblem } from '../report/run-wording';
import { defaultHome } from '../runs/home';
import { deleteRun, undeleteRun, updateRun } from '../runs/manage';
import { findRun, listRuns } from '../runs/run-reader';
import type { Flags } from './options';
import { printable, printJson, printTable } from './output';

export function addRuns(program: Command): void {
  const home = defaultHome();
  program
    .command('runs')
    .description('list the history, newest first')
    .argument('[text]', 'only the runs whose id, name or status holds this')
    .option('--json', 'print JSON')
    .action((text: string | undefined, flags: Flags) => {
      const wanted = text?.toLowerCase() ?? '';
      const runs = listRuns(home).filter(({ runId, name, status }) =>
        `${runId} ${name} ${status}`.toLowerCase().includes(wanted),
      );
      if (flags.json)
        return printJson(
          runs.map((run) => ({ ...run.study, kind: undefined, ...run, lowerBound: run.lowerBound ?? null })),
        );
      if (runs.length === 0) return console.log(`No runs in ${printable(home)}.`);
      const rows = runs.map(({ runId, status, objective, seconds, name, error, ...info }) => [
        runId,
        status,
        objective === null ? '' : formatNumber(objective),
        seconds === undefined ? '' : formatDuration(seconds),
        describeProblem(info),
        name ?? error ?? '',
        gapCell({ ...info, objective }),
      ]);
      printTable([
        ['Run', 'Status', 'Objective', 'Time', 'Problem', 'Name', runs.some(gapCell) ? 'Above optimum' : ''],
        ...rows,
      ]);
    });
  program
    .command('rename')
    .description('rename a run')
    .arguments('<run> <name>')
    .action((run: string, name: string) => updateRun(home, findRun(home, run), { name }));
  program
    .command('delete')
    .description('move a run to the trash, where it stays for a week')
    .argument('<run>')
    .option('--undo', 'bring it back')
    .action((run: string, { undo }: Flags) => {
      if (undo) return undeleteRun(home, run);
      const runId = findRun(home, run);
      deleteRun(home, runId);
      console.log(`Deleted. "linchpin delete ${printable(runId)} --undo" brings it back.`);
    });
}
