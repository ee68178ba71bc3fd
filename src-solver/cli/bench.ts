import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../basics/errors';
import { flagOf, parseOption } from '../basics/options';
import { parseSetting, SETTINGS, type Algorithm } from '../engine/settings';
import { resultsOf, runExperiment, type ExperimentOptions } from '../experiments/experiment';
import { columnOf, INSTANCE_OPTIONS } from '../experiments/instance-table';
import { planExperiment, readPlan, type ExperimentPlan } from '../experiments/plan';
import { formatTable, TABLE_FORMATS, type ResultRow } from '../experiments/result-table';
import { slurmScript } from '../experiments/slurm';
import { captionOf, TABLE_KINDS, tableOf, type TableKind } from '../experiments/tables';
import { isNumber } from '../formats/bytes/lines';
import { GRAPH_FORMATS } from '../formats/types';
import { workbookOf } from '../formats/write/xlsx';
import { OPTIONS, optionsOfStudy, READ_OPTION_NAMES } from '../question/question';
import { defaultHome } from '../runs/home';
import { Destination } from './destination';
import { showJudging, showSolving } from './foreground';
import { untilInterrupted } from './interrupt';
import {
  addOptions,
  addReadOptions,
  addSettingOptions,
  questionOf,
  settingsOf,
  type Flags,
  type TextFlags,
} from './options';
import { printJson, printTable, warn } from './output';

type BenchFlags = Flags & { merge?: string[]; table?: TableKind };

const FORMATS = { ...TABLE_FORMATS, xlsx: 'xlsx' };
/** What a stored plan has already settled. */
const PLAN_FLAGS = [
  'runs',
  'order',
  'algorithms',
  'name',
  'file-format',
  ...INSTANCE_OPTIONS.filter((name) => name !== 'format').map((name) => flagOf(name, OPTIONS[name])),
  ...Object.values(SETTINGS).map(({ flag }) => flag),
].filter((flag) => flag !== 'threads');

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description('run an experiment: instances × seeds × algorithms; the same command goes on where it stopped')
    .argument(
      '[files...]',
      'graph files, or a table with the column file, and optionally name, record and one for any option',
    )
    .option('--runs <count>', 'seeds per instance, counted up from --seed', '1')
    .option('--order', 'find orders of removal, as the command order does, in place of solving for budgets')
    .option('--algorithms <list>', 'several algorithms, such as auto,fastcnp')
    .option('--name <text>', 'a new name solves an equal experiment afresh')
    .option('--json', 'print JSON')
    .addOption(new Option('--format <format>', `of the table: ${Object.keys(FORMATS).join(', ')}`).argParser(formatOf))
    .addOption(
      new Option(
        '--table <kind>',
        'a row for each instance and algorithm, the algorithms side by side, or a row for each run',
      )
        .choices(Object.keys(TABLE_KINDS))
        .default('summary'),
    )
    .addOption(new Option('--out-format <format>').choices(Object.keys(FORMATS)).hideHelp())
    .option('-o, --out <file>', 'write the table, or the Slurm script, to this file; - is standard output')
    .optionsGroup('On several machines:')
    .option('--shard <i/n>', 'run only share i of n, counted from 1')
    .option('--slurm', 'write a job-array script and solve nothing; one thread per run unless --threads is given')
    .option('--plan <id>', 'a stored experiment in place of files and settings, as the Slurm script uses')
    .option('--report', 'print the table of the finished runs and solve nothing')
    .option('--merge <folders...>', 'like --report, counting the runs in these history folders too');
  addOptions(
    command,
    'The problem, where a table does not say; a known benchmark has its usual budget:',
    optionsOfStudy('solve'),
  );
  addReadOptions(
    command,
    READ_OPTION_NAMES.filter((name) => name !== 'format'),
  )
    .addOption(new Option('--file-format <format>', 'the format of the files').choices(Object.keys(GRAPH_FORMATS)))
    .addHelpText('after', `\nA table's columns: file, name, record, ${INSTANCE_OPTIONS.map(columnOf).join(', ')}.`);
  addSettingOptions(command).action(async (files: string[], given: BenchFlags) => {
    const flags = withFormatsApart(given);
    const home = defaultHome();
    const shard = flags.shard === undefined ? undefined : shardOf(flags.shard);
    const plan = flags.plan === undefined ? await planOf(home, files, flags) : readPlan(home, flags.plan);
    if (flags.plan !== undefined) warnOfIgnored(command, files);
    const { threads } = settingsOf(flags);
    const destination = new Destination(flags.out, plan.instances, flags.merge);
    if (flags.slurm) return destination.write([slurmScript(plan, home, [process.execPath, process.argv[1]], threads)]);
    const format = destination.formatOr<keyof typeof FORMATS>('csv', FORMATS, flags.format);
    // A job script may name no threads, and Slurm does not always hide the node's other cores.
    const granted = Number(process.env.SLURM_CPUS_PER_TASK) || undefined;
    if (!flags.report && !flags.merge) await solveAll(plan, { home, shard, cores: granted, forcedThreads: threads });
    const rows = resultsOf(plan, [home, ...(flags.merge ?? [])]);
    const isWritten = !destination.isStandardOutput || (!flags.json && (flags.out ?? flags.format) !== undefined);
    const table = tableOf(flags.table ?? 'summary', rows, plan);
    if (flags.json) printJson(rows);
    else if (!isWritten || !destination.isStandardOutput) printTable(table.cells);
    if (isWritten) destination.write([format === 'xlsx' ? resultsWorkbook(rows, plan) : formatTable(table, format)]);
  });
}

