import type { Goal } from '../damage/problem';
import type { WeightedGraph } from './state/weighted-graph';

/** One iteration, in edges looked at: some milliseconds. */
export const WORK_PER_STEP = 500_000;

export type NodeRemovalGoal = Extract<Goal, { kind: 'pairs' | 'hops' | 'cap' | 'order' }>;

/**
 * What a search that removes nodes sees. Forced nodes are already gone and paid for, and a node that may not be removed costs Infinity.
 * Every other cost is positive and fits the budget. Costs may be summed and compared with the budget as they are.
 */
export interface SearchProblem<SomeGoal extends NodeRemovalGoal = NodeRemovalGoal> extends WeightedGraph {
  readonly goal: SomeGoal;
}

export type PairsProblem = SearchProblem<Extract<Goal, { kind: 'pairs' }>>;
export type HopsProblem = SearchProblem<Extract<Goal, { kind: 'hops' }>>;
export type CapProblem = SearchProblem<Extract<Goal, { kind: 'cap' }>>;
export type OrderProblem = SearchProblem<Extract<Goal, { kind: 'order' }>>;

/** A feasible set of removed nodes, or for an order, their sequence. Never changed once made. */
export interface Candidate {
  readonly objective: number;
  readonly removed: Int32Array;
}

/** What one thread needs to go on later. A search ignores names that it does not know. */
export interface SearchMemory {
  readonly numbers: Record<string, number[]>;
  /** Lists of distinct nodes. */
  readonly nodeSets: Record<string, number[][]>;
}

/** One thread's algorithm. Given the same calls and the same random numbers it does the same. */
export interface Search {
  /** Does a slice of work, measured in work and not in time: some milliseconds where the graph's size allows. */
  step(): void;
  /** Iterations finished since this object was made. */
  readonly iterations: number;
  /** The best found or adopted so far; a new object whenever it improves. */
  best(): Candidate | undefined;
  /** No better answer than `best` exists. */
  readonly isOptimal?: boolean;
  /** Takes in a starting solution or another thread's find. Its nodes are removable, but it may be infeasible. */
  adopt(removed: Int32Array): void;
  /** Good solutions found since the last call, for the other threads and for the run's list of alternatives. */
  takeFinds(): Candidate[];
  save(): SearchMemory;
  load(memory: SearchMemory): void;
}
