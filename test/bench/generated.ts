import { rmSync } from 'node:fs';
import { NodeHeap } from '../../src-solver/basics/node-heap';
import { Random } from '../../src-solver/basics/random';
import type { Adjacency } from '../../src-solver/graph/graph';
import { hubStart } from '../../src-solver/search/starts/hubs';
import { Partition } from '../../src-solver/search/state/partition';
import { edgeListOf, scratchFile } from '../support/cli';
import { gridGraph, scaleFreeGraph, shuffled, unweighted } from '../support/graphs';
import { solveWithPeak } from './peak';
import { gapOf, grouped, measured, percent, table } from './report';
import { SEED } from './tables';

const adaptiveDegreeOrder = (graph: Adjacency) => hubStart(unweighted(graph), Infinity, new Random(1));

/** Removes the first `count` nodes by adaptive degree, then restores the cheapest nodes down to the budget. */
function degreeThenGreedy(graph: Adjacency, count: number, budget: number) {
  const partition = new Partition(unweighted(graph));
  partition.reset(adaptiveDegreeOrder(graph).subarray(0, count));
  const heap = new NodeHeap(graph.nodeCount);
  for (const node of partition.removed.copy()) heap.push(node, partition.pairsIfRestored(node));
  while (partition.removed.size > budget) {
    const node = heap.pop();
    const now = partition.pairsIfRestored(node);
    // A large component raises every price with each step, so a price within 0.1% counts as the lowest.
    if (now > 1.001 * heap.lowestKey()) heap.push(node, now);
    else partition.restore(node);
  }
  return partition;
}

/** The best of removing 1, 1.5 and 3 times the budget first. */
function baselinePairs(graph: Adjacency, budget: number) {
  return Math.min(...[1, 1.5, 3].map((times) => degreeThenGreedy(graph, times * budget, budget).pairs));
}

function solveFile(graph: ReturnType<typeof gridGraph>, budget: number, seconds: number) {
  const file = scratchFile('graph.edges', edgeListOf(graph));
  const { answer, ...rest } = solveWithPeak(file, '-k', budget, '--time', seconds, '--seed', SEED);
  rmSync(file);
  return { objective: answer.objective as number, ...rest };
}

export async function large() {
  const cases = [
    { name: 'Grid, 1000 × 1000', make: () => gridGraph(1000), budget: 4000, seconds: 60, reference: 5.6e10 },
    { name: 'Scale-free, 1,000,000', make: () => scaleFreeGraph(1_000_000, 2, 1), budget: 100_000, seconds: 60 },
  ];
  const rows = [];
  for (const { name, make, budget, seconds, reference: given } of cases) {
    const { objective, firstSeconds, megabytes } = await measured(`large ${name} ${budget}`, () =>
      solveFile(shuffled(make(), SEED).graph, budget, seconds),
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
