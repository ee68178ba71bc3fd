import type { Settings } from '../settings';
import type { SolveState } from '../state';
import type { WorkerStart } from './messages';

export interface ThreadPlan {
  readonly starts: Omit<WorkerStart, 'problem'>[];
  /** So many start at once. Another waits for the prover's thread. */
  readonly firstCount: number;
}

/** Shares out the threads and the iterations. Every search thread is given the `known` answers. */
export function planThreads(settings: Settings, resume: SolveState | undefined, known: Int32Array[]): ThreadPlan {
  const { threads = 1, prove = false, iterations = Infinity } = settings;
  const iterationsDone = resume?.iterations ?? 0;
  const iterationsLeft = iterations - iterationsDone;
  const firstCount = Math.max(1, Math.min(threads - Number(prove), iterationsLeft));
  // Iterations are shared out at the start, so a thread that the prover hands back would have none.
  const threadCount = iterationsLeft < Infinity ? firstCount : threads;
  const starts = Array.from({ length: threadCount }, (_, index) => ({
    settings,
    // A thread that is new on resuming must not repeat the random numbers of an earlier one.
    stream: index + 1024 * iterationsDone,
    iterations: Math.ceil((iterationsLeft - index) / threadCount),
    resume: resume?.threads[index],
    starts: known,
    takesTurns: prove && threads === 1,
  }));
  return { starts, firstCount };
}
