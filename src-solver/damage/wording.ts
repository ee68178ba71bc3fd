import { formatCount, formatNumber } from '../basics/format';
import { rulesOf } from './list';
import type { ElementKind, Goal } from './problem';
import type { Outcome, WholeGraph } from './rules';

export function describeGoal(goal: Goal): string {
  return rulesOf(goal).describe();
}

/** The answer in plain words, the same on screen and on the command line. */
export function describeOutcome(
  goal: Goal,
  whole: WholeGraph,
  outcome: Outcome,
  remove: ElementKind = 'nodes',
): string {
  const { removedCount, cost, largestComponent, heaviestComponent } = outcome;
  const price = cost === removedCount ? '' : `, at a cost of ${formatNumber(cost)},`;
  const removing = `Removing ${formatNumber(removedCount)} of ${formatNumber(whole[remove] ?? NaN)} ${remove}${price}`;
  const heaviest =
    heaviestComponent === undefined ? '' : `, and the heaviest weighs ${formatNumber(heaviestComponent)}`;
  const largest = `The largest remaining component has ${formatCount(largestComponent, 'node')}${heaviest}.`;
  return `${removing} ${rulesOf(goal).describeEffect(whole, outcome)}. ${largest}`;
}
