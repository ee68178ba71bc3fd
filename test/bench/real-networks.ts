import type { Problem } from '../../src-solver/damage/problem';
import { solve } from '../../src-solver/engine/solve';
import type { SolveOptions } from '../../src-solver/engine/types';
import { gapOf, grouped, measured, median, percent, table } from './report';
import { benchmarkTable, problemOfRow, realNetwork, SEED, standardInstance } from './tables';

export async function separators() {
  const rows = [];
  for (const row of benchmarkTable('separators')) {
    const shareOf = async (element: 'node' | 'edge', seconds: number, threads: number) => {
      const budget = Number(row[`${element}_budget`]);
      const objective = await measured(`separators ${row.name} ${element} ${budget} ${seconds}`, async () => {
        const problem: Problem = {
          ...(await realNetwork(row.name)),
          remove: `${element}s`,
          goal: { kind: 'pairs', budget },
        };
        return (await solve(problem, { seconds, threads, seed: SEED })).objective;
      });
      return (objective / Number(row[`${element}_pairs`])).toFixed(3);
    };
    const nodes = [await shareOf('node', 10, 1), row.name === 'roads-sanfrancisco' ? await shareOf('node', 60, 2) : ''];
    const edges = [await shareOf('edge', 10, 1), await shareOf('edge', 60, 2)];
    rows.push([row.name, grouped(row.node_budget), ...nodes, grouped(row.edge_budget), ...edges]);
  }
  const columns = ['10 s, 1 thread', '60 s, 2 threads'];
  return table(['Network', 'Nodes removed', ...columns, 'Edges removed', ...columns], rows);
}

/** What Min-Sum (repository abraunst/decycler) removes for a cap of 1%. */
const MIN_SUM = {
  'gridkit-eupowergrid': 421,
  'roads-california': 288,
  'p2p-Gnutella06': 2232,
  'internet-topology': 729,
};

export async function cap() {
  const rows = [];
  for (const [name, theirs] of Object.entries(MIN_SUM)) {
    const { graph } = await realNetwork(name);
    const goal = { kind: 'cap', maxComponent: Math.floor(graph.nodeCount / 100) } as const;
    const ours = await measured(
      `cap ${name}`,
      async () => (await solve({ graph, goal }, { seconds: 10, threads: 1, seed: SEED })).objective,
    );
    rows.push([name, goal.maxComponent, grouped(theirs), grouped(ours)]);
  }
  return table(['Network', 'Cap', 'Min-Sum', 'Linchpin'], rows);
}

/** No tuning saw these. */
const UNSEEN = [
  'eu-powergrid',
  'maayan-vidal',
  'opsahl-openflights',
  'advogato',
  'dblp-cite',
  'linux',
  'loc-brightkite',
  'tech-RL-caida',
];

export async function unseen() {
  const rows = [];
  for (const name of UNSEEN) {
    const budget = Math.round((await realNetwork(name)).graph.nodeCount / 50);
    const objectiveAfter = (seed: number, limit: SolveOptions) =>
      measured(`unseen ${name} ${seed} ${JSON.stringify(limit)}`, async () => {
        const problem = await problemOfRow({ file: `real/${name}.mtx.gz`, budget: `${budget}` }, seed);
        return (await solve(problem, { ...limit, threads: 2, seed })).objective;
      });
    const greedy = await objectiveAfter(SEED, { iterations: 1 });
    const runs = [];
    for (const seed of [SEED, SEED + 1, SEED + 2]) runs.push(await objectiveAfter(seed, { seconds: 10 }));
    const spread = gapOf(Math.max(...runs), Math.min(...runs));
    rows.push([name, grouped(budget), grouped(median(runs)), (median(runs) / greedy).toFixed(3), percent(spread)]);
  }
  return table(['Network', 'K', 'Median of 3 seeds', 'Share of the greedy answer', 'Worst seed over the best'], rows);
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
