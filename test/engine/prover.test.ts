import type { WorkerOptions } from 'node:worker_threads';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { Problem } from '../../src-solver/damage/problem';
import { SolvingClock } from '../../src-solver/engine/clock';
import { parseSetting, resolveSettings } from '../../src-solver/engine/settings';
import { solve } from '../../src-solver/engine/solve';
import type { SolveOptions } from '../../src-solver/engine/types';
import { bruteForce } from '../support/brute-force';
import { pathGraph, randomGraph } from '../support/graphs';

const NO_START = 'no thread to be had';

/** Scripts that stand in for the workers, and what has become of those. */
const threads = vi.hoisted(() => ({
  scripts: {} as { prover?: string; search?: string },
  events: [] as string[],
  onEvent: undefined as (() => void) | undefined,
}));

vi.mock('node:worker_threads', async (original) => {
  const real = await original<typeof import('node:worker_threads')>();
  const record = (event: string) => {
    threads.events.push(event);
    threads.onEvent?.();
  };
  class Worker extends real.Worker {
    constructor(file: string, options: WorkerOptions) {
      const role = file.includes('prover-worker') ? 'prover' : 'search';
      const script = threads.scripts[role];
      if (script === NO_START) throw new Error(script);
      const code = `const { parentPort } = require('node:worker_threads'); ${script}`;
      super(script ? code : file, { ...options, eval: script !== undefined });
      record(`${role} starts`);
      this.once('exit', () => record(`${role} ends`));
    }

    override postMessage(message: { type?: string } | 'stop') {
      if (message === 'stop') record('prover is asked to stop');
      else if (message.type === 'release') record('release');
      super.postMessage(message);
    }
  }
  return { ...real, Worker };
});

afterEach(() => {
  Object.assign(threads, { scripts: {}, events: [], onEvent: undefined });
  vi.restoreAllMocks();
});

const WAITS = 'setInterval(() => {}, 1000);';
const reports = (lowerBound: number, find?: number[]) =>
  `parentPort.postMessage({ lowerBound: ${lowerBound}, unroundedBound: ${lowerBound}, find: ${find && `Int32Array.of(${find})`} });`;
/** A search that never gets beyond removing the first node. */
const STUCK_SEARCH = `
  parentPort.postMessage({ iterations: 1, best: { objective: 190, removed: Int32Array.of(0) }, finds: [] });
  parentPort.on('message', ({ type }) => type === 'stop' && parentPort.close());`;

/** Removing the middle node leaves 90 pairs. */
const path: Problem = { graph: pathGraph(21), goal: { kind: 'pairs', budget: 1 } };
const countOf = (event: string) => threads.events.filter((each) => each === event).length;

/** Solves until the events are as the test needs, or a stop rule fires. */
async function solveUntil(isEnough: () => boolean, options: SolveOptions = {}) {
  const stop = new AbortController();
  const warnings: string[] = [];
  threads.onEvent = () => isEnough() && stop.abort();
  const onWarning = (warning: string) => warnings.push(warning);
  const result = await solve(path, { prove: true, threads: 2, signal: stop.signal, onWarning, ...options });
  return { ...result, warnings };
}

describe('a solve that proves', () => {
  it.each([1, 2])('ends with the optimum on %i threads', async (count) => {
    const problem: Problem = { graph: randomGraph(12, 22, 5), goal: { kind: 'pairs', budget: 3 } };
    const optimum = bruteForce(problem);
    const result = await solve(problem, { prove: true, threads: count });
    expect(result).toMatchObject({ stoppedBy: 'optimal', optimal: true, objective: optimum, lowerBound: optimum });
  });

  it('stops once the bound is within the gap', async () => {
    threads.scripts.prover = reports(50) + reports(86) + WAITS;
    const bounds: number[] = [];
    const result = await solve(path, { gap: 0.05, threads: 2, onBound: (bound) => bounds.push(bound) });
    expect(result).toMatchObject({ stoppedBy: 'gap', optimal: false, objective: 90, lowerBound: 86 });
    expect(bounds).toEqual([50, 86]);
  });

  it('takes a better answer from the prover', async () => {
    threads.scripts.search = STUCK_SEARCH;
    const result = await solve(path, { prove: true, threads: 2 });
    expect(result).toMatchObject({ stoppedBy: 'optimal', objective: 90, removed: Int32Array.of(10) });
  });

  it('does not believe an answer of the prover that breaks the budget', async () => {
    threads.scripts = { search: STUCK_SEARCH, prover: reports(40, [6, 14]) };
    expect(await solveUntil(() => countOf('release') > 0)).toMatchObject({ objective: 190, feasible: true });
  });

  it('ends a busy prover when the user stops it', async () => {
    threads.scripts.prover = 'for (;;);';
    const result = await solveUntil(() => countOf('prover starts') > 0);
    expect(result).toMatchObject({ stoppedBy: 'user', lowerBound: 0, optimal: false, warnings: [] });
    expect([countOf('search starts'), countOf('prover ends')]).toEqual([1, 1]);
  });

  it('is refused for an order', async () => {
    const order: Problem = { ...path, goal: { kind: 'order', maxComponent: 2 } };
    await expect(solve(order, { gap: 0.1 })).rejects.toThrow('no lower bound for an order');
  });
});

