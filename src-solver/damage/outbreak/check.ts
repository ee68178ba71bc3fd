import { InputError } from '../../basics/errors';
import { labelOf, type Graph } from '../../graph/graph';
import { RECORD_COUNT } from '../../network/edges';
import { linksOf } from '../../network/links';
import { elementsOf } from '../elements';
import type { Problem } from '../problem';
import { outbreakGoalOf } from './goal';

export function checkOutbreak(problem: Problem): void {
  const { graph, chances } = problem;
  const { chance, directed } = outbreakGoalOf(problem);
  if (directed !== undefined && typeof directed !== 'boolean')
    throw new InputError(`directed must be true or false, not ${JSON.stringify(directed)}`);
  if (directed || chances) linksOf(graph).checkAsRead();
  if ((chance === undefined) === (chances === undefined))
    throw new InputError('an outbreak needs either a chance in its goal, or chances for the links');
  if (chances) checkChances(graph, chances, 'chance');
  else if (!isChance(chance))
    throw new InputError(
      `the chance must be a number from 0 to 1, not ${typeof chance === 'number' ? chance : JSON.stringify(chance)}`,
    );
  else checkRecordCounts(graph);
  checkCases(problem);
}

/** `what` is what the user knows the numbers as. */
export function checkChances(graph: Graph, chances: ArrayLike<number>, what: string): void {
  const { count } = linksOf(graph);
  if (chances.length !== count) throw new InputError(`${chances.length} chances for ${count} links`);
  for (let link = 0; link < count; link++) {
    const chance = chances[link];
    if (isChance(chance)) continue;
    const fault = typeof chance === 'number' && !Number.isNaN(chance) ? `the ${what} ${chance}` : `no ${what}`;
    throw new InputError(`${describeLink(graph, link)} has ${fault}; a chance must be a number from 0 to 1`);
  }
}

function isChance(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value <= 1;
}

function checkRecordCounts(graph: Graph): void {
  const counts = linksOf(graph).attribute(RECORD_COUNT) ?? new Float64Array();
  const link = counts.findIndex((count) => count < 0 || count === Infinity);
  if (link >= 0) throw new InputError(`${describeLink(graph, link)} has ${counts[link]} ${RECORD_COUNT}`);
}

function checkCases(problem: Problem): void {
  const { graph, cases, remove } = problem;
  if (!cases) return;
  if (cases.length === 0) throw new InputError('the list of cases is empty; leave it out if the index case is anybody');
  const nodes = elementsOf({ graph });
  const forced = new Set(remove === 'edges' ? [] : Array.from(elementsOf(problem).forced));
  for (const node of Array.from(cases)) {
    if (!Number.isInteger(node) || node < 0 || node >= nodes.count)
      throw new InputError(`case ${JSON.stringify(node)} is not the index of a node, below ${nodes.count}`);
    if (forced.has(node))
      throw new InputError(
        `${nodes.describe(node)} is both a case and forced; a case is infected already, and cannot be removed`,
      );
  }
}

function describeLink(graph: Graph, link: number): string {
  const [from, to] = Array.from(linksOf(graph).ends.subarray(2 * link, 2 * link + 2), (node) => labelOf(graph, node));
  return `the link from "${from}" to "${to}"`;
}
