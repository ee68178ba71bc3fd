import { existsSync } from 'node:fs';
import { rulesOf } from '../damage/list';
import { inSlices } from '../engine/slices';
import { checkSolvable, solve } from '../engine/solve';
import type { SolveState } from '../engine/state';
import type { Progress, Solution, StopReason } from '../engine/types';
import { runStudy } from '../studies/host';
import { studyOf } from '../studies/list';
import type { StudyRules } from '../studies/study';
import { settleBound } from './bound';
import { runFolder } from './home';
import { bestOf, problemOf } from './record';
import { resumedSettings, type ResumeChanges } from './resume-settings';
import { judgingRun, readRun, type Run } from './run-reader';
import { RunWriter } from './run-writer';
import type { RunRecord } from './schema';
import { extendBoundTrace, extendTrace } from './trace';

/** Well within the 2 s in which a better answer or bound is to be on disk. */
const SAVE_EVERY_MS = 700;

export interface ExecuteOptions extends ResumeChanges {
  readonly home: string;
  /** With the reason `'stop'` the run ends as stopped; with any other, as paused. */
  readonly signal?: AbortSignal;
  /** The record has changed. */
  readonly onChange?: (record: RunRecord) => void;
  readonly onProgress?: (progress: Progress) => void;
  /** The run waits for a long evaluation, of which this share is done. */
  readonly onJudging?: (share: number) => void;
  readonly onWarning?: (warning: string) => void;
}

export interface Execution {
  readonly run: Run;
  readonly isSaved: boolean;
  readonly savingSeconds: number;
}

/** Writes a run's folder without solving. Returns whether that worked. */
export function saveRun(home: string, run: Run, warn: (warning: string) => void): boolean {
  const writer = new RunWriter(home, run.record.runId, warn);
  writer.mark('run');
  try {
    return writer.flush(run);
  } finally {
    writer.release();
  }
}

/** Solves a new run, or goes on with an old one, and keeps its folder current all the while. */
export async function executeRun(given: Run, options: ExecuteOptions): Promise<Execution> {
  const { runId } = given.record;
  const writer = new RunWriter(options.home, runId, (warning) => options.onWarning?.(warning));
  writer.claim();
  try {
    // Another process may have taken the run further since it was read.
    const stored = existsSync(runFolder(options.home, runId)) ? readRun(options.home, runId, given.packed) : given;
    const run = stored.record.info.seconds >= given.record.info.seconds ? stored : given;
    await rulesOf(run.record.info.goal).load?.();
    const isJudged = (await inSlices(judgingRun(run), options)) !== undefined;
    const isSaved = await new Executor(run, isJudged, writer, options).execute();
    return { run, isSaved, savingSeconds: writer.savingSeconds };
  } finally {
    writer.release();
  }
}

class Executor {
  private readonly record: RunRecord;

  constructor(
    private readonly run: Run,
    /** False if the user's stop came before the run's best was judged again. */
    private readonly isJudged: boolean,
    private readonly writer: RunWriter,
    private readonly options: ExecuteOptions,
  ) {
    this.record = run.record;
  }

  async execute(): Promise<boolean> {
    const { record, writer, options, run } = this;
    const { info } = record;
    const settings = resumedSettings(info, options);
    if (settings.prove && !info.settings.prove) checkSolvable(problemOf(record, run.packed.graph), settings);
    info.settings = settings;
    Object.assign(info, { status: 'running', stoppedBy: undefined, error: undefined });
    writer.mark('run');
    writer.flush(run);
    options.onChange?.(record);
    const failure = new AbortController();
    options.signal?.addEventListener('abort', () => failure.abort());
    if (options.signal?.aborted) failure.abort();
    let saveError: unknown;
    const [cpuBefore, cpuAtStart] = [info.seconds > 0 ? info.cpuSeconds : 0, process.cpuUsage()];
    const countCpu = (): void => {
      const { user, system } = process.cpuUsage(cpuAtStart);
      if (cpuBefore !== undefined) info.cpuSeconds = cpuBefore + (user + system) / 1e6;
    };
    const saver = setInterval(() => {
      countCpu();
      try {
        writer.flush(run);
      } catch (error) {
        saveError = error;
        failure.abort();
      }
    }, SAVE_EVERY_MS);
    try {
      const study = studyOf(info);
      info.stoppedBy = await (study ? this.study(study, failure.signal) : this.solve(failure.signal));
      if (saveError) throw saveError;
      info.status = info.stoppedBy !== 'user' ? 'finished' : options.signal?.reason === 'stop' ? 'stopped' : 'paused';
    } catch (error) {
      Object.assign(info, { status: 'failed', error: (error as Error).message });
      writer.mark('run');
      writer.flush(run);
      throw error;
    } finally {
      clearInterval(saver);
      countCpu();
    }
    writer.mark('run');
    return writer.flush(run);
  }

