import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { withBudget } from '../damage/budget';
import { checkProblem } from '../damage/check-problem';
import { elementsOf, rolesFor, type Scope } from '../damage/elements';
import { evaluate } from '../damage/evaluate';
import { orderGoal } from '../damage/largest/order';
import { curveOf } from '../damage/largest/order-curve';
import { rulesOf, type Goal, type GoalKind } from '../damage/list';
import { measure } from '../damage/measures';
import type { Problem } from '../damage/problem';
import { parseBudget } from '../damage/typed-limits';
import { decodeText, gunzipped, readBytes } from '../formats/bytes/decode';
import { elementListIn, type ElementList } from '../formats/columns/lists';
import { aboutFile } from '../formats/errors';
import { fingerprintOf } from '../graph/fingerprint';
import type { Graph } from '../graph/graph';
import { claimedScope, claimedTerms, claimsOf, type Claims } from '../question/claims';
import { fromFiles } from '../question/files';
import {
  entriesOf,
  goalKindOf,
  goalsTaking,
  optionsOfStudy,
  partOf,
  READ_OPTION_NAMES,
  type Question,
} from '../question/question';
import { checkOptionsFit, poseGoal, resolveTerms, type Sources } from '../question/resolve';
import { orderFieldsOf } from '../report/document';
import { addOptions, addReadOptions, importOf, questionOf, type Flags } from './options';
import { printable, printJson, warn } from './output';

const PROBLEM_OPTIONS = optionsOfStudy('solve').filter((name) => name !== 'start');

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('recompute the objective of a solution: an export, or a list of nodes or edges from any program')
    .argument('<file>')
    .argument('<solution>')
    .option('--json', 'print JSON')
    .option('--order', 'take the list as an order, the first removed first, and give its area up to --max-component');
  addReadOptions(addOptions(command, 'The problem:', PROBLEM_OPTIONS)).action(verify);
}

async function verify(file: string, solution: string, flags: Flags): Promise<void> {
  const given = questionOf(flags, [...PROBLEM_OPTIONS, ...READ_OPTION_NAMES]);
  const content = aboutFile(solution, () => gunzipped(readBytes(solution)));
  const claims = aboutFile(solution, () => claimsOf(jsonObjectIn(content)));
  const { graph } = await importOf(file, { ...readingOf(claims, file), ...given });
  const list = elementListIn(content, solution, claimedScope(claims, graph), given.remove, warn);
  const { kind, elements } = list;
  const problem = problemOf({ ...given, remove: kind }, flags.order === true, graph, list, claims);
  const rules = rulesOf(problem.goal);
  if (elements.length === 0) warn(`The solution is empty: it removes no ${elementsOf(problem).noun}.`);
  await rules.load?.();
  const evaluation = evaluate(problem, elements);
  const { objective, feasible, violations } = evaluation;
  const { fingerprint = fingerprintOf(graph) } = claims.graph ?? {};
  if (fingerprint !== fingerprintOf(graph))
    warn('The solution was found on a different graph, or on this one in another node order.');
  if ((claims.objective ?? objective) !== objective)
    warn(`The solution claims ${claims.objective}, but its objective is ${objective}.`);
  const outcome = { ...evaluation, removedCount: elements.length };
  if (flags.json) {
    const ofOrder = rules.isOrdered && orderFieldsOf(problem, { objective, elements });
    return printJson({ ...outcome, ...ofOrder, goal: problem.goal, remove: kind });
  }
  const whole = {
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    ...measure(problem, [], { graph, removedNodes: [] }),
  };
  console.log(printable(rules.words.outcome({ whole, outcome, remove: kind, answer: { problem, removed: elements } })));
  console.log(
    `Objective ${formatNumber(objective)}${rules.isOrdered ? ` (${rules.words.goal})` : ''}: ${feasible ? 'feasible' : `not feasible, since ${printable(violations.join('; '))}`}.`,
  );
}

