import { findComponents } from './components';
import { InputError } from './errors';
import type { Graph } from './graph';
import { costOf, spendingLimit, type Goal, type Problem } from './problem';

/** Refuses a problem that is malformed or has no feasible answer, naming the node at fault. */
export function checkProblem(problem: Problem): void {
  const { graph, goal, costs } = problem;
  checkGoal(goal);
  if (costs) checkCosts(graph, costs);
  const protectedNodes = distinctNodes(graph, problem.protectedNodes ?? [], 'protected');
  const forcedNodes = distinctNodes(graph, problem.forcedNodes ?? [], 'forced');
  const isProtected = new Set(protectedNodes);
  const both = forcedNodes.find((node) => isProtected.has(node));
  if (both !== undefined) throw new InputError(`node "${graph.ids[both]}" is both protected and forced`);
  if (goal.kind === 'cap') checkCapIsReachable(graph, isProtected, goal.maxComponent);
  else checkForcedFit(problem, forcedNodes, goal.budget);
}

/** The nodes without repeats, in rising order, once each is known to be a node of the graph. */
export function distinctNodes(graph: Graph, nodes: ArrayLike<number>, role: string): Int32Array {
  const list = Array.from(nodes);
  const stray = list.findIndex((node) => !Number.isInteger(node) || node < 0 || node >= graph.nodeCount);
  if (stray >= 0) {
    throw new InputError(`${role} node ${JSON.stringify(list[stray])} is not an index below ${graph.nodeCount}`);
  }
  return Int32Array.from(new Set(list)).sort();
}

function checkGoal(goal: Goal): void {
  if (!['pairs', 'hops', 'cap'].includes(goal?.kind)) {
    throw new InputError(`the goal's kind must be "pairs", "hops" or "cap", not ${JSON.stringify(goal?.kind)}`);
  }
  if (goal.kind === 'cap') return checkCount(goal.maxComponent, 'the size cap');
  if (goal.kind === 'hops') checkCount(goal.hops, 'the hop limit');
  if (!Number.isFinite(goal.budget) || goal.budget < 0) {
    throw new InputError(`the budget must be a number of 0 or more, not ${goal.budget}`);
  }
}

function checkCount(value: number, name: string): void {
  if (!Number.isInteger(value) || value < 1) {
    throw new InputError(`${name} must be a whole number of 1 or more, not ${value}`);
  }
}

function checkCosts(graph: Graph, costs: ArrayLike<number>): void {
  if (costs.length > graph.nodeCount) throw new InputError(`${costs.length} costs for ${graph.nodeCount} nodes`);
  for (let node = 0; node < graph.nodeCount; node++) {
    const cost = costs[node];
    if (typeof cost !== 'number' || Number.isNaN(cost)) throw new InputError(`node "${graph.ids[node]}" has no cost`);
    if (cost < 0 || cost === Infinity) {
      throw new InputError(`node "${graph.ids[node]}" costs ${cost}; a cost must be finite and 0 or more`);
    }
  }
}

function checkForcedFit({ graph, costs }: Problem, forcedNodes: Int32Array, budget: number): void {
  const total = costOf(costs, forcedNodes);
  if (total <= spendingLimit(budget)) return;
  let spent = 0;
  const firstOver = forcedNodes.find((node) => (spent += costs?.[node] ?? 1) > budget) ?? forcedNodes[0];
  throw new InputError(
    `the forced nodes need a budget of ${total}, not ${budget}; node "${graph.ids[firstOver]}" is the first that does not fit`,
  );
}

function checkCapIsReachable(graph: Graph, isProtected: Set<number>, maxComponent: number): void {
  if (isProtected.size <= maxComponent) return;
  const removable = Array.from(graph.ids.keys()).filter((node) => !isProtected.has(node));
  const { componentOf, sizes } = findComponents(graph, removable);
  const oversized = sizes.findIndex((size) => size > maxComponent);
  if (oversized < 0) return;
  const id = graph.ids[componentOf.indexOf(oversized)];
  throw new InputError(
    `protected node "${id}" is one of ${sizes[oversized]} connected protected nodes, so no answer keeps to a cap of ${maxComponent}`,
  );
}
