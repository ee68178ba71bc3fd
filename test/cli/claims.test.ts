import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SolvingClock } from '../../src-solver/engine/clock';
import { formatTable } from '../../src-solver/experiments/result-table';
import { evaluate, graphFromEdges, prove, solve, sweep, type Problem } from '../../src-solver/index';
import { notesOf } from '../../src-solver/report/run-wording';
import { storedBound } from '../../src-solver/runs/bound';
import { readRun } from '../../src-solver/runs/run-reader';
import type { RunInfo } from '../../src-solver/runs/schema';
import { bruteForce } from '../support/brute-force';
import { commandLine, edgeListOf, scratchFile, scratchFolder } from '../support/cli';
import { randomGraph } from '../support/graphs';

const QUICK = ['--iterations', 5, '--threads', 1];
const PATH = scratchFile('path.txt', 'a b\nb c\nc d\nd e\n');

function gridWith(side: number, further: number[][]) {
  const edges = Array.from({ length: side * side }, (_, node) => [
    ...(node % side > 0 ? [[node, node - 1]] : []),
    ...(node >= side ? [[node, node - side]] : []),
  ]).flat();
  return graphFromEdges(side * side + 2, [...edges, ...further]);
}

describe('beside two very heavy nodes', () => {
  const heavy = (side: number, isAttached: boolean, budget: number): Problem => {
    const count = side * side;
    return {
      graph: gridWith(side, [[count, count + 1], ...(isAttached ? [[0, count]] : [])]),
      goal: { kind: 'pairs', budget },
      weights: [...Array(count).fill(1), 9e6, 8e6],
      protectedNodes: [count, count + 1],
    };
  };

  it.each([false, true])('optimal means optimal (attached: %s)', async (isAttached) => {
    const problem = heavy(4, isAttached, 4);
    const { objective, lowerBound, optimal } = await prove(problem, { seconds: isAttached ? 3 : 100, threads: 2 });
    expect(lowerBound).toBeLessThanOrEqual(bruteForce(problem));
    expect(optimal).toBe(isAttached ? lowerBound === objective : true);
  });

  it('a bound that comes near does not end the search', async () => {
    const problem = heavy(20, false, 40);
    const plain = await solve(problem, { iterations: 40, threads: 1 });
    const { lowerBound, stoppedBy } = await prove(problem, { iterations: 40, threads: 2 });
    expect([stoppedBy, lowerBound <= plain.objective]).toEqual(['iterations', true]);
  });

  it('a stored run that was called optimal keeps its true bound', () => {
    const info = { stoppedBy: 'optimal', objective: 72e12 + 20_000, lowerBound: 72e12 } as RunInfo;
    expect(storedBound(info, [])).toBe(72e12);
  });
});

it('refuses weights whose product would read as 0, and takes one tiny weight', () => {
  const solveWith = (weights: string) =>
    commandLine().run('solve', PATH, '-k', 1, '--weights', scratchFile('weights', weights), ...QUICK);
  expect(solveWith('1e-200\n'.repeat(5))).toMatchObject({ status: 2, stderr: expect.stringMatching(/too small/) });
  expect(solveWith('1e-200\n1\n1\n1\n1\n').status).toBe(0);
});

it('keeps the area of an order where weights and costs are tiny', () => {
  const problem = { graph: randomGraph(12, 20, 1), goal: { kind: 'order', maxComponent: 1 } } as const;
  const order = Array.from({ length: 12 }, (_, node) => node);
  const tiny = { weights: order.map(() => 1e-140), costs: order.map(() => 1e-250) };
  const goal = { ...problem.goal, maxComponent: 1e-140 };
  expect(evaluate({ ...problem, ...tiny, goal }, order).objective).toBeCloseTo(evaluate(problem, order).objective, 12);
});

