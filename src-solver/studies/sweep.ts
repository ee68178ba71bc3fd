import { InputError } from '../basics/errors';
import { formatCount, formatDuration } from '../basics/format';
import type { Given, OptionTable } from '../basics/options';
import { boundFieldsOf, gapCell } from '../damage/bound-wording';
import { withBudget } from '../damage/budget';
import { elementsOf } from '../damage/elements';
import type { Evaluation } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import { costOf, type Problem } from '../damage/problem';
import { parseBudget } from '../damage/typed-limits';
import type { StopReason } from '../engine/types';
import { BASELINES, type Baseline } from '../search/baselines/names';
import type { Point } from './point';
import { judgingRulesOfThumb, rankingByRulesOfThumb } from './rules-of-thumb';
import type { Study, StudyHost, StudyRules } from './study';

const SECONDS_PER_BUDGET = 5;
const USUAL_STEPS = 10;
const MAX_STEPS = 1000;

const options = {
  steps: { type: 'count', least: 1, label: 'Steps', help: `even steps from 0 to the budget (default: ${USUAL_STEPS})` },
  budgets: { type: 'text', value: 'list', label: 'Budgets', help: 'these budgets instead, such as 5,10,20' },
} as const satisfies OptionTable;

export interface Sweep {
  readonly plan: { readonly kind: 'sweep'; readonly budgets: readonly number[] };
  readonly question: Given<typeof options>;
}

export const sweep: Study<Sweep> = {
  description: `solve for rising budgets up to -k, beside four rules of thumb; --time is per budget (default: ${SECONDS_PER_BUDGET} s)`,
  options,
  offer: { title: 'By budget', detail: 'An answer for each budget up to yours, beside four rules of thumb.' },
  seconds: SECONDS_PER_BUDGET,
  budget: ({ budgets }, scope) =>
    budgets === undefined ? undefined : Math.max(...budgets.split(',').map((text) => parseBudget(text, scope))),
  planning: {
    fields: { budgets: 'numbers' },
    plan({ budgets, steps = USUAL_STEPS }, problem) {
      const listed = budgets?.split(',').map((text) => parseBudget(text, problem));
      return sweepPlan(listed ?? evenBudgets(problem, Math.min(steps, MAX_STEPS)));
    },
    rules: ({ budgets }) => sweepRules(budgets),
  },
};

export function sweepPlan(budgets: readonly number[]): Sweep['plan'] {
  return { kind: 'sweep', budgets: Array.from(new Set(budgets)).sort((first, second) => first - second) };
}

function budgetOf({ goal }: Problem): number {
  const { budget } = rulesOf(goal);
  if (budget === undefined) throw new InputError('a sweep varies the budget, and a size cap or an order has none');
  return budget;
}

/** From what the forced elements cost up to the budget; whole steps unless there are costs. */
function evenBudgets(problem: Problem, steps: number): number[] {
  const largest = budgetOf(problem);
  const smallest = Math.min(largest, costOf(problem.costs, elementsOf(problem).forced));
  const budgets = Array.from({ length: steps + 1 }, (_, step) => smallest + ((largest - smallest) * step) / steps);
  return budgets.map((budget) => (problem.costs ? Number(budget.toPrecision(15)) : Math.floor(budget + 1e-9)));
}

function sweepRules(budgets: readonly number[]): StudyRules {
  const names = Object.keys(BASELINES) as Baseline[];
  return {
    problems(problem) {
      budgetOf(problem);
      return budgets.map((budget) => withBudget(problem, budget));
    },
    run: (problem, host) => solveEach(problem, budgets, host),
    problemAt: (problem, { budget = 0 }) => withBudget(problem, budget),
    pointCount: budgets.length,
    describe: (goal) => `sweep to ${goal}`,
    summary: (_, { points: { length } }, seconds) => [
      `The sweep solved for ${length} of ${formatCount(budgets.length, 'budget')} in ${formatDuration(seconds)}.`,
    ],
    table(problem, { points }, { prove }) {
      const harm = problem && rulesOf(problem.goal).harm?.(problem);
      const shown = (objective?: number): number | undefined =>
        harm && objective !== undefined ? harm.of(objective) : objective;
      const bounds = prove ? [harm ? 'At most' : 'Lower bound', 'Above optimum'] : [];
      return {
        title: 'What each budget buys',
        columns: ['Budget', harm?.title ?? 'Linchpin', ...Object.values(BASELINES), ...bounds],
        rows: points.map((point) => [
          ...[point.budget, shown(point.objective), ...names.map((name) => shown(point.baselines?.[name]))],
          ...(prove ? [shown(point.lowerBound ?? 0), gapCell(point)] : []),
        ]),
      };
    },
    json: (_, { points }, named) => ({
      points: points.map((point) => ({ ...point, ...boundFieldsOf(point), ...named(point.removed) })),
    }),
  };
}

/** Each budget starts from the answer before, so the objective never rises. Limits are per budget. */
async function solveEach(problem: Problem, budgets: readonly number[], host: StudyHost): Promise<StopReason> {
  const points = [...host.results.points];
  const left = budgets.slice(points.length);
  const rankings =
    left.length > 0 ? await host.work(rankingByRulesOfThumb(withBudget(problem, Math.max(...left)))) : [];
  if (!rankings) return 'user';
  for (const budget of left) {
    const atBudget = withBudget(problem, budget);
    const result = await host.solve(atBudget, { start: points.at(-1)?.removed });
    const rules = result.stoppedBy !== 'user' && (await host.work(judgingRulesOfThumb(atBudget, rankings)));
    if (!rules) return 'user';
    // A search that is short of time can be behind a rule of thumb.
    const best = Object.values(rules).reduce<Evaluation & { removed: Int32Array }>(
      (soFar, rule) => (rule.feasible && rule.objective < soFar.objective ? rule : soFar),
      result,
    );
    const { lowerBound, seconds, stoppedBy } = result;
    const point = {
      budget,
      objective: best.objective,
      ...(lowerBound !== undefined && { lowerBound: Math.min(lowerBound, best.objective) }),
      removed: Array.from(best.removed),
      seconds,
      stoppedBy,
      baselines: Object.fromEntries(Object.entries(rules).map(([name, { objective }]) => [name, objective])),
    } as Point;
    points.push(point);
    host.update({ points: [...points] }, { point, evaluation: best });
    host.progress(points.length / budgets.length, point.objective);
  }
  const reasons = points.map(({ stoppedBy = 'time' }) => stoppedBy);
  return reasons.filter((reason) => reason !== 'optimal').at(-1) ?? 'optimal';
}