  private async solve(signal: AbortSignal): Promise<StopReason> {
    const { record, options } = this;
    const { info, best } = record;
    const problem = problemOf(record, this.run.packed.graph);
    // The best answer and the bound may be newer than the checkpoint, or have none.
    const blank = { iterations: 0, alternatives: [], threads: [] };
    const resume = best && {
      ...(this.run.state ?? blank),
      seconds: info.seconds,
      best: best.elements,
      secondsToBest: best.secondsToBest,
      lowerBound: info.lowerBound,
    };
    const onImprovement = (solution: Solution): void =>
      this.improve(bestOf(problem, solution.removed, solution.secondsToBest, solution));
    const onCheckpoint = (state: SolveState): void => {
      this.run.state = state;
      record.alternatives = state.alternatives;
      info.seconds = state.seconds;
      this.raiseBound(state.lowerBound, state.seconds);
      this.writer.mark('checkpoint', 'run');
      options.onChange?.(record);
    };
    const { onProgress, onJudging, onWarning } = options;
    const start = record.terms.start;
    const judged = best && { ...best, removed: Int32Array.from(best.elements), feasible: true, violations: [] };
    const result = await solve(
      problem,
      {
        ...info.settings,
        start,
        resume,
        signal,
        onImprovement,
        onBound: (lowerBound, seconds) => this.raiseBound(lowerBound, seconds),
        onCheckpoint,
        onProgress,
        onJudging,
        onWarning,
      },
      this.isJudged ? judged : undefined,
    );
    info.cpuShare = result.cpuShare ?? info.cpuShare;
    if (!result.feasible) return result.stoppedBy;
    // An answer that only ties with the best is announced as no improvement, but may have replaced it.
    if (String(result.removed) !== String(record.best?.elements)) {
      record.best = bestOf(problem, result.removed, result.secondsToBest, result);
      this.writer.mark('best');
    }
    onCheckpoint(result.state);
    return result.stoppedBy;
  }

  private async study(study: StudyRules, signal: AbortSignal): Promise<StopReason> {
    const { record, writer, options } = this;
    const { info } = record;
    const problem = problemOf(record, this.run.packed.graph);
    const { onProgress, onJudging, onWarning } = options;
    const { stoppedBy, seconds } = await runStudy(study, problem, {
      ...{ ...info.settings, signal, onProgress, onJudging, onWarning },
      start: record.terms.start,
      earlier: { ...record, seconds: info.seconds },
      onSolved: ({ cpuShare }) => (info.cpuShare = cpuShare ?? info.cpuShare),
      onResults: (results, answer) => {
        Object.assign(record, results);
        writer.mark('study', 'run');
        if (!answer) return options.onChange?.(record);
        const { point, evaluation } = answer;
        // Where the limits are for each point, so is the time.
        info.seconds = study.pointCount ? info.seconds + point.seconds : point.seconds;
        info.lowerBound = undefined;
        this.improve(bestOf(problem, point.removed, info.seconds, evaluation));
      },
    });
    if (!study.pointCount) info.seconds = seconds;
    return stoppedBy;
  }

  private raiseBound(lowerBound: number | undefined, seconds: number): void {
    const { record } = this;
    const { info } = record;
    const before = info.lowerBound;
    settleBound(record, lowerBound);
    if (info.lowerBound === before) return;
    info.seconds = Math.max(info.seconds, seconds);
    if (info.settings.prove) record.boundTrace = extendBoundTrace(record.boundTrace, seconds, info.lowerBound ?? 0);
    this.writer.mark('trace', 'run');
    this.options.onChange?.(record);
  }

  private improve(best: NonNullable<RunRecord['best']>): void {
    const { record } = this;
    const isFirst = record.best === undefined;
    record.best = best;
    record.trace = extendTrace(record.trace, best.secondsToBest, best.objective);
    Object.assign(record.info, { objective: best.objective, secondsToBest: best.secondsToBest });
    const { lowerBound, settings } = record.info;
    settleBound(record, settings.prove && !record.info.study ? 0 : undefined);
    if (record.info.lowerBound !== lowerBound) this.writer.mark('run');
    this.writer.mark('best', 'trace');
    if (isFirst) this.writer.flush(this.run);
    this.options.onChange?.(record);
  }
}
