import { componentWeights, sharedComponents, pairsAmong, weightedPairs } from '../graph/components';
import type { Residual } from './elements';
import { costOf, type Problem } from './problem';

/** What one pass over the graph tells of an answer, whatever the goal. */
export interface Measures {
  readonly cost: number;
  /** These three count nodes, also where there are weights. */
  readonly connectedPairs: number;
  readonly largestComponent: number;
  readonly componentCount: number;
  /** With weights: the sum of w(u)·w(v) over the connected pairs, and the most that a component weighs. */
  readonly weightedPairs?: number;
  readonly heaviestComponent?: number;
}

export function measure({ costs, weights }: Problem, removed: ArrayLike<number>, residual: Residual): Measures {
  const components = sharedComponents(residual.graph, residual.removedNodes);
  const { sizes } = components;
  return {
    cost: costOf(costs, removed),
    connectedPairs: sizes.reduce((pairs, size) => pairs + pairsAmong(size), 0),
    largestComponent: sizes.reduce((largest, size) => Math.max(largest, size), 0),
    componentCount: sizes.length,
    ...(weights && {
      weightedPairs: weightedPairs(components, weights),
      heaviestComponent: componentWeights(components, weights).reduce((most, weight) => Math.max(most, weight), 0),
    }),
  };
}
