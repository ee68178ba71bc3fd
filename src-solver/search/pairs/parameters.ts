import type { Options } from './bandit';

/** How one annealing begins and cools. */
export interface AnnealingParameters {
  /** `multilevel` coarsens within the components of one parent, if there is one, and `combine` within those of two. */
  readonly start: 'hubs' | 'halving' | 'multilevel' | 'combine' | 'flows' | 'parent' | 'overlay';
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
  /** For a multilevel start: its own heat, and the cost of the coarsest level's nets as a multiple of the budget. */
  readonly clusterHeat: number;
  readonly depth: number;
  /** Where the budget is small, a whole search solves the coarsest level. */
  readonly searchesCoarsest: boolean;
}

/** What an annealing is for: a new solution, the next tier's, or a better incumbent. */
export type Purpose = 'fresh' | 'promoting' | 'intensifying';

const common = {
  removals: [0.3, 2, 0.06],
  branchShare: [0.7, 0, 1],
  flowShare: [0.35, 0.7, 0.1],
  clusterHeat: [0.15, 0.08, 0.3],
  depth: [1.5, 3],
  searchesCoarsest: [true, false],
};

/** The first of each list is tried first, and favoured until others prove better. */
export const PARAMETER_OPTIONS: Record<Purpose, Options<AnnealingParameters>> = {
  fresh: {
    start: ['multilevel', 'flows', 'hubs', 'halving'],
    oversize: [1.5, 1.1, 1],
    stiffness: [1.5, 0.4],
    heat: [0.3, 0.15, 0.7],
    ...common,
  },
  promoting: {
    start: ['combine', 'parent', 'multilevel', 'overlay'],
    oversize: [1.04, 1, 1.2],
    stiffness: [0.4, 1.5],
    heat: [0.3, 0.2, 0.12, 0.6],
    ...common,
  },
  intensifying: {
    start: ['parent', 'multilevel', 'flows', 'combine', 'overlay'],
    oversize: [1.04, 1, 1.2],
    stiffness: [0.4, 1.5],
    heat: [0.2, 0.12, 0.07, 0.35],
    ...common,
  },
};
