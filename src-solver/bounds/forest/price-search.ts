import type { Effort } from '../effort';
import { offering } from '../objective';
import type { BudgetBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { roundedDown } from '../rounding';

/** Twenty are usual. Any price gives a bound, so this only guards against rounding that goes in circles. */
const MAX_PRICES = 100;
/** Values this close count as one. */
const LAST_DIGITS = 1e-11;
/** The first pass allows this share of the price of a mean removal. The states can grow exponentially with the slack. */
const FIRST_SLACK = 1e-5;

export interface PassResult {
  /** Every answer with fewer pairs than `best` has at least this value. */
  readonly leastPrunedValue: number;
  readonly best?: { readonly pairs: number; readonly removed: Int32Array };
}

/** Finds the best of the answers up to a value. */
export type ExactPass = (valueLimit: number) => Work<PassResult | undefined>;

/** A dynamic programme over a forest. An answer's value is its pairs plus a price times its cost. Each step may give up. */
export interface ForestProgramme {
  readonly problem: BudgetBoundProblem;
  readonly effort: Effort;
  /** The least value with no budget, and the cost that goes with it. */
  solve(price: number): Work<{ value: number; cost: number } | undefined>;
  preparePasses(price: number, leastValue: number): Work<ExactPass | undefined>;
}

/** Solves the forest exactly, or else leaves its Lagrangian bound. */
export function* provingByPrices(programme: ForestProgramme, proof: Proof): Work {
  const best = yield* findingBestPrice(programme, proof);
  if (best && !proof.isComplete) yield* closingGap(programme, best, proof);
}

interface Priced {
  readonly price: number;
  readonly value: number;
}

/** Each term of a value is positive, and has been through a few sums for each node. */
function boundOf({ graph, goal }: BudgetBoundProblem, { price, value }: Priced): number {
  const refund = price * goal.budget;
  return value === Infinity ? value : roundedDown(value - refund, value + refund, 8 * graph.nodeCount);
}

/** The bound is concave in the price. Each try is where the best lines so far from above and below the budget cross. */
function* findingBestPrice(programme: ForestProgramme, proof: Proof): Work<Priced | undefined> {
  const { problem } = programme;
  let within = { cost: 0, pairs: yield* offering(problem, proof, new Int32Array(0)) };
  let over: typeof within | undefined;
  let best: Priced | undefined;
  for (let price = 0, tries = 0; price >= 0 && price < Infinity && tries < MAX_PRICES; tries++) {
    const least = yield* programme.solve(price);
    if (!least) return undefined;
    const { value, cost } = least;
    const bound = boundOf(problem, { price, value });
    proof.raise(bound);
    if (!best || bound > boundOf(problem, best)) best = { price, value };
    if (over && value >= (over.pairs + price * over.cost) * (1 - LAST_DIGITS)) break;
    const line = { cost, pairs: value - price * cost };
    if (cost > problem.goal.budget) over = line;
    else within = line;
    if (!over || cost === problem.goal.budget) break;
    price = (within.pairs - over.pairs) / (over.cost - within.cost);
  }
  return best;
}

/** Looks for answers within a growing slack of the Lagrangian bound, so it needs no good answer to begin with. */
function* closingGap(programme: ForestProgramme, { price, value }: Priced, proof: Proof): Work {
  const { problem, effort } = programme;
  const passUpTo = yield* programme.preparePasses(price, value);
  if (!passUpTo) return;
  const rootBound = boundOf(problem, { price, value });
  const noise = 4 * (value - price * problem.goal.budget - rootBound);
  for (let slack = FIRST_SLACK * price + noise, lastWork = Infinity; !proof.isComplete;) {
    const spentBefore = effort.spent;
    const result = yield* passUpTo(value + slack);
    if (!result) return;
    const { best, leastPrunedValue } = result;
    if (best) yield* offering(problem, proof, best.removed);
    const pairs = best?.pairs ?? Infinity;
    const surePairs = best && problem.granularity === 0 ? boundOf(problem, { price: 0, value: pairs }) : pairs;
    const leastPruned = boundOf(problem, { price, value: leastPrunedValue });
    proof.raise(Math.min(leastPruned, surePairs));
    if (pairs <= leastPruned) return;
    const work = effort.spent - spentBefore;
    const grown = slack * (work < 2 * lastWork ? 3 : 1.5);
    const enough = Math.min(pairs, proof.cutoff) - rootBound + noise;
    slack = Math.max(Math.min(grown, enough), leastPrunedValue - value + noise, slack * (1 + FIRST_SLACK));
    lastWork = work;
  }
}
