import { OPTIMALITY_TOLERANCE } from '../damage/gap';
import type { Candidate } from '../search/search';

/** What is known of the optimum: the best answer above it and the best bound below. All methods work on one of these. */
export class Proof {
  /** Before it is rounded up to the granularity, so that it shows every gain. */
  unroundedBound = 0;
  /** A better answer that a method found, until it is taken. */
  find: Candidate | undefined;

  constructor(
    private readonly granularity: number,
    public incumbent: Candidate,
  ) {}

  get lowerBound(): number {
    const { granularity, unroundedBound } = this;
    return granularity > 0 ? Math.ceil(unroundedBound / granularity) * granularity : unroundedBound;
  }

  /** A subproblem whose bound reaches this holds no better answer. It never rises. */
  get cutoff(): number {
    const { granularity, incumbent } = this;
    if (granularity === 0) return incumbent.objective * (1 - OPTIMALITY_TOLERANCE / 2);
    return (Math.round(incumbent.objective / granularity) - 1 + 2 ** -10) * granularity;
  }

  get isComplete(): boolean {
    return this.unroundedBound >= this.cutoff;
  }

  /** The bound must hold for the whole problem, and allow for its own rounding errors: see `roundedDown`. */
  raise(bound: number): void {
    if (bound > this.unroundedBound) this.unroundedBound = bound;
  }

  /** Takes a feasible answer with its exact objective, which a method found. */
  offer(answer: Candidate): void {
    if (answer.objective < this.incumbent.objective) this.incumbent = this.find = answer;
  }

  /** Takes an answer of the search. */
  adopt(answer: Candidate): void {
    if (answer.objective < this.incumbent.objective) this.incumbent = answer;
  }
}
