import type { Problem } from '../../src-solver/damage/problem';
import { solve } from '../../src-solver/engine/solve';
import { solveRow } from './records';
import { geometricMean, grouped, keepRows, measured, median, table } from './report';
import { benchmarkTable, realNetwork, SEED, standardInstance } from './tables';

const TEN_SECONDS = { seconds: 10, threads: 1, seed: SEED };

export async function separators() {
  const [lines, kept] = [[], []] as [string[][], Record<string, string | number>[]];
  for (const [peer, name] of [
    ['METIS', 'separators'],
    ['KaHIP', 'kahip'],
  ]) {
    for (const element of ['node', 'edge'] as const) {
      const shares = [];
      for (const row of benchmarkTable(name)) {
        const [budget, theirs] = [Number(row[`${element}_budget`]), Number(row[`${element}_pairs`])];
        const objective = await measured(`separators ${row.name} ${element} ${budget}`, async () => {
          const { graph } = await realNetwork(row.name);
          const problem: Problem = { graph, remove: `${element}s`, goal: { kind: 'pairs', budget } };
          return (await solve(problem, TEN_SECONDS)).objective;
        });
        shares.push(objective / theirs);
        kept.push({ peer, network: row.name, parts: row.parts, removed: `${element}s`, budget, theirs, objective });
      }
      const figures = [Math.min(...shares), geometricMean(shares), Math.max(...shares)].map((share) =>
        share.toFixed(3),
      );
      lines.push([
        `${peer}, ${element}s`,
        `${shares.filter((share) => share > 1).length} of ${shares.length}`,
        ...figures,
      ]);
    }
  }
  keepRows('separators', kept);
  return table(['Beside', 'Behind on', 'Lowest share', 'Geometric mean', 'Highest'], lines);
}

export async function cap() {
  const rows: { network: string; cap: string; method: string; published: number; objective: number }[] = [];
  for (const row of benchmarkTable('cap')) {
    const objective = await measured(`cap ${row.name}`, async () => (await solveRow(row, TEN_SECONDS)).objective);
    rows.push({ network: row.name, cap: row.cap, method: row.method, published: Number(row.published), objective });
  }
  keepRows('cap', rows);
  const shareOf = ({ objective, published }: (typeof rows)[number]) => objective / published;
  const closest = rows.reduce((most, other) => (shareOf(other) > shareOf(most) ? other : most));
  return `No more nodes than the best published on **${rows.filter((row) => shareOf(row) <= 1).length} of ${rows.length}**, \
and ${geometricMean(rows.map(shareOf)).toFixed(3)} of them in the geometric mean. \
The highest share is on ${closest.network}: ${grouped(closest.objective)} against ${grouped(closest.published)}.`;
}

export async function weights() {
  const problem = await standardInstance('hepth');
  const pairs = await measured('weights', async () => {
    const run = async (weights?: number[]) => {
      const { objective, seconds } = await solve({ ...problem, weights }, { iterations: 200, threads: 1, seed: SEED });
      return { objective, seconds };
    };
    const found = [];
    for (let round = 0; round < 3; round++) found.push([await run(), await run(problem.graph.ids.map(() => 1))]);
    return found;
  });
  const isSame = pairs.every(([plain, weighted]) => plain.objective === weighted.objective);
  const ratio = median(pairs.map(([plain, weighted]) => weighted.seconds / plain.seconds));
  return `Weights of 1 give ${isSame ? 'the same' : 'another'} objective, in ${ratio.toFixed(2)} times the time.`;
}
