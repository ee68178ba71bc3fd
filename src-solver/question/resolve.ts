import { InputError } from '../basics/errors';
import { edgeSetFor, elementsOf, rolesFor, type Scope } from '../damage/elements';
import { DAMAGES, type Goal } from '../damage/list';
import type { ProblemOption } from '../damage/problem-options';
import type { Terms } from '../damage/terms';
import { parseBudget } from '../damage/typed-limits';
import type { Graph } from '../graph/graph';
import { edgesWhere, nodesWhere } from '../network/conditions';
import { STUDIES, type StudyPlan } from '../studies/list';
import {
  entriesOf,
  goalKindOf,
  goalsTaking,
  NAMED_GOALS,
  studyKindOf,
  withoutBlanks,
  type OptionName,
  type Question,
} from './question';

/** Costs or weights. */
export interface Numbers {
  readonly values: number[];
  /** The edges that have no cost, and so are never removed. */
  readonly unpriced?: number[];
}

/** Where a question's numbers and lists come from: the disk, or what the window holds. */
export interface Sources {
  numbers(kind: 'costs' | 'weights' | 'hardenCosts', question: Question, scope: Scope): Numbers | undefined;
  /** The elements of the scope that an option of the type `list` names. */
  list(option: OptionName, value: string, scope: Scope): number[];
  /** What the user knows an option as: its flag, its label or its field. */
  titleOf(option: OptionName): string;
  warn(warning: string): void;
}

/** A question's problem, without its graph, as a run stores it. */
export interface Posed {
  readonly goal: Goal;
  readonly terms: Terms;
  readonly study?: StudyPlan;
}

/** Each pair is two ways to give the same. */
const RIVALS: [ProblemOption, ProblemOption][] = [
  ['costs', 'costAttribute'],
  ['weights', 'weightAttribute'],
];
/** The first of each means nothing without one of the others. */
const DEPENDENT: [ProblemOption, ...ProblemOption[]][] = [
  ['costColumn', 'costs'],
  ['weightColumn', 'weights'],
  ['missingCost', 'costs', 'costAttribute'],
  ['missingAsZero', 'weights', 'weightAttribute'],
];

/** The one way from a question to a problem. `usualBudget` stands in for one that is missing. */
export function resolve(given: Question, graph: Graph, sources: Sources, usualBudget?: number): Posed {
  const question = withDefaults(given, graph);
  checkOptionsFit(given, sources);
  const shared = resolveTerms(question, graph, sources);
  const { goal, ...inputs } = poseGoal(
    question,
    { ...shared, ...scopeOf(question, graph) } as Scope,
    sources,
    usualBudget,
  );
  const study = STUDIES[studyKindOf(question)];
  const ofStudy = study.terms?.(question, (source) => {
    if (source.costs !== undefined && source.costAttribute !== undefined)
      throw new InputError('give the prices either in a file or by an attribute');
    return sources.numbers('hardenCosts', { ...source, decimalMark: question.decimalMark }, scopeOf(question, graph));
  });
  const terms = { ...shared, ...inputs, ...ofStudy };
  return { goal, terms, study: study.planning?.plan(question, { ...terms, graph, goal }) };
}

/** With what its goal takes for the options that it leaves open. */
export function withDefaults(question: Question, graph: Graph): Question {
  const defaults = DAMAGES[goalKindOf(question)].defaults?.(graph, question);
  return { ...defaults, ...withoutBlanks(question) };
}

/** How the question numbers what it removes. */
export function scopeOf(question: Question, graph: Graph): Scope {
  if (question.remove !== 'edges') return { graph };
  const directed = 'directed' in question && question.directed === true;
  return { graph, remove: 'edges', separateLinks: question.separateLinks || undefined, directed };
}

/** The goal, and the inputs that its damage adds. */
export function poseGoal(
  question: Question,
  scope: Scope,
  sources: Sources,
  usualBudget?: number,
): { goal: Goal } & Terms {
  const kind = goalKindOf(question);
  const study = STUDIES[studyKindOf(question)];
  const { graph } = scope;
  const { goal, ...inputs } = DAMAGES[kind].pose({
    question,
    scope,
    budget() {
      const own = question.budget === undefined ? usualBudget : parseBudget(question.budget, scope);
      const budget = study.budget?.(question, scope) ?? own;
      if (budget !== undefined) return budget;
      const cap = kind === 'pairs' && !study.planning ? `, or a size cap with ${sources.titleOf('maxComponent')}` : '';
      throw new InputError(`give a budget with ${sources.titleOf('budget')}${cap}`);
    },
    nodes: (option) => elementsNamed(option, question, { graph }, sources),
    titleOf: sources.titleOf,
    warn: sources.warn,
  });
  const lists = Object.entries(inputs).map(([name, list]) => [name, list && Array.from(list as ArrayLike<number>)]);
  return { goal, ...Object.fromEntries(lists) };
}

