import { findComponents, pairsAmong } from './components';
import { pairsWithinHops } from './hops';
import { costOf, spendingLimit, type Problem } from './problem';

export interface Evaluation {
  /** The value that the problem's goal minimises. */
  readonly objective: number;
  readonly feasible: boolean;
  /** Why it is not feasible, a sentence each. */
  readonly violations: string[];
  readonly cost: number;
  readonly connectedPairs: number;
  readonly largestComponent: number;
  readonly componentCount: number;
}

/** Judges a set of distinct removed nodes from scratch. Every reported or stored value comes from here. */
export function evaluate(problem: Problem, removed: ArrayLike<number>): Evaluation {
  const { graph, goal } = problem;
  const { componentOf, sizes } = findComponents(graph, removed);
  const connectedPairs = sizes.reduce((pairs, size) => pairs + pairsAmong(size), 0);
  const largestComponent = sizes.reduce((largest, size) => Math.max(largest, size), 0);
  const cost = costOf(problem.costs, removed);

  const violations: string[] = [];
  if (goal.kind === 'cap') {
    if (largestComponent > goal.maxComponent) {
      violations.push(`a component has ${largestComponent} nodes, over the cap of ${goal.maxComponent}`);
    }
  } else if (cost > spendingLimit(goal.budget)) {
    const spent = problem.costs ? `the removed nodes cost ${cost}` : `${cost} nodes are removed`;
    violations.push(`${spent}, over the budget of ${goal.budget}`);
  }
  for (const node of Array.from(problem.protectedNodes ?? [])) {
    if (componentOf[node] < 0) violations.push(`protected node "${graph.ids[node]}" is removed`);
  }
  for (const node of Array.from(problem.forcedNodes ?? [])) {
    if (componentOf[node] >= 0) violations.push(`forced node "${graph.ids[node]}" is not removed`);
  }

  let objective = connectedPairs;
  if (goal.kind === 'cap') objective = cost;
  if (goal.kind === 'hops' && goal.hops < largestComponent - 1) objective = pairsWithinHops(graph, removed, goal.hops);
  const feasible = violations.length === 0;
  return { objective, feasible, violations, cost, connectedPairs, largestComponent, componentCount: sizes.length };
}
