import { allTrials } from './experiment';
import type { ExperimentPlan, Instance } from './plan';

/** Below Slurm's usual limit on an array. */
const MAX_TASKS = 1000;
const SLACK_SECONDS_PER_RUN = 60;
/** Nothing tells how long a number of iterations takes. A task that runs out of time pauses its run. */
const MINUTES_WITHOUT_TIME_LIMIT = 24 * 60;
/** The prover's heap at its limit, with its arrays and its linear programs. */
const PROVER_MEGABYTES = 2500;

/** Generous, since Slurm kills a task that takes more: a process's own memory, and the graph with each thread's state. */
function megabytesFor({ graph, terms: { remove } }: Instance, threads: number): number {
  // To remove edges, the search puts a node on each.
  const middleNodes = remove === 'edges' ? graph.edges : 0;
  const [nodes, edges] = [graph.nodes + middleNodes, graph.edges + middleNodes];
  return Math.ceil(500 + (threads + 1) * (100 + (400 * nodes + 40 * edges) / 1e6));
}

function shellWord(word: string): string {
  return /^[\w./:=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A job array whose tasks each run a shard of a stored plan. `program` starts Linchpin on the cluster's nodes. */
export function slurmScript(
  plan: ExperimentPlan,
  home: string,
  program: string[],
  threads = plan.settings.threads ?? 1,
): string {
  const trialCount = allTrials(plan).length;
  const tasks = Math.min(MAX_TASKS, trialCount);
  const { seconds } = plan.settings;
  const minutes =
    seconds === undefined
      ? MINUTES_WITHOUT_TIME_LIMIT
      : Math.ceil((Math.ceil(trialCount / tasks) * (seconds + SLACK_SECONDS_PER_RUN)) / 60);
  const forSearch = plan.instances.reduce((most, instance) => Math.max(most, megabytesFor(instance, threads)), 0);
  const megabytes = forSearch + (plan.settings.prove ? PROVER_MEGABYTES : 0);
  const command = `${program.map(shellWord).join(' ')} bench --plan ${plan.id}`;
  return [
    '#!/bin/sh',
    '#SBATCH --job-name=linchpin',
    `#SBATCH --array=1-${tasks}`,
    `#SBATCH --cpus-per-task=${threads}`,
    `#SBATCH --mem=${megabytes}M`,
    `#SBATCH --time=${minutes}`,
    '# The memory and the time are estimates; sbatch --mem and --time overrule them.',
    '# Submitting it again goes on where it stopped. For the table:',
    `#   LINCHPIN_HOME=${shellWord(home)} ${command} --report`.replaceAll('\n', ' '),
    `export LINCHPIN_HOME=${shellWord(home)}`,
    `exec ${command} --threads ${threads} --shard "$SLURM_ARRAY_TASK_ID/${tasks}"`,
    '',
  ].join('\n');
}
