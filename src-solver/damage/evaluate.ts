import { finish, type Steps } from '../basics/steps';
import { elementsOf } from './elements';
import { rulesOf } from './list';
import { measure, type Measures } from './measures';
import type { Problem } from './problem';
import type { Judgement } from './rules';

export interface Evaluation extends Judgement, Measures {
  readonly feasible: boolean;
  /** Why it is not feasible, a sentence each. */
  readonly violations: string[];
}

/** Judges a set of distinct removed elements from scratch. Every reported or stored value comes from here. */
export function evaluate(problem: Problem, removed: ArrayLike<number>): Evaluation {
  return finish(evaluating(problem, removed));
}

/** `evaluate`, for a caller that must stay able to stop: under a hop limit it can take minutes. */
export function* evaluating(problem: Problem, removed: ArrayLike<number>): Steps<Evaluation> {
  const rules = rulesOf(problem.goal);
  const residual = elementsOf(problem).without(removed);
  const measures = measure(problem, removed, residual);
  const violations = [...rules.violations(problem, measures), ...brokenConstraints(problem, removed)];
  const { objective, ...figures } = yield* rules.judge(problem, removed, measures, residual);
  return { objective, feasible: violations.length === 0, violations, ...measures, ...figures };
}

function brokenConstraints(problem: Problem, removed: ArrayLike<number>): string[] {
  const elements = elementsOf(problem);
  const isRemoved = new Uint8Array(elements.count);
  for (let index = 0; index < removed.length; index++) isRemoved[removed[index]] = 1;
  const wronglyRemoved = Array.from(elements.protected).filter((element) => isRemoved[element]);
  const wronglyKept = Array.from(elements.forced).filter((element) => !isRemoved[element]);
  const { elements: unremovable = [], role } = rulesOf(problem.goal).unremovable?.(problem) ?? {};
  const impossible = Array.from(unremovable).filter((element) => isRemoved[element]);
  return [
    ...impossible.map((element) => `${role} ${elements.describe(element)} is removed`),
    ...wronglyRemoved.map((element) => `protected ${elements.describe(element)} is removed`),
    ...wronglyKept.map((element) => `forced ${elements.describe(element)} is not removed`),
  ];
}
