import { createHash } from 'node:crypto';
import { elementsOf } from './elements';
import type { Graph } from './graph';
import type { Problem } from './problem';

/** SHA-256 of the ids in node order and the edges. Labels, attributes and positions do not count. */
export function fingerprintOf(graph: Graph): string {
  const hash = createHash('sha256').update(`${graph.nodeCount} ${graph.edgeCount}\n`);
  const idsPerChunk = 65_536;
  for (let first = 0; first < graph.nodeCount; first += idsPerChunk) {
    hash.update(JSON.stringify(graph.ids.slice(first, first + idsPerChunk)));
  }
  return hash.update(graph.offsets).update(graph.neighbours).digest('hex');
}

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
