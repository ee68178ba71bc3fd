import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { solve } from '../../src-solver/engine/solve';
import type { SolveOptions } from '../../src-solver/engine/types';
import { projectPath } from '../support/cli';
import { gapOf, geometricMean, grouped, measured, median, percent, table } from './report';
import { benchmarkTable, problemOfRow, readTsv, SEED, type TableRow } from './tables';

const recordFile = (row: TableRow) => projectPath('docs/records', `${row.name}${row.hops ? '-hops' : ''}.json`);
const bestKept = (row: TableRow): number =>
  existsSync(recordFile(row)) ? JSON.parse(readFileSync(recordFile(row), 'utf8')).objective : Number(row.record);

function solveRow(suite: string, row: TableRow, options: SolveOptions, keepsRecord = false) {
  return measured(`${suite} ${row.name} ${JSON.stringify(options)}`, async () => {
    const problem = await problemOfRow(row, options.seed);
    let secondsToFirst = Infinity;
    const onImprovement: SolveOptions['onImprovement'] = ({ secondsToBest }) =>
      (secondsToFirst = Math.min(secondsToFirst, secondsToBest));
    const { objective, secondsToBest, settings, removedIds } = await solve(problem, {
      threads: 2,
      seed: SEED,
      ...options,
      onImprovement,
    });
    if (keepsRecord && objective < bestKept(row)) {
      const about = {
        instance: row.name,
        objective,
        published: Number(row.record),
        secondsToBest: Number(secondsToBest.toFixed(1)),
      };
      const content = { ...about, settings, problem: { goal: problem.goal }, removed: removedIds };
      writeFileSync(recordFile(row), `${JSON.stringify(content)}\n`);
    }
    return { objective, secondsToBest, secondsToFirst };
  });
}

async function solveRows(
  suite: string,
  rows: TableRow[],
  optionsOf: (row: TableRow) => SolveOptions,
  keepsRecords = false,
) {
  const results = [];
  for (const row of rows) results.push({ row, ...(await solveRow(suite, row, optionsOf(row), keepsRecords)) });
  return results;
}

/** Nothing lies below a proven optimum, so a run may stop there. */
const minute = (row: TableRow) => ({ seconds: 60, target: row.proven === 'yes' ? Number(row.record) : undefined });
/** These two lie far below their published values at once, so only a whole minute tells anything. */
const UNSTOPPED = ['hepph', 'condmat'];
/** The suites of bounds prove these published values optimal, which the paper leaves open. */
const PROVEN_SINCE = [
  'WS500',
  'Bovine',
  'Circuit',
  'Ecoli',
  'USAir97',
  'humanDiseasome',
  'Treni_Roma',
  'yeast1',
  'grqc',
];

function untilBeaten(row: TableRow) {
  if (process.argv.includes('--whole-minute') || UNSTOPPED.includes(row.name)) return minute(row);
  const canBeBeaten = row.proven !== 'yes' && !PROVEN_SINCE.includes(row.name);
  return { seconds: 60, target: Number(row.record) - Number(canBeBeaten) };
}

const namesOf = (results: { row: TableRow }[]) => results.map(({ row }) => row.name).join(', ') || 'none';

export async function records() {
  const results = await solveRows('records', benchmarkTable('cnp'), untilBeaten, true);
  const gaps = results.map(({ objective, row }) => gapOf(objective, row.record));
  const rows = results.map(({ row, objective, secondsToBest }, place) => [
    row.name + (row.proven === 'yes' ? ' (proven)' : ''),
    row.budget,
    grouped(row.record),
    gaps[place] < 0 ? `**${grouped(objective)}**` : grouped(objective),
    percent(gaps[place]),
    secondsToBest.toFixed(1),
    existsSync(recordFile(row)) ? grouped(bestKept(row)) : '',
  ]);
  return `At or below the published value on **${gaps.filter((gap) => gap <= 0).length} of ${gaps.length}**, and below it on **${gaps.filter((gap) => gap < 0).length}**. \
The worst gap is ${percent(Math.max(...gaps))}. The slowest first answer took ${Math.max(...results.map((result) => result.secondsToFirst)).toFixed(2)} s.

${table(['Instance', 'K', 'Published', 'Linchpin', 'Gap', 'Found at (s)', 'Best kept'], rows)}`;
}

