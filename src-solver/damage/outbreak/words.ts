import { formatCount, formatNumber } from '../../basics/format';
import { whichWithin } from '../budget';
import type { Described, GoalWords } from '../rules';
import { formatEstimate, rounded } from './digits';
import type { OutbreakGoal } from './goal';

/** A headline has two digits. */
const HEADLINE_SHARE = 0.1;

export function outbreakWords({ budget, chance, directed }: OutbreakGoal): GoalWords {
  const chances = chance === undefined ? 'chances by link' : `chance ${formatNumber(chance)}`;
  return {
    goal: `outbreak, budget ${formatNumber(budget)}, ${chances}${directed ? ', directed' : ''}`,
    unit: () => 'expected infections',
    question: (problem) =>
      `${whichWithin(problem, budget)} should be ${problem.remove === 'edges' ? 'cut' : 'vaccinated'} to make the expected outbreak smallest?`,
    definitions: ({ cases, weights, remove }) =>
      [
        `Each record of a contact passes an infection on with ${chance === undefined ? 'its own chance' : `a chance of ${formatNumber(chance)}`}, independently, ${directed ? 'and only in its direction' : 'either way'}.`,
        weights && 'A node stands for as many people as its weight, and they are infected together.',
        cases
          ? `The outbreak starts from ${formatCount(cases.length, 'known case')}, and counts them.`
          : `The index case is anybody, with equal chance${remove === 'edges' ? '' : ', and a vaccinated one starts nothing'}.`,
        'A figure with ± is a mean over simulated outbreaks that the search never saw, and ± is its standard error.',
      ]
        .filter(Boolean)
        .join(' '),
    outcome: describeOutcome,
    headline: (described) => describeOutcome(described, HEADLINE_SHARE),
    worth: ({ remove }) =>
      `the further infections to expect if that ${remove === 'edges' ? 'contact alone were restored' : 'node alone were not vaccinated'}`,
    worthColumn: 'infections_if_restored',
    leavesOut: () =>
      'This leaves out the order of the contacts in time, and takes the protection as complete. There is no lower bound for outbreaks, so only an obvious answer is known to be optimal.',
  };
}

/** With a `roughness`, figures are rounded as if their error were at least that share of them, and a smaller one is not told. */
function describeOutcome({ outcome, remove, answer }: Described, roughness = 0): string {
  const { removedCount, cost, objective, standardError = 0, uncheckedOutbreak, uncheckedStandardError = 0 } = outcome;
  // A small gain must not be rounded away.
  const leastShare = objective < (1 - 1.5 * roughness) * (uncheckedOutbreak ?? Infinity) ? roughness : 0;
  const shown = (mean: number, error: number): string =>
    error > 0
      ? formatEstimate(mean, Math.max(error, leastShare * mean))
      : formatEstimate(rounded(mean, leastShare * mean), 0);
  const error =
    standardError > (leastShare * objective) / 5 ? ` (± ${formatNumber(Number(standardError.toPrecision(1)))})` : '';
  const after = `${shown(objective, standardError)}${error}`;
  const caseCount = answer?.problem.cases?.length;
  const included = caseCount
    ? `, the ${caseCount === 1 ? 'known case' : formatCount(caseCount, 'known case')} included`
    : '';
  if (removedCount === 0)
    return `With ${remove === 'edges' ? 'no contact cut' : 'nobody vaccinated'}, the expected outbreak is ${after}${included}.`;
  const these = removedCount === 1 ? 'this one' : `these ${formatNumber(removedCount)}`;
  const doing =
    remove === 'edges' ? `Cutting ${these} contact${removedCount === 1 ? '' : 's'}` : `Vaccinating ${these}`;
  const price = cost === removedCount ? '' : `, at a cost of ${formatNumber(cost)},`;
  const noise = 2 * Math.hypot(standardError, uncheckedStandardError);
  if (uncheckedOutbreak === undefined || uncheckedOutbreak - objective <= noise)
    return `${doing}${price} leaves the expected outbreak at ${after}${included}${uncheckedOutbreak === undefined ? '' : `, which is no ${noise > 0 ? 'measurable ' : ''}gain`}.`;
  const before = shown(uncheckedOutbreak, uncheckedStandardError);
  return `${doing}${price} lowers the expected outbreak from ${before} to ${after}${included}.`;
}
