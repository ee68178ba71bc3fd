import type { Graph } from './graph';

/** What is minimised, and under which limit. */
export type Goal =
  /** Fewest connected pairs, removing nodes that cost at most `budget` together. */
  | { readonly kind: 'pairs'; readonly budget: number }
  /** Fewest pairs at most `hops` edges apart, within the budget. */
  | { readonly kind: 'hops'; readonly budget: number; readonly hops: number }
  /** Least cost (without costs, fewest nodes) so that no component has more than `maxComponent` nodes. */
  | { readonly kind: 'cap'; readonly maxComponent: number };

/** A problem is plain data. Nodes are indices into the graph, not ids. */
export interface Problem {
  readonly graph: Graph;
  readonly goal: Goal;
  /** The cost of removing each node; 1 each when absent. */
  readonly costs?: ArrayLike<number>;
  /** Never removed. */
  readonly protectedNodes?: ArrayLike<number>;
  /** Always removed, and counted against the budget. */
  readonly forcedNodes?: ArrayLike<number>;
}

/** Reads a count such as "50", or a share of the nodes such as "1%", rounded down but not below 1. NaN for anything else. */
export function parseNodeCount(text: string, nodeCount: number): number {
  const [, digits, percent] = /^\s*(\d+\.?\d*|\.\d+)\s*(%?)\s*$/.exec(text) ?? [];
  return percent && Number(digits) > 0
    ? Math.max(1, Math.floor((Number(digits) * nodeCount) / 100 + 1e-9))
    : Number(digits);
}

/** The most that a budget pays for: a hair more than itself, so that 0.1 + 0.2 fits 0.3. */
export function spendingLimit(budget: number): number {
  return budget * (1 + 1e-12);
}

/** A compensated sum, so that the order of the nodes cannot decide whether they fit a budget. */
export function costOf(costs: ArrayLike<number> | undefined, nodes: ArrayLike<number>): number {
  if (!costs) return nodes.length;
  let total = 0;
  let lost = 0;
  for (let index = 0; index < nodes.length; index++) {
    const cost = costs[nodes[index]];
    const next = total + cost;
    lost += total >= cost ? total - next + cost : cost - next + total;
    total = next;
  }
  return total + lost;
}
