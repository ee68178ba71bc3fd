import type { Adjacency } from '../../graph/graph';

/** A graph whose nodes may each stand for several of the user's. A pair of nodes counts for the product of their weights. */
export interface WeightedGraph {
  readonly graph: Adjacency;
  /** Infinity for a node that may not be removed. */
  readonly costs: Float64Array;
  /** Above 0, and such that their sums do not round. */
  readonly weights: Float64Array;
  /** By node: the pairs within it, which count unless it is removed. None when absent. */
  readonly innerPairs?: Float64Array;
  /** The pairs that no removal parts. */
  readonly fixedPairs?: number;
}
