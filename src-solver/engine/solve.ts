import { InputError } from '../basics/errors';
import { checkProblem, distinctElements } from '../damage/check-problem';
import { digestOf } from '../damage/digest';
import { elementsOf, type Elements } from '../damage/elements';
import { rulesOf, whyNoBound } from '../damage/list';
import type { Problem } from '../damage/problem';
import { Coordinator } from './coordinator';
import { ALGORITHM_REFUSALS } from './methods';
import { resolveSettings, type Settings } from './settings';
import { elementListsOf, solveStateSchema, type SolveState } from './state';
import { defaultThreadCount } from './threads/thread-count';
import type { Solution, SolveOptions, SolveResult } from './types';

/**
 * Solves a problem on worker threads until a stop rule fires. Rejects with an `InputError` on bad input. `judged` is the
 * best of `options.resume`, if this process has evaluated it already.
 */
export async function solve(problem: Problem, options: SolveOptions = {}, judged?: Solution): Promise<SolveResult> {
  const settings = resolveSettings({ ...options, threads: options.threads ?? defaultThreadCount(problem) });
  checkSolvable(problem, settings);
  const elements = elementsOf(problem);
  if (options.start) distinctElements(elements, options.start, 'starting');
  const start = options.start && Array.from(new Set(Array.from(options.start)));
  const resume = options.resume && withOwnBound(problem, checkState(elements, options.resume));
  await rulesOf(problem.goal).load?.();
  return new Coordinator(problem, settings, { ...options, start, resume }, judged).run();
}

export function checkSolvable(problem: Problem, { algorithm, prove }: Settings): void {
  checkProblem(problem);
  const noBound = prove && whyNoBound(problem.goal);
  if (noBound) throw new InputError(`${noBound}; leave out prove and gap`);
  const refusal = ALGORITHM_REFUSALS[algorithm](problem);
  if (refusal) throw new InputError(`${algorithm} ${refusal}; use the algorithm auto`);
}

/** A state that is resumed with another budget, say, still has a good start, but its bound would be false. */
function withOwnBound(problem: Problem, state: SolveState): SolveState {
  const isForAnother = state.boundFor !== undefined && state.boundFor !== digestOf(problem);
  return isForAnother ? { ...state, lowerBound: undefined } : state;
}

function checkState(elements: Elements, given: SolveState): SolveState {
  const { data: state, error } = solveStateSchema.safeParse(given);
  if (!state) throw new InputError(`the state to resume is damaged at "${error.issues[0].path.join('.')}"`);
  for (const list of elementListsOf(state)) {
    if (distinctElements(elements, list, 'saved').length < list.length) {
      throw new InputError(`the state to resume names a ${elements.noun} twice in one solution`);
    }
  }
  return state;
}