describe('a resumed solve', () => {
  it('keeps its bound, whether a new prover has less or none runs', async () => {
    threads.scripts.prover = reports(86) + WAITS;
    const { state: resume } = await solve(path, { gap: 0.05, threads: 2 });
    threads.scripts.prover = reports(50);
    const onBound = vi.fn();
    const again = await solveUntil(() => countOf('release') > 0, { resume, onBound });
    const without = await solve(path, { resume: again.state, target: 90 });
    expect([again.lowerBound, without.lowerBound]).toEqual([86, 86]);
    expect(onBound).not.toHaveBeenCalled();
  });

  it.each<Partial<Problem>>([{ goal: { kind: 'pairs', budget: 2 } }, { costs: Array(21).fill(0.5) }])(
    'drops the bound of another problem: %j',
    async (change) => {
      const { state: resume } = await solve(path, { prove: true, threads: 2 });
      expect(await solve(path, { resume })).toMatchObject({ stoppedBy: 'optimal', lowerBound: 90 });
      const result = await solve({ ...path, ...change }, { resume, prove: true, threads: 2 });
      expect(result).toMatchObject({ objective: 51, lowerBound: 51 });
    },
  );
});

describe('the search gets the thread back', () => {
  const hasBothThreads = () => countOf('search starts') === 2;

  it.each([
    ['fails', reports(40) + 'setTimeout(() => { throw new Error("a bug"); });', 40, 'a bug'],
    ['cannot start', NO_START, 0, NO_START],
    ['sends a bound above an answer', reports(40) + reports(500) + WAITS, 0, 'above an answer'],
  ])('from a prover that %s, with a warning', async (_, script, lowerBound, reason) => {
    threads.scripts.prover = script;
    const result = await solveUntil(hasBothThreads);
    expect(result).toMatchObject({ stoppedBy: 'user', feasible: true, optimal: false, lowerBound });
    expect(result.warnings).toEqual([expect.stringContaining(reason)]);
  });

  it('from a prover whose bound a later answer refutes', async () => {
    threads.scripts = { search: STUCK_SEARCH, prover: reports(150) + reports(150, [10]) + WAITS };
    const result = await solveUntil(hasBothThreads);
    expect(result).toMatchObject({ stoppedBy: 'user', objective: 90, optimal: false, lowerBound: 0 });
    expect(result.warnings).toEqual([expect.stringContaining('above an answer')]);
  });

  it('from a prover that stalls, without a warning', async () => {
    threads.scripts.prover = reports(40) + WAITS;
    const onBound = () => void vi.spyOn(SolvingClock.prototype, 'seconds').mockReturnValue(1000);
    const result = await solveUntil(hasBothThreads, { onBound, seconds: 2000 });
    expect(result).toMatchObject({ stoppedBy: 'user', lowerBound: 40, warnings: [] });
    expect(countOf('prover is asked to stop')).toBe(1);
  });

  it('as the turns of a prover that has ended, if there is only one', async () => {
    threads.scripts.prover = reports(40);
    const result = await solveUntil(() => countOf('release') > 0, { threads: 1 });
    expect(result).toMatchObject({ stoppedBy: 'user', lowerBound: 40, warnings: [] });
    expect(countOf('search starts')).toBe(1);
  });
});

describe('the settings', () => {
  it.each([
    ['gap', '1%', 0.01],
    ['gap', '0.7 %', 0.007],
    ['gap', '0.25', 0.25],
    ['gap', '0', 0],
    ['prove', 'Yes', true],
    ['prove', 'off', false],
  ] as const)('read %s %s', (name, text, value) => expect(parseSetting(name, text)).toBe(value));

  it.each([
    ['gap', '1'],
    ['gap', '-1%'],
    ['gap', '5s'],
    ['prove', 'maybe'],
  ] as const)('refuse %s %s', (name, text) => expect(() => parseSetting(name, text)).toThrow(`not "${text}"`));

  it('take a gap to mean prove, and refuse it with prove off', () => {
    expect(resolveSettings({ gap: 0 }).prove).toBe(true);
    expect(() => resolveSettings({ gap: 0.01, prove: false })).toThrow('a gap needs prove');
  });
});