describe('with no time to search', () => {
  const problem = { graph: randomGraph(400, 900, 2), goal: { kind: 'pairs', budget: 60 } } as const;

  it('a sweep is never behind a rule of thumb', async () => {
    const points = await sweep(problem, [0, 30, 60], { seconds: 0, threads: 1 });
    expect(points.map(({ objective, baselines }) => objective <= Math.min(...Object.values(baselines)))).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('a poor start does not stand in for the quick answer', async () => {
    const { objective } = await solve(problem, { seconds: 0, threads: 1, start: [] });
    expect(objective).toBeLessThan(evaluate(problem, []).objective - 60 * 300);
  });
});

it('a sweep says which limit ended it, and a finished one gives no false advice', () => {
  const cli = commandLine();
  expect(cli.json('sweep', PATH, '-k', 1, ...QUICK).stoppedBy).toBe('iterations');
  expect(cli.run('resume', 'latest').stderr).toBe('warning: The sweep has finished; for more time, start a new one.\n');
});

describe('says that an answer is arbitrary', () => {
  const clique = scratchFile('clique.txt', 'a b\na c\na d\nb c\nb d\nc d\n');
  const notesFor = (...words: (string | number)[]) =>
    commandLine()
      .json('solve', ...words, ...QUICK)
      .notes.join(' ');

  it('where nothing splits', () => {
    expect(notesFor(clique, '-k', 1)).toMatch(/^Nothing splits/);
    expect(notesFor(PATH, '-k', 1)).toBe('');
  });

  it('where each removed element is worth 0', () =>
    expect(notesFor(clique, '--remove', 'edges', '-k', 1, '--force', '[["a","b"]]')).toMatch(
      /Each removed edge is worth 0/,
    ));
});

it('says when a run got little of the CPU', () => {
  const time = { elapsed: 0, cpu: 0 };
  const clock = new SolvingClock(7, { elapsedMs: () => time.elapsed, cpuMs: () => time.cpu });
  const shares = [1, 2, 3].map(
    (second) => (Object.assign(time, { elapsed: 1000 * second, cpu: 2000 * second }), clock.cpuShare(8)),
  );
  expect(shares).toEqual([undefined, 0.25, 0.25]);
  const notesAt = (cpuShare: number) => notesOf({ cpuShare, stoppedBy: 'time', settings: { threads: 8 } } as RunInfo);
  expect([notesAt(0.25), notesAt(0.9)]).toEqual([[expect.stringMatching(/only 25% .* its 8 threads/)], []]);
});

it('counts only good answers as others, and exports their share', () => {
  const cli = commandLine();
  const graph = randomGraph(300, 450, 3);
  const file = scratchFile('graph.txt', edgeListOf(graph));
  const { runId, objective, others, inOthers, removed } = cli.json(
    'solve',
    file,
    '-k',
    30,
    '--iterations',
    300,
    '--threads',
    1,
  );
  const { record, packed } = readRun(cli.home, runId);
  const problem = { graph: packed.graph, goal: record.info.goal };
  expect(others).toEqual({ count: record.alternatives.length, within: 0.05 });
  expect(others.count).toBeGreaterThan(0);
  for (const other of record.alternatives)
    expect(evaluate(problem, other).objective).toBeLessThanOrEqual(1.05 * objective);
  const [header, ...rows] = cli
    .run('export', runId, '--format', 'csv')
    .stdout.trim()
    .split('\n')
    .map((line) => line.split(','));
  expect([header.at(-1), rows.map((row) => Number(row.at(-1))), inOthers.length]).toEqual([
    'in_others',
    inOthers,
    removed.length,
  ]);
});

describe('the end of an order', () => {
  const weights = scratchFile('weights', '40\n1\n1\n50\n8\n');
  const order = (...words: (string | number)[]) =>
    commandLine().run('order', PATH, '--remove', 'edges', '--weights', weights, ...words, ...QUICK);

  it('is by default one that can be reached', () =>
    expect(order()).toMatchObject({ status: 0, stderr: expect.stringMatching(/ends at 50 .* node "d"/) }));

  it('is refused with one that works', () => {
    const [, least] = /least cap that can be met is (\d+)/.exec(order('--max-component', 5).stderr)!;
    expect(order('--max-component', least).status).toBe(0);
  });
});

describe('an experiment', () => {
  it('solves a run again whose answers are all damaged', () => {
    const cli = commandLine();
    const words = ['bench', PATH, '-k', 1, '--runs', 2, ...QUICK];
    const folder = join(cli.home, 'runs', cli.json(...words)[0].runIds[0]);
    const info = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8'));
    writeFileSync(join(folder, 'run.json'), JSON.stringify({ ...info, status: 'paused' }));
    for (const name of readdirSync(folder).filter((each) => /^(best|checkpoint)/.test(each)))
      writeFileSync(join(folder, name), '{');
    expect(cli.json(...words)).toMatchObject([{ runs: 2, best: 2 }]);
  });

  it('is refused if it has a billion runs, or no place to be', () => {
    expect(commandLine().run('bench', PATH, '-k', 1, '--runs', 1e9)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/may have 1,000,000/),
    });
    const { status, stderr } = commandLine(scratchFile('home', '')).run('bench', PATH, '-k', 1);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^linchpin: the experiment cannot be saved in (?!.*ENOTDIR).*\n$/),
    ]);
  });

  it('has a table whose names cannot break a row', () => {
    const cells = ['Instance', '[a]', '*b', 'c\r\nd'].map((name) => [name, '1']);
    const rowsIn = (format: 'latex' | 'markdown') =>
      formatTable({ cells, textColumns: 1, caption: '' }, format)
        .split('\n')
        .filter((line) => /[&|] 1 /.test(line));
    expect(rowsIn('latex').map((line) => line.split(' &')[0])).toEqual(['Instance', '{}[a]', '{}*b', 'c d']);
    expect(rowsIn('markdown').at(-1)).toBe('| c d | 1 |');
  });
});

it.skipIf(!existsSync('/dev/full'))('a full disk is no bad input', () => {
  const { status, stderr } = commandLine().run('solve', PATH, '-k', 1, ...QUICK, '--out', '/dev/full');
  expect([status, stderr]).toEqual([1, 'linchpin: /dev/full: the disk is full\n']);
});

it('warns where an extension names no format, and writes JSON', () => {
  const out = join(scratchFolder(), 'answer.tsv');
  expect(commandLine().run('solve', PATH, '-k', 1, ...QUICK, '--out', out).stderr).toMatch(/extension \.tsv.* as JSON/);
  expect(JSON.parse(readFileSync(out, 'utf8')).removed).toEqual(['c']);
});
