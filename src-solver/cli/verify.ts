import type { Command } from 'commander';
import { z } from 'zod';
import { inFile } from '../formats/errors';
import { NodeFinder, readNodeList } from '../formats/node-lists';
import { checkProblem } from '../graph/check-problem';
import { InputError } from '../graph/errors';
import { evaluate } from '../graph/evaluate';
import { fingerprintOf } from '../graph/fingerprint';
import type { Graph } from '../graph/graph';
import type { Problem } from '../graph/problem';
import { describeOutcome, formatNumber } from '../graph/wording';
import { connectedPairs } from '../graph/components';
import { goalSchema } from '../runs/schema';
import { addProblemOptions, addReadOptions, constraintsOf, goalOf, importOf, type Flags } from './options';
import { printable, printJson, warn } from './output';

const ids = z.array(z.string()).optional();
/** What a JSON export says about itself. */
const claimsSchema = z.object({
  objective: z.number().optional(),
  graph: z.object({ fingerprint: z.string().optional() }).optional().catch(undefined),
  problem: z
    .object({ goal: goalSchema, protected: ids, forced: ids, costs: z.array(z.number()).optional() })
    .optional(),
});

type Claims = z.infer<typeof claimsSchema>;

/** The flags decide; what they leave open comes from the solution's file. Without either, any budget will do. */
function problemOf(flags: Flags, graph: Graph, { problem: stored }: Claims): Problem {
  const given = constraintsOf(flags, graph);
  const finder = stored && new NodeFinder(graph);
  const nodesOf = (list?: string[]): number[] | undefined => finder && list?.map((id) => finder.find(id));
  const costs = given.costs ?? stored?.costs;
  const storedGoal = stored?.goal;
  const isOpen = flags.budget === undefined && flags.hops === undefined && flags.maxComponent === undefined;
  const hops =
    flags.hops ??
    (storedGoal?.kind === 'hops' && flags.maxComponent === undefined ? String(storedGoal.hops) : undefined);
  const fallbackBudget = storedGoal && storedGoal.kind !== 'cap' ? storedGoal.budget : Number.MAX_SAFE_INTEGER;
  const goal =
    isOpen && storedGoal
      ? storedGoal
      : goalOf(
          { budget: flags.budget, maxComponent: flags.maxComponent, hops },
          graph,
          costs !== undefined,
          fallbackBudget,
        );
  checkProblem({ graph, goal, costs });
  return {
    graph,
    goal,
    costs,
    protectedNodes: given.protectedNodes ?? nodesOf(stored?.protected),
    forcedNodes: given.forcedNodes ?? nodesOf(stored?.forced),
  };
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('recompute the objective of a solution: an export, or a list of ids from any program')
    .argument('<file>')
    .argument('<solution>')
    .option('--json', 'print JSON');
  addReadOptions(addProblemOptions(command)).action(async (file: string, solution: string, flags: Flags) => {
    const { graph } = await importOf(file, flags);
    const { nodes, document = {} } = readNodeList(solution, graph, warn);
    const { data: claims, error } = claimsSchema.safeParse(document);
    if (error) throw inFile(solution, new InputError(`"${error.issues[0].path.join('.')}" is not as an export has it`));
    if (nodes.length === 0) warn('The solution is empty: it removes no node.');
    const problem = problemOf(flags, graph, claims);
    const evaluation = evaluate(problem, nodes);
    const { objective, feasible, violations } = evaluation;
    const { fingerprint = fingerprintOf(graph) } = claims.graph ?? {};
    if (fingerprint !== fingerprintOf(graph))
      warn('The solution was found on a different graph, or on this one in another node order.');
    if ((claims.objective ?? objective) !== objective)
      warn(`The solution claims ${claims.objective}, but its objective is ${objective}.`);
    if (flags.json) return printJson({ ...evaluation, removedCount: nodes.length, goal: problem.goal });
    const whole = { nodes: graph.nodeCount, connectedPairs: connectedPairs(graph) };
    console.log(describeOutcome(problem.goal, whole, { ...evaluation, removedCount: nodes.length }));
    console.log(
      `Objective ${formatNumber(objective)}: ${feasible ? 'feasible' : `not feasible, since ${printable(violations.join('; '))}`}.`,
    );
  });
}
