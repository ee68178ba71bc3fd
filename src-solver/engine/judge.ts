import type { Steps } from '../basics/steps';
import { evaluating, isBetter, type Evaluation } from '../damage/evaluate';
import type { Problem } from '../damage/problem';
import { advance } from './slices';
import type { Solution } from './types';

interface Submission {
  readonly removed: Int32Array;
  readonly secondsToBest: number;
  readonly steps: Steps<Evaluation>;
}

/** Evaluates answers from scratch, a slice at a time, and keeps the best. */
export class Judge {
  best: Solution | undefined;
  /** How far the evaluation under way has come. */
  share = 0;
  private queue: Submission[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly onImprovement?: (solution: Solution) => void,
  ) {}

  get isIdle(): boolean {
    return this.queue.length === 0;
  }

  /** The answer submitted last, if it is still waiting. */
  get unjudged(): Int32Array | undefined {
    return this.queue.at(-1)?.removed;
  }

  submit(removed: Int32Array, secondsToBest: number): void {
    this.queue.push({ removed, secondsToBest, steps: evaluating(this.problem, removed) });
  }

  dropWaiting(except: (Int32Array | undefined)[]): void {
    this.queue = this.queue.filter(({ removed }) => except.includes(removed));
  }

  workForSlice(): void {
    if (this.isIdle) return;
    const { removed, secondsToBest, steps } = this.queue[0];
    const next = advance(steps);
    this.share = next.done ? 0 : next.value;
    if (!next.done) return;
    this.queue.shift();
    this.accept({ ...next.value, removed, secondsToBest });
  }

  /** Takes an answer that has been evaluated. */
  accept(solution: Solution): void {
    if (!solution.feasible || !isBetter(this.problem.goal, solution, this.best)) return;
    this.best = solution;
    this.onImprovement?.(solution);
  }
}
