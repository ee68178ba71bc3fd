import { linksOf } from '../network/links';
import { createHash } from 'node:crypto';
import { elementsOf } from './elements';
import { rulesOf } from './list';
import type { Problem } from './problem';
import { termsBeside, type TermName } from './terms';

/** Stored digests hold these in a fixed outline. Any other term follows it. */
const OUTLINED: TermName[] = [
  ...(['remove', 'costs', 'weights', 'start'] as const),
  ...(['protectedNodes', 'forcedNodes', 'protectedEdges', 'forcedEdges'] as const),
];

/** Differs between any two problems whose optima can. */
export function digestOf(problem: Problem): string {
  const { graph, goal, costs = [], weights = [] } = problem;
  const elements = elementsOf(problem);
  const roles = [elements.protected, elements.forced].map((list) => Int32Array.from(new Set(Array.from(list))).sort());
  const lists = [graph.offsets, graph.neighbours, Float64Array.from(costs), Float64Array.from(weights), ...roles];
  const outline = [Object.entries(goal).sort(), elements.noun, lists.map(({ length }) => length)];
  const hash = createHash('sha256').update(JSON.stringify(outline));
  for (const list of lists) hash.update(list);
  // The adjacency has neither the repeats nor the directions.
  if (problem.separateLinks || ('directed' in goal && goal.directed)) hash.update(linksOf(graph).details.marks);
  for (const [name, value] of termsBeside(problem, OUTLINED)) {
    const numbers = typeof value === 'object' ? Float64Array.from(value) : new Float64Array();
    hash.update(`${name} ${numbers.length}`).update(numbers);
  }
  for (const list of rulesOf(goal).digested?.(problem) ?? [])
    hash.update(`${list.length}`).update(Float64Array.from(list));
  return hash.digest('hex');
}
