import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { listRuns, readRun } from '../../src-solver/runs/run-reader';
import { commandLine, edgeListOf, scratchFile, until } from '../support/cli';
import { randomGraph } from '../support/graphs';

const path = scratchFile('path.edges', 'a b\nb c\nc d\nd e\ne f\nf g\n');

it('proves a finished run later, and says so in the summary, the list and the exports', () => {
  const cli = commandLine();
  expect(cli.json('solve', path, '-k', 1, '--iterations', 2)).toMatchObject({ lowerBound: null, optimal: false });
  expect(cli.run('resume', 'latest', '--prove').stdout).toContain('Proven optimal');
  const again = cli.run('resume', 'latest', '--time', '1h', '--json', '--out', join(cli.home, 'answer.xlsx'));
  expect(again.stderr).toContain('more time cannot better it');
  expect(JSON.parse(again.stdout)).toMatchObject({ objective: 6, lowerBound: 6, optimal: true });
  expect(cli.run('runs').stdout).toMatch(/Above optimum\n.* proven\n/);
  const sheet = unzipSync(readFileSync(join(cli.home, 'answer.xlsx')))['xl/worksheets/sheet3.xml'];
  expect(strFromU8(sheet)).toMatch(/lower_bound.*<c r="B2"><v>6</s);
});

it('gives each budget of a sweep and each row of an experiment its bound', () => {
  const cli = commandLine();
  const { stdout } = cli.run('sweep', path, '--budgets', '1,2', '--prove', '--time', '1m');
  expect(stdout).toMatch(/Lower bound +Above optimum\n +1 +6 .* 6 +proven\n +2 +2 .* 2 +proven\n/);
  expect(cli.run('bench', path, '-k', 1, '--gap', '1%', '--format', 'csv').stdout).toMatch(
    /,Gap \(%\),Lower bound,Above optimum \(%\),Proven,Std\. dev\.,CPU time \(s\)\n.*,6,0,yes,,[\d.]+\n$/,
  );
});

it('has the bound on disk when it is killed, long before a checkpoint', async () => {
  const cli = commandLine();
  const file = scratchFile('medium.edges', edgeListOf(randomGraph(500, 1200, 1)));
  const { child, ended } = cli.start('solve', file, '-k', 40, '--time', '1h', '--prove', '--threads', 2);
  const { runId, lowerBound } = await until(() => listRuns(cli.home).find((run) => run.lowerBound)!);
  child.kill('SIGKILL');
  await ended;
  expect(readRun(cli.home, runId).record.boundTrace.at(-1)?.[1]).toBeGreaterThanOrEqual(lowerBound!);
  const resumed = cli.json('resume', runId, '--no-prove', '--time', 0.1);
  expect(resumed.lowerBound).toBeGreaterThanOrEqual(lowerBound!);
  expect(resumed.settings.prove).toBeUndefined();
});

it('offers no bound for an order', () => {
  expect(commandLine().run('order', path, '--prove')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("unknown option '--prove'"),
  });
});
