import { within, type Steps } from '../../../basics/steps';
import { sumOf } from '../../../basics/sum';
import type { Depth, Singles } from '../../rules';
import { isCertain } from '../contacts';
import { roughly } from '../digits';
import { estimating, FOR_FIGURES } from '../estimate';
import type { Model } from '../model';

const WORK: Record<Depth, number> = { brief: FOR_FIGURES.work / 16, full: 2 * FOR_FIGURES.work };

/** For each removed element, the further infections if it alone were restored. */
export function* worthsOfAnswer(
  { contacts, worths }: Model,
  removed: ArrayLike<number>,
  depth: Depth,
): Steps<Float64Array> {
  if (removed.length === 0) return new Float64Array();
  const isFromEveryNode = contacts.isDirected && !contacts.cases && isCertain(contacts);
  if (isFromEveryNode && depth === 'full') {
    // The exact pass follows an outbreak from every node, which is slower than judging each removal if they are large.
    const { mean } = yield* within(estimating(contacts, removed), 0, 0);
    if (mean * contacts.nodeCount > removed.length * sumOf(contacts.weights)) {
      const each = new Float64Array(removed.length);
      for (let place = 0; place < each.length; place++) {
        const others = Array.from(removed).filter((_, other) => other !== place);
        const share = place / each.length;
        each[place] = Math.max(0, (yield* within(estimating(contacts, others), share, share)).mean - mean);
        yield share;
      }
      return each;
    }
  }
  const all = yield* worths.beside(removed, { ...FOR_FIGURES, work: WORK[depth], mayBeRough: depth === 'brief' });
  return Float64Array.from(removed, (element) => (isCertain(contacts) ? all[element] : roughly(all[element])));
}

/** NaN also for a known case, which cannot be removed. */
export function singlesOf({ contacts, worths }: Model): Singles {
  return function* (removed) {
    const { mean, sampleCount } = yield* within(estimating(contacts, removed), 0, 0.3);
    const all = yield* within(worths.beside(removed, { ...FOR_FIGURES, work: WORK.full, sampleCount }), 0.3, 1);
    const objectives = all.map((worth) => Math.max(0, mean - worth));
    for (const element of Array.from(removed)) objectives[element] = NaN;
    if (!contacts.elementOfLink) contacts.cases?.forEach((node) => (objectives[node] = NaN));
    return objectives;
  };
}
