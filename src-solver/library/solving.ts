import * as solver from '../engine/solve';
import * as sweeper from '../engine/sweep';
import { sweepPointSchema, type SweepPoint } from '../engine/sweep-points';
import type { SolveOptions, SolveResult } from '../engine/types';
import * as checks from '../graph/check-problem';
import { rolesFor } from '../graph/elements';
import * as evaluation from '../graph/evaluate';
import type { Problem } from '../graph/problem';
import { checkObject, checkTypes, elementIndicesOf, ifGiven, listOf, refusal, wellFormed } from './arguments';

function checkOptions(options: { signal?: AbortSignal }): void {
  checkObject(options, 'options');
  const callbacks = Object.keys(options).filter((name) => /^on[A-Z]/.test(name));
  checkTypes(options, Object.fromEntries(callbacks.map((name) => [name, 'function'])));
  if (options.signal && typeof options.signal.addEventListener !== 'function')
    throw refusal('signal', 'an AbortSignal', options.signal);
}

/** Throws an `InputError` for a problem that is malformed or has no feasible answer, naming what is at fault. */
export function checkProblem(problem: Problem): void {
  checks.checkProblem(wellFormed(problem));
}

/** Judges a set of removed nodes, or edges, from scratch. One that is named twice counts once. */
export function evaluate(given: Problem, removed: ArrayLike<number>): evaluation.Evaluation {
  const problem = wellFormed(given);
  // Constraints that cannot be met are violations here, and a budget need have no end.
  const isEndless = 'budget' in problem.goal && problem.goal.budget === Infinity;
  const goal = isEndless ? { ...problem.goal, budget: 0 } : problem.goal;
  checks.checkProblem({ ...problem, goal, ...rolesFor(problem.remove, [], []) });
  return evaluation.evaluate(problem, Array.from(new Set(elementIndicesOf(problem, removed, 'removed'))));
}

/** Solves a problem on worker threads until a stop rule fires. Rejects with an `InputError` on bad input. */
export async function solve(given: Problem, options: SolveOptions = {}): Promise<SolveResult> {
  const problem = wellFormed(given);
  checkOptions(options);
  const start = ifGiven(options.start, (list) => elementIndicesOf(problem, list, 'start'));
  return solver.solve(problem, { ...options, start });
}

/** Solves for each budget in rising order, from the answer before, so the objective never rises. Limits are per budget. */
export async function sweep(
  given: Problem,
  budgets: readonly number[],
  options: sweeper.SweepOptions = {},
): Promise<SweepPoint[]> {
  const problem = wellFormed(given);
  checkOptions(options);
  for (const point of Array.from(listOf(options.done ?? [], 'done'))) {
    if (!sweepPointSchema.safeParse(point).success) throw refusal('each of done', "a sweep's point", point);
    elementIndicesOf(problem, point.removed, `a finished point's ${problem.remove ?? 'nodes'}`);
  }
  return sweeper.sweep(problem, Array.from(listOf(budgets, 'budgets')), options);
}
