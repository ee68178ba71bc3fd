import { InputError } from '../basics/errors';
import type { Steps } from '../basics/steps';
import { checkProblem } from '../damage/check-problem';
import { evaluating, type Evaluation } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';
import { PreparedProblem } from '../engine/prepare/prepare';
import type { Settings } from '../engine/settings';
import { inSlices } from '../engine/slices';
import { solve } from '../engine/solve';
import type { SolveOptions } from '../engine/types';
import { BASELINES, type Baseline } from '../search/baselines/names';
import { rankingNodes } from '../search/baselines/rankings';
import { affordablePrefix } from '../search/quick-answers';
import type { SweepPoint } from './sweep-points';

export interface SweepOptions extends Partial<Settings>, Pick<SolveOptions, 'onJudging' | 'onWarning'> {
  /** The points that an earlier sweep over the same budgets finished. */
  readonly done?: readonly SweepPoint[];
  /** Drops the point under way and resolves with the finished ones. */
  readonly signal?: AbortSignal;
  readonly onPoint?: (point: SweepPoint, evaluation: Evaluation) => void;
}

type Rankings = [Baseline, Int32Array][];

export function withBudget(problem: Problem, budget: number): Problem {
  const rules = rulesOf(problem.goal);
  if (rules.budget === undefined)
    throw new InputError('a sweep varies the budget, and a size cap or an order has none');
  return { ...problem, goal: rules.rescaled(1, budget) };
}

/** Solves for each budget in rising order, from the answer before, so the objective never rises. Limits are per budget. */
export async function sweep(
  problem: Problem,
  budgets: readonly number[],
  options: SweepOptions = {},
): Promise<SweepPoint[]> {
  const rising = Array.from(new Set(budgets)).sort((first, second) => first - second);
  for (const budget of rising) checkProblem(withBudget(problem, budget));
  const points = [...(options.done ?? [])];
  if (points.length >= rising.length) return points;
  const rankings = await inSlices(rankingAll(withBudget(problem, rising[rising.length - 1])), {
    signal: options.signal,
  });
  if (!rankings) return points;
  for (const budget of rising.slice(points.length)) {
    const atBudget = withBudget(problem, budget);
    const result = await solve(atBudget, { ...options, start: points.at(-1)?.removed });
    const baselines = result.stoppedBy !== 'user' && (await inSlices(judgingBaselines(atBudget, rankings), options));
    if (!baselines) break;
    const { objective, lowerBound, removed, seconds } = result;
    const point = {
      budget,
      objective,
      ...(lowerBound !== undefined && { lowerBound }),
      removed: Array.from(removed),
      seconds,
      baselines,
    };
    points.push(point);
    options.onPoint?.(point, result);
  }
  return points;
}

function* rankingAll(problem: Problem): Steps<Rankings> {
  const { forSearch } = new PreparedProblem(problem);
  const middleNodeCount = forSearch.graph.nodeCount - problem.graph.nodeCount;
  const rankings: Rankings = [];
  for (const name of Object.keys(BASELINES) as Baseline[]) {
    yield 0;
    rankings.push([name, yield* rankingNodes(name, forSearch, middleNodeCount)]);
  }
  return rankings;
}

function* judgingBaselines(problem: Problem, rankings: Rankings): Steps<SweepPoint['baselines']> {
  const prepared = new PreparedProblem(problem);
  const baselines = {} as SweepPoint['baselines'];
  for (const [name, ranked] of rankings) {
    yield 0;
    const removed = prepared.fromSearch(affordablePrefix(prepared.forSearch, ranked));
    baselines[name] = (yield* evaluating(problem, removed)).objective;
  }
  return baselines;
}