/** What is removed, at what cost, with which weights, and what is protected, forced and the start. */
export function resolveTerms(question: Question, graph: Graph, sources: Sources): Terms {
  checkSourcesFit(question, sources);
  const scope = scopeOf(question, graph);
  const { remove, separateLinks } = scope;
  const { values: costs, unpriced = [] } = sources.numbers('costs', question, scope) ?? {};
  const weights = sources.numbers('weights', question, scope)?.values;
  const named = (...options: OptionName[]): number[] =>
    options.flatMap((option) => elementsNamed(option, question, scope, sources) ?? []);
  const distinct = (elements: number[]): number[] => Array.from(new Set(elements));
  const protectedOnes = distinct([...named('protect', 'protectWhere'), ...unpriced]);
  const forced = distinct(named('force', 'forceWhere'));

  const isUnpriced = new Set(unpriced);
  const unaffordable = forced.find((edge) => isUnpriced.has(edge));
  if (unaffordable !== undefined) {
    const edge = elementsOf(scope).describe(unaffordable);
    throw new InputError(`forced ${edge} has no cost; give it one with ${sources.titleOf('missingCost')}`);
  }
  const start = elementsNamed('start', question, scope, sources);
  return { remove, separateLinks, costs, weights, ...rolesFor(remove, protectedOnes, forced), start };
}

/** None without a condition. */
export function elementsWhere(conditions: readonly string[], scope: Scope): number[] {
  if (conditions.length === 0) return [];
  return scope.remove === 'edges' ? edgesWhere(edgeSetFor(scope), conditions) : nodesWhere(scope.graph, conditions);
}

function elementsNamed(option: OptionName, question: Question, scope: Scope, sources: Sources): number[] | undefined {
  const value = question[option];
  if (typeof value === 'string') return sources.list(option, value, scope);
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const matching = elementsWhere(value, scope);
  if (matching.length === 0)
    sources.warn(
      `No ${elementsOf(scope).noun} meets ${value.join(' and ')}, so ${sources.titleOf(option)} chooses none.`,
    );
  return matching;
}

/** A question for many, with what one says of itself. That displaces its rival, and what then has no use is left out. */
export function withoutIdleOptions(common: Question, own: Question): Question {
  const displaced = RIVALS.filter((rivals) => rivals.some((name) => name in own)).flat();
  const question: Question = { ...common, ...Object.fromEntries(displaced.map((name) => [name, undefined])), ...own };
  const idle = DEPENDENT.filter(([, ...needed]) => needed.every((name) => question[name] === undefined));
  return {
    ...question,
    ...Object.fromEntries(idle.map(([name]) => [name, undefined])),
    ...(question.remove !== 'edges' && { missingCost: undefined }),
  };
}

/** An option that would be ignored is refused. */
export function checkOptionsFit(question: Question, { titleOf }: Sources): void {
  const kind = goalKindOf(question);
  const { title, refuses = {} } = DAMAGES[kind];
  const isFixed = STUDIES[studyKindOf(question)].goal !== undefined;
  for (const [name, value] of entriesOf(question)) {
    if (value === false) continue;
    const reason = refuses[name as ProblemOption];
    if (reason) throw new InputError(`${titleOf(name)} does not go with the ${title}: ${reason}`);
    const takers = goalsTaking(name);
    if (takers.length === 0 || takers.includes(kind) || (isFixed && name in DAMAGES[kind].goalFields)) continue;
    const goals = takers.filter((taker) => NAMED_GOALS.includes(taker)).join(' or ');
    throw new InputError(`${titleOf(name)} does not go with the ${title}; it is for ${titleOf('goal')} ${goals}`);
  }
}

function checkSourcesFit(question: Question, { titleOf }: Sources): void {
  if (question.missingCost !== undefined && question.remove !== 'edges')
    throw new InputError(`${titleOf('missingCost')} goes with the costs of edges`);
  const isGiven = (name: OptionName): boolean => question[name] !== undefined && question[name] !== false;
  for (const rivals of RIVALS) {
    if (rivals.every(isGiven)) throw new InputError(`give either ${rivals.map(titleOf).join(' or ')}`);
  }
  for (const [name, ...needed] of DEPENDENT) {
    if (isGiven(name) && !needed.some(isGiven))
      throw new InputError(`${titleOf(name)} goes with ${needed.map(titleOf).join(' or ')}`);
  }
}
