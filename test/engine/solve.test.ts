import { describe, expect, it } from 'vitest';
import { SolvingClock } from '../../src-solver/engine/clock';
import { solve } from '../../src-solver/engine/solve';
import { connectedPairs } from '../../src-solver/graph/components';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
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

describe('the solving clock', () => {
  it('leaves out a sleep, but not its own long work', () => {
    let now = 0;
    const clock = new SolvingClock(5, () => now);
    now += 500;
    expect(clock.seconds()).toBe(5.5);
    now += 3_600_000;
    expect(clock.seconds()).toBe(5.5);
    clock.during(() => (now += 4000));
    expect(clock.seconds()).toBe(9.5);
  });
});
