import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { listRuns } from '../../src-solver/runs/run-reader';
import type { RunningApp } from '../support/app';
import { commandLine, scratchFile, until } from '../support/cli';
import { WATER } from '../support/water';
import { expectAccessible, launch } from './support';

const PLACES = `[COORDINATES]
R 0 0
A 100 0
B 150 80
C 200 0
D 400 0
E 450 80
F 500 0
[VERTICES]
P4 300 60
`;

/** A generator of 200 MW feeds 150 MW at bus 3, directly and through bus 2. Each line carries 100 MW. */
const GRID = `function mpc = three
mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 110 1 1 1; 2 1 0 0 0 0 1 1 0 110 1 1 1; 3 1 150 0 0 0 1 1 0 110 1 1 1];
mpc.gen = [1 0 0 0 0 1 100 1 200 0];
mpc.branch = [1 2 0 0.1 0 100 0 0 0 0 1; 2 3 0 0.1 0 100 0 0 0 0 1; 1 3 0 0.1 0 100 0 0 0 0 1];
`;

const headlineIs = ({ page }: RunningApp, text: string | RegExp) =>
  page.getByTestId('headline').filter({ hasText: text }).waitFor();

async function solved(app: RunningApp) {
  const count = listRuns(app.home).length;
  await app.button('Solve').click();
  await until(() => listRuns(app.home).filter(({ status }) => status === 'finished').length > count);
  await app.status('finished');
}

it('answers who loses water, and goes from the single failures to what to harden', async () => {
  const app = await launch({ args: [scratchFile('town.inp', WATER + PLACES)] });
  const { page } = app;
  const legend = page.getByRole('group', { name: 'Legend' });
  const rowsOf = (name: string) => page.getByRole('table', { name }).locator('tbody tr');
  expect(await page.getByRole('radio', { name: 'Who loses water?' }).isChecked()).toBe(true);
  await app.find('pump');
  await app.button('Protect').click();
  await app.find('reservoir');
  await page.getByRole('heading', { name: 'R', exact: true }).waitFor();
  await app.button('Close').click();
  await page.getByLabel('Budget (pipes)').fill('2');
  await solved(app);
  await headlineIs(app, 'Without these 2 pipes, 19 GPM (95%) at 5 junctions has no source.');
  await legend.getByText('cut off').waitFor();
  expect(await rowsOf('Cut off').first().innerText()).toMatch(/^E\s+10$/);
  expect(await page.getByTestId('scale').innerText()).toMatch(/^\d+ map units$/);

  await app.willChoose(scratchFile('mine.txt', 'P4\nP5\n'));
  await app.button('Compare a solution of your own…').click();
  await page.getByText("Lost (GPM): 16.5, against 19 for the solver's answer. Yours has 0 of its 2 edges.").waitFor();
  await app.button('Discard').click();

  await app.button('Style').click();
  await page.getByLabel('Width of links by').selectOption('length');
  await legend.getByText('Length (ft)').waitFor();
  const district = (x: number) =>
    JSON.stringify({
      type: 'Polygon',
      coordinates: [
        [
          [x, -50],
          [x + 300, -50],
          [x, 150],
          [x, -50],
        ],
      ],
    });
  await app.willChoose(scratchFile('far.geojson', district(1e6)));
  await app.button('Choose a map…').click();
  await page.getByText('The backdrop lies elsewhere').waitFor();
  await app.willChoose(scratchFile('near.geojson', district(0)));
  await app.button('Choose a map…').click();
  await page.getByText('The backdrop lies elsewhere').waitFor({ state: 'detached' });
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await app.choose('Worst few');
  await solved(app);
  await page.getByTestId('verdict').getByText('proven complete').waitFor();
  await rowsOf('The worst failures').first().getByRole('button').press('ArrowDown');
  await headlineIs(app, '17 GPM (85%)');

  await app.choose('What to harden');
  await page.getByLabel('Hardening budget').fill('1');
  await solved(app);
  await headlineIs(app, 'Hardening this one lowers the worst loss from 19 to 16.5 GPM.');
  await legend.getByText('hardened').waitFor();
  await expectAccessible(page);

  await app.choose('Each alone');
  await app.unfold('Constraints');
  await page.getByRole('group', { name: 'Protected' }).getByText('Clear').click();
  await solved(app);
  await headlineIs(app, 'Of 9 links, 1 does harm');
  await legend.getByText('Lost (GPM)').waitFor();
  await page.getByRole('table', { name: 'Single failures' }).getByRole('button', { name: 'Name' }).click();
  await rowsOf('Single failures').last().click();
  await page.getByRole('table', { name: 'Removed edges' }).getByText('pipe P8').waitFor();
  const table = join(app.home, 'table.csv');
  await app.exportAs(/Single failures \(CSV/, table);
  expect(readFileSync(table, 'utf8').trim().split('\n')).toHaveLength(10);
});

it('judges a change under DC flow, and an outbreak from a known case', async () => {
  const app = await launch({ args: [scratchFile('three.m', GRID)] });
  const { page } = app;
  await page.getByLabel('Flow').selectOption('dc');
  expect(await page.getByRole('switch').count()).toBe(0);
  await app.find('line');
  await app.button('Remove').click();
  await headlineIs(app, 'Without this line, 50 MW (33%) is lost');

  await app.open(scratchFile('ward.csv', `source,target\n${'a,b\nb,c\nc,d\nc,e\n'.repeat(3)}`));
  await page.getByRole('radio', { name: 'Whom to vaccinate?', checked: true }).waitFor();
  await app.find('a');
  await page.getByLabel('Among the known cases').check();
  await page.getByLabel('Chance per record').fill('1');
  await app.solveByIterations(1);
  await app.status('finished');
  await headlineIs(app, 'Vaccinating this one lowers the expected outbreak from 5 to 1, the known case included.');
  await page
    .getByRole('table', { name: 'If the chance is another' })
    .getByRole('cell', { name: 'By degree' })
    .waitFor();
  await app.button('Before').click();
  await page.getByRole('group', { name: 'Legend' }).getByText('Risk before').waitFor();
  await expectAccessible(page);
  expect(commandLine(app.home).json('show', 'latest')).toMatchObject({ removed: ['b'], problem: { cases: ['a'] } });
});
