import type { SolveOptions } from '../../src-solver/engine/types';
import { solveRow } from './records';
import { gapOf, geometricMean, grouped, keepRows, measured, median, percent, table } from './report';
import { benchmarkTable, readTsv, SEED, standardRow, type TableRow } from './tables';

function measureRow(suite: string, row: TableRow, options: SolveOptions) {
  return measured(`${suite} ${row.name} ${JSON.stringify(options)}`, async () => {
    let secondsToFirst = Infinity;
    const onImprovement: SolveOptions['onImprovement'] = ({ secondsToBest }) =>
      (secondsToFirst = Math.min(secondsToFirst, secondsToBest));
    const { objective, secondsToBest } = await solveRow(row, { ...options, onImprovement });
    return { objective, secondsToBest, secondsToFirst };
  });
}

async function solveRows(suite: string, rows: TableRow[], optionsOf: (row: TableRow) => SolveOptions) {
  const results = [];
  for (const row of rows) results.push({ row, ...(await measureRow(suite, row, optionsOf(row))) });
  return results;
}

type Result = Awaited<ReturnType<typeof solveRows>>[number];

const besidePublished = ({ row, objective, secondsToBest }: Result) => ({
  instance: row.name,
  budget: row.budget,
  published: row.record,
  objective,
  seconds: secondsToBest.toFixed(1),
});
const missesOf = (results: Result[]) =>
  results
    .filter(({ objective, row }) => objective > Number(row.record))
    .map(({ objective, row }) => `${row.name} (${percent(gapOf(objective, row.record))})`)
    .join(', ') || 'none';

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
  const results = await solveRows('records', benchmarkTable('cnp'), untilBeaten);
  const gaps = results.map(({ objective, row }) => gapOf(objective, row.record));
  keepRows('records', results.map(besidePublished));
  return `At or below the published value on **${gaps.filter((gap) => gap <= 0).length} of ${gaps.length}**, and below it on **${gaps.filter((gap) => gap < 0).length}**. \
The worst gap is ${percent(Math.max(...gaps))}. The slowest first answer took ${Math.max(...results.map((result) => result.secondsToFirst)).toFixed(2)} s.`;
}

export async function seeds() {
  const runs = [];
  const count = process.argv.includes('--seeds') ? Number(process.argv[process.argv.indexOf('--seeds') + 1]) : 5;
  for (let seed = SEED + 10; seed < SEED + 10 + count; seed++) {
    const optionsOf = (row: TableRow) => ({ seed, seconds: 60, target: Number(row.record) });
    runs.push(...(await solveRows('seeds', benchmarkTable('cnp'), optionsOf)).map((run) => ({ seed, ...run })));
  }
  keepRows(
    'seeds',
    runs.map((run) => ({ ...besidePublished(run), seed: run.seed })),
  );
  const hits = runs.filter(({ objective, row }) => objective <= Number(row.record));
  const slowest = hits.reduce((most, other) => (other.secondsToBest > most.secondsToBest ? other : most));
  return `**${hits.length} of ${runs.length}** runs reach the published value, half of them within ${median(hits.map(({ secondsToBest }) => secondsToBest)).toFixed(1)} s. \
The slowest took ${slowest.secondsToBest.toFixed(0)} s (${slowest.row.name}). Missed: ${missesOf(runs)}.`;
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
  const rows = theirs.map((run) => ({ ...standardRow(run.name), ...run }));
  const [lines, ratios] = [[], []] as [string[][], number[]];
  for (const row of rows) {
    const times = [];
    for (const seed of [SEED, SEED + 1, SEED + 2]) {
      const target = Number(row.objective);
      const run = await measureRow('side by side', row, { threads: 1, seconds: 60, seed, target });
      times.push(run.objective <= target ? run.secondsToBest : Infinity);
    }
    const ratio = Number(row.seconds) / median(times);
    ratios.push(ratio);
    lines.push([
      row.name,
      grouped(row.objective),
      Number(row.seconds).toFixed(1),
      median(times).toFixed(2),
      ratio.toFixed(1),
    ]);
  }
  return `${summary}\n\nBoth programs, one after the other; Linchpin's time is the median of three seeds. \
The geometric mean of the ratios is **${geometricMean(ratios).toFixed(0)}**.

${table(['Instance', 'IRMS at 60 s', 'IRMS found it at (s)', 'Linchpin reaches it at (s)', 'Ratio'], lines)}`;
}

export async function fastcnp() {
  const results = await solveRows(
    'fastcnp',
    benchmarkTable('cnp').filter((row) => row.fastcnp_best),
    (row) => ({ ...minute(row), algorithm: 'fastcnp' }),
  );
  const gaps = results.map(({ objective, row }) => gapOf(objective, row.fastcnp_avg));
  keepRows(
    'fastcnp',
    results.map(({ row, objective, secondsToBest }) => ({
      instance: row.name,
      paper_best: row.fastcnp_best,
      paper_average: row.fastcnp_avg,
      objective,
      seconds: secondsToBest.toFixed(1),
    })),
  );
  return `At most 1% above the paper's average on **${gaps.filter((gap) => gap <= 1).length} of ${gaps.length}**.`;
}

async function timeToPublished(suite: 'costs' | 'hops') {
  const results = await solveRows(suite, benchmarkTable(suite), (row) => ({ seconds: 30, target: Number(row.record) }));
  const reached = results.filter(({ objective, row }) => objective <= Number(row.record));
  const slowest = reached.reduce((most, other) => (other.secondsToBest > most.secondsToBest ? other : most));
  keepRows(suite, results.map(besidePublished));
  const below = reached.filter(({ objective, row }) => objective < Number(row.record));
  return `At or below the published value on **${reached.length} of ${results.length}**; missed on ${missesOf(results)}. \
The answer that ended the run was below it on ${below.length > 3 ? below.length : namesOf(below)}. The slowest took ${slowest.secondsToBest.toFixed(1)} s (${slowest.row.name}).`;
}

export const costs = () => timeToPublished('costs');
export const hops = () => timeToPublished('hops');
