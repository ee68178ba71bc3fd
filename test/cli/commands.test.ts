import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { benchmarkTable } from '../bench/tables';
import { commandLine, edgeListOf, projectPath, scratchFile, scratchFolder, until } from '../support/cli';
import { randomGraph } from '../support/graphs';
import { hasShared, sharedPath } from '../support/shared';

const path = scratchFile('path.csv', 'source,target\na,b\nb,c\nc,d\nd,e\ne,f\nf,g\n');
const medium = scratchFile('medium.edges', edgeListOf(randomGraph(500, 900, 1)));
const quick = ['--iterations', 6, '--threads', 1];

it('info reports the graph', () => {
  expect(commandLine().json('info', path)).toMatchObject({
    format: 'csv',
    nodes: 7,
    edges: 6,
    connectedPairs: 21,
    warnings: [],
  });
});

it('solves, lists, shows, exports and verifies', () => {
  const cli = commandLine();
  const solved = cli.json('solve', path, '-k', 1, ...quick);
  expect(solved).toMatchObject({
    objective: 6,
    removed: ['d'],
    seconds: expect.any(Number),
    secondsToBest: expect.any(Number),
  });
  expect(cli.json('runs')).toMatchObject([{ runId: solved.runId, status: 'finished', objective: 6 }]);
  expect(cli.json('show', 'latest')).toEqual(solved);
  expect(cli.run('export', solved.runId, '--format', 'ids').stdout).toBe('d\n');
  expect(cli.run('export', solved.runId, '--format', 'trace').stdout).toMatch(/^seconds,objective\n[^]*,6\n$/);
  const out = join(cli.home, 'answer.json');
  cli.run('export', solved.runId, '--out', out);
  expect(cli.json('verify', path, out)).toMatchObject({ objective: 6, feasible: true });
  expect(cli.json('verify', path, out, '-k', 0)).toMatchObject({ objective: 6, feasible: false });
});

it.each([
  [['-k', 1, '--protect', scratchFile('ids', 'd\n')], 7],
  [['-k', 2, '--force', scratchFile('ids', 'a\n')], 4],
  [['-k', 0.3, '--costs', scratchFile('costs', '1\n0.1\n1\n1\n1\n0.2\n1\n')], 3],
  [['-k', 1, '--hops', 1], 4],
  [['--max-component', '30%'], 2],
])('solves, resumes and verifies with %j', (flags, objective) => {
  const cli = commandLine();
  const out = join(cli.home, 'answer.json');
  expect(cli.json('solve', path, ...flags, ...quick).objective).toBe(objective);
  expect(cli.json('resume', 'latest', '--time', 0.1, '--out', out).objective).toBe(objective);
  expect(cli.json('verify', path, out)).toMatchObject({ objective, feasible: true });
});

it.each([
  [['solve', path], 'give a budget with -k'],
  [['solve', path, '-k', 'many'], 'not "many"'],
  [['solve', path, '-k', 1, '--time', 'soon'], 'not "soon"'],
  [['solve', path, '-k', 1, '--colour'], "unknown option '--colour'"],
  [['solve', path, '-k', 1, '--out', join(path, 'x.json')], 'x.json'],
  [['solve', path, '-k', 1, '--protect', scratchFile('ids', 'a\nzebra\n')], 'line 2: the graph has no node "zebra"'],
  [['info', 'absent.txt'], 'absent.txt: no such file'],
  [['info', scratchFile('bad.txt', '2\n0: 1\n1: 5\n')], 'bad.txt, line 3: node 5'],
  [['show', 'nothing'], 'there is no run "nothing"'],
  [['bench', path], 'needs a budget'],
])('refuses bad input %# with one line and status 2', (words, message) => {
  const { status, stdout, stderr } = commandLine().run(...words);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(message);
});

it('prints the best so far on Ctrl-C, and resumes after the file is gone', async () => {
  const cli = commandLine();
  const file = scratchFile('graph.edges', readFileSync(medium));
  const { child, ended } = cli.start('solve', file, '-k', 50, '--time', '2h', '--json');
  const { runId } = await until(() => cli.json('runs').find(({ objective }: { objective: number }) => objective));
  expect(cli.run('resume', runId)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use by another process'),
  });
  child.kill('SIGINT');
  const paused = JSON.parse((await ended).stdout);
  expect(paused).toMatchObject({ status: 'paused', stoppedBy: 'user' });
  rmSync(file);
  const resumed = cli.json('resume', runId, '--time', 0.5);
  expect(resumed.objective).toBeLessThanOrEqual(paused.objective);
  expect(resumed.seconds).toBeGreaterThan(paused.seconds);
});

