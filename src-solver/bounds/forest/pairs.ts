import { rootForest } from '../../graph/forest';
import { Effort } from '../effort';
import type { PairsBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { LagrangianForest, type Join } from './lagrangian';
import { boundingOutside } from './outer-bounds';
import { ParetoPass } from './pareto-pass';
import { provingByPrices, type ExactPass } from './price-search';

/** Solves a forest exactly, or else leaves its Lagrangian bound. It does nothing on a graph with a cycle. */
export function* provingForestPairs(problem: PairsBoundProblem, proof: Proof): Work {
  const rooted = rootForest(problem.graph);
  if (!rooted) return;
  const effort = new Effort();
  const forest = new LagrangianForest(problem, rooted, effort);
  function* preparePasses(price: number): Work<ExactPass | undefined> {
    const joins = new Array<Join>(forest.top);
    if (!(yield* forest.solve(price, joins))) return undefined;
    const outside = yield* boundingOutside(forest, joins);
    return (valueLimit) => new ParetoPass(forest, price, valueLimit).run(outside);
  }
  yield* provingByPrices({ problem, effort, solve: (price) => forest.solve(price), preparePasses }, proof);
}
