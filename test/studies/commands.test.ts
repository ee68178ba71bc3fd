import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listRuns, readRecord } from '../../src-solver/runs/run-reader';
import { commandLine, edgeListOf, scratchFile, until } from '../support/cli';
import { randomGraph } from '../support/graphs';

// Two triangles, joined by a chain whose middle weighs nothing.
const EDGES = ['a b', 'b c', 'a c', 'c m', 'm d', 'd e', 'e f', 'd f'].map((ends, place) => {
  const [source, target] = ends.split(' ');
  return { source, target, name: `P${place + 1}`, length: place === 3 ? 5 : 1 };
});
const NODES = [...'abcmdef'].map((id, place) => ({
  id,
  people: id === 'm' ? 0 : 1,
  longitude: place,
  latitude: place % 2,
}));
const FILE = scratchFile('town.json', JSON.stringify({ nodes: NODES, links: EDGES }));
const PIPES = [FILE, '--remove', 'edges', '--weight-attribute', 'people'];

describe('screen', () => {
  const cli = commandLine();

  it('lists every single failure, the worst first', () => {
    const { rows, objective, status, complete } = cli.json('screen', ...PIPES, '--protect', '["P1"]');
    expect({ objective, status, complete }).toEqual({ objective: 6, status: 'finished', complete: true });
    expect(rows.map((row: { objective: number }) => row.objective)).toEqual([6, 6, 15, 15, 15, 15, 15]);
    expect(rows[0]).toMatchObject({ removed: [], removedEdgeNames: [['P4']] });
    expect(cli.run('show', 'latest').stdout).toMatch(/^Of 7 edges, 2 do harm.*\nRank.*\n +1 +c +m +P4 +6 +9\n/);
  });

  it('exports its table, and the harm on a map', () => {
    const exported = (format: string) => cli.run('export', 'latest', '--format', format).stdout;
    expect(exported('csv').split('\n').slice(0, 2)).toEqual([
      'Rank,Source,Target,Name,Kind,Weighted pairs,Fewer by',
      '1,c,m,P4,,6,9',
    ]);
    const harms = JSON.parse(exported('geojson')).features.flatMap(
      ({ properties }: { properties: Record<string, unknown> }) =>
        properties.name ? [[properties.name, properties.harm]] : [],
    );
    expect(Object.fromEntries(harms)).toMatchObject({ P1: null, P2: 0, P4: 9, P5: 9 });
    expect(exported('report')).toMatch(/failing alone.*Single failures.*linchpin<\/span> <span>screen/s);
    expect(cli.run('export', 'latest', '--out', join(cli.home, 'all.xlsx')).status).toBe(0);
  });

  it('keeps what it has when it is stopped, and goes on from there', async () => {
    const slow = commandLine();
    const words = ['screen', scratchFile('graph', edgeListOf(randomGraph(2500, 9000, 1))), '--hops', 4, '--json'];
    const stoppedOnceItHas = async (count: number, ...given: (string | number)[]) => {
      const { child, ended } = slow.start(...given);
      const judged = () =>
        listRuns(slow.home)
          .flatMap(({ runId }) => readRecord(slow.home, runId).singles ?? [])
          .filter((each) => each !== null);
      await until(() => child.exitCode !== null || judged().length > count);
      child.kill('SIGINT');
      return JSON.parse((await ended).stdout);
    };
    const first = await stoppedOnceItHas(0, ...words);
    expect(first).toMatchObject({ status: 'paused', complete: false });
    const second = await stoppedOnceItHas(first.rows.length, 'resume', 'latest', '--json');
    expect(second.rows).toEqual(expect.arrayContaining(first.rows.slice(0, 5)));
    expect(second.rows.length).toBeGreaterThan(first.rows.length);
  });
});