it('renames, compares, deletes and brings back', () => {
  const cli = commandLine();
  const [first, second] = [1, 3].map((budget) => cli.json('solve', path, '-k', budget, ...quick).runId);
  cli.run('rename', first, 'mine');
  expect(cli.json('show', 'mine', '--compare', second).common).toEqual(['d']);
  cli.run('delete', 'mine');
  expect(cli.json('runs')).toMatchObject([{ runId: second }]);
  cli.run('delete', first, '--undo');
  expect(cli.json('runs', 'mine')).toMatchObject([{ runId: first }]);
});

it('sweeps without rising, and keeps every point', () => {
  const cli = commandLine();
  const { points } = cli.json('sweep', medium, '-k', 60, '--steps', 4, ...quick);
  const objectives = points.map(({ objective }: { objective: number }) => objective);
  expect(points.map(({ budget }: { budget: number }) => budget)).toEqual([0, 15, 30, 45, 60]);
  expect(objectives).toEqual([...objectives].sort((a, b) => b - a));
  expect(objectives[4]).toBeLessThan(Math.min(...Object.values<number>(points[4].baselines)));
  expect(cli.run('export', 'latest', '-k', 30, '--format', 'ids').stdout.trim().split('\n')).toEqual(points[2].removed);
});

describe('bench', () => {
  const folder = scratchFolder();
  cpSync(path, join(folder, 'path.csv'));
  const table = scratchFile('table.tsv', 'name\tfile\tbudget\trecord\nP_7\tpath.csv\t1\t5\n', folder);
  const words = ['bench', table, '--runs', 2, '--algorithms', 'auto,fastcnp', ...quick];

  it('merges shards into one table, and solves nothing twice', () => {
    const [first, second] = [commandLine(), commandLine()];
    expect(first.json(...words, '--shard', '1/2')).toMatchObject([{ runs: 1 }, { runs: 1 }]);
    second.json(...words, '--shard', '2/2');
    const row = { name: 'P_7', runs: 2, best: 6, average: 6, successes: 2, published: 5, gapPercent: 20 };
    expect(first.json(...words, '--merge', second.home)).toMatchObject([row, row]);
    const before = first.json('runs');
    expect(first.run(...words, '--format', 'latex').stdout).toContain('P\\_7 & auto & 1 & 2 & 6 & 6.0');
    expect(first.json('runs').slice(2)).toEqual(before);
    expect(first.run(...words, '--format', 'markdown').stdout).toContain('| P\\_7 | fastcnp | 1 | 2 | 6 |');
  });

  it('writes a job array and solves nothing', () => {
    const cli = commandLine();
    expect(cli.run(...words, '--slurm').stdout).toMatch(/--array=1-4\n[^]*--shard "\$SLURM_ARRAY_TASK_ID\/4"/);
    expect(existsSync(join(cli.home, 'runs'))).toBe(false);
  });
});

describe.skipIf(!hasShared)('with the benchmark files', () => {
  it('knows a benchmark graph that was saved anew', () => {
    const cli = commandLine();
    cli.json('solve', sharedPath('benchmarks/cnp/Bovine.txt'), '-k', 0);
    const lines = cli
      .run('export', 'latest', '--format', 'edgelist')
      .stdout.replace(/\d+/g, (id) => `${500 - Number(id)}`);
    expect(cli.json('info', scratchFile('cattle.txt', lines)).published).toMatchObject([
      { name: 'Bovine', budget: 3, value: 268 },
    ]);
  });

  it('verifies every kept record, and finds it below the published value', () => {
    const rows = [...benchmarkTable('cnp'), ...benchmarkTable('hops')];
    const names = readdirSync(projectPath('docs/records'));
    expect(names.length).toBeGreaterThan(0);
    for (const file of names.map((name) => projectPath('docs/records', name))) {
      const { instance, objective } = JSON.parse(readFileSync(file, 'utf8'));
      const row = (file.endsWith('-cap.json') ? benchmarkTable('cap') : rows).find(({ name }) => name === instance)!;
      const limit = row.cap ? ['--max-component', row.cap] : ['-k', row.budget];
      expect(commandLine().json('verify', sharedPath('benchmarks', row.file), file, ...limit)).toMatchObject({
        objective,
        feasible: true,
      });
      expect(objective).toBeLessThan(Number(row.record ?? row.published));
    }
  });
});
