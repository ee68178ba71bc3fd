import { rulesOf } from '../graph/goals';
import { areaOf, curveOf, type OrderCurve } from '../graph/order-curve';
import { spendingLimit, type Problem } from '../graph/problem';
import type { Steps } from '../graph/steps';
import { BASELINES, type Baseline } from '../search/baselines/names';
import { rankingNodes } from '../search/baselines/rankings';
import { Random } from '../search/random';
import { removableNodes } from '../search/state/removable';
import { PreparedProblem } from './prepare';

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
