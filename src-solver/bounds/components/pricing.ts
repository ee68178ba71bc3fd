import { REMOVED } from '../branch-and-bound';
import type { Work } from '../problem';
import { roundedDown } from '../rounding';
import type { Column, ComponentModel, Duals } from './model';
import { RootedSearch } from './rooted-search';
import { Shares } from './shares';

const FIRST_BALANCES = 60;
const LATER_BALANCES = 15;
/** Each barred root lowers the level, so the shares are balanced anew after this many steps per node. */
const STEPS_PER_STAGE = 5;
const STEPS_PER_ROOT = 5;
/** A level a little above the prizes leaves room nearby for what is pushed. */
const HEADROOM = 1.06;
/** Of the roots this close to the level, those go first whose barring lowers it most. */
const BAND = 0.97;
const STEPS_PER_YIELD = 5000;
/** More operations than any one prize goes through. */
const MAX_OPERATIONS = 1e5;

export interface Priced {
  /** Valid for the subproblem, however far the duals are from the best. */
  readonly bound: number;
  /** What the bound loses to searches that were cut short. */
  readonly unsearched: number;
  readonly columns: Column[];
  readonly steps: number;
}

export interface PricingLimits {
  readonly stepsPerRoot: number;
  /** It ends without a bound once it has lost this much, or taken this many steps. */
  readonly unsearched: number;
  readonly steps: number;
}

/**
 * Finds the connected sets that the duals undervalue, and so turns the duals into a Lagrangian bound. Each node in turn is
 * the root, and is barred afterwards. An answer has at most one component for each root, so the roots' highest profits are
 * all that the dual objective can be too high by.
 */
export function* pricing(
  model: ComponentModel,
  duals: Duals,
  decisions: Uint8Array,
  limits: PricingLimits,
): Work<Priced> {
  const { weights, nodeCount } = model;
  const shares = new Shares(model.cliques, weights);
  const [prizes, marginals] = [model.prizesUnder(duals), model.marginalsUnder(duals)];
  const { value: dualObjective, magnitude } = model.dualObjective(duals);
  const tolerance = (1e-11 * magnitude) / nodeCount;
  const search = new RootedSearch(model, shares, duals, decisions, tolerance);
  shares.values.set(prizes);
  decisions.forEach((decision, node) => (shares.isUndecided[node] = Number(decision !== REMOVED)));
  const isOpen = (node: number): boolean => shares.isUndecided[node] === 1;
  const columns: Column[] = [];
  let [profits, unsearched, steps, yieldedAt] = [0, 0, 0, 0];
  let open = Array.from(prizes.keys()).filter(isOpen);
  for (let balances = FIRST_BALANCES; open.length > 0; balances = LATER_BALANCES, open = open.filter(isOpen)) {
    for (let round = 0; round < balances; round++) shares.balance(duals.ofCliques);
    const levels = weights.map((weight, node) => (shares.values[node] > tolerance ? shares.values[node] / weight : 0));
    const { level, above, roots } = orderRoots(open, levels, weights, marginals);
    const stageEnd = steps + nodeCount * STEPS_PER_STAGE;
    for (const root of roots) {
      const rootLevel = levels[root] >= BAND * level ? level : levels[root];
      search.run(root, HEADROOM * rootLevel, above.filter(isOpen), limits.stepsPerRoot);
      shares.bar(root);
      shares.trailSize = 0;
      profits += search.ceiling;
      unsearched += search.ceiling - search.bestProfit;
      if (search.best) columns.push(model.columnOf(search.best));
      steps += STEPS_PER_ROOT + limits.stepsPerRoot - search.stepsLeft;
      if (unsearched > limits.unsearched || steps > limits.steps) return { bound: 0, unsearched, columns, steps };
      if (steps - yieldedAt > STEPS_PER_YIELD) {
        yieldedAt = steps;
        yield;
      }
      if (steps >= stageEnd) break;
    }
  }
  const bound = roundedDown(
    dualObjective - profits - nodeCount * tolerance,
    magnitude + profits,
    MAX_OPERATIONS + 4 * nodeCount,
  );
  return { bound, unsearched, columns, steps };
}

/** The level that gives the tightest bound is the one that has its own weight of nodes above it. Those go first. */
function orderRoots(
  nodes: number[],
  levels: Float64Array,
  weights: Float64Array,
  marginals: Float64Array,
): { level: number; above: number[]; roots: number[] } {
  const falling = nodes.sort((first, second) => levels[second] - levels[first] || 0);
  let weightAbove = 0;
  const marginal = falling.find((node) => (weightAbove += weights[node]) >= levels[node]);
  const level = marginal === undefined ? 0 : levels[marginal];
  const above = falling.filter((node) => levels[node] > HEADROOM * level);
  const near = falling.slice(above.length).filter((node) => levels[node] >= BAND * level);
  near.sort((first, second) => marginals[first] - marginals[second]);
  return { level, above, roots: [...above, ...near, ...falling.slice(above.length + near.length)] };
}
