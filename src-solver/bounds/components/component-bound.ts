import { sumOf } from '../../basics/sum';
import { degreeOf } from '../../graph/graph';
import type { Reduction } from '../../search/reduce/reduction';
import { branchAndBound, FREE, KEPT } from '../branch-and-bound';
import type { PairsBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { ComponentRelaxation } from './component-relaxation';

/** The columns of a larger graph outgrow the memory, and the cliques of a denser one take too long to find. */
const MAX_NODES = 50_000;
const MAX_SQUARED_DEGREES = 2e7;
/** The model is not even built if the answer leaves the average node in a component of more nodes than this. */
const MAX_COMPONENT_SIZE = 60;
/** Weight is what limits a set in the pricing, so it needs most nodes to have some. Where edges are removed, most have none. */
const MIN_WEIGHTED_SHARE = 0.6;

/** The model with a column for each connected set. It is far tighter than the paths', but only small components can be priced. */
export function* provingByComponents(problem: PairsBoundProblem, kernel: Reduction, proof: Proof): Work {
  const { graph, costs, weights, fixedPairs = 0 } = kernel.reduced;
  const weightedCount = weights.filter((weight) => weight > 0).length;
  const componentSize = (2 * (proof.incumbent.objective - fixedPairs) * weightedCount) / sumOf(weights) ** 2;
  const squaredDegrees = sumOf(weights.map((_, node) => degreeOf(graph, node) ** 2));
  if (graph.nodeCount > MAX_NODES || squaredDegrees > MAX_SQUARED_DEGREES || componentSize > MAX_COMPONENT_SIZE) return;
  if (weightedCount < MIN_WEIGHTED_SHARE * graph.nodeCount) return;
  const atRoot = Uint8Array.from(costs, (cost) => (cost < Infinity ? FREE : KEPT));
  yield* branchAndBound(new ComponentRelaxation(problem, kernel, proof), atRoot, proof);
}
