import type { Steps } from '../basics/steps';
import { elementsOf } from './elements';
import { rulesOf } from './list';
import type { Problem } from './problem';
import type { Depth, Explanation } from './rules';

export interface Assessment extends Required<Explanation> {
  /** For each removed element in turn. */
  readonly worths: Float64Array;
}

/** All that is told of an answer beyond its figures, worked out from scratch. */
export function* assessing(problem: Problem, removed: ArrayLike<number>, depth: Depth = 'full'): Steps<Assessment> {
  const rules = rulesOf(problem.goal);
  const worths = yield* rules.worths(problem, removed, depth);
  const explanation = rules.explain ? yield* rules.explain(problem, removed, depth) : {};
  const { caveats = [], sentences = [], tables = [], nodeColumns = [], json = {}, isPartial = false } = explanation;
  const { noun } = elementsOf(problem);
  const isTelling = rules.budget !== undefined && !rules.areWorthsIndirect;
  const isWorthless = isTelling && worths.length > 0 && worths.every((worth) => worth <= 0);
  const worthless = `Each removed ${noun} is worth 0: restoring it alone changes nothing, so this choice is arbitrary.`;
  return {
    worths,
    caveats: isWorthless ? [...caveats, worthless] : caveats,
    sentences,
    tables,
    nodeColumns,
    json,
    isPartial,
  };
}
