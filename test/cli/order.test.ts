import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandLine, scratchFile } from '../support/cli';
import { WATER } from '../support/water';

/** Two stars that share a leaf. The larger comes last in the file, so a sorted answer is a worse one. */
const STARS = scratchFile('stars.edges', 'a small\nb small\nsmall c\nc big\nbig d\nbig e\nbig f\nbig g\nbig h\n');
const QUICK = ['--iterations', 20, '--threads', 1];
const BEST = { order: ['big', 'small'], largest: [4, 1], area: expect.closeTo(5 / 100, 12) };

it('ranks the nodes, and keeps their sequence through the history and every list', () => {
  const cli = commandLine();
  expect(cli.json('order', STARS, ...QUICK)).toMatchObject({ ...BEST, runId: expect.any(String) });
  expect(cli.json('resume', 'latest', '--time', 0.1)).toMatchObject(BEST);
  expect(cli.run('show', 'latest').stdout).toMatch(
    /area of 0\.05\..*\n.*connection alone.*\nRemoved: big small\n.*order down to 1/,
  );
  for (const format of ['json', 'csv', 'xlsx', 'ids']) {
    const out = join(cli.home, `ranking.${format}`);
    cli.run('export', 'latest', '--format', format, '-o', out);
    const verified = cli.json('verify', STARS, out, ...(format === 'ids' ? ['--order'] : []));
    expect(verified, format).toMatchObject({ area: BEST.area, largest: BEST.largest, feasible: true });
  }
  expect(readFileSync(join(cli.home, 'ranking.csv'), 'utf8')).toBe(
    'rank,id,label,largest_component,connected_pairs\n1,big,big,4,6\n2,small,small,1,0\n',
  );

  const report = cli.run('export', 'latest', '--format', 'report').stdout.replace(/<[^>]*>/g, '');
  for (const text of ['In which order', 'Linchpin0.052', '1big646', '2small310', 'linchpin order stars.edges'])
    expect(report).toContain(text);
  expect(cli.run('export', 'latest', '--format', 'curve').stdout).toMatch(/Robustness curve[^]*Random failure/);
});

it('verifies a plain list as an order, as far as it goes or down to a cap', () => {
  const cli = commandLine();
  const list = scratchFile('list', 'small\nbig\n');
  expect(cli.json('verify', STARS, list, '--order').area).toBeCloseTo(8 / 100, 12);
  expect(cli.json('verify', STARS, list, '--order', '--max-component', 7).area).toBeCloseTo(7 / 100, 12);
  expect(cli.run('verify', STARS, list, '--order', '-k', 2).stderr).toContain('neither -k nor --hops');
});

it('ranks edges over their cost, the forced one first', () => {
  const cli = commandLine();
  const file = scratchFile('water.inp', WATER);
  const pipes = ['--cost-attribute', 'length', '--weight-attribute', 'demand'];
  const roles = ['--remove', 'edges', '--force', scratchFile('forced', 'P8'), '--max-component', 11];
  const { order, area } = cli.json('order', file, ...pipes, ...roles, ...QUICK);
  expect(order[0]).toEqual(['D', 'F']);
  for (const format of ['csv', 'xlsx']) {
    const out = join(cli.home, `ranking.${format}`);
    cli.run('export', 'latest', '-o', out);
    expect(cli.json('verify', file, out, ...pipes), format).toMatchObject({ area, remove: 'edges' });
  }
  expect(readFileSync(join(cli.home, 'ranking.csv'), 'utf8')).toMatch(/,cost_so_far\n1,D,F,P8,pipe,20,129.25,70\n/);
});

it('runs an experiment on orders, and shows the digits of an area', () => {
  const cli = commandLine();
  const table = scratchFile('table.csv', `file,max_component\n${STARS},\n${STARS},40%\n`);
  expect(cli.run('bench', table, '--order', ...QUICK, '--format', 'csv').stdout).toMatch(
    /down to 1",auto,,1,0\.0500000,0\.0500000,.*\n.*down to 4",auto,,1,0\.0400000,/,
  );
  expect(cli.run('bench', STARS, '--order', '-k', 2).stderr).toContain('-k does not go with the order');
});
