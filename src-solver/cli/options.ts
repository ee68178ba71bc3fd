import { Option, type Command } from 'commander';
import { InputError } from '../basics/errors';
import type { Scope } from '../damage/elements';
import type { ElementKind, Goal } from '../damage/problem';
import { parseSetting, SETTINGS, type Settings } from '../engine/settings';
import { isWholeNumber, numberOf } from '../formats/bytes/lines';
import { DECIMAL_MARKS, type DecimalMark } from '../formats/bytes/numbers';
import { readGraph } from '../formats/read-graph';
import { GRAPH_FORMATS, type Import, type ImportReport, type ReadOptions } from '../formats/types';
import type { Graph } from '../graph/graph';
import { readConstraints, type ConstraintSources } from '../question/read-constraints';
import { parseBudget, parseCap } from '../question/typed-limits';
import { originOf } from '../runs/origin';
import { elementKind, type Terms, type Origin } from '../runs/schema';
import { clearProgress, printable, showProgress, warn } from './output';

/** As the user typed them; the functions below check them. */
export type TextFlags = Record<string, string | undefined>;
export type Flags = TextFlags & { json?: boolean; missingAsZero?: boolean; order?: boolean; prove?: boolean };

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
  command
    .optionsGroup('The problem:')
    .option('-k, --budget <amount>', 'how many may be removed, or a share such as 5%; with costs, their sum')
    .option(
      '--max-component <size>',
      'in place of -k: remove the fewest so that no component is larger, or with weights heavier (50 or 1%)',
    )
    .option('--hops <count>', 'count only the pairs at most this many edges apart');
  return addConstraintOptions(command, 'it counts against the budget');
}

export function addConstraintOptions(command: Command, ofForced: string): Command {
  return addVariantOptions(command)
    .option('--protect <file>', 'what is never removed, one per line: ids of nodes, or edges by name or by two ends')
    .option('--force <file>', `what is always removed, likewise; ${ofForced}`);
}

/** What is removed, what that costs, and what a node counts for. */
export function addVariantOptions(command: Command): Command {
  return command
    .addOption(new Option('--remove <what>', 'what is removed (default: nodes)').choices(elementKind.options))
    .option('--weights <file>', 'what each node counts for: a table of ids and weights, or one number per line')
    .option('--weight-column <column>', 'the column of that table that holds the weights, by name or by number from 1')
    .option('--weight-attribute <name>', 'take the weights from this attribute of the nodes, such as load or demand')
    .option('--missing-as-zero', 'count a missing or negative weight as 0')
    .option(
      '--costs <file>',
      'removal costs: a table of ids, or edges, and costs; or one number per line in node order',
    )
    .option('--cost-column <column>', 'the column of that table that holds the costs, by name or by number from 1')
    .option('--cost-attribute <name>', 'take the costs from this attribute, such as the length or records of edges')
    .option('--missing-cost <amount>', 'the cost of an edge that has none; without this it is never removed');
}

export function addSettingOptions(command: Command, omitted: readonly string[] = []): Command {
  command.optionsGroup('The search:');
  for (const [name, { flag, type, help, only, default: fallback }] of Object.entries(SETTINGS)) {
    if (omitted.includes(name)) continue;
    const text = `${only ? `${only} only: ` : ''}${help}${fallback === undefined ? '' : ` (default: ${fallback})`}`;
    command.option(type === 'switch' ? `--${flag}` : `--${flag} <${type === 'choice' ? 'name' : type}>`, text);
  }
  return command;
}

export function settingsOf(flags: TextFlags): Partial<Settings> {
  const given = Object.entries(SETTINGS).flatMap(([name, { flag }]) => {
    const text = flags[new Option(`--${flag}`).attributeName()];
    return text === undefined ? [] : [[name, parseSetting(name as keyof Settings, String(text))]];
  });
  return Object.fromEntries(given);
}

export function countOf(text: string, flag: string, least = 1): number {
  if (isWholeNumber(text) && Number(text) >= least) return Number(text);
  throw new InputError(`${flag} must be a whole number of ${least} or more, not "${text}"`);
}

function readOptionsOf(flags: Flags): ReadOptions {
  const { encoding, separator, source, targetColumn: target, sheet, nodes, nodeIdColumn } = flags;
  return {
    ...{ encoding, separator, source, target, sheet, nodes, nodeIdColumn },
    format: flags.format as ReadOptions['format'],
    headerRow: flags.headerRow === undefined ? undefined : countOf(flags.headerRow, '--header-row', 0),
    decimalMark: flags.decimalMark as DecimalMark | undefined,
  };
}

export function originFrom(flags: Flags, report: ImportReport): Origin {
  return originOf(report, readOptionsOf(flags), sourcesOf(flags));
}

export async function importOf(file: string, flags: Flags, isQuiet = false): Promise<Import> {
  const onProgress = (share: number): void => showProgress(share, 'reading');
  const imported = await readGraph(file, { ...readOptionsOf(flags), onProgress }).finally(clearProgress);
  if (isQuiet) return imported;
  const { reading = '', endColumns } = imported.report;
  if (reading && process.stderr.isTTY) console.error(printable(reading));
  // A script gets it last, so that an error stays one line.
  else if (endColumns) process.once('exit', (code) => code === 0 && console.error(printable(reading)));
  imported.report.warnings.forEach(warn);
  return imported;
}

export function sourcesOf(flags: Flags): ConstraintSources {
  const { costs, costColumn, costAttribute, weights, weightColumn, weightAttribute, missingAsZero } = flags;
  const missingCost = flags.missingCost === undefined ? undefined : numberOf(flags.missingCost);
  if (missingCost !== undefined && !(missingCost >= 0 && missingCost < Infinity))
    throw new InputError(`--missing-cost must be a number of 0 or more, not "${flags.missingCost}"`);
  return {
    ...{ costs, costColumn, costAttribute, missingCost, weights, weightColumn, weightAttribute, missingAsZero },
    ...{ protect: flags.protect, force: flags.force, start: flags.start },
    remove: flags.remove as ElementKind | undefined,
    decimalMark: flags.decimalMark as DecimalMark | undefined,
  };
}

export function constraintsOf(flags: Flags, graph: Graph, remove = sourcesOf(flags).remove): Terms {
  const terms = readConstraints({ ...sourcesOf(flags), remove }, graph, warn);
  if (flags.missingCost !== undefined && !(terms.costs && remove === 'edges'))
    throw new InputError('--missing-cost goes with the costs of edges');
  if (flags.missingAsZero && !terms.weights)
    throw new InputError('--missing-as-zero goes with --weights or --weight-attribute');
  return terms;
}

/** `fallbackBudget` stands in for a missing -k. */
export function goalOf({ budget: text, maxComponent, hops }: TextFlags, scope: Scope, fallbackBudget?: number): Goal {
  if (maxComponent !== undefined) {
    if (text !== undefined || hops !== undefined)
      throw new InputError('--max-component goes with neither -k nor --hops');
    return { kind: 'cap', maxComponent: parseCap(maxComponent, scope, '--max-component') };
  }
  const budget = text === undefined ? fallbackBudget : parseBudget(text, scope);
  if (budget === undefined) throw new InputError('give a budget with -k, or a size cap with --max-component');
  return hops === undefined ? { kind: 'pairs', budget } : { kind: 'hops', budget, hops: countOf(hops, '--hops') };
}
