import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, reasonOf } from '../formats/errors';
import { TEMPORARY_SUFFIX } from '../formats/write/atomic';
import { renamePatiently } from '../formats/write/patience';
import { resultsSchema, type Results } from '../studies/point';
import { storeGraph } from './graph-store';
import { runFolder } from './home';
import { jsonText, namesIn, writeJson } from './json-files';
import { BusyError, lockRun, type Lock } from './lock';
import type { Run } from './run-reader';

export type RunFile = 'best' | 'trace' | 'study' | 'checkpoint' | 'run';

function resultsOf(record: Results): Partial<Results> {
  return Object.fromEntries(Object.keys(resultsSchema.shape).map((name) => [name, record[name as keyof Results]]));
}

/** Keeps a run's folder up to date. A failing disk gives a warning, never an error, and each later save tries again. */
export class RunWriter {
  /** Time spent in `flush`. */
  savingSeconds = 0;
  private readonly folder: string;
  private readonly stale = new Set<RunFile>();
  private lock: Lock | undefined;
  private isFailing = false;

  constructor(
    private readonly home: string,
    private readonly runId: string,
    private readonly warn: (warning: string) => void,
  ) {
    this.folder = runFolder(home, runId);
  }

  /** Claims the folder if it exists. It throws only when another process has it. */
  claim(): void {
    if (!existsSync(this.folder)) return;
    this.attempt(() => {
      this.lock = lockRun(this.folder);
      const leftovers = namesIn(this.folder).filter((name) => name.endsWith(TEMPORARY_SUFFIX));
      for (const name of leftovers) rmSync(join(this.folder, name), { force: true });
    });
  }

  mark(...files: RunFile[]): void {
    for (const file of files) this.stale.add(file);
  }

  /** Returns whether all is on disk. */
  flush(run: Run): boolean {
    if (this.stale.size === 0) return true;
    const before = performance.now();
    const isSaved = this.attempt(() => {
      if (!existsSync(this.folder)) this.createFolder(run);
      // A lock lapses while its process is suspended, and another process may have the run by now.
      if (!this.lock?.isHeld()) this.release();
      this.lock ??= lockRun(this.folder);
      // The answer goes first, so that run.json never tells of one that is not there.
      for (const file of ['study', 'best', 'trace', 'checkpoint', 'run'] as const) {
        if (this.stale.has(file)) this.write(file, run);
        this.stale.delete(file);
      }
    });
    if (isSaved && this.isFailing) this.warn('The run is being saved again.');
    this.isFailing = !isSaved;
    this.savingSeconds += (performance.now() - before) / 1000;
    return isSaved;
  }

  release(): void {
    this.lock?.release();
    this.lock = undefined;
  }

  private attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (!codeOf(error)) throw error;
      if (!this.isFailing)
        this.warn(
          `The run cannot be saved in ${this.home}: ${reasonOf(error)}. Solving goes on; export the answer elsewhere to keep it.`,
        );
      this.isFailing = true;
      return false;
    }
  }

  /** The folder is made under a hidden name, so that it appears whole or not at all. */
  private createFolder({ record, packed }: Run): void {
    this.release();
    storeGraph(this.home, packed);
    const hidden = runFolder(this.home, `.${this.runId}.${process.pid}${TEMPORARY_SUFFIX}`);
    mkdirSync(hidden, { recursive: true });
    try {
      record.info.problemBytes = jsonText(record.terms).length;
      writeJson(join(hidden, 'problem.json'), record.terms);
      writeJson(join(hidden, 'run.json'), { ...record.info, objective: undefined, lowerBound: undefined });
      renamePatiently(hidden, this.folder);
    } catch (error) {
      rmSync(hidden, { recursive: true, force: true, maxRetries: 5 });
      throw existsSync(this.folder) ? new BusyError(`run ${this.runId} is in use by another process`) : error;
    }
    this.mark('best', 'trace', 'study', 'checkpoint', 'run');
  }

  private write(file: RunFile, { record, state }: Run): void {
    const { best, trace, boundTrace, info } = record;
    const content = {
      best,
      checkpoint: state,
      run: info,
      trace: best && { points: trace, bounds: boundTrace.length > 0 ? boundTrace : undefined },
      study: info.study && resultsOf(record),
    }[file];
    const previous = file === 'checkpoint' ? join(this.folder, 'checkpoint.previous.json') : undefined;
    if (content) writeJson(join(this.folder, `${file}.json`), content, previous);
  }
}
