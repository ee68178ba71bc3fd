import type { ProverProblem } from '../../bounds/prove';
import type { AnySearchProblem } from '../../search/create-search';
import type { Candidate } from '../../search/search';
import type { Settings } from '../settings';
import type { ThreadState } from '../state';

export type ToIdleWorker = { type: 'job'; start: unknown } | { type: 'end' };

export interface WorkerStart {
  readonly problem: AnySearchProblem;
  readonly settings: Settings;
  readonly stream: number;
  /** This thread's share of the iterations. */
  readonly iterations: number;
  readonly resume?: ThreadState;
  readonly starts: Int32Array[];
  /** The thread takes turns with the prover until it is released. */
  readonly takesTurns: boolean;
  /** No best is skipped, however quickly they follow each other. */
  readonly reportsEveryBest?: boolean;
}

export type ToWorker =
  { type: 'adopt'; removed: Int32Array } | { type: 'save' } | { type: 'release' } | { type: 'stop' };

/** What has changed in a thread since its last report. */
export interface WorkerReport {
  readonly iterations: number;
  readonly best?: Candidate;
  readonly finds: Candidate[];
  readonly state?: ThreadState;
  /** The thread's best is proven optimal. */
  readonly isOptimal: boolean;
  readonly isLast: boolean;
}

/** The prover's mail is the better answers of the search. */
export interface ProverStart {
  readonly problem: ProverProblem;
  readonly incumbent: Candidate;
  readonly takesTurns: boolean;
}

/** A better answer, or the end. */
export type ToProver = Candidate | 'stop';

export interface ProverReport {
  readonly lowerBound: number;
  readonly unroundedBound: number;
  /** No answer is better than the best that it found or was told of. */
  readonly provesOptimum?: boolean;
  /** A better answer than any that it was told of. */
  readonly find?: Int32Array;
  /** Why it goes on without some of its methods. */
  readonly failure?: string;
}
