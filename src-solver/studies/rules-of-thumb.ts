import { Random } from '../basics/random';
import type { Steps } from '../basics/steps';
import { evaluating, type Evaluation } from '../damage/evaluate';
import { areaOf, curveOf, type OrderCurve } from '../damage/largest/order-curve';
import { rulesOf } from '../damage/list';
import { spendingLimit, type Problem } from '../damage/problem';
import { PreparedProblem } from '../engine/prepare/prepare';
import { BASELINES, type Baseline } from '../search/baselines/names';
import { rankingNodes } from '../search/baselines/rankings';
import { affordablePrefix } from '../search/quick-answers';
import { removableNodes } from '../search/state/removable';

export const ORDER_BASELINES = { ...BASELINES, random: 'Random failure' } as const;

type Rankings = [Baseline, Int32Array][];
type Judged = Record<Baseline, Evaluation & { readonly removed: Int32Array }>;

export interface BaselineCurve extends Pick<OrderCurve, 'largest' | 'spent'> {
  readonly name: keyof typeof ORDER_BASELINES;
  readonly area: number;
}

/** The order in which each rule would remove the elements. */
export function* rankingByRulesOfThumb(problem: Problem, prepared = new PreparedProblem(problem)): Steps<Rankings> {
  const { forSearch } = prepared;
  const middleNodeCount = forSearch.graph.nodeCount - problem.graph.nodeCount;
  const rankings: Rankings = [];
  for (const name of Object.keys(BASELINES) as Baseline[]) {
    yield 0;
    rankings.push([name, yield* rankingNodes(name, forSearch, middleNodeCount)]);
  }
  return rankings;
}

/** What each rule removes within the problem's budget. */
export function* judgingRulesOfThumb(problem: Problem, rankings: Rankings): Steps<Judged> {
  const prepared = new PreparedProblem(problem);
  const judged = {} as Judged;
  for (const [name, ranked] of rankings) {
    yield 0;
    const removed = prepared.fromSearch(affordablePrefix(prepared.forSearch, ranked));
    judged[name] = { ...(yield* evaluating(problem, removed)), removed };
  }
  return judged;
}

/** The curves of the rules for an order's problem, each as far as the cap. Random failure is one draw. */
export function* baselineCurves(problem: Problem): Steps<BaselineCurve[]> {
  const prepared = new PreparedProblem(problem);
  const { cap = 0 } = rulesOf(problem.goal);
  const atRandom = ['random', new Random(1).shuffle(removableNodes(prepared.forSearch))] as const;
  const curves: BaselineCurve[] = [];
  for (const [name, ranked] of [...(yield* rankingByRulesOfThumb(problem, prepared)), atRandom]) {
    yield 0;
    const curve = curveOf(problem, prepared.fromSearch(ranked));
    const length = curve.largest.findIndex((weight) => weight <= spendingLimit(cap)) + 1 || curve.largest.length;
    const [largest, spent] = [curve.largest, curve.spent].map((values) => values.slice(0, length));
    curves.push({ name, area: areaOf(curve, cap), largest, spent });
  }
  return curves;
}
