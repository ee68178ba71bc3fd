import { setTimeout } from 'node:timers/promises';
import type { AnySearchProblem } from '../../search/create-search';
import type { ThreadState } from '../state';
import type { ToWorker, WorkerReport, WorkerStart } from './messages';
import { startJob, type Job } from './pool';

/** How long a stop waits for the threads' last states. A thread that is later keeps its previous one. */
const STOP_GRACE_MS = 400;
/** A thread that is stuck inside the runtime never exits, and the answer must not wait for it. */
const TERMINATE_GRACE_MS = 1000;
/** Finds that may wait in a thread's mail between two of its reports. */
const MAX_UNREAD_FINDS = 4;
const OUT_OF_RESOURCES = /allocation failed|ERR_WORKER_OUT_OF_MEMORY|ERR_WORKER_INIT_FAILED|EAGAIN|ENOMEM/i;

interface Thread {
  readonly start: Omit<WorkerStart, 'problem'>;
  job?: Job<ToWorker>;
  ended?: Promise<unknown>;
  iterations: number;
  unreadFinds: number;
  state?: ThreadState;
  status: 'waiting' | 'searching' | 'done' | 'lost';
}

export interface ThreadListener {
  onReport(report: WorkerReport): void;
  onWarning(warning: string): void;
  onError(error: Error): void;
}

/**
 * The worker threads of one solve. They share one copy of the graph, and each hears of the others' finds. A thread that
 * the system has no room for is left out.
 */
export class SearchThreads {
  private readonly threads: Thread[];
  private readonly problem: AnySearchProblem;
  private mayRestart: boolean;

  constructor(
    problem: AnySearchProblem,
    starts: Thread['start'][],
    private readonly listener: ThreadListener,
    /** So many start at once; the others wait for `release`. */
    firstCount = starts.length,
  ) {
    this.problem = inSharedMemory(problem);
    this.mayRestart = firstCount > 1;
    this.threads = starts.map((start) => newThread(start));
    for (const thread of this.threads.slice(0, firstCount)) this.launch(thread);
  }

  get iterations(): number {
    return this.threads.reduce((sum, thread) => sum + thread.iterations, 0);
  }

  get areDone(): boolean {
    return (
      this.threads.every(({ status }) => status !== 'searching') && this.threads.some(({ status }) => status === 'done')
    );
  }

  get states(): ThreadState[] {
    return this.threads.flatMap((thread) => thread.state ?? []);
  }

  requestStates(): void {
    for (const thread of this.threads) send(thread, { type: 'save' });
  }

  adopt(removed: Int32Array): void {
    for (const thread of this.threads) send(thread, { type: 'adopt', removed });
  }

  /** The prover has ended, and its thread or its turns go to the search. */
  release(best: Int32Array): void {
    for (const thread of this.threads.slice()) {
      send(thread, { type: 'release' });
      if (thread.status !== 'waiting') continue;
      this.launch(thread);
      send(thread, { type: 'adopt', removed: best });
    }
  }

  async stop(): Promise<void> {
    this.mayRestart = false;
    for (const thread of this.threads) send(thread, { type: 'stop' });
    await this.waitForExits(STOP_GRACE_MS);
    for (const { job, status } of this.threads) if (status === 'searching') job?.terminate();
    await this.waitForExits(TERMINATE_GRACE_MS);
  }

  private async waitForExits(milliseconds: number): Promise<void> {
    const exits = Promise.all(this.threads.map((thread) => thread.ended));
    await Promise.race([exits, setTimeout(milliseconds, undefined, { ref: false })]);
  }

  private launch(thread: Thread): void {
    thread.status = 'searching';
    try {
      thread.job = startJob('search-worker', { ...thread.start, problem: this.problem }, (report: WorkerReport) => {
        this.record(thread, report);
        this.listener.onReport(report);
      });
    } catch (error) {
      return this.lose(thread, error as Error);
    }
    thread.ended = thread.job.ended.then((failure) => failure && this.lose(thread, failure));
  }

  private lose(thread: Thread, error: NodeJS.ErrnoException): void {
    if (!OUT_OF_RESOURCES.test(`${error.code} ${error.message}`)) return this.listener.onError(error);
    const isFirstLoss = this.threads.every(({ status }) => status !== 'lost');
    thread.status = 'lost';
    const isLast = this.threads.every(({ status }) => status === 'lost' || status === 'waiting');
    if (isLast && !this.mayRestart) {
      return this.listener.onError(
        new Error(`there is too little memory for even one search thread (${error.message})`),
      );
    }
    if (isFirstLoss)
      this.listener.onWarning(`There is no room for all threads (${error.message}); the solve goes on with fewer.`);
    if (!isLast) return;
    // Threads that start together can each take a part of what one needs.
    this.mayRestart = false;
    const alone = newThread({ ...thread.start, resume: thread.state });
    thread.state = undefined;
    this.threads.push(alone);
    this.launch(alone);
  }

  private record(thread: Thread, report: WorkerReport): void {
    thread.iterations = report.iterations;
    thread.state = report.state ?? thread.state;
    if (report.isLast) thread.status = 'done';
    thread.unreadFinds = 0;
    if (report.finds.length === 0) return;
    const { removed } = report.finds.reduce((best, find) => (find.objective < best.objective ? find : best));
    for (const other of this.threads) {
      if (other !== thread && other.unreadFinds++ < MAX_UNREAD_FINDS) send(other, { type: 'adopt', removed });
    }
  }
}

function newThread(start: Thread['start']): Thread {
  return { start, iterations: 0, unreadFinds: 0, state: start.resume, status: 'waiting' };
}

function send({ job, status }: Thread, message: ToWorker): void {
  if (status === 'searching') job?.send(message);
}

/** A copy of plain data, with each typed array in memory that all threads share. */
function inSharedMemory<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(inSharedMemory) as Data;
  if (!ArrayBuffer.isView(data))
    return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, inSharedMemory(value)])) as Data;
  const copy = new SharedArrayBuffer(data.byteLength);
  new Uint8Array(copy).set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  return new (data.constructor as new (buffer: SharedArrayBuffer) => Data)(copy);
}
