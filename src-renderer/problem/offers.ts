import { DAMAGES, GOAL_KINDS, type GoalKind } from '../../src-solver/damage/list';
import { FITS, type Offer } from '../../src-solver/damage/offer';
import type { Graph } from '../../src-solver/graph/graph';
import type { Question } from '../../src-solver/question/question';

/** The questions for a file, the best suited first. */
export function offersFor(graph: Graph): (Offer<Question> & { kind: GoalKind })[] {
  return GOAL_KINDS.flatMap((kind) => {
    const offer = DAMAGES[kind].offer?.(graph, {});
    return offer ? [{ ...offer, kind }] : [];
  }).sort((first, second) => FITS.indexOf(first.fit) - FITS.indexOf(second.fit));
}
