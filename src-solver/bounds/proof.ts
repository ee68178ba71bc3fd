import { FIRST_TOLERANCE, SUMMING_TOLERANCE } from '../damage/gap';
import type { Candidate } from '../search/search';

/** What is known of the optimum: the best answer above it and the best bound below. All methods work on one of these. */
export class Proof {
  /** Before it is rounded up to the granularity, so that it shows every gain. */
  unroundedBound = 0;
  /** A better answer that a method found, until it is taken. */
  find: Candidate | undefined;
  /** Without a granularity: answers this close are the same. Until it is set, a complete proof has only come near. */
  resolution: number | undefined;

  constructor(
    private readonly granularity: number,
    public incumbent: Candidate,
    /** Of the tolerance. */
    private readonly share = 1,
  ) {}

  get lowerBound(): number {
    const { granularity, unroundedBound } = this;
    return granularity > 0 ? Math.ceil(unroundedBound / granularity) * granularity : unroundedBound;
  }

  /** A subproblem whose bound reaches this holds no better answer. It rises only when the resolution is set. */
  get cutoff(): number {
    const { granularity, resolution } = this;
    const { objective } = this.incumbent;
    if (granularity > 0) return (Math.round(objective / granularity) - 1 + 2 ** -10) * granularity;
    if (resolution === undefined) return objective * (1 - (this.share * FIRST_TOLERANCE) / 2);
    return objective - this.share * Math.min(resolution, objective * SUMMING_TOLERANCE);
  }

  get isComplete(): boolean {
    return this.unroundedBound >= this.cutoff;
  }

  /** No answer is better than the incumbent. */
  get provesOptimum(): boolean {
    return this.isComplete && (this.granularity > 0 || this.resolution !== undefined);
  }

  /** For one of several parts whose bounds add up. It leaves room for the rounding of that sum. */
  forPart(incumbent: Candidate): Proof {
    const part = new Proof(this.granularity, incumbent, this.share / 2);
    part.resolution = this.resolution;
    return part;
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
