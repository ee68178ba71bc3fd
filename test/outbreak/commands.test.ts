import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine, edgeListOf, scratchFile, scratchFolder } from '../support/cli';
import { cliqueGraph } from '../support/graphs';

const contacts = scratchFile('contacts.edges', edgeListOf(cliqueGraph(60, 40, 1)));
const moves = scratchFile('moves.csv', 'source,destination,risk\na,b,1\nb,c,1\nc,d,1\nc,e,1\nf,a,2\n');
const OUTBREAK = ['--goal', 'outbreak'];
const BRIEFLY = ['--iterations', 30, '--threads', 1];

test('a solve repeats, verify gives its figure again, and the exports tell the risks and the other chances', () => {
  const cli = commandLine();
  const out = join(scratchFolder(), 'answer.json');
  const words = ['solve', contacts, ...OUTBREAK, '--chance', 0.3, '-k', 6, ...BRIEFLY];
  const { stdout } = cli.run(...words, '--out', out);
  expect(stdout).toMatch(/^Vaccinating these 6 lowers the expected outbreak from [\d.]+ to [\d.]+ \(± [\d.]+\)\.\n/);
  expect(stdout).toMatch(/by degree, .* by contact time, and .* at random/);
  expect(stdout).toMatch(/order of the contacts in time.*no lower bound/);
  const { objective, standardError, removed, rulesOfThumb, uncheckedOutbreak } = JSON.parse(readFileSync(out, 'utf8'));
  expect(objective).toBeLessThanOrEqual(rulesOfThumb.degree.objective);
  expect(rulesOfThumb.random.objective).toSatisfy((mean: number) => mean > objective && mean < uncheckedOutbreak);
  expect(cli.json(...words)).toMatchObject({ objective, standardError, removed });
  expect(cli.json('verify', contacts, out)).toMatchObject({ objective, standardError, feasible: true });
  const report = cli.run('export', 'latest', '--format', 'report').stdout;
  expect(report).toMatch(/If the chance is another[^]*0\.075[^]*0\.15[^]*0\.6/);
});

test('directions, cases and risks go from the flags to the table of nodes', () => {
  const cli = commandLine();
  const words = [
    'solve',
    moves,
    ...OUTBREAK,
    '--chance',
    1,
    '-k',
    1,
    '--cases',
    '["a"]',
    '--protect',
    '["b"]',
    ...BRIEFLY,
  ];
  expect(cli.run(...words).stderr).toMatch(/Dropped any directions/);
  const { stdout, stderr } = cli.run(...words, '--directed');
  expect(stderr).not.toMatch(/Dropped/);
  expect(stdout).toMatch(/from 5 to 2, the known case included\.[^]*Removed: c\n/);
  const rows = cli.run('export', 'latest', '--format', 'components').stdout.trim().split(/\r?\n/);
  expect(rows.map((row) => row.split(',').slice(-2).join(' '))).toEqual([
    'risk_before risk_after',
    '1 1',
    '1 1',
    '1 0',
    '1 0',
    '1 0',
    '0 0',
  ]);
});

test('a sweep never removes a case, not even by a rule of thumb', () => {
  const { points } = commandLine().json(
    'sweep',
    moves,
    ...OUTBREAK,
    '--chance',
    1,
    '--cases',
    '["c"]',
    '-k',
    2,
    ...BRIEFLY,
  );
  expect(points.map(({ objective }: { objective: number }) => objective)).toEqual([6, 3, 2]);
  expect(points[1].baselines.degree).toBeGreaterThanOrEqual(3);
});

test.each([
  [['--chance', '1.2'], /--chance must be a number from 0 to 1, not "1.2"/],
  [[], /give either --chance or --chance-attribute/],
  [['--chance-attribute', 'risk'], /the link from "f" to "a" has the "risk" 2/],
  [['--chance-attribute', 'p'], /no numbers called "p"; they have "risk"/],
  [['--chance', '1', '--cases', '["z"]'], /"z"/],
  [['--chance', '1', '--cases', '["a"]', '--force', '["a"]'], /node "a" is both a case and forced/],
  [['--chance', '1', '--prove'], /no lower bound for an outbreak/],
])('refuses %j', (flags, message) => {
  const { status, stderr } = commandLine().run('solve', moves, ...OUTBREAK, '-k', 1, ...flags);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
