import { Option, type Command } from 'commander';
import { parseSetting, SETTINGS, type Settings } from '../engine/settings';
import { costsFromAttribute, readCosts } from '../formats/costs';
import { isWholeNumber } from '../formats/lines';
import { readNodeList } from '../formats/node-lists';
import { DECIMAL_MARKS, type DecimalMark } from '../formats/numbers';
import { readGraph } from '../formats/read-graph';
import { GRAPH_FORMATS, type Import, type ReadOptions } from '../formats/types';
import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { parseNodeCount, type Goal } from '../graph/problem';
import type { Constraints } from '../runs/schema';
import { clearProgress, printable, showProgress, warn } from './output';

/** As the user typed them; the functions below check them. */
export type TextFlags = Record<string, string | undefined>;
export type Flags = TextFlags & { json?: boolean };

export function addReadOptions(command: Command): Command {
  return command
    .optionsGroup('Reading the graph (detected if not given):')
    .addOption(new Option('--format <format>', 'the format of the file').choices(Object.keys(GRAPH_FORMATS)))
    .option('--encoding <name>', 'the code page, such as windows-1250')
    .option('--separator <character>', 'between the cells of a table: a character, tab or space')
    .option('--header-row <line>', 'the line that names the columns; 0 for none')
    .option('--source <column>', 'the column of one end, by name or by number from 1')
    .option('--target-column <column>', 'the column of the other end')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--nodes <table>', "a table of the nodes' labels, coordinates and attributes, joined by id")
    .option('--node-id-column <column>', 'the column of that table that holds the ids')
    .addOption(
      new Option(
        '--decimal-mark <mark>',
        'the decimal mark of tables and costs: is 1.200 one and a fifth (point) or 1200 (comma)',
      ).choices(DECIMAL_MARKS),
    );
}

export function addProblemOptions(command: Command): Command {
  return command
    .optionsGroup('The problem:')
    .option('-k, --budget <amount>', 'how many nodes may be removed, or a share such as 5%; with costs, their sum')
    .option(
      '--max-component <size>',
      'in place of -k: remove the fewest nodes so that no component is larger (50 or 1%)',
    )
    .option('--hops <count>', 'count only the pairs at most this many edges apart')
    .option('--costs <file>', 'removal costs: a table of ids and costs, or one number per line in node order')
    .option('--cost-column <column>', 'the column of that table that holds the costs, by name or by number from 1')
    .option('--cost-attribute <name>', 'take the costs from this attribute of the nodes')
    .option('--protect <file>', 'ids that are never removed, one per line')
    .option('--force <file>', 'ids that are always removed; they count against the budget');
}

export function addSettingOptions(command: Command): Command {
  command.optionsGroup('The search:');
  for (const { flag, type, help, only, default: fallback } of Object.values(SETTINGS)) {
    const text = `${only ? `${only} only: ` : ''}${help}${fallback === undefined ? '' : ` (default: ${fallback})`}`;
    command.option(`--${flag} <${type === 'choice' ? 'name' : type}>`, text);
  }
  return command;
}

export function settingsOf(flags: TextFlags): Partial<Settings> {
  const given = Object.entries(SETTINGS).flatMap(([name, { flag }]) => {
    const text = flags[new Option(`--${flag}`).attributeName()];
    return text === undefined ? [] : [[name, parseSetting(name as keyof Settings, text)]];
  });
  return Object.fromEntries(given);
}

export function countOf(text: string, flag: string, least = 1): number {
  if (isWholeNumber(text) && Number(text) >= least) return Number(text);
  throw new InputError(`${flag} must be a whole number of ${least} or more, not "${text}"`);
}

export async function importOf(file: string, flags: Flags, isQuiet = false): Promise<Import> {
  const { encoding, separator, source, targetColumn: target, sheet, nodes, nodeIdColumn } = flags;
  const headerRow = flags.headerRow === undefined ? undefined : countOf(flags.headerRow, '--header-row', 0);
  const format = flags.format as ReadOptions['format'];
  const onProgress = (share: number): void => showProgress(share, 'reading');
  const imported = await readGraph(file, {
    format,
    encoding,
    separator,
    headerRow,
    source,
    target,
    sheet,
    nodes,
    nodeIdColumn,
    decimalMark: flags.decimalMark as DecimalMark | undefined,
    onProgress,
  }).finally(clearProgress);
  if (isQuiet) return imported;
  if (imported.report.reading && process.stderr.isTTY) console.error(printable(imported.report.reading));
  imported.report.warnings.forEach(warn);
  return imported;
}

export function constraintsOf(flags: Flags, graph: Graph): Constraints {
  const { costs: costFile, costAttribute } = flags;
  if (costFile !== undefined && costAttribute !== undefined)
    throw new InputError('give either --costs or --cost-attribute');
  if (flags.costColumn !== undefined && costFile === undefined) throw new InputError('--cost-column goes with --costs');
  const options = { column: flags.costColumn, decimalMark: flags.decimalMark as DecimalMark | undefined };
  const fromAttribute =
    costAttribute === undefined ? undefined : costsFromAttribute(graph, costAttribute, options, warn);
  const costs = costFile === undefined ? fromAttribute : readCosts(costFile, graph, warn, options);
  const [protectedNodes, forcedNodes, start] = [flags.protect, flags.force, flags.start].map((file) =>
    file === undefined ? undefined : readNodeList(file, graph, warn).nodes,
  );
  return { costs: costs && Array.from(costs), protectedNodes, forcedNodes, start };
}

export function budgetOf(text: string, graph: Graph, hasCosts: boolean): number {
  const budget = parseNodeCount(text, graph.nodeCount);
  if (hasCosts ? budget >= 0 && !text.includes('%') : Number.isInteger(budget)) return budget;
  const expected = hasCosts ? 'a sum of costs of 0 or more' : 'a whole number of 0 or more, or a share such as 5%';
  throw new InputError(`the budget must be ${expected}, not "${text}"`);
}

/** `fallbackBudget` stands in for a missing -k. */
export function goalOf(
  { budget: text, maxComponent, hops }: TextFlags,
  graph: Graph,
  hasCosts: boolean,
  fallbackBudget?: number,
): Goal {
  if (maxComponent !== undefined) {
    if (text !== undefined || hops !== undefined)
      throw new InputError('--max-component goes with neither -k nor --hops');
    const cap = parseNodeCount(maxComponent, graph.nodeCount);
    if (Number.isInteger(cap) && cap >= 1) return { kind: 'cap', maxComponent: cap };
    throw new InputError(
      `--max-component must be a whole number of 1 or more, or a share such as 1%, not "${maxComponent}"`,
    );
  }
  const budget = text === undefined ? fallbackBudget : budgetOf(text, graph, hasCosts);
  if (budget === undefined) throw new InputError('give a budget with -k, or a size cap with --max-component');
  return hops === undefined ? { kind: 'pairs', budget } : { kind: 'hops', budget, hops: countOf(hops, '--hops') };
}
