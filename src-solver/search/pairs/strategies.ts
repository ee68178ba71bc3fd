import type { Options } from './bandit';
import type { AnnealingParameters, Purpose } from './parameters';

/** How the search divides its time on one kind of graph. */
export interface Strategy {
  /** The first of each list is tried first, and favoured until others prove better. */
  readonly options: Record<Purpose, Options<AnnealingParameters>>;
  /** The least work of an annealing. */
  readonly leastWork: number;
  /** Branch moves are left out of a stage that has less work for them, in passes over the graph. */
  readonly leastBranchPasses: number;
  /** Annealings that the greedy answer gets before the first fresh one. Below 0, the first fresh ones earn none. */
  readonly firstIntensifications: number;
  /** Annealings that the incumbent earns when a result of the population lies far above it. */
  readonly intensificationsAfterFailure: number;
  /** For each crossover of a recombination: whether large components are its anchors. */
  readonly anchors: readonly boolean[];
}

const common = {
  oversize: [1.04, 1, 1.15],
  stiffness: [0.4, 1.5],
  removals: [0.3, 2, 0.06],
  branchShare: [0.7, 0],
  flowShare: [0.35, 0.7, 0.1],
  clusterHeat: [0.35, 0.2, 0.6],
  undershoot: [0.15, 0, 0.7],
};

const exactMovesToo = { ...common, branchShare: [0.7, 0, 1] };

/** There is time to try everything. */
export const USUAL: Strategy = {
  options: {
    fresh: { start: ['multilevel', 'hubs', 'halving'], heat: [0.3, 0.18], ...exactMovesToo },
    promoting: { start: ['regroup', 'parent', 'combine', 'overlay'], heat: [0.25, 0.15, 0.4], ...exactMovesToo },
    intensifying: {
      start: ['parent', 'regroup', 'overlay', 'multilevel'],
      heat: [0.2, 0.12, 0.07, 0.35],
      ...exactMovesToo,
    },
  },
  leastWork: 0,
  leastBranchPasses: 0.25,
  firstIntensifications: 1,
  intensificationsAfterFailure: 0,
  anchors: [false, true],
};

const flowMovesFirst = { ...common, heat: [0.3, 0.2, 0.45], flowShare: [0.6, 0.35], branchShare: [0, 0.7] };

/** A giant component is left, which only clusters and flows can cut. An annealing has room for several cycles. */
const LARGE: Strategy = {
  ...USUAL,
  options: {
    fresh: { start: ['multilevel'], ...flowMovesFirst },
    promoting: { start: ['combine', 'parent'], ...flowMovesFirst },
    intensifying: { start: ['multilevel', 'parent'], ...flowMovesFirst },
  },
  leastWork: 50_000_000,
  leastBranchPasses: 2,
  firstIntensifications: -0.5,
  intensificationsAfterFailure: 3,
  anchors: [true],
};

const labelMovesFirst = { ...common, branchShare: [0, 0.7], flowShare: [0, 0.1, 0.35] };
const coldBorders = { ...labelMovesFirst, oversize: [1, 1.04], heat: [0.07, 0.12, 0.2] };

/** Halving beat the hubs, as on a grid or a road network. In so few passes, heat ruins more of a border than it mends. */
const HUGE_FLAT: Strategy = {
  ...USUAL,
  leastBranchPasses: 2,
  firstIntensifications: 0,
  intensificationsAfterFailure: 3,
  anchors: [true],
  options: {
    fresh: { ...USUAL.options.fresh, ...common, start: ['multilevel', 'halving'] },
    promoting: { start: ['combine', 'parent', 'multilevel'], ...coldBorders },
    intensifying: { start: ['parent', 'multilevel'], ...coldBorders },
  },
};

const softSpring = { ...labelMovesFirst, oversize: [1.04, 1.02], stiffness: [0.1, 0.4], heat: [0.2, 0.12] };

/** The hubs won and left only small components. So many nodes are removed that the cheapest moves get furthest. */
const HUGE_FRAGMENTED: Strategy = {
  ...USUAL,
  options: {
    fresh: { start: ['hubs'], ...softSpring, oversize: [1.1, 1.5] },
    promoting: { start: ['parent', 'overlay'], ...softSpring },
    intensifying: { start: ['parent'], ...softSpring },
  },
  leastBranchPasses: 2,
  firstIntensifications: 3,
  intensificationsAfterFailure: 3,
  anchors: [false],
};

/** From so many nodes and edge ends on, few annealings finish in some seconds, or in a minute. */
const LARGE_SIZE = 200_000;
const HUGE_SIZE = 2_000_000;
/** About the share of all pairs that a component with a tenth of the weight holds. */
const GIANT_PAIR_SHARE = 0.01;

/** The pairs that each greedy start leaves connected, as a share of all pairs. */
export interface GreedyShares {
  readonly hubs: number;
  readonly halving: number;
}

/** On a large graph there is no time to learn from failed annealings what suits it, so the greedy starts decide. */
export function strategyFor(size: number, { hubs, halving }: GreedyShares): Strategy {
  const hasGiant = Math.min(hubs, halving) >= GIANT_PAIR_SHARE;
  if (size < HUGE_SIZE) return size >= LARGE_SIZE && hasGiant ? LARGE : USUAL;
  if (halving <= hubs / 2) return HUGE_FLAT;
  return hasGiant ? LARGE : HUGE_FRAGMENTED;
}
