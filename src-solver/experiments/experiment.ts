import { existsSync, rmSync } from 'node:fs';
import { gapOf } from '../damage/gap';
import { rulesOf } from '../damage/list';
import type { Algorithm, Settings } from '../engine/settings';
import { defaultThreadCount, thisMachine } from '../engine/threads/thread-count';
import type { Progress } from '../engine/types';
import { isOptimal, standingBound } from '../runs/bound';
import { executeRun } from '../runs/execute';
import { loadGraph, type PackedGraph } from '../runs/graph-store';
import { runFolder } from '../runs/home';
import { DamagedError } from '../runs/json-files';
import { BusyError } from '../runs/lock';
import { deleteRun, deleteRuns } from '../runs/manage';
import { newRecord } from '../runs/record';
import { summaryOf } from '../runs/run-reader';
import type { RunSummary } from '../runs/schema';
import { digestOf, listPlans, planFile, problemDigestOf, readPlan, type ExperimentPlan, type Instance } from './plan';
import type { ResultRow, SeedRow } from './result-table';

/** One run of an experiment. Its id follows from what it solves, so shards and restarts find each other's work. */
export interface Trial {
  readonly runId: string;
  /** Its id if the plan named this number of threads, or none. */
  readonly idWith: (threads: number | undefined) => string;
  readonly instance: Instance;
  readonly settings: Settings;
}

export interface ExperimentOptions {
  readonly home: string;
  /** Share `index` of `count`, from 1. */
  readonly shard?: { index: number; count: number };
  /** The cores to use where the plan names no number of threads; all when absent. */
  readonly cores?: number;
  /** For all trials, even those that were begun with another number. Their ids stay. */
  readonly forcedThreads?: number;
  readonly signal?: AbortSignal;
  readonly onTrial?: (trial: Trial, place: number, count: number) => void;
  readonly onProgress?: (progress: Progress) => void;
  readonly onJudging?: (share: number) => void;
  readonly onWarning?: (warning: string) => void;
}

function trialsOf(plan: ExperimentPlan, instance: Instance, algorithm: Algorithm): Trial[] {
  const problem = problemDigestOf(instance, plan.label);
  return Array.from({ length: plan.runs }, (_, run) => {
    const settings = { ...plan.settings, algorithm, seed: plan.settings.seed + run };
    const idWith = (threads: number | undefined): string => {
      const given = Object.entries({ ...settings, threads }).filter(([, value]) => value !== undefined);
      return `bench-${digestOf([problem, given.sort()])}`;
    };
    return { runId: idWith(settings.threads), idWith, instance, settings };
  });
}

/**
 * The trial's run in a history, begun or not. A run of a plan without threads also serves a plan that names the number
 * which it had. And the first release, whose runs list no inputs, put one thread into the ids of a Slurm job.
 */
function runOf(home: string, { runId, idWith, settings: { threads } }: Trial): RunSummary {
  const own = summaryOf(home, runId);
  if (own.status === 'finished') return own;
  const twin = summaryOf(home, idWith(threads === undefined ? 1 : undefined));
  const serves = twin.settings && (threads === undefined ? !twin.inputs : twin.settings.threads === threads);
  return serves && (twin.status === 'finished' || !existsSync(runFolder(home, runId))) ? twin : own;
}

export function allTrials(plan: ExperimentPlan): Trial[] {
  return plan.instances.flatMap((instance) =>
    plan.algorithms.flatMap((algorithm) => trialsOf(plan, instance, algorithm)),
  );
}

/** Solves the trials that are not finished, each from where it stopped. */
export async function runExperiment(plan: ExperimentPlan, options: ExperimentOptions): Promise<void> {
  const { home, shard = { index: 1, count: 1 }, signal, onWarning } = options;
  const trials = allTrials(plan).filter((_, place) => place % shard.count === shard.index - 1);
  for (const [place, trial] of trials.entries()) {
    const { runId, status } = runOf(home, trial);
    if (status === 'finished' || signal?.aborted) continue;
    options.onTrial?.(trial, place, trials.length);
    const packed = loadGraph(home, trial.instance.graph);
    try {
      await solveTrial(trial, runId, packed, options);
    } catch (failure) {
      if (!(failure instanceof DamagedError)) throw failure;
      onWarning?.(`The ${failure.message}. It goes to the trash and is solved again.`);
      deleteRun(home, runId);
      await solveTrial(trial, runId, packed, options);
    }
  }
}

