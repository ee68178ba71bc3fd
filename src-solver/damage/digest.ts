import { createHash } from 'node:crypto';
import { elementsOf } from './elements';
import type { Problem } from './problem';

/** Differs between any two problems whose optima can. */
export function digestOf(problem: Problem): string {
  const { graph, goal, costs = [], weights = [] } = problem;
  const elements = elementsOf(problem);
  const roles = [elements.protected, elements.forced].map((list) => Int32Array.from(new Set(Array.from(list))).sort());
  const lists = [graph.offsets, graph.neighbours, Float64Array.from(costs), Float64Array.from(weights), ...roles];
  const outline = [Object.entries(goal).sort(), elements.noun, lists.map(({ length }) => length)];
  const hash = createHash('sha256').update(JSON.stringify(outline));
  for (const list of lists) hash.update(list);
  return hash.digest('hex');
}
