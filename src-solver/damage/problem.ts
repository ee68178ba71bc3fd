import { CompensatedSum } from '../basics/compensated-sum';
import type { Graph } from '../graph/graph';
import type { DamageInputs, Goal } from './list';

export type { Goal };
export type ElementKind = 'nodes' | 'edges';

/**
 * A problem is plain data. Nodes are indices into the graph, not ids, and an edge is its place in `edgesOf`. What the
 * problem removes, nodes or edges, are its elements: costs, starts and answers all go by their indices.
 */
export interface Problem extends DamageInputs {
  readonly graph: Graph;
  readonly goal: Goal;
  /** Nodes when absent. */
  readonly remove?: ElementKind;
  /** With edges: parallel links fail one by one, and each is an element. `edgeSetFor` numbers them. */
  readonly separateLinks?: boolean;
  /** The cost of removing each element; 1 each when absent. */
  readonly costs?: ArrayLike<number>;
  /** By node. A pair then counts for the product of its weights, and a cap limits a component's total weight. */
  readonly weights?: ArrayLike<number>;
  /** The price of protecting each element, for `harden`; 1 each when absent. */
  readonly hardenCosts?: ArrayLike<number>;
  /** Never removed. */
  readonly protectedNodes?: ArrayLike<number>;
  /** Always removed, and counted against the budget. */
  readonly forcedNodes?: ArrayLike<number>;
  /** These take the place of the two above when edges are removed. */
  readonly protectedEdges?: ArrayLike<number>;
  readonly forcedEdges?: ArrayLike<number>;
}

/** The most that a budget pays for, or a cap holds: a hair more than itself, so that 0.1 + 0.2 fits 0.3. */
export function spendingLimit(budget: number): number {
  return budget * (1 + 1e-12);
}

/** A compensated sum, so that the order of the elements cannot decide whether they fit a budget. */
export function costOf(costs: ArrayLike<number> | undefined, elements: ArrayLike<number>): number {
  if (!costs) return elements.length;
  const total = new CompensatedSum();
  for (let index = 0; index < elements.length; index++) total.add(costs[elements[index]]);
  return total.value;
}
