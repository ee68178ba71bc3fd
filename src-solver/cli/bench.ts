import { Command, Option } from 'commander';
import { InputError } from '../basics/errors';
import { parseSetting, SETTINGS, type Algorithm } from '../engine/settings';
import { resultsOf, runExperiment, type ExperimentOptions } from '../experiments/experiment';
import { planExperiment, readPlan, type ExperimentPlan } from '../experiments/plan';
import { formatResults, resultCells, TABLE_FORMATS, type ResultRow } from '../experiments/result-table';
import { slurmScript } from '../experiments/slurm';
import { isNumber } from '../formats/bytes/lines';
import { workbookOf } from '../formats/write/xlsx';
import { USUAL_ORDER_CAP } from '../question/typed-limits';
import { defaultHome } from '../runs/home';
import { Destination } from './destination';
import { showJudging, showSolving } from './foreground';
import { untilInterrupted } from './interrupt';
import {
  addSettingOptions,
  addVariantOptions,
  countOf,
  settingsOf,
  sourcesOf,
  type Flags,
  type TextFlags,
} from './options';
import { printJson, printTable, warn } from './output';

type BenchFlags = Flags & { merge?: string[] };

const FORMATS = { ...TABLE_FORMATS, xlsx: 'xlsx' };
/** What a stored plan has already settled. */
const PLAN_FLAGS = [
  'runs',
  'budget',
  'order',
  'max-component',
  'algorithms',
  'name',
  ...addVariantOptions(new Command()).options.map((option) => option.name()),
  ...Object.values(SETTINGS).map(({ flag }) => flag),
].filter((flag) => flag !== 'threads');

export function addBench(program: Command): void {
  const command = program
    .command('bench')
    .description('run an experiment: instances × seeds × algorithms; the same command goes on where it stopped')
    .argument(
      '[files...]',
      'graph files, or a table with the columns file, budget and optionally name, record, hops, remove, costs, cost_attribute, weights, weight_attribute',
    )
    .option('--runs <count>', 'seeds per instance, counted up from --seed', '1')
    .option('-k, --budget <count>', 'for files without one; a known benchmark has its usual budget')
    .option('--order', 'find orders of removal, as the command order does, in place of solving for budgets')
    .option(
      '--max-component <size>',
      `where the orders end, if no column max_component says (default: ${USUAL_ORDER_CAP})`,
    )
    .option('--algorithms <list>', 'several algorithms, such as auto,fastcnp')
    .option('--name <text>', 'a new name solves an equal experiment afresh')
    .option('--json', 'print JSON')
    .addOption(new Option('--format <format>', 'of the table').choices(Object.keys(FORMATS)))
    .option('-o, --out <file>', 'write the table, or the Slurm script, to this file; - is standard output')
    .optionsGroup('On several machines:')
    .option('--shard <i/n>', 'run only share i of n, counted from 1')
    .option('--slurm', 'write a job-array script and solve nothing; one thread per run unless --threads is given')
    .option('--plan <id>', 'a stored experiment in place of files and settings, as the Slurm script uses')
    .option('--report', 'print the table of the finished runs and solve nothing')
    .option('--merge <folders...>', 'like --report, counting the runs in these history folders too');
  addVariantOptions(command.optionsGroup('The problem, where a table does not say:'));
  addSettingOptions(command).action(async (files: string[], flags: BenchFlags) => {
    const home = defaultHome();
    const shard = flags.shard === undefined ? undefined : shardOf(flags.shard);
    const plan = flags.plan === undefined ? await planOf(home, files, flags) : readPlan(home, flags.plan);
    if (flags.plan !== undefined) warnOfIgnored(command, files);
    const { threads } = settingsOf(flags);
    const destination = new Destination(flags.out, plan.instances, flags.merge);
    if (flags.slurm) return destination.write([slurmScript(plan, home, [process.execPath, process.argv[1]], threads)]);
    const format = destination.formatAmong(FORMATS, flags.format) ?? 'csv';
    // A job script may name no threads, and Slurm does not always hide the node's other cores.
    const granted = Number(process.env.SLURM_CPUS_PER_TASK) || undefined;
    if (!flags.report && !flags.merge) await solveAll(plan, { home, shard, cores: granted, forcedThreads: threads });
    const rows = resultsOf(plan, [home, ...(flags.merge ?? [])]);
    const isWritten = !destination.isStandardOutput || (!flags.json && (flags.out ?? flags.format) !== undefined);
    if (flags.json) printJson(rows);
    else if (!isWritten || !destination.isStandardOutput) printTable(resultCells(rows));
    if (isWritten) destination.write([format === 'xlsx' ? resultsWorkbook(rows) : formatResults(rows, format)]);
  });
}

function resultsWorkbook(rows: ResultRow[]): Uint8Array {
  const typed = (cell: string, column: number): string | number => (column > 1 && isNumber(cell) ? Number(cell) : cell);
  return workbookOf({ Results: resultCells(rows).map((cells) => cells.map(typed)) });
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
  const budget = flags.budget === undefined ? undefined : countOf(flags.budget, '-k', 0);
  if (flags.maxComponent !== undefined && !flags.order) throw new InputError('--max-component goes with --order');
  return planExperiment(
    home,
    {
      files,
      algorithms,
      settings,
      budget,
      orderCap: flags.order ? (flags.maxComponent ?? USUAL_ORDER_CAP) : undefined,
      runs: countOf(flags.runs ?? '', '--runs'),
      label: flags.name,
      sources: sourcesOf(flags),
    },
    warn,
  );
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
