import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine, scratchFile, scratchFolder } from '../support/cli';
import { GRID, TOWN } from './networks';

const [town, grid] = [scratchFile('town.inp', TOWN), scratchFile('grid.m', GRID)];
const SUPPLY = ['--goal', 'supply', '--remove', 'edges', '--threads', 1];

test('a solve says who loses water, and verify and the exports say it again', () => {
  const cli = commandLine();
  const out = join(scratchFolder(), 'answer.json');
  const { stdout, stderr } = cli.run(
    'solve',
    town,
    ...SUPPLY,
    '--sources-where',
    'kind=reservoir',
    '-k',
    1,
    '--out',
    out,
  );
  expect(stdout).toMatch(
    /^Without this pump, 54.5 LPS \(84%\) at 3 junctions has no source\.\nProven optimal.*\n.*pressure/,
  );
  expect(stdout).toMatch(/Cut off:\nNode +Demand \(LPS\)\nC +30.5\nB +20\nD +4\n/);
  expect(stderr).not.toContain('Merged');
  const figures = { objective: 10, demand: 64.5, lost: 54.5 };
  expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject({
    ...figures,
    removedEdgeNames: [['U1']],
    cutOff: ['C', 'B', 'D'],
    lostIntact: 0,
  });
  expect(cli.json('verify', town, out)).toMatchObject({ ...figures, feasible: true });
  expect(cli.run('export', 'latest', '--format', 'report').stdout).toContain('54.5 LPS (84%) at 3 junctions');
});

test('an answer under capacity names the short region and its loss under DC flow', () => {
  const cli = commandLine();
  const answer = cli.json('solve', grid, ...SUPPLY, '-k', 1);
  expect(answer).toMatchObject({ lost: 50, lostUnderDc: 50, shortRegions: [{ nodes: ['3'], demand: 90, lost: 50 }] });
  const { stdout } = cli.run('solve', grid, ...SUPPLY, '--flow', 'dc', '-k', 1);
  expect(stdout).toContain('Without this line, 50 MW (56%) is lost, at 1 bus that gets too little.');
  expect(stdout).toContain('With nothing removed, 30 MW (33%) is lost already; this failure adds 20 MW.');
});

test('a solve for pairs on such a file points to this goal', () => {
  expect(commandLine().run('solve', town, '-k', 1, '--iterations', 1).stdout).toMatch(
    /knows nothing of .* --goal supply/,
  );
});