/** Whatever else it is, the reader of lists takes it, or says why not. */
function jsonObjectIn(content: Buffer): unknown {
  try {
    const text = decodeText(content, undefined, () => undefined).toString();
    return /^\s*\{/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** How the export's graph was read and filtered. Its table of nodes is looked for beside the graph. */
function readingOf({ question = {} }: Claims, file: string): Question {
  const { nodes, nodeIdColumn, ...others } = partOf(question, READ_OPTION_NAMES);
  const table = nodes && [join(dirname(file), nodes), nodes].find(existsSync);
  return table ? { ...others, nodes: table, nodeIdColumn } : others;
}

/** The flags decide; what they leave open comes from the solution's file. */
function problemOf(given: Question, asOrder: boolean, graph: Graph, list: ElementList, claims: Claims): Problem {
  const bare = { ...claimedScope(claims, graph), remove: list.kind };
  const claimed = claimedTerms(claims, bare);
  const files = fromFiles(warn);
  const own = resolveTerms(given, graph, files);
  const [ownRoles, claimedRoles] = [own, claimed].map((terms) => elementsOf({ ...terms, ...bare } as Scope));
  // Costs may protect edges too, and those come on top of the stored ones.
  const kept = [...Array.from(ownRoles.protected), ...(given.protect ? [] : Array.from(claimedRoles.protected))];
  const forced = Array.from((given.force ? ownRoles : claimedRoles).forced);
  const scope = {
    ...claimed,
    ...bare,
    costs: own.costs ?? claimed.costs,
    weights: own.weights ?? claimed.weights,
  } as Scope;
  const free = { ...scope, ...rolesFor(list.kind, [], []) };
  const posed = { ...free, ...goalFor(given, asOrder, free, list, claims, files) };
  checkProblem(posed);
  return { ...posed, ...rolesFor(list.kind, Array.from(new Set(kept)), forced) };
}

/** Without a word from the flags or the file, any budget will do, and an order counts as far as it goes. */
function goalFor(
  given: Question,
  asOrder: boolean,
  scope: Scope,
  list: ElementList,
  claims: Claims,
  files: Sources,
): { goal: Goal } {
  const stored = claims.problem?.goal;
  const storedRules = stored && rulesOf(stored);
  const hasBudget = (given.budget ?? given.hops) !== undefined;
  if (asOrder && hasBudget) throw new InputError('--order goes with neither -k nor --hops');
  if (!hasBudget && (asOrder || list.isRanking || storedRules?.isOrdered)) {
    if (given.maxComponent !== undefined) return { goal: orderGoal(given.maxComponent, scope, '--max-component') };
    const reached = curveOf(scope, list.elements).largest[list.elements.length];
    const maxComponent = storedRules?.cap ?? (reached || (scope.weights ? Number.MIN_VALUE : 1));
    return { goal: { kind: 'order', maxComponent } };
  }
  const changesGoal = entriesOf(given).some(([name]) => name === 'goal' || goalsTaking(name).length > 0);
  if (stored && !changesGoal && given.budget === undefined) return { goal: stored };
  if (stored && !changesGoal && storedRules?.budget !== undefined)
    return withBudget({ goal: stored }, parseBudget(given.budget ?? 0, scope));

  // Where the flags change a part of the export's goal, its other options stay.
  const fits = (kinds: GoalKind[]): boolean => kinds.length === 0 || kinds.some((kind) => kind === stored?.kind);
  const isOfStored = entriesOf(given).every(([name]) => fits(goalsTaking(name)));
  const kind =
    given.goal ?? (stored && isOfStored && storedRules?.budget !== undefined ? stored.kind : goalKindOf(given));
  const ofGoal = PROBLEM_OPTIONS.filter((name) => goalsTaking(name).includes(kind));
  const question = { ...partOf(claims.question ?? {}, ofGoal), ...given, goal: kind };
  checkOptionsFit(question, files);
  return poseGoal(question, scope, files, storedRules?.budget ?? Number.MAX_SAFE_INTEGER);
}
