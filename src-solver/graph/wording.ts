import type { Goal } from './problem';

export interface Outcome {
  readonly removedCount: number;
  readonly objective: number;
  readonly cost: number;
  readonly connectedPairs: number;
  readonly largestComponent: number;
}

const numberFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 4 });

export function formatNumber(value: number): string {
  return numberFormat.format(value);
}

export function formatDuration(seconds: number): string {
  if (seconds < 59.95) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.round(seconds);
  const [large, small, units] =
    whole < 3600 ? [whole / 60, whole % 60, ['min', 's']] : [whole / 3600, (whole % 3600) / 60, ['h', 'min']];
  return `${Math.floor(large)} ${units[0]}${small >= 1 ? ` ${Math.floor(small)} ${units[1]}` : ''}`;
}

export function describeGoal(goal: Goal): string {
  if (goal.kind === 'cap') return `cap ${formatNumber(goal.maxComponent)}`;
  return `budget ${formatNumber(goal.budget)}${goal.kind === 'hops' ? `, ${goal.hops} hops` : ''}`;
}

/** The answer in plain words, the same on screen and on the command line. */
export function describeOutcome(
  goal: Goal,
  graph: { nodes: number; connectedPairs: number },
  outcome: Outcome,
): string {
  const { removedCount, objective, cost, connectedPairs, largestComponent } = outcome;
  const price = cost === removedCount ? '' : `, at a cost of ${formatNumber(cost)},`;
  const removing = `Removing ${formatNumber(removedCount)} of ${formatNumber(graph.nodes)} nodes${price}`;
  const exactShare = 100 * (1 - connectedPairs / (graph.connectedPairs || Infinity));
  // Only an answer without any pairs may read as 100%.
  const share =
    graph.connectedPairs === 0 ? 0 : Math.min(connectedPairs > 0 ? 99.9 : 100, Number(exactShare.toFixed(1)));
  const effect =
    goal.kind === 'hops'
      ? `leaves ${formatNumber(objective)} pairs within ${goal.hops} ${goal.hops === 1 ? 'hop' : 'hops'} of each other`
      : `cuts the connected pairs from ${formatNumber(graph.connectedPairs)} to ${formatNumber(connectedPairs)} (−${share}%)`;
  const largest = `${formatNumber(largestComponent)} ${largestComponent === 1 ? 'node' : 'nodes'}`;
  return `${removing} ${effect}. The largest remaining component has ${largest}.`;
}
