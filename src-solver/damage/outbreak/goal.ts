import type { Problem } from '../problem';

/** The smallest expected outbreak within the budget. */
export interface OutbreakGoal {
  readonly kind: 'outbreak';
  readonly budget: number;
  /** The chance that one record of a contact passes an infection on. Absent where the problem has `chances`. */
  readonly chance?: number;
  /** An infection follows the directions of the links. */
  readonly directed?: boolean;
}

export interface OutbreakInputs {
  /** By link of `linksOf`, in place of the goal's one chance. */
  readonly chances?: ArrayLike<number>;
  /** The nodes that are infected at the start. Without them the index case is anybody. */
  readonly cases?: ArrayLike<number>;
}

export interface OutbreakFigures {
  /** Of an objective that is a mean of samples; 0 where it is exact. */
  readonly standardError?: number;
  /** The expected outbreak if nothing is removed, and its standard error. */
  readonly uncheckedOutbreak?: number;
  readonly uncheckedStandardError?: number;
}

export function outbreakGoalOf({ goal }: Problem): OutbreakGoal {
  return goal as OutbreakGoal;
}
