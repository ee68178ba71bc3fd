import { formatNumber, formatRoughly } from '../../basics/format';
import { whichWithin } from '../budget';
import { elementsOf } from '../elements';
import { isProven } from '../gap';
import type { Described, GoalWords } from '../rules';
import type { SupplyGoal } from './goal';
import type { Flow } from './system';
import { percentOf, Vocabulary } from './vocabulary';

const DEFINITIONS: Record<Flow, string> = {
  connection: 'A demand is served if a path leads to it from a source.',
  capacity: 'As much demand is served as the supplies and the capacities of the links allow: a maximum flow.',
  dc: 'As much demand is served as a DC power flow allows, within the supplies and the ratings of the links.',
};

const LEFT_OUT: Record<Flow, { water?: string; power?: string; other: string }> = {
  connection: {
    water: 'This counts connection alone: not pressure, the sizes of pipes, tanks running dry or what valves isolate.',
    power: 'This counts connection alone: not ratings, how much the generators can give, voltage or cascades.',
    other: 'This counts connection alone: not capacity, distance, or how much a source can give.',
  },
  capacity: {
    water:
      'This lets water take any way that has room: it leaves out pressure, tanks running dry and what valves isolate.',
    power: 'This lets power take any way that has room: it leaves out the laws of its flow, voltage and cascades.',
    other: 'This lets supply take any way that has room: it leaves out distance, delay and cascades.',
  },
  dc: {
    other:
      'This is a DC flow with the best redispatch: it leaves out voltage, losses, phase shifts, stability and cascades.',
  },
};

export function supplyWords({ budget, flow, directed }: SupplyGoal): GoalWords {
  return {
    goal: `budget ${formatNumber(budget)}, supply by ${flow === 'dc' ? 'DC flow' : flow}${directed ? ', directed' : ''}`,
    unit: (scope) => `${servedUnitOf(new Vocabulary(scope))} served`,
    question: (problem) => `${whichWithin(problem, budget)} would leave the most demand without supply if they failed?`,
    definitions: ({ remove }) =>
      [
        DEFINITIONS[flow],
        directed && 'A one-way link carries only in its direction.',
        'The rest is lost, and the objective is the demand that is still served.',
        remove !== 'edges' && "A removed node's demand is lost, and its supply is gone.",
      ]
        .filter(Boolean)
        .join(' '),
    outcome: describeLoss,
    headline: (described) => describeLoss(described, formatRoughly),
    bound: describeMostLost,
    worth: (scope) =>
      `the ${servedUnitOf(new Vocabulary(scope))} that would be served again if that ${elementsOf(scope).noun} alone were restored`,
    worthColumn: 'served_if_restored',
    leavesOut: ({ graph }) => LEFT_OUT[flow][graph.supplyModel?.kind ?? 'other'] ?? LEFT_OUT[flow].other,
  };
}

function servedUnitOf({ unit, countsNodes }: Vocabulary): string {
  return unit ?? (countsNodes ? 'nodes' : 'demand');
}

function describeMostLost(
  { outcome: { objective, demand = NaN, lost }, answer }: Described,
  lowerBound: number,
): string {
  if (isProven(objective, lowerBound))
    return `No failure within the budget loses ${lost === 0 ? 'any demand' : 'more'}.`;
  return `No failure within the budget loses more than ${new Vocabulary(answer?.problem).part(demand - lowerBound, demand)}.`;
}

function describeLoss({ outcome, remove, answer }: Described, format = formatNumber): string {
  const { removedCount, cost, demand = NaN, lost = 0, cutOffDemand = 0, cutOffCount = 0, shortCount = 0 } = outcome;
  const words = new Vocabulary(answer?.problem, format);
  const price = cost === removedCount ? '' : `, at a cost of ${formatNumber(cost)}`;
  const without =
    removedCount === 0
      ? 'With nothing removed'
      : `Without ${words.these(removedCount, remove, answer?.removed)}${price}`;
  if (lost === 0) return `${without}, all demand is served.`;
  if (shortCount === 0) {
    if (!words.countsNodes)
      return `${without}, ${words.part(lost, demand)} at ${words.consumers(cutOffCount)} has no source.`;
    return `${without}, ${words.consumers(cutOffCount)} (${percentOf(lost, demand)}) ${cutOffCount === 1 ? 'has' : 'have'} no source.`;
  }
  const short = `${words.consumers(shortCount)} that ${shortCount === 1 ? 'gets' : 'get'} too little`;
  if (cutOffCount === 0) return `${without}, ${words.part(lost, demand)} is lost, at ${short}.`;
  const cutOff = `${words.amount(cutOffDemand)} at ${words.consumers(cutOffCount)} without a source`;
  return `${without}, ${words.part(lost, demand)} is lost: ${cutOff}, and the rest at ${short}.`;
}
