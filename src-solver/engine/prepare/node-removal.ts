import { edgeSetFor, elementsOf } from '../../damage/elements';
import { rulesOf } from '../../damage/list';
import { spendingLimit, type Goal, type Problem } from '../../damage/problem';
import type { Adjacency } from '../../graph/graph';
import type { NodeRemovalGoal } from '../../search/search';
import { removableNodes } from '../../search/state/removable';

/**
 * A problem as one of removing nodes. To remove edges, each edge gets a weightless node in its middle, numbered as the
 * edge, and the true nodes are protected.
 */
export interface NodeRemoval {
  readonly graph: Adjacency;
  /** How many of its edges one of the user's is long. */
  readonly edgeLength: number;
  /** Infinity for a protected node. */
  readonly costs: Float64Array;
  readonly weights: Float64Array;
  /** Removed in every answer: the forced elements, those that cost nothing, and nodes that alone are over the cap. */
  readonly settled: Int32Array;
}

export function asNodeRemoval(problem: Problem): NodeRemoval {
  const elements = elementsOf(problem);
  const { cap = Infinity, isOrdered, unremovable } = rulesOf(problem.goal);
  const isSubdivided = elements.noun === 'edge';
  const graph = isSubdivided ? subdivided(problem) : problem.graph;
  const costs = new Float64Array(graph.nodeCount).fill(1).fill(Infinity, elements.count);
  if (problem.costs) costs.set(problem.costs);
  for (const element of Array.from(elements.protected)) costs[element] = Infinity;
  for (const element of Array.from(unremovable?.(problem).elements ?? [])) costs[element] = Infinity;
  const firstTrueNode = graph.nodeCount - problem.graph.nodeCount;
  const weights = new Float64Array(graph.nodeCount).fill(1, firstTrueNode);
  if (problem.weights) weights.set(problem.weights, firstTrueNode);
  const settled = new Set(removableNodes({ graph, costs }).filter((node) => costs[node] === 0));
  weights.forEach((weight, node) => costs[node] === 0 && weight > spendingLimit(cap) && settled.add(node));
  for (const element of Array.from(elements.forced)) settled.add(element);
  // An order decides when a heavy node goes, and must not count those that have gone.
  if (isOrdered) for (const node of settled) weights[node] = 0;
  else weights.forEach((weight, node) => weight > spendingLimit(cap) && settled.add(node));
  return { graph, edgeLength: isSubdivided ? 2 : 1, costs, weights, settled: Int32Array.from(settled) };
}

/** The same goal on the graph of a `NodeRemoval`, with a new limit: a budget or a cap. */
export function rescaledGoal(goal: Goal, edgeLength: number, limit: number): NodeRemovalGoal {
  if (goal.kind === 'hops') return { kind: 'hops', budget: limit, hops: goal.hops * edgeLength };
  if (goal.kind === 'cap' || goal.kind === 'order') return { kind: goal.kind, maxComponent: limit };
  // For any other goal this serves the rules of thumb alone.
  return { kind: 'pairs', budget: limit };
}

function subdivided(problem: Problem): Adjacency {
  const { nodeCount } = problem.graph;
  const { count: edgeCount, ends: edgeEnds } = edgeSetFor(problem);
  const offsets = new Int32Array(edgeCount + nodeCount + 1).fill(2, 1, edgeCount + 1);
  for (let end = 0; end < edgeEnds.length; end++) offsets[edgeCount + edgeEnds[end] + 1]++;
  for (let node = 1; node < offsets.length; node++) offsets[node] += offsets[node - 1];
  const nextSlot = offsets.slice(edgeCount);
  const neighbours = new Int32Array(4 * edgeCount);
  for (let end = 0; end < edgeEnds.length; end++) {
    const isHigher = edgeEnds[end] > edgeEnds[end ^ 1];
    neighbours[(end & ~1) + Number(isHigher)] = edgeCount + edgeEnds[end];
    neighbours[nextSlot[edgeEnds[end]]++] = end >> 1;
  }
  return { nodeCount: edgeCount + nodeCount, edgeCount: 2 * edgeCount, offsets, neighbours };
}
