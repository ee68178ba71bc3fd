import { checkProblem } from '../graph/check-problem';
import { InputError } from '../graph/errors';
import { evaluate } from '../graph/evaluate';
import type { Problem } from '../graph/problem';
import { BASELINES, type Baseline } from '../search/baselines/names';
import { rankNodes } from '../search/baselines/rankings';
import { PreparedProblem } from './prepare';
import type { Settings } from './settings';
import { solve } from './solve';
import type { SweepPoint } from './sweep-points';

export interface SweepOptions extends Partial<Settings> {
  /** The points that an earlier sweep over the same budgets finished. */
  readonly done?: readonly SweepPoint[];
  /** Drops the point under way and resolves with the finished ones. */
  readonly signal?: AbortSignal;
  readonly onPoint?: (point: SweepPoint) => void;
}

export function withBudget(problem: Problem, budget: number): Problem {
  if (problem.goal.kind === 'cap') throw new InputError('a sweep varies the budget, and a size cap has none');
  return { ...problem, goal: { ...problem.goal, budget } };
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
  const { forSearch } = new PreparedProblem(withBudget(problem, rising[rising.length - 1]));
  const rankings: [Baseline, Int32Array][] = [];
  for (const name of Object.keys(BASELINES) as Baseline[]) {
    // Between two rankings a stop can be heard.
    await new Promise(setImmediate);
    if (options.signal?.aborted) return points;
    rankings.push([name, rankNodes(name, forSearch)]);
  }
  for (const budget of rising.slice(points.length)) {
    const atBudget = withBudget(problem, budget);
    const result = await solve(atBudget, { ...options, start: points.at(-1)?.removed });
    if (result.stoppedBy === 'user') break;
    const prepared = new PreparedProblem(atBudget);
    const baselines = Object.fromEntries(
      rankings.map(([name, ranked]) => [name, evaluate(atBudget, affordable(prepared, ranked)).objective]),
    );
    const point = {
      budget,
      objective: result.objective,
      removed: Array.from(result.removed),
      seconds: result.seconds,
      baselines,
    };
    points.push(point as SweepPoint);
    options.onPoint?.(point as SweepPoint);
  }
  return points;
}

function affordable(prepared: PreparedProblem, ranked: Int32Array): Int32Array {
  const { goal, costs } = prepared.forSearch;
  let left = goal.kind === 'cap' ? 0 : goal.budget;
  return prepared.fromSearch(ranked.filter((node) => costs[node] <= left && (left -= costs[node]) >= 0));
}
