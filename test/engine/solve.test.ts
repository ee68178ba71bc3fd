import { describe, expect, it } from 'vitest';
import { SolvingClock } from '../../src-solver/engine/clock';
import { solve } from '../../src-solver/engine/solve';
import { defaultThreadCount } from '../../src-solver/engine/threads/thread-count';
import { connectedPairs } from '../../src-solver/graph/components';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { sweep } from '../../src-solver/library/studies';
import { bruteForce } from '../support/brute-force';
import { pathGraph, randomGraph } from '../support/graphs';

const pairs = (graph: Graph, budget: number) => ({ graph, goal: { kind: 'pairs', budget } as const });
const medium = pairs(randomGraph(400, 600, 1), 50);

describe.each(['auto', 'fastcnp'] as const)('solve with %s', (algorithm) => {
  const base = { algorithm, threads: 1, patience: 500 };

  it('reaches the optimum of a small graph on two threads', async () => {
    const problem = pairs(randomGraph(13, 24, 5), 3);
    const optimum = bruteForce(problem);
    const result = await solve(problem, { ...base, threads: 2, target: optimum });
    expect(result).toMatchObject({ objective: optimum, stoppedBy: 'target', feasible: true });
  });

  it('repeats itself for one seed and iteration limit, and differs for another seed', async () => {
    const [first, again, other] = await Promise.all(
      [3, 3, 4].map((seed) => solve(medium, { ...base, seed, iterations: 5 })),
    );
    expect(first).toMatchObject({ iterations: 5, stoppedBy: 'iterations' });
    expect(again.removed).toEqual(first.removed);
    expect(other.removed).not.toEqual(first.removed);
    expect(first.objective).toBe(connectedPairs(medium.graph, first.removed));
  });

  it('gives the best so far when the user stops it', async () => {
    const stop = new AbortController();
    const seen: number[] = [];
    const onImprovement = ({ objective }: { objective: number }) => {
      seen.push(objective);
      stop.abort();
    };
    const result = await solve(medium, { ...base, seconds: 3600, signal: stop.signal, onImprovement });
    expect(result).toMatchObject({ stoppedBy: 'user', objective: Math.min(...seen) });
    expect(result.objective).toBeLessThan(connectedPairs(medium.graph));
  });

  it('goes on from a saved state, also on more threads, and is never worse', async () => {
    const first = await solve(medium, { ...base, iterations: 6 });
    const resume = JSON.parse(JSON.stringify(first.state));
    const second = await solve(medium, { ...base, threads: 2, iterations: 11, resume });
    expect(second.iterations).toBe(11);
    expect(second.objective).toBeLessThanOrEqual(first.objective);
    expect(second.seconds).toBeGreaterThan(first.seconds);
  });

  it('is no worse than its start, and repairs one that is over the budget', async () => {
    const good = await solve(medium, { ...base, iterations: 20 });
    const kept = await solve(medium, { ...base, seed: 9, iterations: 1, start: good.removed });
    expect(kept.objective).toBeLessThanOrEqual(good.objective);
    const repaired = await solve(pairs(medium.graph, 40), { ...base, iterations: 1, start: good.removed });
    expect(repaired.removed.length).toBe(40);
  });

  it('cuts a path of a million nodes', async () => {
    const graph = pathGraph(1_000_000);
    const { objective, removed } = await solve(pairs(graph, 3), { ...base, target: 3e11 });
    expect(objective).toBe(connectedPairs(graph, removed));
    expect(objective).toBeGreaterThan(2 ** 32);
    expect(objective).toBeLessThanOrEqual(3e11);
  });

  it.each([
    ['a budget of 0', pairs(pathGraph(5), 0), 10],
    ['a budget of every node', pairs(pathGraph(5), 9), 0],
    ['no edges', pairs(graphFromEdges(4, []), 2), 0],
    ['no nodes', pairs(graphFromEdges(0, []), 2), 0],
    ['a disconnected graph that falls apart', pairs(graphFromEdges(7, [0, 1, 1, 2, 3, 4, 4, 5]), 2), 0],
  ])('needs no time limit for %s', async (_, problem, objective) => {
    expect(await solve(problem, { ...base, seconds: 3600 })).toMatchObject({ objective, stoppedBy: 'optimal' });
  });
});

describe('solve', () => {
  it('answers even when stopped before it starts', async () => {
    expect(await solve(medium, { signal: AbortSignal.abort() })).toMatchObject({ stoppedBy: 'user', feasible: true });
  });

  it('refuses a start or a state with a node that the graph lacks', async () => {
    await expect(solve(medium, { start: [400] })).rejects.toThrow('starting node 400');
    const { state } = await solve(medium, { iterations: 1, threads: 1 });
    await expect(solve(medium, { resume: { ...state, best: [999] } })).rejects.toThrow('saved node 999');
  });
});

describe('a stop during a long evaluation', () => {
  const slow = { graph: randomGraph(40_000, 80_000, 1), goal: { kind: 'hops', budget: 20, hops: 9 } as const };
  const stoppedWhenJudging = () => {
    const stop = new AbortController();
    return { signal: stop.signal, onJudging: () => stop.abort(), threads: 1, seconds: 0 };
  };

  it('ends a solve with no answer, and says so', async () => {
    expect(await solve(slow, stoppedWhenJudging())).toMatchObject({
      stoppedBy: 'user',
      feasible: false,
      objective: Infinity,
      violations: ['the solve was stopped before any answer was judged'],
    });
  });

  it('ends a sweep without the point under way', async () => {
    expect(await sweep(slow, [1, 2], stoppedWhenJudging())).toEqual([]);
  });
});

describe('the default number of threads', () => {
  const million = { graph: { nodeCount: 1e6, edgeCount: 2e6 } };
  it.each([
    ['the cores for a small graph', { graph: pathGraph(9) }, { cores: 32, bytes: 8e9 }, 32],
    ['what fits the memory for a large one', million, { cores: 32, bytes: 8e9 }, 14],
    ['fewer when edges are removed', { ...million, remove: 'edges' as const }, { cores: 32, bytes: 8e9 }, 5],
    ['never none', million, { cores: 32, bytes: 1e8 }, 1],
  ])('is %s', (_, problem, machine, count) => expect(defaultThreadCount(problem, machine)).toBe(count));
});

describe('the solving clock', () => {
  it('leaves out a sleep, but not a slow save while the threads search', () => {
    const time = { elapsed: 0, cpu: 0 };
    const clock = new SolvingClock(5, { elapsedMs: () => time.elapsed, cpuMs: () => time.cpu });
    const after = (elapsed: number, cpu: number) => {
      time.elapsed += elapsed;
      time.cpu += cpu;
      return clock.seconds();
    };
    expect(after(500, 0)).toBe(5.5);
    expect(after(3_600_000, 0)).toBe(5.5);
    expect(after(40_000, 39_000)).toBe(45.5);
  });
});
