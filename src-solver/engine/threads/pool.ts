import { Worker, type WorkerOptions } from 'node:worker_threads';
import type { ToIdleWorker } from './messages';
import { workerFile, type WorkerName } from './worker-file';

/** For the prover's objects. Its methods keep their arrays within a limit of their own. */
const MAX_PROVER_HEAP_MB = 1024;
const OPTIONS: Record<WorkerName, WorkerOptions> = {
  'search-worker': { execArgv: [] },
  'prover-worker': { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: MAX_PROVER_HEAP_MB } },
};

/** One piece of work on a thread. Once it has ended, the thread may be another's, and these calls do nothing. */
export interface Job<Message> {
  send(message: Message): void;
  terminate(): void;
  /** With the error, if the thread failed. Its memory is then free again. */
  readonly ended: Promise<Error | undefined>;
}

const idle: Record<WorkerName, Set<Worker>> = { 'search-worker': new Set(), 'prover-worker': new Set() };
let keeperCount = 0;

/** While `work` goes on, a thread that has done its job waits for the next, with all the code that it has compiled. */
export async function keepingThreads<Result>(work: () => Promise<Result>): Promise<Result> {
  keeperCount++;
  try {
    return await work();
  } finally {
    for (const workers of --keeperCount === 0 ? Object.values(idle) : []) {
      for (const worker of workers) worker.postMessage({ type: 'end' } satisfies ToIdleWorker);
      workers.clear();
    }
  }
}

/** Starts threads ahead of their jobs, within `keepingThreads`. What fails here is met again by the job. */
export function warmThreads(name: WorkerName, count: number): void {
  try {
    while (keeperCount > 0 && idle[name].size < count) idle[name].add(newWorker(name));
  } catch {
    return;
  }
}

function newWorker(name: WorkerName): Worker {
  const worker = new Worker(workerFile(name), OPTIONS[name]);
  const forget = (): void => void idle[name].delete(worker);
  return worker.on('error', forget).once('exit', forget);
}

/** Throws if no thread can be started. */
export function startJob<Start, Message, Report>(
  name: WorkerName,
  start: Start,
  onReport: (report: Report) => void,
): Job<Message> {
  const [worker = newWorker(name)] = idle[name];
  idle[name].delete(worker);
  let isAtWork = true;
  let isTerminated = false;
  let failure: Error | undefined;
  const ended = new Promise<Error | undefined>((resolve) => {
    const onError = (error: Error): void => void (failure = error);
    const onExit = (): void => resolve(failure);
    const onMessage = (report: Report | 'idle'): void => {
      if (report !== 'idle') return onReport(report);
      isAtWork = false;
      if (keeperCount === 0 || isTerminated) return worker.postMessage({ type: 'end' } satisfies ToIdleWorker);
      idle[name].add(worker.off('message', onMessage).off('error', onError).off('exit', onExit));
      resolve(undefined);
    };
    worker.on('message', onMessage).on('error', onError).on('exit', onExit);
  });
  worker.postMessage({ type: 'job', start } satisfies ToIdleWorker);
  return {
    send: (message) => void (isAtWork && worker.postMessage(message)),
    terminate: () => void ((isTerminated = isAtWork) && worker.terminate()),
    ended,
  };
}
