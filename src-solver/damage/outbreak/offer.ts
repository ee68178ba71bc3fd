import type { Graph } from '../../graph/graph';
import { linksOf } from '../../network/links';
import type { Offer } from '../offer';
import type { ProblemQuestion } from '../problem-options';

/** Nodes that meet this often on average are people, or animals, and no pipes. */
const CONTACT_RECORDS = 3;
/** The first chance is one at which a case infects about so many others. */
const FIRST_REPRODUCTION = 2;
const MAX_FIRST_BUDGET = 100;

export function offerOutbreak(
  graph: Graph,
  { remove }: ProblemQuestion,
): Offer<{ chance?: number; cases?: string; directed?: boolean }> {
  const { nodeCount, edgeCount, positions, supplyModel } = graph;
  const records = linksOf(graph).count;
  const chance = Math.min(0.5, (FIRST_REPRODUCTION * nodeCount) / (2 * records));
  const fit = supplyModel || positions ? 'other' : records >= CONTACT_RECORDS * edgeCount ? 'likely' : 'any';
  return {
    title: remove === 'edges' ? 'Which contacts to cut?' : 'Whom to vaccinate?',
    detail: 'Makes the expected outbreak smallest.',
    fit,
    question: {
      budget: Math.max(1, Math.min(MAX_FIRST_BUDGET, Math.round(nodeCount / 10))),
      chance: Number(chance.toPrecision(1)),
    },
    asks: ['chance', 'cases'],
    hint: 'Only a first guess: put in that of your disease.',
    nouns: fit === 'other' ? undefined : { nodes: 'people', edges: 'contacts' },
    isRemedy: true,
  };
}
