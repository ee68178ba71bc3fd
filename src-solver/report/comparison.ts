import { formatCount, formatNumber, formatRoughly } from '../basics/format';
import { elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import type { Problem } from '../damage/problem';

interface Judged {
  readonly removed: readonly number[];
  readonly objective: number;
}

/** A solution of the user's own beside the solver's, for the same problem. */
export function comparisonOf(problem: Problem, own: Judged, found: Judged): string {
  const rules = rulesOf(problem.goal);
  const harm = rules.harm?.(problem);
  const values = [own, found].map(({ objective }) => harm?.of(objective) ?? objective);
  const isRoughEnough = formatRoughly(values[0]) !== formatRoughly(values[1]) || values[0] === values[1];
  const [ours, theirs] = values.map(isRoughEnough ? formatRoughly : formatNumber);
  const measure = harm?.title ?? rules.words.unit(problem).replace(/^in /, '');
  const isFound = new Set(found.removed);
  const common = own.removed.filter((element) => isFound.has(element)).length;
  const shared = `${formatNumber(common)} of its ${formatCount(found.removed.length, elementsOf(problem).noun)}`;
  return `${measure[0].toUpperCase()}${measure.slice(1)}: ${ours}, against ${theirs} for the solver's answer. Yours has ${shared}.`;
}
