import type { WorkerOptions } from 'node:worker_threads';
import { afterEach, expect, it, vi } from 'vitest';
import { solve } from '../../src-solver/engine/solve';
import { until } from '../support/cli';
import { randomGraph } from '../support/graphs';

/** Each real worker runs after the `prelude`. */
const threads = vi.hoisted(() => ({
  prelude: '',
  ignoresTerminate: false,
  exitCodes: [] as number[],
  terminators: [] as (() => Promise<number>)[],
}));

vi.mock('node:worker_threads', async (original) => {
  const real = await original<typeof import('node:worker_threads')>();
  class Worker extends real.Worker {
    constructor(file: string, options: WorkerOptions) {
      super(`${threads.prelude}; require(${JSON.stringify(file)})`, { ...options, eval: true });
      this.once('exit', (code) => threads.exitCodes.push(code));
      threads.terminators.push(() => super.terminate());
    }

    override async terminate() {
      return threads.ignoresTerminate ? 0 : super.terminate();
    }
  }
  return { ...real, Worker };
});

afterEach(async () => {
  await Promise.all(threads.terminators.map((terminate) => terminate()));
  Object.assign(threads, { prelude: '', ignoresTerminate: false, exitCodes: [], terminators: [] });
});

const problem = { graph: randomGraph(14, 24, 1), goal: { kind: 'pairs', budget: 3 } as const };

// A timer that holds no thread open fires only if the event loop is still alive after the last report.
const EXITS_WITH_7_IF_ALIVE = `const { parentPort } = require('node:worker_threads');
  const post = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (report) => {
    post(report);
    setImmediate(() => setTimeout(() => (process.exitCode = 7), 10).unref());
  }`;

it('lets the search and a busy prover end by themselves, and not at once, where Node can deadlock', async () => {
  threads.prelude = EXITS_WITH_7_IF_ALIVE;
  threads.ignoresTerminate = true;
  const stop = new AbortController();
  const hard = { graph: randomGraph(400, 1000, 1), goal: { kind: 'pairs', budget: 50 } as const };
  await solve(hard, { threads: 2, prove: true, seconds: 600, signal: stop.signal, onBound: () => stop.abort() });
  await until(() => threads.exitCodes.length === 2);
  expect(threads.exitCodes).toEqual([7, 7]);
});

it('returns the answer when the threads never exit', async () => {
  threads.prelude = 'setInterval(() => {}, 1000)';
  threads.ignoresTerminate = true;
  const { feasible, stoppedBy } = await solve(problem, { threads: 2, iterations: 8 });
  expect({ feasible, stoppedBy }).toEqual({ feasible: true, stoppedBy: 'iterations' });
  expect(threads.exitCodes).toEqual([]);
});

it('reports a fault in a search thread even where rejections are only logged', async () => {
  threads.prelude = `process.on('unhandledRejection', () => {});
    require('node:worker_threads').parentPort.postMessage = () => { throw new Error('a bug'); }`;
  await expect(solve(problem, { threads: 1, iterations: 8 })).rejects.toThrow('a bug');
});
