import { checkProblem } from '../damage/check-problem';
import type { Evaluation } from '../damage/evaluate';
import { whyNoBound } from '../damage/list';
import type { Problem } from '../damage/problem';
import { resolveSettings, type Settings } from '../engine/settings';
import { checkSolvable } from '../engine/solve';
import type { SolveOptions, StopReason } from '../engine/types';
import { checkQuestion } from '../question/question';
import { runStudy, type StudyOptions } from '../studies/host';
import { STUDIES, studyOf, type StudyPlan } from '../studies/list';
import { sweepPointSchema, type Point, type Results, type SweepPoint } from '../studies/point';
import { rankingOf, screen as screening } from '../studies/screen';
import type { StudyRules } from '../studies/study';
import { sweepPlan } from '../studies/sweep';
import { checkOptions, elementIndicesOf, ifGiven, listOf, refusal, wellFormed } from './arguments';

export interface SweepOptions extends Partial<Settings>, Pick<SolveOptions, 'onJudging' | 'onWarning'> {
  /** The points that an earlier sweep over the same budgets finished. */
  readonly done?: readonly SweepPoint[];
  /** Drops the point under way and resolves with the finished ones. */
  readonly signal?: AbortSignal;
  readonly onPoint?: (point: SweepPoint, evaluation: Evaluation) => void;
}

/** `seconds` is for the whole study. Once the signal is aborted, it resolves with what it has. */
export type PlanningOptions = Omit<StudyOptions, 'earlier' | 'onResults' | 'onSolved'>;

/** A failure, by the indices of its elements. */
export interface Failure extends Pick<Point, 'objective' | 'figures' | 'removed'> {
  /** For each removed element in turn, the others that can take its place. */
  readonly choices?: number[][];
}

export interface Hardening extends Omit<Failure, 'choices'> {
  readonly budget: number;
  /** `objective` and `removed` are those of the worst failure that is known to remain. */
  readonly hardened: number[];
  /** That failure is proven worst, and no other choice leaves a milder one. */
  readonly optimal: boolean;
}

interface Ended {
  readonly stoppedBy: StopReason;
  readonly seconds: number;
  /** The objective with only the forced elements removed. */
  readonly intactObjective?: number;
}

async function resultsOf(plan: StudyPlan, problem: Problem, options: PlanningOptions): Promise<[Results, Ended]> {
  checkOptions(options);
  checkProblem(problem);
  const study = studyOf({ study: plan }) as StudyRules;
  const prove = options.prove ?? (STUDIES[plan.kind].provesByDefault && !whyNoBound(problem.goal));
  for (const each of study.problems(problem)) checkSolvable(each, resolveSettings({ ...options, prove }));
  const start = ifGiven(options.start, (list) => elementIndicesOf(problem, list, 'start'));
  let results: Results = { points: [] };
  const ended = await runStudy(study, problem, { ...options, prove, start, onResults: (found) => (results = found) });
  return [results, { ...ended, intactObjective: results.intact }];
}

/** Solves for each budget in rising order, from the answer before, so the objective never rises. Limits are per budget. */
export async function sweep(
  given: Problem,
  budgets: readonly number[],
  options: SweepOptions = {},
): Promise<SweepPoint[]> {
  const problem = wellFormed(given);
  checkOptions(options);
  let points = Array.from(listOf(options.done ?? [], 'done'));
  for (const point of points) {
    if (!sweepPointSchema.safeParse(point).success) throw refusal('each of done', "a sweep's point", point);
    elementIndicesOf(problem, point.removed, `a finished point's ${problem.remove ?? 'nodes'}`);
  }
  const study = studyOf({ study: sweepPlan(Array.from(listOf(budgets, 'budgets'))) }) as StudyRules;
  study.problems(problem).forEach(checkProblem);
  await runStudy(study, problem, {
    ...options,
    earlier: { points, seconds: 0 },
    onResults(results, answer) {
      points = results.points as SweepPoint[];
      if (answer) options.onPoint?.(answer.point as SweepPoint, answer.evaluation);
    },
  });
  return points;
}

/** The objective after each element fails alone, the most harmful first. The goal's budget does not count. */
export async function screen(
  given: Problem,
  options: PlanningOptions = {},
): Promise<Ended & { rows: { element: number; objective: number }[]; complete: boolean }> {
  const problem = wellFormed(given);
  checkProblem({ ...problem, goal: { kind: 'pairs', budget: Number.MAX_VALUE } });
  const goal =
    'budget' in problem.goal ? { ...problem.goal, budget: screening.budget?.({}, problem) ?? 1 } : problem.goal;
  const [results, ended] = await resultsOf({ kind: 'screen' }, { ...problem, goal }, options);
  const rows = rankingOf(results).map((element) => ({ element, objective: results.singles?.[element] as number }));
  return { ...ended, rows, complete: results.isComplete ?? false };
}

/** The `count` worst failures within the budget in which every member counts. `complete` says that this is proven. */
export async function worstFew(
  given: Problem,
  count: number,
  options: PlanningOptions = {},
): Promise<Ended & { answers: Failure[]; complete: boolean }> {
  const problem = wellFormed(given);
  if (typeof count !== 'number') throw refusal('count', 'a number', count);
  checkQuestion({ top: count });
  const [{ points, isComplete = false }, ended] = await resultsOf({ kind: 'top', count }, problem, options);
  const answers = points.map(({ objective, figures, removed, choices }) => ({ objective, figures, removed, choices }));
  return { ...ended, answers, complete: isComplete };
}

/**
 * Chooses elements within `budget` to protect, so that the worst failure that remains is least. Each has the price 1, or
 * that in the problem's `hardenCosts`. The curve rises from a budget of 0, and its last point is the answer.
 */
export async function harden(
  given: Problem,
  budget: number,
  options: PlanningOptions = {},
): Promise<Ended & { curve: Hardening[] }> {
  const problem = wellFormed(given);
  if (!Number.isFinite(budget) || budget < 0) throw refusal('budget', 'a number of 0 or more', budget);
  const [{ points }, ended] = await resultsOf({ kind: 'harden', budget }, problem, options);
  const curve = points.map(({ budget = 0, hardened = [], objective, figures, removed, lowerBound }) => ({
    ...{ budget, hardened, objective, figures, removed },
    optimal: lowerBound !== undefined,
  }));
  return { ...ended, curve };
}
