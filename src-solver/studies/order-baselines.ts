import { Random } from '../basics/random';
import type { Steps } from '../basics/steps';
import { areaOf, curveOf, type OrderCurve } from '../damage/largest/order-curve';
import { rulesOf } from '../damage/list';
import { spendingLimit, type Problem } from '../damage/problem';
import { PreparedProblem } from '../engine/prepare/prepare';
import { BASELINES, type Baseline } from '../search/baselines/names';
import { rankingNodes } from '../search/baselines/rankings';
import { removableNodes } from '../search/state/removable';

export const ORDER_BASELINES = { ...BASELINES, random: 'Random failure' } as const;

export interface BaselineCurve extends Pick<OrderCurve, 'largest' | 'spent'> {
  readonly name: keyof typeof ORDER_BASELINES;
  readonly area: number;
}

/** The curves of the rules of thumb for an order's problem, each as far as the cap. Random failure is one draw. */
export function* baselineCurves(problem: Problem): Steps<BaselineCurve[]> {
  const prepared = new PreparedProblem(problem);
  const { forSearch } = prepared;
  const { cap = 0 } = rulesOf(problem.goal);
  const curves: BaselineCurve[] = [];
  for (const name of Object.keys(ORDER_BASELINES) as BaselineCurve['name'][]) {
    yield 0;
    const ranked =
      name === 'random'
        ? new Random(1).shuffle(removableNodes(forSearch))
        : yield* rankingNodes(name satisfies Baseline, forSearch, forSearch.graph.nodeCount - problem.graph.nodeCount);
    const curve = curveOf(problem, prepared.fromSearch(ranked));
    const length = curve.largest.findIndex((weight) => weight <= spendingLimit(cap)) + 1 || curve.largest.length;
    curves.push({
      name,
      area: areaOf(curve, cap),
      largest: curve.largest.slice(0, length),
      spent: curve.spent.slice(0, length),
    });
  }
  return curves;
}
