import { InputError } from '../../basics/errors';
import type { Given, OptionTable } from '../../basics/options';
import { within } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import type { Graph } from '../../graph/graph';
import { linksOf } from '../../network/links';
import { budgetRules } from '../budget';
import type { Damage, DamageTypes } from '../damage';
import { DIRECTED } from '../problem-options';
import type { GoalRules } from '../rules';
import { checkChances, checkOutbreak } from './check';
import { isCertain } from './contacts';
import { comparing, estimating, type Sampling } from './estimate';
import { explainingOutbreak } from './explain';
import type { OutbreakFigures, OutbreakGoal, OutbreakInputs } from './goal';
import { modelOf } from './model';
import { offerOutbreak } from './offer';
import { rivalsOf } from './rivals';
import { STREAMS } from './sample';
import { unremovableOf } from './spending';
import { outbreakWords } from './words';
import { singlesOf, worthsOfAnswer } from './worths/of-answer';

/** Other samples than those of the figures, so that winning on them does not flatter what is reported. */
const FOR_CONFIRMING: Sampling = { stream: STREAMS.comparisons, work: 40_000_000, precision: 0.001 };
const CONFIRMING_ERRORS = 2;

const options = {
  chance: {
    type: 'number',
    most: 1,
    value: 'chance',
    label: 'Chance per record',
    help: 'the chance, from 0 to 1, that one record of a contact passes an infection on',
  },
  chanceAttribute: {
    type: 'attribute',
    of: 'edges',
    label: 'Chance by link',
    help: 'take the chance of each link from this attribute instead',
  },
  cases: {
    type: 'list',
    of: 'nodes',
    label: 'Known cases',
    help: 'the nodes that are infected already, listed as for --protect (default: the index case is anybody)',
  },
  directed: DIRECTED,
} as const satisfies OptionTable;

export interface Outbreak extends DamageTypes {
  readonly goal: OutbreakGoal;
  readonly inputs: OutbreakInputs;
  readonly figures: OutbreakFigures;
  readonly question: Given<typeof options>;
}

export const outbreak: Damage<Outbreak> = {
  title: 'expected outbreak',
  goalFields: { budget: 'number', chance: 'optional number', directed: 'optional boolean' },
  inputs: { chances: 'amounts', cases: 'nodes' },
  figures: { standardError: 'number', uncheckedOutbreak: 'number', uncheckedStandardError: 'number' },
  options,
  whyNoBound: 'there is no lower bound for an outbreak; leave out prove and gap',
  impliedBy: 'chance',
  offer: offerOutbreak,
  colouring: { before: 'risk_before', after: 'risk_after', isShare: true },
  pose({ question: { chance, chanceAttribute, directed }, scope: { graph }, budget, nodes, titleOf, warn }) {
    if ((chance === undefined) === (chanceAttribute === undefined))
      throw new InputError(`give either ${titleOf('chance')} or ${titleOf('chanceAttribute')}`);
    if (directed && linksOf(graph).direction === 'two-way')
      warn(`The file says that all its links go both ways, so ${titleOf('directed')} changes nothing.`);
    return {
      goal: {
        kind: 'outbreak',
        budget: budget(),
        ...(chance !== undefined && { chance }),
        ...(directed && { directed }),
      },
      chances: chanceAttribute === undefined ? undefined : chancesFrom(graph, chanceAttribute),
      cases: distinct(nodes('cases')),
    };
  },
  rules: outbreakRules,
};

function distinct(nodes?: number[]): number[] | undefined {
  return nodes && Array.from(new Set(nodes));
}

function chancesFrom(graph: Graph, name: string): Float64Array {
  const links = linksOf(graph);
  links.checkAsRead();
  const chances = links.attribute(name);
  if (!chances) {
    const known = links.attributes.map((attribute) => `"${attribute.name}"`).join(', ');
    throw new InputError(`the links have no numbers called "${name}"; they have ${known || 'none'}`);
  }
  checkChances(graph, chances, `"${name}"`);
  return chances;
}

function outbreakRules(goal: OutbreakGoal): GoalRules {
  const budgeted = budgetRules(goal.budget);
  return {
    budget: goal.budget,
    check(problem) {
      checkOutbreak(problem);
      budgeted.check(problem);
    },
    violations: budgeted.violations,
    unremovable: (problem) => ({ elements: unremovableOf(problem), role: 'infected' }),
    *judge(problem, removed) {
      const { contacts, unchecked } = modelOf(problem);
      yield 0;
      const before = yield* within(unchecked(), 0, 0.5);
      const after = removed.length === 0 ? before : yield* within(estimating(contacts, removed), 0.5, 1);
      return {
        objective: after.mean,
        standardError: after.standardError,
        uncheckedOutbreak: before.mean,
        uncheckedStandardError: before.standardError,
      };
    },
    *confirm(problem, challenger, best, isHurried) {
      const { contacts } = modelOf(problem);
      if (isCertain(contacts)) return true;
      const { gain, standardError } = yield* comparing(contacts, best, challenger, FOR_CONFIRMING, isHurried);
      return gain > CONFIRMING_ERRORS * standardError;
    },
    worths: (problem, removed, depth) => worthsOfAnswer(modelOf(problem), removed, depth),
    isEstimate: (problem) => !isCertain(modelOf(problem).contacts),
    tolerance: ({ graph, weights }) => 1e-10 * (weights ? sumOf(Float64Array.from(weights)) : graph.nodeCount),
    singles: (problem) => singlesOf(modelOf(problem)),
    *prepareExplanation(problem) {
      yield* rivalsOf(problem).outbreaks();
    },
    explain: explainingOutbreak,
    words: outbreakWords(goal),
  };
}
