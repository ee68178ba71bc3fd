import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { storedHistory } from '../support/cli';

const pipes = (...names: string[]) => ({ removedEdgeNames: names.map((name) => [name]) });

// The figures follow from the network in support/water.ts, whose pump is protected.
it.each([
  ['supply', { lost: 19, optimal: true, ...pipes('P1', 'P3'), question: { where: ['name!=P7'] } }],
  ['screen', { complete: true, intactObjective: 20, rows: Array(8).fill({ lost: 0 }) }],
  ['top', { complete: true, answers: [{ lost: 19 }, { lost: 17 }, { lost: 16.5 }] }],
  ['harden', { optimal: true, curve: [{ lost: 19 }, { lost: 16.5 }, { lost: 10.5 }] }],
  ['sweep', { points: [{ objective: 20 }, { objective: 20 }, { objective: 1 }] }],
  ['outbreak', { removed: ['C'], objective: expect.closeTo(2, 1), problem: { cases: ['A'] } }],
])('the run "%s" of a history of format 3 opens whole, and is reported', (name, answer) => {
  const cli = storedHistory('format-3');
  expect(cli.json('show', name)).toMatchObject(answer);
  expect(cli.run('export', name, '--format', 'report').stdout).toContain('linchpin ');
});

it('a history of format 3 goes on', () => {
  const cli = storedHistory('format-3');
  expect(cli.json('resume', 'outbreak', '--time', 0.1).removed).toEqual(['C']);
  const plan = readdirSync(join(cli.home, 'experiments'))[0].split('.')[0];
  expect(cli.json('bench', '--plan', plan)).toMatchObject([{ runs: 1, best: 0 }]);
  expect(cli.json('runs')).toHaveLength(7);
});