describe('solve --top', () => {
  it('has one row for a chain, and says that nothing is missing', () => {
    const cli = commandLine();
    const out = join(cli.home, 'answer.json');
    const { answers, complete, optimal } = cli.json('solve', ...PIPES, '-k', 1, '--top', 5, '-o', out);
    expect({ complete, optimal }).toEqual({ complete: true, optimal: true });
    expect(answers).toMatchObject([
      { objective: 6, removedEdgeNames: [['P4']], choices: [{ removedEdgeNames: [['P5']] }] },
    ]);
    expect(cli.run('show', 'latest').stdout).toMatch(/only 1 such failure.*P4 or P5/s);
    expect(cli.json('verify', FILE, out)).toMatchObject({ objective: 6, feasible: true });
    expect(cli.run('export', 'latest', '--format', 'report').stdout).toMatch(/linchpin<\/span> <span>solve.*--top/s);
  });

  it('without a proof says that a failure may be missing, and takes more time', () => {
    const cli = commandLine();
    const file = scratchFile('graph', edgeListOf(randomGraph(300, 450, 1)));
    const first = cli.json('solve', file, '-k', 20, '--top', 2, '--iterations', 2, '--threads', 1, '--no-prove');
    expect(first).toMatchObject({ complete: false, optimal: false, answers: { length: 2 } });
    expect(cli.run('show', 'latest').stdout).toContain('not proven complete');
    expect(cli.json('resume', 'latest', '--time', 0.5).answers[1].objective).toBeLessThanOrEqual(
      first.answers[1].objective,
    );
  });
});

describe('harden', () => {
  const words = ['harden', ...PIPES, '-k', 1];

  it('gives the curve from nothing to the budget, and proves it', () => {
    const cli = commandLine();
    const result = cli.json(...words, '--harden', 2);
    expect(result).toMatchObject({
      objective: 15,
      optimal: true,
      hardenedEdgeNames: [['P4'], ['P5']],
      before: { objective: 6 },
    });
    expect(result.curve.map(({ objective }: { objective: number }) => objective)).toEqual([6, 6, 15]);
    expect(cli.run('show', 'latest').stdout).toMatch(
      /^Harden 2 edges: P4; P5\.\n.*before.*to 6 .*\n.*after.*\nThis is optimal/,
    );
    expect(cli.json('runs')[0]).toMatchObject({ objective: 15, optimal: true });
  });

  it('pays the price of each', () => {
    const objectiveWithin = (budget: number) =>
      commandLine().json(...words, '--harden', budget, '--harden-cost-attribute', 'length').objective;
    expect([objectiveWithin(5), objectiveWithin(6)]).toEqual([6, 15]);
  });

  it('without a proof says that a worse failure may exist', () => {
    const cli = commandLine();
    const file = scratchFile('graph', edgeListOf(randomGraph(300, 450, 1)));
    const { optimal, hardened, removed } = cli.json(
      'harden',
      file,
      '-k',
      20,
      '--harden',
      1,
      '--iterations',
      2,
      '--threads',
      1,
      '--no-prove',
    );
    expect([optimal, removed.filter((id: string) => hardened.includes(id))]).toEqual([false, []]);
    expect(cli.run('show', 'latest').stdout).toContain('a worse failure may exist');
    expect(readFileSync(join(cli.home, 'runs', cli.json('runs')[0].runId, 'study.json'), 'utf8')).toContain(
      '"failures"',
    );
  });
});

it.each([
  [['solve', FILE, '-k', 1, '--top', 1001], /--top must be a whole number from 1 to 1000/],
  [['solve', FILE, '--max-component', 2, '--top', 2], /needs a goal with a budget/],
  [['harden', FILE, '-k', 1], /--harden/],
  [
    ['harden', scratchFile('large', edgeListOf(randomGraph(1500, 3000, 1))), '-k', 1, '--harden', 1001],
    /the limit is 1,000/,
  ],
])('refuses %j', (words, reason) =>
  expect(commandLine().run(...words)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) }),
);
