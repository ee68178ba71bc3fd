import type { Goal } from '../damage/problem';
import type { Adjacency } from '../graph/graph';

export type BoundGoal = Extract<Goal, { kind: 'pairs' | 'hops' | 'cap' }>;

/**
 * What a bound is proven for: the user's problem, with nothing rounded against it. Only nodes are removed. One that may
 * not be costs Infinity; every other cost is positive and fits the budget. Weights may be 0. Costs and weights are near 1
 * on average. The budget and the cap include their tolerance.
 */
export interface BoundProblem<SomeGoal extends BoundGoal = BoundGoal> {
  readonly graph: Adjacency;
  readonly costs: Float64Array;
  readonly weights: Float64Array;
  readonly goal: SomeGoal;
  /** Every answer's objective is a multiple of this power of two; 0 if there is none. */
  readonly granularity: number;
  /** Without a granularity, two objectives that are closer than this are the same. */
  readonly resolution?: number;
}

export type PairsBoundProblem = BoundProblem<Extract<Goal, { kind: 'pairs' }>>;
export type BudgetBoundProblem = BoundProblem<Extract<Goal, { kind: 'pairs' | 'hops' }>>;
export type CapBoundProblem = BoundProblem<Extract<Goal, { kind: 'cap' }>>;

/** Long work that yields every few milliseconds, so that it can share the time and hear of better answers. */
export type Work<Result = void> = Generator<unknown, Result, void>;

/** A method sizes its typed arrays and its linear program to stay below this, or gives up. */
export const MAX_BYTES = 512 * 2 ** 20;