export async function seeds() {
  const rows = [];
  const hits = [];
  for (const row of benchmarkTable('cnp')) {
    const runs = [];
    for (const seed of [1, 2, 3, 4, 5].map((offset) => SEED + offset))
      runs.push(await solveRow('seeds', row, { seed, seconds: 60, target: Number(row.record) }));
    const reached = runs.filter(({ objective }) => objective <= Number(row.record));
    const worstGap = Math.max(...runs.map(({ objective }) => gapOf(objective, row.record)));
    hits.push(...reached.map(({ secondsToBest }) => ({ name: row.name, seconds: secondsToBest })));
    if (reached.length < runs.length) rows.push([row.name, `${reached.length} of 5`, percent(worstGap)]);
  }
  const slowest = hits.reduce((most, other) => (other.seconds > most.seconds ? other : most));
  return `**${hits.length} of 210** runs reach the published value, half of them within ${median(hits.map(({ seconds }) => seconds)).toFixed(1)} s. \
The slowest took ${slowest.seconds.toFixed(0)} s (${slowest.name}).\n\n${table(['Instance', 'Seeds that reach it', 'Worst gap'], rows)}`;
}

/** The peer's table has the columns name, objective and seconds (to its best). */
export async function peer() {
  const results = await solveRows('peer', benchmarkTable('cnp'), (row) => ({
    threads: 1,
    seconds: 60,
    target: Number(row.irms_60s),
  }));
  const worse = results.filter(({ objective, row }) => objective > Number(row.irms_60s));
  const open = results.filter(({ row }) => Number(row.irms_60s) > Number(row.record));
  const timeOf = (result: (typeof results)[number]) => (worse.includes(result) ? 60 : result.secondsToBest);
  const slowest = results.reduce((most, other) => (timeOf(other) > timeOf(most) ? other : most));
  const summary = `Against IRMS's 60 s values on all ${results.length}: worse on ${namesOf(worse)}. On the ${open.length} where IRMS has not reached the \
published value, reaching its value takes a geometric mean of **${geometricMean(open.map(timeOf)).toFixed(2)} s**. The slowest is ${slowest.row.name}, at ${timeOf(slowest).toFixed(1)} s.`;
  if (!process.argv.includes('--peer')) return summary;

  const theirs = readTsv(process.argv[process.argv.indexOf('--peer') + 1]);
  const rows = theirs.map((run) => ({ ...benchmarkTable('cnp').find(({ name }) => name === run.name), ...run }));
  const ours = await solveRows('side by side', rows, (row) => ({
    threads: 1,
    seconds: 60,
    target: Number(row.objective),
  }));
  const ratios = ours.map(({ row, secondsToBest }) => Number(row.seconds) / secondsToBest);
  const lines = ours.map(({ row, objective, secondsToBest }, place) => [
    row.name,
    grouped(row.objective),
    Number(row.seconds).toFixed(1),
    ...(objective <= Number(row.objective)
      ? [secondsToBest.toFixed(2), ratios[place].toFixed(1)]
      : [`not reached: ${grouped(objective)}`, '']),
  ]);
  const reached = ratios.filter((_, place) => ours[place].objective <= Number(rows[place].objective));
  return `${summary}\n\nBoth programs, one after the other. The geometric mean of the ratios is **${geometricMean(reached).toFixed(0)}**.

${table(['Instance', 'IRMS at 60 s', 'IRMS found it at (s)', 'Linchpin reaches it at (s)', 'Ratio'], lines)}`;
}

export async function fastcnp() {
  const results = await solveRows(
    'fastcnp',
    benchmarkTable('cnp').filter((row) => row.fastcnp_best),
    (row) => ({ ...minute(row), algorithm: 'fastcnp' }),
  );
  const gaps = results.map(({ objective, row }) => gapOf(objective, row.fastcnp_avg));
  const rows = results.map(({ row, objective, secondsToBest }, place) => [
    row.name,
    grouped(row.fastcnp_best),
    grouped(row.fastcnp_avg),
    grouped(objective),
    percent(gaps[place]),
    secondsToBest.toFixed(1),
  ]);
  return `At most 1% above the paper's average on **${gaps.filter((gap) => gap <= 1).length} of ${gaps.length}**.

${table(['Instance', "Paper's best", "Paper's average", 'Here, 60 s', 'Gap to the average', 'Found at (s)'], rows)}`;
}

async function timeToPublished(suite: 'costs' | 'hops') {
  const results = await solveRows(
    suite,
    benchmarkTable(suite),
    (row) => ({ seconds: 30, target: Number(row.record) }),
    suite === 'hops',
  );
  const reached = results.filter(({ objective, row }) => objective <= Number(row.record));
  const slowest = reached.reduce((most, other) => (other.secondsToBest > most.secondsToBest ? other : most));
  const missed = results
    .filter((result) => !reached.includes(result))
    .map(({ row, objective }) => `${row.name} (${percent(gapOf(objective, row.record))})`);
  const below = reached.filter(({ objective, row }) => objective < Number(row.record));
  return `At or below the published value on **${reached.length} of ${results.length}**; missed on ${missed.join(', ') || 'none'}. \
The answer that ended the run was below it on ${below.length > 3 ? below.length : namesOf(below)}. The slowest took ${slowest.secondsToBest.toFixed(1)} s (${slowest.row.name}).`;
}

export const costs = () => timeToPublished('costs');
export const hops = () => timeToPublished('hops');
