import type { Steps } from '../basics/steps';
import { evaluating, type Evaluation } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { advance } from './slices';
import type { Solution } from './types';

/** A `claim` is a search's best so far. An `optimum` needs no confirming. */
type Origin = 'claim' | 'optimum' | 'other';

interface Submission {
  readonly origin: Origin;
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
  private bestOrigin: Origin = 'other';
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

  submit(removed: Int32Array, secondsToBest: number, origin: Origin = 'other'): void {
    const steps = origin === 'optimum' ? evaluating(this.problem, removed) : this.confirming(removed);
    this.queue.push({ origin, removed, secondsToBest, steps });
  }

  dropWaiting(except: (Int32Array | undefined)[]): void {
    this.queue = this.queue.filter(({ removed }) => except.includes(removed));
  }

  workForSlice(): void {
    if (this.isIdle) return;
    const { origin, removed, secondsToBest, steps } = this.queue[0];
    const next = advance(steps);
    this.share = next.done ? 0 : next.value;
    if (!next.done) return;
    this.queue.shift();
    if (next.value) this.accept({ ...next.value, removed, secondsToBest }, origin);
  }

  /** Takes an answer that has been evaluated. */
  accept(solution: Solution, origin: Origin = 'other'): void {
    const { best } = this;
    // Timing decides which claims come here, so only the last of equal ones is the same in every run.
    if (
      origin === 'claim' &&
      this.bestOrigin === 'claim' &&
      solution.feasible &&
      solution.objective === best?.objective
    )
      this.best = { ...solution, secondsToBest: best.secondsToBest };
    if (!this.isLower(solution)) return;
    this.bestOrigin = origin;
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
