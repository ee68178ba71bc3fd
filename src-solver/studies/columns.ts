import type { Cell } from '../basics/table';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import { offerOf } from '../damage/list';
import type { Problem } from '../damage/problem';

const ESTIMATE_DIGITS = 4;

/** The columns in which a study's table tells the harm of a failure. */
export function harmColumns(
  problem: Problem | undefined,
  intact = NaN,
): { titles: string[]; cellsOf(objective: number): Cell[] } {
  const own = problem && rulesOf(problem.goal).harm?.(problem);
  if (own) return { titles: [own.title], cellsOf: (objective) => [own.of(objective)] };
  const isEstimate = problem && rulesOf(problem.goal).isEstimate?.(problem);
  const unit = problem ? rulesOf(problem.goal).words.unit(problem) : 'objective';
  return {
    titles: [unit[0].toUpperCase() + unit.slice(1), 'Fewer by'],
    cellsOf(objective) {
      const fall = intact - objective;
      // Neither the noise of samples nor the last digits of two sums may show.
      if (isEstimate) return [objective, fall].map((value) => Number(value.toPrecision(ESTIMATE_DIGITS)));
      return [objective, Number.isInteger(fall) ? fall : Number(fall.toPrecision(12))];
    },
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

const OF_FAILURES = {
  set: 'failure',
  worst: 'worst',
  worse: 'worse',
  milder: 'milder',
  harm: 'harm',
  failing: 'failing',
};
const OF_REMEDIES = {
  set: 'choice',
  worst: 'best',
  worse: 'better',
  milder: 'weaker',
  harm: 'good',
  failing: 'being chosen',
};

/** A removal is a failure, unless the goal makes it a remedy, as a vaccination is. */
export function wordsFor(problem: Problem | undefined): typeof OF_FAILURES {
  return problem && offerOf(problem.goal.kind, problem.graph, problem.remove).isRemedy ? OF_REMEDIES : OF_FAILURES;
}
