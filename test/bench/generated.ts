import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../../src-solver/engine/solve';
import { findComponents } from '../../src-solver/graph/components';
import { edgesOf, graphFromEdges, type Adjacency } from '../../src-solver/graph/graph';
import { NodeHeap } from '../../src-solver/search/state/node-heap';
import { hubStart } from '../../src-solver/search/starts/hubs';
import { Partition } from '../../src-solver/search/state/partition';
import { Random } from '../../src-solver/search/random';
import { edgeListOf, projectPath, scratchFile, scratchFolder } from '../support/cli';
import { cliqueGraph, gridGraph, roadGraph, scaleFreeGraph, unweighted } from '../support/graphs';
import { gapOf, grouped, measured, percent, table } from './report';
import { benchmarkTable, problemOfRow } from './tables';

const adaptiveDegreeOrder = (graph: Adjacency) => hubStart(unweighted(graph), Infinity, new Random(1));

/** Removes the first `count` nodes by adaptive degree, then restores the cheapest node while `mayRestore` agrees. */
function degreeThenGreedy(
  graph: Adjacency,
  count: number,
  price: 'pairsIfRestored' | 'sizeIfRestored',
  mayRestore: (left: number, price: number) => boolean,
) {
  const partition = new Partition(unweighted(graph));
  partition.reset(adaptiveDegreeOrder(graph).subarray(0, count));
  const heap = new NodeHeap(graph.nodeCount);
  for (const node of partition.removed.copy()) heap.push(node, partition[price](node));
  while (heap.size > 0) {
    const node = heap.pop();
    const now = partition[price](node);
    // A large component raises every price with each step, so a price within 0.1% counts as the lowest.
    if (now > 1.001 * heap.lowestKey()) heap.push(node, now);
    else if (mayRestore(partition.removed.size, now)) partition.restore(node);
  }
  return partition;
}

/** The best of removing 1, 1.5 and 3 times the budget first. */
function baselinePairs(graph: Adjacency, budget: number) {
  return Math.min(
    ...[1, 1.5, 3].map(
      (times) => degreeThenGreedy(graph, times * budget, 'pairsIfRestored', (left) => left > budget).pairs,
    ),
  );
}

export async function cap() {
  const rows = [];
  for (const row of benchmarkTable('cnp').filter(({ name }) =>
    ['powergrid', 'grqc', 'hepth', 'condmat'].includes(name),
  )) {
    const { graph } = await problemOfRow(row);
    const maxComponent = Math.floor(graph.nodeCount / 100);
    const { ours, baseline } = await measured(`cap ${row.name}`, async () => {
      const order = adaptiveDegreeOrder(graph);
      const largestAfter = (count: number) => Math.max(...findComponents(graph, order.subarray(0, count)).sizes);
      let enough = order.length;
      for (let step = 1 << 20; step >= 1; step >>= 1)
        if (step <= enough && largestAfter(enough - step) <= maxComponent) enough -= step;
      const sizes = [enough, order.length].map(
        (count) => degreeThenGreedy(graph, count, 'sizeIfRestored', (_, size) => size <= maxComponent).removed.size,
      );
      const { objective } = await solve({ graph, goal: { kind: 'cap', maxComponent } }, { seconds: 10, threads: 2 });
      return { ours: objective, baseline: Math.min(...sizes) };
    });
    rows.push([row.name, maxComponent, grouped(baseline), grouped(ours), percent(gapOf(ours, baseline))]);
  }
  return table(['Graph', 'Cap', 'Adaptive degree, greedy restoring', 'Linchpin', 'Gap'], rows);
}

/** Through the command line, so that the peak memory is that of a whole solve, reading included. */
function solveFile(graph: ReturnType<typeof gridGraph>, budget: number, seconds: number) {
  const home = scratchFolder();
  const peak = scratchFile(
    'peak.cjs',
    "process.on('exit', () => console.error(process.resourceUsage().maxRSS));",
    home,
  );
  const words = [
    'solve',
    scratchFile('graph.edges', edgeListOf(graph), home),
    '-k',
    `${budget}`,
    '--time',
    `${seconds}`,
    '--threads',
    '2',
    '--json',
  ];
  const options = { env: { ...process.env, LINCHPIN_HOME: home }, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, ['-r', peak, projectPath('dist/cli.js'), ...words], options);
  const { objective, runId } = JSON.parse(stdout);
  const [[firstSeconds]] = JSON.parse(readFileSync(join(home, 'runs', runId, 'trace.json'), 'utf8')).points;
  rmSync(home, { recursive: true });
  return { objective, firstSeconds, megabytes: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024) };
}

export async function large() {
  const cases = [
    { name: 'Grid, 1000 × 1000', make: () => gridGraph(1000), budget: 4000, seconds: 60, reference: 5.6e10 },
    { name: 'Scale-free, 1,000,000', make: () => scaleFreeGraph(1_000_000, 2, 1), budget: 10_000, seconds: 60 },
    { name: 'Scale-free, 1,000,000', make: () => scaleFreeGraph(1_000_000, 2, 1), budget: 100_000, seconds: 60 },
    { name: 'Scale-free, 250,000', make: () => scaleFreeGraph(250_000, 2, 1), budget: 25_000, seconds: 15 },
  ];
  const rows = [];
  for (const { name, make, budget, seconds, reference: given } of cases) {
    const { objective, firstSeconds, megabytes } = await measured(`large ${name} ${budget}`, () =>
      solveFile(make(), budget, seconds),
    );
    const reference = given ?? (await measured(`baseline ${name} ${budget}`, () => baselinePairs(make(), budget)));
    rows.push([
      name,
      grouped(budget),
      seconds,
      reference.toExponential(3),
      objective.toExponential(3),
      percent(gapOf(objective, reference)),
      firstSeconds.toFixed(1),
      megabytes,
    ]);
  }
  return table(['Graph', 'K', 'Time (s)', 'Reference', 'Linchpin', 'Gap', 'First answer (s)', 'Peak (MB)'], rows);
}

export async function unseen() {
  const shuffled = async (name: string) => {
    const { graph } = await problemOfRow(benchmarkTable('cnp').find((row) => row.name === name)!);
    const order = new Random(7).shuffle(Int32Array.from(graph.ids.keys()));
    return graphFromEdges(
      graph.nodeCount,
      Array.from(edgesOf(graph))
        .flat()
        .map((node) => order[node]),
    );
  };
  const cases = [
    ['Road-like, 40,000 nodes', roadGraph(200, 1), 200],
    ['Road-like, 10,000 nodes', roadGraph(100, 2), 500],
    ['Cliques, 10,000 nodes', cliqueGraph(10_000, 4500, 3), 800],
    ['powergrid, shuffled', await shuffled('powergrid'), 100],
    ['hepth, shuffled', await shuffled('hepth'), 500],
  ] as const;
  const rows = [];
  for (const [name, graph, budget] of cases) {
    const values = await measured(`unseen ${name}`, async () => {
      const solveWith = async (algorithm: 'auto' | 'fastcnp') =>
        (await solve({ graph, goal: { kind: 'pairs', budget } }, { algorithm, seconds: 8, threads: 2 })).objective;
      return [baselinePairs(graph, budget), await solveWith('fastcnp'), await solveWith('auto')];
    });
    rows.push([name, budget, ...values.map(grouped)]);
  }
  return table(['Graph', 'K', 'Adaptive degree, greedy restoring', 'fastcnp', 'auto'], rows);
}
