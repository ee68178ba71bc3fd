import { evaluate, solve } from '../../src-solver';
import { plainRows, type BitRows } from '../../src-solver/damage/hops/bit-rows';
import { simdRows } from '../../src-solver/damage/hops/bit-rows-simd';
import type { Problem } from '../../src-solver/damage/problem';
import { gridGraph, randomGraph, shuffled } from '../support/graphs';
import { release } from './release';
import { measured, median, table } from './report';
import { SEED } from './tables';

type Library = ReturnType<typeof release>;

function secondsOf(work: () => unknown) {
  const begun = performance.now();
  work();
  return (performance.now() - begun) / 1000;
}

async function untilFirstAnswer(library: Library, problem: Problem) {
  const stop = new AbortController();
  const begun = performance.now();
  let seconds = Infinity;
  const onImprovement = () => {
    seconds = Math.min(seconds, (performance.now() - begun) / 1000);
    stop.abort();
  };
  await library.solve(problem, { seconds: 60, threads: 1, seed: SEED, signal: stop.signal, onImprovement });
  return seconds;
}

export async function firstAnswers() {
  const { graph: grid } = shuffled(gridGraph(500), SEED);
  const random = randomGraph(25_000, 125_000, SEED);
  const tasks: Record<string, (library: Library) => number | Promise<number>> = {
    'First answer, 1,000 edges of a 500 × 500 grid': (library) =>
      untilFirstAnswer(library, { graph: grid, remove: 'edges', goal: { kind: 'pairs', budget: 1000 } }),
    'One evaluation under 5 hops, 25,000 nodes, 125,000 random edges': (library) =>
      secondsOf(() => library.evaluate({ graph: random, goal: { kind: 'hops', budget: 3, hops: 5 } }, [0, 1, 2])),
  };
  const rows = [];
  for (const [name, task] of Object.entries(tasks)) {
    const rounds = await measured(`first-answers ${name}`, async () => {
      const pairs = [];
      for (let round = 0; round < 3; round++) pairs.push([await task(release()), await task({ solve, evaluate })]);
      return pairs;
    });
    rows.push([name, ...[0, 1].map((side) => median(rounds.map((pair) => pair[side])).toFixed(2))]);
  }
  const hundredHops = ({ rows, nextRows, spread }: BitRows) => {
    rows[0] = 1;
    return median([1, 2, 3].map(() => secondsOf(() => Array.from({ length: 100 }, () => spread(rows, nextRows)))));
  };
  const gain = await measured('simd', () => hundredHops(plainRows(random)) / hundredHops(simdRows(random)!));
  return `${table(['Task', 'Release (s)', 'Now (s)'], rows)}\n\nSIMD makes a hop of that evaluation ${gain.toFixed(1)} times as fast.`;
}