function formatOf(text: string): string {
  if (Object.hasOwn(FORMATS, text) || Object.hasOwn(GRAPH_FORMATS, text)) return text;
  throw new InvalidArgumentError(`Allowed choices are ${Object.keys(FORMATS).join(', ')}.`);
}

/** Here --format is that of the table, unless it can only be that of the files. */
function withFormatsApart(flags: BenchFlags): BenchFlags {
  const isOfFiles = flags.format !== undefined && !Object.hasOwn(FORMATS, flags.format);
  const formats = isOfFiles
    ? { fileFormat: flags.format, format: flags.outFormat }
    : { format: flags.outFormat ?? flags.format };
  return Object.assign({}, flags, formats);
}

/** It holds every kind of table. */
function resultsWorkbook(rows: ResultRow[], plan: ExperimentPlan): Uint8Array {
  const sheets = Object.entries(TABLE_KINDS).map(([kind, title]) => {
    const { cells, textColumns } = tableOf(kind as TableKind, rows, plan);
    const typed = (cell: string, column: number): string | number =>
      column >= textColumns && isNumber(cell) ? Number(cell) : cell;
    return [title, cells.map((row) => row.map(typed))];
  });
  return workbookOf({ ...Object.fromEntries(sheets), Limits: [[captionOf(rows, plan)]] });
}

function warnOfIgnored(command: Command, files: string[]): void {
  const isGiven = (flag: string): boolean =>
    command.getOptionValueSource(new Option(`--${flag}`).attributeName()) === 'cli';
  const ignored = [...files, ...PLAN_FLAGS.filter(isGiven).map((flag) => `--${flag}`)];
  if (ignored.length > 0) warn(`Ignored ${ignored.join(', ')}: a stored plan has its own files and settings.`);
}

function shardOf(text: string): { index: number; count: number } {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`--shard must be such as 2/8, from 1/n to n/n, not "${text}"`);
}

function planOf(home: string, files: string[], flags: Flags): Promise<ExperimentPlan> {
  if (files.length === 0) throw new InputError('name a table or some graph files');
  const names = (flags.algorithms ?? flags.algorithm ?? 'auto').split(',');
  const algorithms = Array.from(new Set(names.map((name) => parseSetting('algorithm', name) as Algorithm)));
  const settings = settingsOf({ ...(flags as TextFlags), algorithm: undefined });
  const asked = questionOf({ ...(flags as TextFlags), format: flags.fileFormat }, INSTANCE_OPTIONS);
  const question = { ...asked, study: flags.order ? 'order' : 'solve' } as const;
  const runs = Number(parseOption({ type: 'count', least: 1, label: '', help: '' }, flags.runs ?? '', '--runs'));
  return planExperiment(home, { files, algorithms, settings, runs, label: flags.name, question }, warn);
}

function solveAll(plan: ExperimentPlan, options: ExperimentOptions): Promise<void> {
  let prefix = '';
  return untilInterrupted(async (signal) => {
    await runExperiment(plan, {
      ...options,
      signal,
      onWarning: warn,
      onJudging: showJudging,
      onTrial: ({ instance }, place, count) => (prefix = `${place + 1}/${count} ${instance.name}: `),
      onProgress: (progress) => showSolving(progress, plan.settings, prefix),
    });
    if (signal.aborted) warn('The experiment is not finished; the same command goes on with it.');
  });
}
