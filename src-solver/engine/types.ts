import type { Evaluation } from '../damage/evaluate';
import type { Settings } from './settings';
import type { SolveState } from './state';

/** A feasible answer whose figures were recomputed from scratch. */
export interface Solution extends Evaluation {
  /** Indices of nodes, or of edges if the problem removes those, with the forced ones. They rise, or for an order, come as they go. */
  readonly removed: Int32Array;
  /** Solving time when it was found. */
  readonly secondsToBest: number;
}

export interface Progress {
  /** Solving time, that before a resume included. Sleep and clock changes do not count. */
  readonly seconds: number;
  readonly iterations: number;
  readonly objective: number;
  /** With `prove`: no answer is below this. */
  readonly lowerBound?: number;
  /** Of a study: how much of it is done, from 0 to 1. */
  readonly share?: number;
}

export const STOP_REASONS = ['time', 'iterations', 'target', 'optimal', 'gap', 'user', 'complete'] as const;
/** `optimal`: no better answer can exist. `gap`: the bound came close enough. `user`: the signal was aborted.
 * `complete`: a study has nothing left to try. */
export type StopReason = (typeof STOP_REASONS)[number];

/** `seconds` and `iterations` are totals: a resumed solve counts what `resume` has already spent. */
export interface SolveOptions extends Partial<Settings> {
  /** An answer to start from. One that breaks the problem's limits is repaired. */
  readonly start?: ArrayLike<number>;
  /** The state of an earlier solve of the same problem. The result is never worse than its best. */
  readonly resume?: SolveState;
  /**
   * Stops the solve within a second; it then resolves with the best answer judged so far. If the first evaluation takes
   * longer than that, the result is not `feasible`, its objective is Infinity, and `violations` says why.
   */
  readonly signal?: AbortSignal;
  /** With `prove`: stop, as for a gap, once no answer can be below this. */
  readonly enoughBound?: number;
  /** Called for the first answer and for better ones, at most about 20 times a second. */
  readonly onImprovement?: (solution: Solution) => void;
  /** With `prove`: called when the lower bound rises, at most about 40 times a second. */
  readonly onBound?: (lowerBound: number, seconds: number) => void;
  /** Called about four times a second. */
  readonly onProgress?: (progress: Progress) => void;
  /** Called in its place while the solve waits for a long evaluation, with the share of that which is done. */
  readonly onJudging?: (share: number) => void;
  readonly onWarning?: (warning: string) => void;
  /** Called about every 10 s. */
  readonly onCheckpoint?: (state: SolveState) => void;
}

export interface SolveResult extends Solution {
  /** The file's own ids of the removed nodes. */
  readonly removedIds: string[];
  /** If the problem removes edges: the ids of the two ends of each. `removedIds` is then empty. */
  readonly removedEdges?: [string, string][];
  /** For each of those, the names of its links. */
  readonly removedEdgeNames?: string[][];
  readonly seconds: number;
  readonly iterations: number;
  readonly stoppedBy: StopReason;
  /** No answer has a lower objective. Present with `prove`, with a resumed bound, and for an optimal answer. */
  readonly lowerBound?: number;
  /** The answer is proven optimal. False means only that this is not known. */
  readonly optimal: boolean;
  /** The settings in force, defaults and thread count filled in. */
  readonly settings: Settings;
  /** The CPU time that the solve got, as a share of what its threads could use. Absent if it was too short to tell. */
  readonly cpuShare?: number;
  /** Other solutions within 5% of the best, best first. */
  readonly alternatives: Int32Array[];
  readonly state: SolveState;
}
