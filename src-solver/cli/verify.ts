import type { Command } from 'commander';
import { z } from 'zod';
import { InputError } from '../basics/errors';
import { formatNumber } from '../basics/format';
import { checkProblem } from '../damage/check-problem';
import { elementsOf, rolesFor, type Scope } from '../damage/elements';
import { evaluate } from '../damage/evaluate';
import { curveOf } from '../damage/largest/order-curve';
import { rulesOf } from '../damage/list';
import { measure } from '../damage/measures';
import type { Goal, Problem } from '../damage/problem';
import { describeGoal, describeOutcome } from '../damage/wording';
import { EdgeFinder } from '../formats/columns/edge-finder';
import { readElementList, type ElementList } from '../formats/columns/element-lists';
import { inFile } from '../formats/errors';
import { fingerprintOf } from '../graph/fingerprint';
import type { Graph } from '../graph/graph';
import { parseOrderGoal } from '../question/typed-limits';
import { orderFieldsOf } from '../report/document';
import { goalSchema } from '../runs/schema';
import { addProblemOptions, addReadOptions, constraintsOf, goalOf, importOf, sourcesOf, type Flags } from './options';
import { printable, printJson, warn } from './output';

const ids = z.array(z.string()).optional();
const pairs = z.array(z.tuple([z.string(), z.string()])).optional();
const numbers = z.array(z.number()).optional();
/** What a JSON export says about itself. */
const claimsSchema = z.object({
  objective: z.number().optional(),
  graph: z.object({ fingerprint: z.string().optional() }).optional().catch(undefined),
  problem: z
    .object({
      goal: goalSchema,
      protected: ids,
      forced: ids,
      protectedEdges: pairs,
      forcedEdges: pairs,
      costs: numbers,
      weights: numbers,
    })
    .optional(),
});

type Claims = z.infer<typeof claimsSchema>;

/** Without a word from the flags or the file, any budget will do, and an order counts as far as it goes. */
function goalFor(flags: Flags, scope: Scope, list: ElementList, stored: Goal | undefined): Goal {
  const storedRules = stored && rulesOf(stored);
  const { budget, maxComponent, hops = maxComponent === undefined ? storedRules?.hops?.toString() : undefined } = flags;
  const hasBudget = (budget ?? flags.hops) !== undefined;
  if (flags.order && hasBudget) throw new InputError('--order goes with neither -k nor --hops');
  if (!hasBudget && (flags.order || list.isRanking || storedRules?.isOrdered)) {
    if (maxComponent !== undefined) return parseOrderGoal(maxComponent, scope, '--max-component');
    const reached = curveOf(scope, list.elements).largest[list.elements.length];
    return { kind: 'order', maxComponent: storedRules?.cap ?? (reached || (scope.weights ? Number.MIN_VALUE : 1)) };
  }
  if (stored && !hasBudget && maxComponent === undefined) return stored;
  return goalOf({ budget, maxComponent, hops }, scope, storedRules?.budget ?? Number.MAX_SAFE_INTEGER);
}

/** The flags decide; what they leave open comes from the solution's file. */
function problemOf(flags: Flags, graph: Graph, list: ElementList, { problem: stored }: Claims): Problem {
  const remove = list.kind;
  const given = constraintsOf(flags, graph, remove);
  const scope = { graph, remove, costs: given.costs ?? stored?.costs, weights: given.weights ?? stored?.weights };
  const goal = goalFor(flags, scope, list, stored?.goal);
  checkProblem({ ...scope, goal });
  const finder = stored && new EdgeFinder(graph);
  const found = (nodes?: string[], edges?: [string, string][]): number[] | undefined =>
    finder && (edges?.map((ends) => finder.byEnds(...ends)) ?? nodes?.map((id) => finder.nodes.find(id)));
  // Costs may protect edges too, and those come on top of the stored ones.
  const { protected: givenProtected, forced: givenForced } = elementsOf({ ...given, graph });
  const storedProtected = flags.protect === undefined ? found(stored?.protected, stored?.protectedEdges) : [];
  const roles = rolesFor(
    remove,
    Array.from(new Set([...Array.from(givenProtected), ...(storedProtected ?? [])])),
    flags.force === undefined ? found(stored?.forced, stored?.forcedEdges) : Array.from(givenForced),
  );
  return { ...scope, goal, ...roles };
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('recompute the objective of a solution: an export, or a list of nodes or edges from any program')
    .argument('<file>')
    .argument('<solution>')
    .option('--json', 'print JSON')
    .option('--order', 'take the list as an order, the first removed first, and give its area up to --max-component');
  addReadOptions(addProblemOptions(command)).action(async (file: string, solution: string, flags: Flags) => {
    const { graph } = await importOf(file, flags);
    const list = readElementList(solution, graph, sourcesOf(flags).remove, warn);
    const { kind, elements, document = {} } = list;
    const { data: claims, error } = claimsSchema.safeParse(document);
    if (error) throw inFile(solution, new InputError(`"${error.issues[0].path.join('.')}" is not as an export has it`));
    const problem = problemOf(flags, graph, list, claims);
    if (elements.length === 0) warn(`The solution is empty: it removes no ${elementsOf(problem).noun}.`);
    const evaluation = evaluate(problem, elements);
    const { objective, feasible, violations } = evaluation;
    const { fingerprint = fingerprintOf(graph) } = claims.graph ?? {};
    if (fingerprint !== fingerprintOf(graph))
      warn('The solution was found on a different graph, or on this one in another node order.');
    if ((claims.objective ?? objective) !== objective)
      warn(`The solution claims ${claims.objective}, but its objective is ${objective}.`);
    const { isOrdered } = rulesOf(problem.goal);
    if (flags.json) {
      const ofOrder = isOrdered && orderFieldsOf(problem, { objective, elements });
      return printJson({ ...evaluation, ...ofOrder, removedCount: elements.length, goal: problem.goal, remove: kind });
    }
    const whole = {
      nodes: graph.nodeCount,
      edges: graph.edgeCount,
      ...measure(problem, [], { graph, removedNodes: [] }),
    };
    console.log(describeOutcome(problem.goal, whole, { ...evaluation, removedCount: elements.length }, kind));
    console.log(
      `Objective ${formatNumber(objective)}${isOrdered ? ` (${describeGoal(problem.goal)})` : ''}: ${feasible ? 'feasible' : `not feasible, since ${printable(violations.join('; '))}`}.`,
    );
  });
}
