import { findComponents, weightedPairs } from '../../graph/components';
import { rootForest } from '../../graph/forest';
import { Effort } from '../effort';
import { offering } from '../objective';
import type { PairsBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { roundedDown } from '../rounding';
import { LagrangianForest, type Join } from './lagrangian';
import { boundingOutside } from './outer-bounds';
import { ParetoPass } from './pareto-pass';

/** Twenty are usual. Any price gives a bound, so this only guards against rounding that goes in circles. */
const MAX_PRICES = 100;
/** Values this close count as one. */
const LAST_DIGITS = 1e-11;
/** The first pass allows this share of the price of a mean removal. The states can grow exponentially with the slack. */
const FIRST_SLACK = 1e-5;

/** Solves a forest exactly, or else leaves its Lagrangian bound. It does nothing on a graph with a cycle. */
export function* provingForestPairs(problem: PairsBoundProblem, proof: Proof): Work {
  const rooted = rootForest(problem.graph);
  if (!rooted) return;
  const forest = new LagrangianForest(problem, rooted, new Effort());
  const price = yield* findingBestPrice(forest, proof);
  if (price !== undefined) yield* closingGap(forest, price, proof);
}

/** The bound is concave in the price. Each try is where the best lines so far from above and below the budget cross. */
function* findingBestPrice(forest: LagrangianForest, proof: Proof): Work<number | undefined> {
  const { graph, weights, goal } = forest.problem;
  let within = { cost: 0, pairs: weightedPairs(findComponents(graph), weights) };
  let over: typeof within | undefined;
  let best = { price: 0, bound: -Infinity };
  for (let price = 0, tries = 0; price >= 0 && price < Infinity && tries < MAX_PRICES; tries++) {
    const least = yield* forest.solve(price);
    if (!least) return undefined;
    const bound = forest.boundOf(least.value, price);
    proof.raise(bound);
    if (bound > best.bound) best = { price, bound };
    if (over && least.value >= (over.pairs + price * over.cost) * (1 - LAST_DIGITS)) break;
    const line = { cost: least.cost, pairs: least.value - price * least.cost };
    if (least.cost > goal.budget) over = line;
    else within = line;
    if (!over || least.cost === goal.budget) break;
    price = (within.pairs - over.pairs) / (over.cost - within.cost);
  }
  return best.price;
}

/** Looks for answers within a growing slack of the Lagrangian bound, so it needs no good answer to begin with. */
function* closingGap(forest: LagrangianForest, price: number, proof: Proof): Work {
  const { problem, effort, top } = forest;
  const joins = new Array<Join>(top);
  const least = yield* forest.solve(price, joins);
  if (!least) return;
  const outside = yield* boundingOutside(forest, joins);
  const refund = price * problem.goal.budget;
  const noise = 4 * (least.value - refund - forest.boundOf(least.value, price));
  for (let slack = FIRST_SLACK * price + noise, lastWork = Infinity; !proof.isComplete;) {
    const spentBefore = effort.spent;
    const result = yield* new ParetoPass(forest, price, least.value + slack).run(outside);
    if (!result) return;
    const { best, leastPruned } = result;
    if (best) yield* offering(problem, proof, best.removed);
    const pairs = best?.pairs ?? Infinity;
    proof.raise(Math.min(leastPruned, best && problem.granularity === 0 ? roundedDown(pairs, pairs, 4 * top) : pairs));
    if (pairs <= leastPruned) return;
    const work = effort.spent - spentBefore;
    const grown = slack * (work < 2 * lastWork ? 3 : 1.5);
    const slackFor = (bound: number): number => bound + refund - least.value + noise;
    const enough = slackFor(Math.min(pairs, proof.cutoff));
    slack = Math.max(Math.min(grown, enough), slackFor(leastPruned), slack * (1 + FIRST_SLACK));
    lastWork = work;
  }
}
