// Answers that take one pass over the graph and no search.
import { DisjointSets } from '../basics/disjoint-sets';
import { rulesOf } from '../damage/list';
import { costOf } from '../damage/problem';
import { componentWeights, findComponents } from '../graph/components';
import { degreeOf } from '../graph/graph';
import type { SearchProblem } from './search';
import { removableNodes } from './state/removable';

/** Nothing removed where the cap holds already; all that helps where the budget pays for all. */
export function obviousOptimum(problem: SearchProblem): Int32Array | undefined {
  const { graph, costs, weights, goal } = problem;
  const { budget, cap = 0 } = rulesOf(goal);
  if (budget !== undefined) {
    return costOf(costs, removableNodes(problem)) <= budget
      ? restoreWhile(problem, (_, partCount) => partCount === 0)
      : undefined;
  }
  const { componentOf, sizes } = findComponents(graph);
  const totals = componentWeights({ componentOf, sizes }, weights);
  return costs.every((cost, node) => cost === Infinity || totals[componentOf[node]] <= cap)
    ? new Int32Array(0)
    : undefined;
}

/** A feasible answer by degrees alone, for a solve that ends before any search has one. */
export function quickAnswer(problem: SearchProblem): Int32Array {
  const { cap } = rulesOf(problem.goal);
  if (cap !== undefined) return restoreWhile(problem, (weight) => weight <= cap).reverse();
  return affordablePrefix(
    problem,
    byRisingDegree(problem)
      .reverse()
      .filter((node) => degreeOf(problem.graph, node) > 0),
  );
}

/** Takes the nodes in this order, each if it still fits the budget. */
export function affordablePrefix({ goal, costs }: SearchProblem, ranked: Int32Array): Int32Array {
  let left = rulesOf(goal).budget ?? 0;
  return ranked.filter((node) => costs[node] <= left && (left -= costs[node]) >= 0);
}

/** Removes all that can go, and then restores each node that may join the components around it. */
function restoreWhile(problem: SearchProblem, mayJoin: (weight: number, partCount: number) => boolean): Int32Array {
  const { nodeCount, offsets, neighbours } = problem.graph;
  const removable = byRisingDegree(problem);
  const isRemoved = new Uint8Array(nodeCount);
  for (const node of removable) isRemoved[node] = 1;
  const components = new DisjointSets(problem.weights.slice());
  const restore = (node: number): void => {
    isRemoved[node] = 0;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (!isRemoved[neighbours[slot]]) components.join(node, neighbours[slot]);
    }
  };
  for (let node = 0; node < nodeCount; node++) if (!isRemoved[node]) restore(node);
  const countedFor = new Int32Array(nodeCount).fill(-1);
  for (const node of removable) {
    let weight = problem.weights[node];
    let partCount = 0;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const root = components.rootOf(neighbours[slot]);
      if (isRemoved[root] || countedFor[root] === node) continue;
      countedFor[root] = node;
      weight += components.weights[root];
      partCount++;
    }
    if (mayJoin(weight, partCount)) restore(node);
  }
  return removable.filter((node) => isRemoved[node] === 1);
}

/** The nodes that may be removed, by a counting sort. One without edges may still be too heavy. */
function byRisingDegree(problem: SearchProblem): Int32Array {
  const { graph } = problem;
  const nodes = new Int32Array(graph.nodeCount).map((_, node) => node).filter((node) => problem.costs[node] < Infinity);
  const nextPlace = new Int32Array(graph.nodeCount + 1);
  for (const node of nodes) nextPlace[degreeOf(graph, node) + 1]++;
  for (let degree = 1; degree < nextPlace.length; degree++) nextPlace[degree] += nextPlace[degree - 1];
  const sorted = new Int32Array(nodes.length);
  for (const node of nodes) sorted[nextPlace[degreeOf(graph, node)]++] = node;
  return sorted;
}
