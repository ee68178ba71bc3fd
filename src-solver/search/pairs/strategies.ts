import type { Options } from './bandit';
import type { AnnealingParameters, Purpose } from './parameters';

/** How the search divides its time on one kind of graph. */
export interface Strategy {
  /** The first of each list is tried first, and favoured until others prove better. */
  readonly options: Record<Purpose, Options<AnnealingParameters>>;
  /** Annealings that the greedy answer gets before the first fresh one. */
  readonly firstIntensifications: number;
  /** Annealings that the incumbent earns when a result of the population lies far above it. */
  readonly intensificationsAfterFailure: number;
  /** Whether one annealing has enough sweeps to steer the price to its level. If not, the next goes on from its last. */
  readonly doesPriceSettle: boolean;
  /** Whether a recombination tries a second crossover, with large components as anchors. */
  readonly triesAnchors: boolean;
}

const common = {
  removals: [0.3, 2, 0.06],
  branchShare: [0.7, 0, 1],
  flowShare: [0.35, 0.7, 0.1],
  clusterHeat: [0.15, 0.08, 0.3],
  depth: [1.5, 3],
  searchesCoarsest: [true, false],
};

/** There is time to try everything. */
export const USUAL: Strategy = {
  options: {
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
  },
  firstIntensifications: 0,
  intensificationsAfterFailure: 0,
  doesPriceSettle: true,
  triesAnchors: true,
};

const labelMovesFirst = { ...common, branchShare: [0, 0.7], flowShare: [0, 0.1, 0.35] };
const coldBorders = { oversize: [1, 1.04], stiffness: [0.4, 1.5], heat: [0.07, 0.12, 0.2], ...labelMovesFirst };

/** Halving beat the hubs, as on a grid or a road network. In so few passes, heat ruins more of a border than it mends. */
const HUGE_FLAT: Strategy = {
  options: {
    fresh: { ...USUAL.options.fresh, start: ['multilevel', 'flows', 'halving'] },
    promoting: { start: ['combine', 'parent', 'multilevel'], ...coldBorders },
    intensifying: { start: ['parent', 'multilevel'], ...coldBorders },
  },
  firstIntensifications: 0,
  intensificationsAfterFailure: 3,
  doesPriceSettle: true,
  triesAnchors: true,
};

const flowMovesFirst = { flowShare: [0.7, 0.35, 0.1] };

/** The hubs won and left a giant component, from which flows and clusters cut whole communities. */
const HUGE_WITH_GIANT: Strategy = {
  options: {
    fresh: { ...USUAL.options.fresh, ...flowMovesFirst, start: ['multilevel', 'hubs'] },
    promoting: { ...USUAL.options.promoting, ...flowMovesFirst },
    intensifying: { ...USUAL.options.intensifying, ...flowMovesFirst, start: ['parent', 'multilevel'] },
  },
  firstIntensifications: 3,
  intensificationsAfterFailure: 3,
  doesPriceSettle: false,
  triesAnchors: true,
};

const softSpring = { oversize: [1.04, 1.02], stiffness: [0.1, 0.4], heat: [0.2, 0.12], ...labelMovesFirst };

/** The hubs won and left only small components. So many nodes are removed that the cheapest moves get furthest. */
const HUGE_FRAGMENTED: Strategy = {
  ...HUGE_WITH_GIANT,
  options: {
    fresh: { start: ['hubs'], ...softSpring, oversize: [1.1, 1.5] },
    promoting: { start: ['parent', 'overlay'], ...softSpring },
    intensifying: { start: ['parent'], ...softSpring },
  },
  triesAnchors: false,
};

/** From this many nodes and edge ends on, few annealings finish in a minute. */
const HUGE_SIZE = 2_000_000;
/** About the share of all pairs that a component with a tenth of the weight holds. */
const GIANT_PAIR_SHARE = 0.01;

/** The pairs that each greedy start leaves connected, as a share of all pairs. */
export interface GreedyShares {
  readonly hubs: number;
  readonly halving: number;
}

/** On a huge graph there is no time to learn from failed annealings what suits it, so the greedy starts decide. */
export function strategyFor(size: number, { hubs, halving }: GreedyShares): Strategy {
  if (size < HUGE_SIZE) return USUAL;
  if (halving <= hubs) return HUGE_FLAT;
  return hubs >= GIANT_PAIR_SHARE ? HUGE_WITH_GIANT : HUGE_FRAGMENTED;
}
