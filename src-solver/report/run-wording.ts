import type { WholeGraph } from '../damage/rules';
import { describeGoal } from '../damage/wording';
import type { Best, RunInfo } from '../runs/schema';

/** Such as "sweep to budget 10, edges, weighted". */
export function describeProblem(info: Partial<Pick<RunInfo, 'goal' | 'budgets' | 'remove' | 'weightedPairs'>>): string {
  const { goal, budgets, remove, weightedPairs } = info;
  if (!goal) return '';
  const parts = [describeGoal(goal), remove === 'edges' && remove, weightedPairs !== undefined && 'weighted'];
  return `${budgets ? 'sweep to ' : ''}${parts.filter(Boolean).join(', ')}`;
}

export function wholeGraphOf({ graph, weightedPairs }: RunInfo): WholeGraph {
  return { ...graph, weightedPairs };
}

export interface Common {
  readonly nodes: string[];
  readonly edges: [string, string][];
}

/** What two answers both remove. It goes by ids, so their graphs need not be the same. */
export function commonOf(first: Best | undefined, second: Best | undefined): Common {
  const keyOf = (ends: string[]): string => JSON.stringify([...ends].sort());
  const [nodes, edges] = [new Set(second?.removed), new Set(second?.removedEdges?.map(keyOf))];
  return {
    nodes: first?.removed.filter((id) => nodes.has(id)) ?? [],
    edges: first?.removedEdges?.filter((ends) => edges.has(keyOf(ends))) ?? [],
  };
}
