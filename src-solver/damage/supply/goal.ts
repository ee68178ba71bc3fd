import type { Problem } from '../problem';
import type { Flow } from './system';

/** The least demand served, removing elements that cost at most `budget` together. */
export interface SupplyGoal {
  readonly kind: 'supply';
  readonly budget: number;
  readonly flow: Flow;
  /** Supply follows the directions of the links. */
  readonly directed?: boolean;
}

/** Each takes the place of what the graph's file says. */
export interface SupplyInputs {
  /** By node. A negative one is a supply of that size. Where the file has none either, each node's is 1. */
  readonly demands?: ArrayLike<number>;
  /** The only sources. One without a supply above 0 has no limit. */
  readonly sources?: ArrayLike<number>;
  /** By node: the most that it can supply. */
  readonly supplies?: ArrayLike<number>;
  /** By link of `linksOf`: the most that it carries, or NO_LIMIT. */
  readonly capacities?: ArrayLike<number>;
  /** By link, for `dc`. */
  readonly reactances?: ArrayLike<number>;
}

/** Stands for Infinity, which JSON lacks. */
export const NO_LIMIT = -1;

export interface SupplyFigures {
  /** All of it, and the part that is not served. */
  readonly demand?: number;
  readonly lost?: number;
  /** The demand that reaches no source or is removed, and the number of nodes that have it. */
  readonly cutOffDemand?: number;
  readonly cutOffCount?: number;
  /** The nodes with a demand in the short regions. */
  readonly shortCount?: number;
}

export function supplyGoalOf({ goal }: Problem): SupplyGoal {
  return goal as SupplyGoal;
}
