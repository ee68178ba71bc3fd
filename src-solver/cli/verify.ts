import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { formatNumber } from '../basics/format';
import { elementsOf } from '../damage/elements';
import { evaluate } from '../damage/evaluate';
import { rulesOf } from '../damage/list';
import { measure } from '../damage/measures';
import { decodeText, gunzipped, readBytes } from '../formats/bytes/decode';
import { elementListIn } from '../formats/columns/lists';
import { aboutFile } from '../formats/errors';
import { fingerprintOf } from '../graph/fingerprint';
import { ClaimedProblem } from '../question/claimed-problem';
import { claimsOf, type Claims } from '../question/claims';
import { fromFiles } from '../question/files';
import { optionsOfStudy, partOf, READ_OPTION_NAMES, type Question } from '../question/question';
import { orderFieldsOf } from '../report/document';
import { addOptions, addReadOptions, importOf, questionOf, type Flags } from './options';
import { printable, printJson, warn } from './output';

const PROBLEM_OPTIONS = optionsOfStudy('solve').filter((name) => name !== 'start' && name !== 'top');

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
  const claimed = new ClaimedProblem(given, claims, graph, fromFiles(warn));
  const list = elementListIn(content, solution, claimed.edgeScope, given.remove, warn);
  const { kind, elements } = list;
  const problem = claimed.problemFor(list, flags.order === true);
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
