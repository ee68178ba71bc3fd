import { solveRow } from './records';
import { release } from './release';
import { grouped, keepRows, measured, table } from './report';
import { benchmarkTable, problemOfRow, realNetwork, SEED, standardRow, type TableRow } from './tables';

const SEEDS = [0, 1, 2, 3].map((offset) => SEED + offset);
const TUNED = ['hepph', 'linux', 'com-amazon'];

/** The release's answers after 10 and 120 s of one run. */
async function releaseRun(row: TableRow) {
  let early = Infinity;
  const { objective } = await release().solve(await problemOfRow(row), {
    seconds: 120,
    threads: 1,
    seed: SEED,
    onImprovement: (found) => void (found.secondsToBest <= 10 && (early = found.objective)),
  });
  return { early, late: objective };
}

async function besideRelease(suite: string, rows: TableRow[]) {
  const [lines, kept] = [[], []] as [string[][], Record<string, string | number>[]];
  for (const row of rows) {
    const { early, late } = await measured(`hubs release ${row.name}`, () => releaseRun(row));
    const objectives = [];
    for (const seed of SEEDS) {
      const run = async () => (await solveRow(row, { seconds: 10, threads: 1, seed })).objective;
      const objective = await measured(`hubs ${row.name} ${seed}`, run);
      objectives.push(objective);
      kept.push({ network: row.name, budget: row.budget, seed, objective, release_10s: early, release_120s: late });
    }
    const [best, worst] = [Math.min(...objectives), Math.max(...objectives)];
    const ratios = [early / late, worst / late, worst / best].map((ratio) => ratio.toFixed(3));
    lines.push([row.name + (TUNED.includes(row.name) ? ' (tuned)' : ''), grouped(row.budget), ...ratios]);
  }
  keepRows(suite, kept);
  return table(['Network', 'K', 'Release, 10 s', 'Worst seed, 10 s', 'Worst seed over the best'], lines);
}

export const hubs = () =>
  besideRelease(
    'hubs',
    benchmarkTable('large').map((row) => ({ ...standardRow(row.name), ...row })),
  );

export async function unseen() {
  const rows = [];
  for (const name of ['soc-Epinions1', 'slashdot-zoo', 'com-dblp']) {
    const budget = Math.round((await realNetwork(name)).graph.nodeCount / 50);
    rows.push({ name, file: `real/${name}.mtx.gz`, budget: `${budget}` });
  }
  return besideRelease('unseen', rows);
}
