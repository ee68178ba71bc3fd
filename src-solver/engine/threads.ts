import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { SearchProblem } from '../search/search';
import type { ToWorker, WorkerReport, WorkerStart } from './messages';
import type { ThreadState } from './state';

/** How long a stop waits for the threads' last states. A thread that is later keeps its previous one. */
const STOP_GRACE_MS = 500;
/** Finds that may wait in a thread's mail between two of its reports. */
const MAX_UNREAD_FINDS = 4;

interface Thread {
  readonly worker: Worker;
  readonly ended: Promise<unknown>;
  iterations: number;
  unreadFinds: number;
  state?: ThreadState;
  isDone: boolean;
}

export interface ThreadListener {
  onReport(report: WorkerReport): void;
  onError(error: Error): void;
}

/** The worker threads of one solve. They share one copy of the graph, and each hears of the others' finds. */
export class SearchThreads {
  private readonly threads: Thread[];

  constructor(problem: SearchProblem, starts: Omit<WorkerStart, 'problem'>[], listener: ThreadListener) {
    const shared = inSharedMemory(problem);
    this.threads = starts.map((start) => {
      const worker = new Worker(workerFile(), { workerData: { ...start, problem: shared }, execArgv: [] });
      const ended = new Promise((resolve) => worker.once('exit', resolve));
      const thread: Thread = { worker, ended, iterations: 0, unreadFinds: 0, state: start.resume, isDone: false };
      worker.on('error', (error: Error) => listener.onError(error));
      worker.on('message', (report: WorkerReport) => {
        this.record(thread, report);
        listener.onReport(report);
      });
      return thread;
    });
  }

  get iterations(): number {
    return this.threads.reduce((sum, thread) => sum + thread.iterations, 0);
  }

  get areDone(): boolean {
    return this.threads.every((thread) => thread.isDone);
  }

  get states(): ThreadState[] {
    return this.threads.flatMap((thread) => thread.state ?? []);
  }

  requestStates(): void {
    for (const thread of this.threads) send(thread, { type: 'save' });
  }

  async stop(): Promise<void> {
    for (const thread of this.threads) send(thread, { type: 'stop' });
    const deadline = setTimeout(() => this.threads.forEach(({ worker }) => void worker.terminate()), STOP_GRACE_MS);
    await Promise.all(this.threads.map((thread) => thread.ended));
    clearTimeout(deadline);
  }

  private record(thread: Thread, report: WorkerReport): void {
    thread.iterations = report.iterations;
    thread.state = report.state ?? thread.state;
    thread.isDone = report.isLast;
    thread.unreadFinds = 0;
    if (report.finds.length === 0) return;
    const { removed } = report.finds.reduce((best, find) => (find.objective < best.objective ? find : best));
    for (const other of this.threads) {
      if (other !== thread && other.unreadFinds++ < MAX_UNREAD_FINDS) send(other, { type: 'adopt', removed });
    }
  }
}

function send(thread: Thread, message: ToWorker): void {
  if (!thread.isDone) thread.worker.postMessage(message);
}

/** The worker's bundle lies beside the running bundle or its folder of chunks; run from source, it lies in dist/. */
function workerFile(): string {
  const places = ['.', '..', '../../dist'].map((folder) => join(__dirname, folder, 'search-worker.js'));
  return places.find((file) => existsSync(file)) ?? places[0];
}

function inSharedMemory({ graph, goal, costs }: SearchProblem): SearchProblem {
  const offsets = new Int32Array(new SharedArrayBuffer(graph.offsets.byteLength));
  const neighbours = new Int32Array(new SharedArrayBuffer(graph.neighbours.byteLength));
  const sharedCosts = new Float64Array(new SharedArrayBuffer(costs.byteLength));
  offsets.set(graph.offsets);
  neighbours.set(graph.neighbours);
  sharedCosts.set(costs);
  return { graph: { ...graph, offsets, neighbours }, goal, costs: sharedCosts };
}
