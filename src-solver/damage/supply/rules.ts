import { loadHighs } from '../../basics/highs';
import { finish } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { budgetRules } from '../budget';
import type { Damage, DamageTypes } from '../damage';
import { SUMMING_TOLERANCE } from '../gap';
import type { Problem } from '../problem';
import type { GoalRules, Harm } from '../rules';
import { checkSupply } from './check';
import { DC_NOISE } from './dc-flow';
import { systemOf } from './derive-system';
import { explainingSupply } from './explain';
import { failuresOf } from './failures';
import type { SupplyFigures, SupplyGoal, SupplyInputs } from './goal';
import { offerSupply } from './offer';
import { SUPPLY_OPTIONS, type SupplyQuestion } from './options';
import { poseSupply } from './pose';
import { shortageOf } from './shortage-of';
import { FLOWS } from './system';
import { Vocabulary } from './vocabulary';
import { WholeAmounts } from './whole-amounts';
import { supplyWords } from './words';

export interface Supply extends DamageTypes {
  readonly goal: SupplyGoal;
  readonly inputs: SupplyInputs;
  readonly figures: SupplyFigures;
  readonly question: SupplyQuestion;
}

const NO_WEIGHTS = 'a node counts for its demand, which an attribute can give';

export const supply: Damage<Supply> = {
  title: 'lost supply',
  goalFields: { budget: 'number', flow: FLOWS, directed: 'optional boolean' },
  inputs: { demands: 'amounts', sources: 'nodes', supplies: 'amounts', capacities: 'amounts', reactances: 'amounts' },
  figures: { demand: 'number', lost: 'number', cutOffDemand: 'number', cutOffCount: 'number', shortCount: 'number' },
  options: SUPPLY_OPTIONS,
  refuses: { weights: NO_WEIGHTS, weightAttribute: NO_WEIGHTS },
  defaults: (graph) => ({ separateLinks: graph.linkDetails !== undefined }),
  offer: offerSupply,
  colouring: { after: 'supply_state', tones: { supplied: 'fine', short: 'strained', 'cut off': 'harmed' } },
  pose: poseSupply,
  rules: supplyRules,
};

function supplyRules(goal: SupplyGoal): GoalRules {
  const budgeted = budgetRules(goal.budget);
  return {
    ...budgeted,
    ...(goal.flow === 'dc' && { whyNoBound: 'DC flow has no lower bound, since removing a link can help' }),
    // An answer under `capacity` is explained with its loss under DC flow.
    ...(goal.flow !== 'connection' && { load: loadHighs }),
    check(problem) {
      checkSupply(problem);
      budgeted.check(problem);
    },
    digested(problem) {
      const { demand, supply, ends, capacity, isOneWay, reactance = [] } = systemOf(problem);
      return [demand, supply, ends, capacity, isOneWay, reactance];
    },
    *judge(problem, removed) {
      const { served, demand, lost, cutOffDemand, cutOff, regions } = yield* shortageOf(problem, removed);
      const shortCount = regions.reduce((count, { nodes }) => count + nodes.length, 0);
      return { objective: served, demand, lost, cutOffDemand, cutOffCount: cutOff.length, shortCount };
    },
    // A DC flow can take seconds. This only sets the scale of which answers count as near the best, so its bound will do.
    intactObjective: (problem) =>
      finish(shortageOf(goal.flow === 'dc' ? { ...problem, goal: { ...goal, flow: 'capacity' } } : problem, [])).served,
    tolerance: toleranceOf,
    harm: lossOf,
    worths: (problem, removed) => failuresOf(systemOf(problem)).worths(removed),
    singles(problem) {
      const failures = failuresOf(systemOf(problem));
      return (removed, known) => failures.singles(removed, known);
    },
    explain: explainingSupply,
    words: supplyWords(goal),
  };
}

function toleranceOf(problem: Problem): number {
  const system = systemOf(problem);
  const demand = sumOf(system.demand);
  return system.flow === 'dc'
    ? 2 * DC_NOISE * demand
    : SUMMING_TOLERANCE * demand + new WholeAmounts(system).roundedOff;
}

function lossOf(problem: Problem): Harm {
  const system = systemOf(problem);
  const demand = sumOf(system.demand);
  const tolerance = toleranceOf(problem);
  // A difference has none of the digits that its terms lack.
  const scale = 10 ** -Math.ceil(Math.log10(SUMMING_TOLERANCE * demand));
  return {
    name: 'lost',
    title: new Vocabulary(problem).heading('Lost'),
    of: (served) =>
      demand - served <= tolerance ? 0 : scale < 1 ? demand - served : Math.round((demand - served) * scale) / scale,
  };
}
