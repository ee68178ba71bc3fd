import type { Cell } from '../basics/table';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';

/** The columns in which a study's table tells the harm of a failure. */
export function harmColumns(
  problem: Problem | undefined,
  intact = NaN,
): { titles: string[]; cellsOf(objective: number): Cell[] } {
  const own = problem && rulesOf(problem.goal).harm?.(problem);
  if (own) return { titles: [own.title], cellsOf: (objective) => [own.of(objective)] };
  const unit = problem ? rulesOf(problem.goal).words.unit(problem) : 'objective';
  return {
    titles: [unit[0].toUpperCase() + unit.slice(1), 'Fewer by'],
    // The difference must not show the last digits of the two sums.
    cellsOf: (objective) => [
      objective,
      Number.isInteger(intact - objective) ? intact - objective : Number((intact - objective).toPrecision(12)),
    ],
  };
}

/** Without its graph a run can only number them. */
export function labelsOf(problem: Problem | undefined, elements: readonly number[]): string[] {
  const label = problem && elementsOf(problem).label;
  return elements.map((element) => label?.(element) ?? `#${element}`);
}

export function nounOf(problem: Problem | undefined): string {
  return problem ? elementsOf(problem).noun : 'element';
}
