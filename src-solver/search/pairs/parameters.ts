/** How one annealing begins and cools. */
export interface AnnealingParameters {
  /** `multilevel` coarsens within the components of one parent, if there is one, and `combine` and `regroup` within those of two. */
  readonly start: 'hubs' | 'halving' | 'multilevel' | 'combine' | 'regroup' | 'parent' | 'overlay';
  /** The first target as a multiple of the budget. More makes more, smaller components. */
  readonly oversize: number;
  /** The first temperature, as a share of the price of a typical node. */
  readonly heat: number;
  readonly stiffness: number;
  /** Plain removals proposed per move of a removed node. */
  readonly removals: number;
  /** The least share of the work for the branch annealer. */
  readonly branchShare: number;
  /** The share of the work for the flow annealer. */
  readonly flowShare: number;
  /** For a multilevel start: the heat of its clusters. */
  readonly clusterHeat: number;
  /** How far the coarsest level aims below the pairs of its parent, as a logarithm. */
  readonly undershoot: number;
}

/** What an annealing is for: a new solution, the next tier's, or a better incumbent. */
export type Purpose = 'fresh' | 'promoting' | 'intensifying';
