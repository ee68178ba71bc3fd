import { Random } from '../../src-solver/basics/random';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import { ALL_PARTS } from '../../src-solver/search/pairs/parts';
import type { PairsProblem } from '../../src-solver/search/search';
import { gapOf, geometricMean, keepRows, measured, percent, table } from './report';
import { problemOfRow, SEED, standardRow, type TableRow } from './tables';

const SEEDS = [0, 1, 2, 3, 4].map((offset) => SEED + offset);
/** One instance of each family, and the seconds of a run. */
const FAMILIES: [string, () => TableRow, number][] = [
  ['Random', () => standardRow('ER2344'), 2],
  ['Small world', () => standardRow('WS1500'), 1],
  ['Regular', () => standardRow('H3000a'), 2],
  ['Flights', () => standardRow('openflights'), 0.5],
  ['Fragmented', () => standardRow('hepth'), 2],
  ['Hubs', () => ({ name: 'linux', file: 'real/linux.mtx.gz', budget: '617' }), 4],
  ['Roads', () => ({ name: 'roads-california', file: 'real/roads-california.mtx.gz', budget: '23' }), 1],
];

async function objectiveWithout(part: string, row: TableRow, seconds: number, seed: number) {
  const problem = new PreparedProblem(await problemOfRow(row, seed)).forSearch as PairsProblem;
  const search = new PairsSearch(problem, new Random(seed), { ...ALL_PARTS, [part]: false });
  for (const end = performance.now() + 1000 * seconds; performance.now() < end;) search.step();
  return search.best().objective;
}

export async function ablation() {
  const parts = ['nothing', ...Object.keys(ALL_PARTS)];
  const runs: { without: string; instance: string; seed: number; objective: number }[] = [];
  for (const [, rowOf, seconds] of FAMILIES) {
    const row = rowOf();
    for (const seed of SEEDS) {
      for (const without of parts) {
        const key = `ablation ${without} ${row.name} ${seed}`;
        const objective = await measured(key, () => objectiveWithout(without, row, seconds, seed));
        runs.push({ without, instance: row.name, seed, objective });
      }
    }
  }
  keepRows('ablation', runs);
  const meanOf = (part: string, { name }: TableRow) =>
    geometricMean(runs.filter((run) => run.without === part && run.instance === name).map((run) => run.objective));
  const rows = parts
    .slice(1)
    .map((part) => [
      part,
      ...FAMILIES.map(([, rowOf]) => percent(gapOf(meanOf(part, rowOf()), meanOf('nothing', rowOf())))),
    ]);
  return table(['Left out', ...FAMILIES.map(([family]) => family)], rows);
}
