import type { Steps } from '../basics/steps';
import { evaluating, type Evaluation } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { advance } from './slices';
import type { Solution } from './types';

interface Submission {
  readonly removed: Int32Array;
  readonly secondsToBest: number;
  /** Nothing if the answer is not confirmed as better. */
  readonly steps: Steps<Evaluation | undefined>;
}

/** Evaluates answers from scratch, a slice at a time, and keeps the best. */
export class Judge {
  best: Solution | undefined;
  /** How far the evaluation under way has come. */
  share = 0;
  /** A limit has been reached. */
  isHurried = false;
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

  /** An optimum needs no confirming. */
  submit(removed: Int32Array, secondsToBest: number, isOptimum = false): void {
    const steps = isOptimum ? evaluating(this.problem, removed) : this.confirming(removed);
    this.queue.push({ removed, secondsToBest, steps });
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
    if (next.value) this.accept({ ...next.value, removed, secondsToBest });
  }

  /** Takes an answer that has been evaluated. */
  accept(solution: Solution): void {
    if (!this.isLower(solution)) return;
    this.best = solution;
    this.onImprovement?.(solution);
  }

  private isLower({ feasible, objective }: Evaluation): boolean {
    return feasible && objective < (this.best?.objective ?? Infinity);
  }

  private *confirming(removed: Int32Array): Steps<Evaluation | undefined> {
    const { problem } = this;
    const { confirm } = rulesOf(problem.goal);
    const evaluation = yield* evaluating(problem, removed);
    if (!confirm || !this.best || !this.isLower(evaluation)) return evaluation;
    return (yield* confirm(problem, removed, this.best.removed, () => this.isHurried)) ? evaluation : undefined;
  }
}
