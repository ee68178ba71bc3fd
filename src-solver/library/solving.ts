import { InputError } from '../basics/errors';
import * as checks from '../damage/check-problem';
import { rolesFor } from '../damage/elements';
import * as evaluation from '../damage/evaluate';
import { orderGoal } from '../damage/largest/order';
import { curveOf } from '../damage/largest/order-curve';
import type { Problem } from '../damage/problem';
import * as solver from '../engine/solve';
import type { SolveOptions, SolveResult } from '../engine/types';
import { checkObject, checkOptions, elementIndicesOf, ifGiven, refusal, wellFormed } from './arguments';

export interface OrderProblem extends Omit<Problem, 'goal'> {
  /** The order ends when no component is larger, or with weights heavier: a number, or a share. By default `'1%'`. */
  readonly maxComponent?: number | `${number}%`;
}

export interface OrderResult extends SolveResult {
  /** Ids, the first removed first; for an edge, those of its two ends. `removed` has the indices. */
  readonly order: string[] | [string, string][];
  /** After each removal: the largest component and the connected pairs, both weighted if the problem is. */
  readonly largest: number[];
  readonly pairs: number[];
  /** The objective: the largest component's share, summed over the removals, each by its share of all costs. */
  readonly area: number;
}

export interface ProveResult extends SolveResult {
  /** No answer has a lower objective. It is 0 if nothing more was shown in the time. */
  readonly lowerBound: number;
}

/** Throws an `InputError` for a problem that is malformed or has no feasible answer, naming what is at fault. */
export function checkProblem(problem: Problem): void {
  checks.checkProblem(wellFormed(problem));
}

/** Judges a set or an order of removed nodes, or edges, from scratch. One that is named twice counts once. */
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

/**
 * Solves with a lower bound beside the search, and stops once the answer is `optimal`, or within `gap` of the optimum.
 * To learn how good an answer from elsewhere is, give it as `start` and compare its objective with `lowerBound`.
 */
export async function prove(given: Problem, options: Omit<SolveOptions, 'prove'> = {}): Promise<ProveResult> {
  checkOptions(options);
  const result = await solve(given, { ...options, prove: true });
  return { ...result, lowerBound: result.lowerBound ?? 0 };
}

/** Finds the order of removal that keeps the largest component smallest throughout. The options are those of `solve`. */
export async function order(given: OrderProblem, options: SolveOptions = {}): Promise<OrderResult> {
  checkObject(given, 'problem');
  if ('goal' in given) throw new InputError('order takes a maxComponent and no goal; for a goal, call solve');
  const { maxComponent, ...rest } = given;
  if (!['number', 'string'].includes(typeof (maxComponent ?? 1)))
    throw refusal('maxComponent', "a number, or a share such as '1%'", maxComponent);
  // A share is one of the weights, so they are checked first.
  const scope = wellFormed({ ...rest, goal: { kind: 'pairs', budget: 0 } });
  checks.checkProblem({ ...scope, ...rolesFor(scope.remove, [], []) });
  const goal = orderGoal(maxComponent ?? undefined, scope, 'maxComponent', options?.onWarning);
  const result = await solve({ ...scope, goal }, options);
  const curve = curveOf(scope, result.removed);
  const [largest, pairs] = [curve.largest, curve.pairs].map((values) => Array.from(values.subarray(1)));
  return { ...result, order: result.removedEdges ?? result.removedIds, largest, pairs, area: result.objective };
}
