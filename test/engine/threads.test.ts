import type { WorkerOptions } from 'node:worker_threads';
import { expect, it, vi } from 'vitest';
import { solve } from '../../src-solver/engine/solve';
import { randomGraph } from '../support/graphs';

const plan = vi.hoisted(() => ({ failures: [] as (string | undefined)[] }));

vi.mock('node:worker_threads', async (original) => {
  const threads = await original<typeof import('node:worker_threads')>();
  class Worker extends threads.Worker {
    constructor(file: string, options: WorkerOptions) {
      const failure = plan.failures.shift();
      super(failure ? `throw new RangeError('${failure}')` : file, { ...options, eval: failure !== undefined });
    }
  }
  return { ...threads, Worker };
});

const NO_ROOM = 'Array buffer allocation failed';

async function solveWith(...failures: (string | undefined)[]) {
  plan.failures = failures;
  const warnings: string[] = [];
  const problem = { graph: randomGraph(300, 500, 1), goal: { kind: 'pairs', budget: 30 } as const };
  const result = await solve(problem, { threads: 2, iterations: 8, onWarning: (warning) => warnings.push(warning) });
  return { ...result, warnings };
}

it.each([
  ['one of two threads', [undefined, NO_ROOM]],
  ['both threads at first', [NO_ROOM, NO_ROOM]],
])('goes on when there is no room for %s, and says so once', async (_, failures) => {
  const { feasible, iterations, warnings } = await solveWith(...failures);
  expect({ feasible, iterations }).toEqual({ feasible: true, iterations: 4 });
  expect(warnings).toEqual([expect.stringContaining('goes on with fewer')]);
});

it('fails when not even one thread has room, or a thread has another fault', async () => {
  await expect(solveWith(NO_ROOM, NO_ROOM, NO_ROOM)).rejects.toThrow('too little memory for even one search thread');
  await expect(solveWith('a bug')).rejects.toThrow('a bug');
});