async function solveTrial(trial: Trial, runId: string, packed: PackedGraph, options: ExperimentOptions): Promise<void> {
  const { home, cores, forcedThreads, signal, onProgress, onJudging, onWarning } = options;
  const { instance } = trial;
  const { threads = defaultThreadCount({ ...packed, ...instance.terms }, thisMachine(cores)) } = trial.settings;
  const settings = { ...trial.settings, threads };
  const name = `${instance.name}, ${settings.algorithm}, seed ${settings.seed}`;
  const record = newRecord(packed, { ...instance, runId, name, settings });
  try {
    const { isSaved } = await executeRun(
      { record, packed },
      { home, threads: forcedThreads, signal, onProgress, onJudging, onWarning },
    );
    if (!isSaved) throw new Error(`the experiment stops, because its runs cannot be saved in ${home}`);
  } catch (failure) {
    if (!(failure instanceof BusyError)) throw failure;
    onWarning?.(`Skipped ${name}: another process is solving it.`);
  }
}

/** A row per instance and algorithm, from the finished runs in any of these history folders. */
export function resultsOf(plan: ExperimentPlan, homes: string[]): ResultRow[] {
  return plan.instances.flatMap((instance) =>
    plan.algorithms.map((algorithm) => {
      const finished = trialsOf(plan, instance, algorithm).flatMap(
        (trial) => homes.map((home) => runOf(home, trial)).find(({ status }) => status === 'finished') ?? [],
      );
      const objectives = finished.map(({ objective }) => objective ?? Infinity);
      const best = objectives.length > 0 ? Math.min(...objectives) : null;
      const cpuTimes = finished.flatMap(({ cpuSeconds }) => cpuSeconds ?? []);
      const bounds = finished.map(({ lowerBound }) => lowerBound);
      const lowerBound = standingBound(best, bounds);
      const gap = best === null || lowerBound === undefined ? Infinity : gapOf(best, lowerBound);
      const { name, goal, graph, published = null } = instance;
      return {
        name,
        nodes: graph.nodes,
        budget: rulesOf(goal).budget ?? null,
        maxComponent: rulesOf(goal).cap,
        goal: goal.kind,
        problem: rulesOf(goal).words.goal,
        remove: instance.terms.remove ?? 'nodes',
        weighted: instance.terms.weights !== undefined,
        algorithm,
        runs: finished.length,
        plannedRuns: plan.runs,
        best,
        average: mean(objectives),
        averageSecondsToBest: mean(finished.map(({ secondsToBest }) => secondsToBest ?? 0)),
        successes: objectives.filter((objective) => objective === best).length,
        published,
        gapPercent:
          best === null || published === null || (published === 0 && best > 0)
            ? null
            : (100 * (best - published)) / (published || 1),
        lowerBound: lowerBound ?? null,
        aboveOptimumPercent: gap < Infinity ? 100 * gap : null,
        optimal: isOptimal(best, lowerBound),
        runIds: finished.map(({ runId }) => runId),
        standardDeviation: standardDeviationOf(objectives),
        averageCpuSeconds: cpuTimes.length === finished.length ? mean(cpuTimes) : null,
        seeds: finished.map(seedRowOf),
      };
    }),
  );
}

function mean(values: number[]): number | null {
  return values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : null;
}

function standardDeviationOf(values: number[]): number | null {
  if (values.length < 2) return null;
  // From the first, so that equal fractions give exactly 0.
  const offsets = values.map((value) => value - values[0]);
  const middle = mean(offsets) ?? 0;
  return Math.sqrt(offsets.reduce((sum, offset) => sum + (offset - middle) ** 2, 0) / (values.length - 1));
}

function seedRowOf({ runId, settings, objective, secondsToBest = 0, seconds = 0, cpuSeconds }: RunSummary): SeedRow {
  const { seed = NaN, threads = null } = settings ?? {};
  return {
    runId,
    seed,
    threads,
    objective: objective ?? Infinity,
    secondsToBest,
    seconds,
    cpuSeconds: cpuSeconds ?? null,
  };
}

/** Its runs go to the trash, unless another experiment has them too. */
export function deleteExperiment(home: string, id: string): void {
  const runIdsOf = (plan: ExperimentPlan): string[] => allTrials(plan).map((trial) => runOf(home, trial).runId);
  const shared = new Set(listPlans(home).flatMap((plan) => (plan.id === id ? [] : runIdsOf(plan))));
  const own = new Set(
    runIdsOf(readPlan(home, id)).filter((runId) => !shared.has(runId) && existsSync(runFolder(home, runId))),
  );
  deleteRuns(home, Array.from(own));
  rmSync(planFile(home, id));
}
