import { allTrials } from './experiment';
import type { ExperimentPlan } from './plan';

/** Below Slurm's usual limit on an array. */
const MAX_TASKS = 1000;
const SLACK_SECONDS_PER_RUN = 60;

function shellWord(word: string): string {
  return /^[\w./:=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A job array whose tasks each run a shard of a stored plan. `program` starts Linchpin on the cluster's nodes. */
export function slurmScript(plan: ExperimentPlan, home: string, program: string[]): string {
  const trialCount = allTrials(plan).length;
  const tasks = Math.min(MAX_TASKS, trialCount);
  const { seconds, threads = 1 } = plan.settings;
  const minutes =
    seconds === undefined
      ? undefined
      : Math.ceil((Math.ceil(trialCount / tasks) * (seconds + SLACK_SECONDS_PER_RUN)) / 60);
  const command = `${program.map(shellWord).join(' ')} bench --plan ${plan.id}`;
  return [
    '#!/bin/sh',
    '#SBATCH --job-name=linchpin',
    `#SBATCH --array=1-${tasks}`,
    `#SBATCH --cpus-per-task=${threads}`,
    ...(minutes ? [`#SBATCH --time=${minutes}`] : []),
    '# Submitting it again goes on where it stopped. For the table:',
    `#   LINCHPIN_HOME=${shellWord(home)} ${command} --report`.replaceAll('\n', ' '),
    `export LINCHPIN_HOME=${shellWord(home)}`,
    `exec ${command} --shard "$SLURM_ARRAY_TASK_ID/${tasks}"`,
    '',
  ].join('\n');
}
