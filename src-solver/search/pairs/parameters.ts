import { Bandit } from './bandit';

/** How one annealing begins and cools. */
export interface AnnealingParameters {
  /** `multilevel` coarsens within the components of one parent, if there is one, and `combine` within those of two. */
  readonly start: 'hubs' | 'regions' | 'bisection' | 'multilevel' | 'combine' | 'parent' | 'overlay' | 'split';
  /** The first target as a multiple of the budget. More makes more, smaller components. */
  readonly oversize: number;
  /** The first temperature, as a share of the price of a typical node. */
  readonly heat: number;
  readonly stiffness: number;
  /** Plain removals proposed per move of a removed node. */
  readonly removals: number;
  /** For a multilevel start: its own heat, and the cost of the coarsest level's nets as a multiple of the budget. */
  readonly clusterHeat: number;
  readonly depth: number;
}

const common = {
  stiffness: [2, 0.3],
  removals: [0.3, 2, 0.06],
  clusterHeat: [0.25, 0.15, 0.4],
  depth: [3, 1.5],
};

export function freshParameters(): Bandit<AnnealingParameters> {
  return new Bandit<AnnealingParameters>({
    start: ['multilevel', 'hubs', 'regions', 'bisection'],
    oversize: [1, 1.2, 1.6],
    heat: [0.3, 0.15, 0.6, 1.2],
    ...common,
  });
}

export function refiningParameters(): Bandit<AnnealingParameters> {
  return new Bandit<AnnealingParameters>({
    start: ['multilevel', 'combine', 'parent', 'overlay', 'split'],
    oversize: [1, 1.04, 1.2],
    heat: [0.1, 0.07, 0.14, 0.2, 0.4, 0.9],
    ...common,
  });
}
