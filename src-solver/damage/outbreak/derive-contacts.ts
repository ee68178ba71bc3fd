import { DOWNWARD, TWO_WAY } from '../../graph/link-details';
import { RECORD_COUNT } from '../../network/edges';
import { linksOf } from '../../network/links';
import { edgeSetFor, elementsOf } from '../elements';
import type { Problem } from '../problem';
import type { Contacts } from './contacts';
import { outbreakGoalOf } from './goal';

export interface DerivedContacts extends Contacts {
  /** By link: its number of records, or where each record has a chance of its own, their sum. */
  readonly amounts: Float64Array;
}

/**
 * Merges the records of each edge, or of each separate link, into one link, or under directions into one each way. Where
 * the file lists every contact from both ends, the two are one contact, and the larger counts. Every chance is taken
 * `factor` times, up to 1.
 */
export function deriveContacts(problem: Problem, factor = 1): DerivedContacts {
  const { graph, cases, weights } = problem;
  const { directed: isDirected = false } = outbreakGoalOf(problem);
  const removesEdges = problem.remove === 'edges';
  const edges = edgeSetFor(removesEdges ? problem : { graph });
  const { hazards, amounts } = sumsByWay(problem, edges.elementOfLink, edges.count, factor);
  const { pairsOpposites } = linksOf(graph).details;
  const bothWays = (sums: Float64Array, way: number): number =>
    pairsOpposites ? Math.max(sums[way], sums[way + 1]) : sums[way] + sums[way + 1];

  const most = isDirected ? hazards.length : edges.count;
  const [ends, elementOfLink] = [new Int32Array(2 * most), new Int32Array(most)];
  const [chances, linkAmounts] = [new Float64Array(most), new Float64Array(most)];
  const edgeEnds = edges.ends;
  let count = 0;
  for (let way = 0; way < hazards.length; way += isDirected ? 1 : 2) {
    const hazard = isDirected ? hazards[way] : bothWays(hazards, way);
    const amount = isDirected ? amounts[way] : bothWays(amounts, way);
    if (amount === 0) continue;
    const lower = Math.min(edgeEnds[way], edgeEnds[way ^ 1]);
    const higher = Math.max(edgeEnds[way], edgeEnds[way ^ 1]);
    ends[2 * count + (way & 1)] = lower;
    ends[2 * count + 1 - (way & 1)] = higher;
    elementOfLink[count] = way >> 1;
    chances[count] = -Math.expm1(-hazard);
    linkAmounts[count++] = amount;
  }
  return {
    nodeCount: graph.nodeCount,
    ends: ends.subarray(0, 2 * count),
    chances: chances.subarray(0, count),
    amounts: linkAmounts.subarray(0, count),
    isDirected,
    weights: weights ? Float64Array.from(weights) : new Float64Array(graph.nodeCount).fill(1),
    cases: cases && Int32Array.from(new Set(Array.from(cases))).sort(),
    elementOfLink: removesEdges ? elementOfLink.subarray(0, count) : undefined,
    elementCount: elementsOf(problem).count,
  };
}

/** Two for each edge: from its lower end, and from its higher. A hazard is −ln(1 − chance), so those of records add up. */
function sumsByWay(
  problem: Problem,
  edgeOfLink: Int32Array,
  edgeCount: number,
  factor: number,
): Record<'hazards' | 'amounts', Float64Array> {
  const { chance = 0, directed } = outbreakGoalOf(problem);
  const { chances } = problem;
  const links = linksOf(problem.graph);
  const { marks } = links.details;
  const recordCounts = links.attribute(RECORD_COUNT);
  const hazardOf = (each: number): number => -Math.log1p(-Math.min(1, factor * each));
  const commonHazard = hazardOf(chance);
  const [hazards, amounts] = [new Float64Array(2 * edgeCount), new Float64Array(2 * edgeCount)];
  for (let link = 0; link < marks.length; link++) {
    const amount = chances ? chances[link] : !recordCounts || Number.isNaN(recordCounts[link]) ? 1 : recordCounts[link];
    if (amount === 0) continue;
    const hazard = chances ? hazardOf(amount) : amount * commonHazard;
    const way = 2 * edgeOfLink[link] + (marks[link] & DOWNWARD ? 1 : 0);
    for (let side = directed && marks[link] & TWO_WAY ? 1 : 0; side >= 0; side--) {
      hazards[way ^ side] += hazard;
      amounts[way ^ side] += amount;
    }
  }
  return { hazards, amounts };
}
