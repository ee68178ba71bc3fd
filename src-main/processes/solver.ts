// A utility process that solves one job and keeps its run folders, whatever becomes of the window.
import { shareDone } from '../../src-solver/engine/progress';
import { runExperiment } from '../../src-solver/experiments/experiment';
import { readPlan } from '../../src-solver/experiments/plan';
import { reasonOf } from '../../src-solver/formats/errors';
import { executeRun, type ExecuteOptions } from '../../src-solver/runs/execute';
import { unpackGraph } from '../../src-solver/runs/graph-store';
import { defaultHome } from '../../src-solver/runs/home';
import { readRun } from '../../src-solver/runs/run-reader';
import type { RunRecord } from '../../src-solver/runs/schema';
import type { JobProgress } from '../ipc/contract';
import { toSolver, type Job, type SolverMessage, type UnsavedRun } from '../jobs/job';
import { exitWithParent } from './orphan';

const MIN_MS_BETWEEN_RECORDS = 300;
/** A record of a large answer takes long to pass on, so it is sent less often. */
const NUMBERS_PER_MS = 40;

const home = defaultHome();
const halt = new AbortController();
const send = (message: SolverMessage): void => process.parentPort.postMessage(message);
const common = { home, signal: halt.signal, onWarning: (text: string) => send({ type: 'warning', text }) };

/** Passes progress on. During a long evaluation the last figures stand, with the share of it that is done. */
function reportingProgress(
  latest: JobProgress,
  describe: (progress: JobProgress) => { share: number; trial?: string },
): Pick<ExecuteOptions, 'onProgress' | 'onJudging'> {
  const report = (progress: JobProgress): void => send({ type: 'progress', progress, ...describe(progress) });
  return {
    onProgress: (progress) => report((latest = progress)),
    onJudging: (judging) => report({ ...latest, judging }),
  };
}

async function solveRun({ id, moreSeconds, prove }: Job, unsaved?: UnsavedRun): Promise<boolean> {
  const given = unsaved
    ? { record: unsaved.record, packed: unpackGraph(unsaved.graph.bytes, unsaved.graph.summary) }
    : readRun(home, id);
  let { record } = given;
  let timer: NodeJS.Timeout | undefined;
  let nextSend = 0;
  const sendRecord = (): void => {
    timer = undefined;
    send({ type: 'record', record });
    const { costs = [], weights = [] } = record.terms;
    const size = (record.best?.elements.length ?? 0) + (costs.length + weights.length) / 4;
    nextSend = performance.now() + (record.best ? MIN_MS_BETWEEN_RECORDS + size / NUMBERS_PER_MS : 0);
  };
  const onChange = (changed: RunRecord): void => {
    record = changed;
    timer ??= setTimeout(sendRecord, Math.max(0, nextSend - performance.now()));
  };
  const reporting = reportingProgress({ seconds: record.info.seconds, iterations: 0 }, (progress) => {
    return { share: shareDone(progress, record.info.settings) };
  });
  try {
    return (await executeRun(given, { ...common, moreSeconds, prove, onChange, ...reporting })).isSaved;
  } finally {
    clearTimeout(timer);
    sendRecord();
  }
}

async function solveExperiment({ id }: Job, cores: number): Promise<boolean> {
  const plan = readPlan(home, id);
  let current = { trial: '', place: 0, count: 1 };
  await runExperiment(plan, {
    ...common,
    cores,
    onTrial: ({ instance, settings }, place, count) => {
      current = {
        trial: `${instance.name}, ${settings.algorithm}, seed ${settings.seed} (${place + 1} of ${count})`,
        place,
        count,
      };
    },
    ...reportingProgress({ seconds: 0, iterations: 0 }, (progress) => ({
      trial: current.trial,
      share: (current.place + shareDone(progress, plan.settings)) / current.count,
    })),
  });
  return true;
}

exitWithParent();
process.parentPort.on('message', async ({ data }) => {
  const message = toSolver.parse(data);
  if (message.type === 'halt') return halt.abort(message.how);
  const { job, cores, unsaved } = message;
  try {
    send({
      type: 'ended',
      isSaved: await (job.kind === 'run' ? solveRun(job, unsaved) : solveExperiment(job, cores)),
    });
  } catch (error) {
    send({ type: 'ended', isSaved: !unsaved, error: reasonOf(error) });
  }
});
