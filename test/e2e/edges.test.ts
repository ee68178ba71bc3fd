import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandLine, scratchFile } from '../support/cli';
import { WATER } from '../support/water';
import { expectAccessible, launch } from './support';

it('removes pipes by demand and length, and changes the answer by hand', async () => {
  const file = scratchFile('water.inp', WATER.replace('[RESERVOIRS]', '[DEMANDS]\nF -3\n[RESERVOIRS]'));
  const app = await launch({ args: [file] });
  const { page } = app;
  await app.choose('What splits the network?');
  await page.getByRole('combobox', { name: 'Remove' }).selectOption('edges');
  await app.unfold('Model');
  await page.getByLabel('Node weights').selectOption({ label: 'Attribute: demand' });
  await page.getByText('Node "F" weighs "-3"').waitFor();
  await app.button('Count missing and negative weights as 0').click();
  await page.getByText('Constraints').click();
  await page.getByLabel('Removal costs').selectOption({ label: 'Attribute: length' });
  await page.getByText('Without a cost, and so never removed: 1').waitFor();
  await app.solveByIterations(11);
  await app.status('finished');
  // E, which weighs 10, is cut off from 1, 2, 0.5 and 6.
  expect(await app.objective()).toBe(24.5);
  expect(await page.getByTestId('headline').innerText()).toMatch(/The heaviest part weighs 10 GPM\.$/);

  await page.getByRole('table', { name: 'Removed edges' }).getByText('pipe P6').click();
  await expectAccessible(page);
  await app.button('Restore').click();
  await page.getByLabel('Find a node or edge').fill('p5');
  await page.keyboard.press('Enter');
  await app.button('Remove').click();
  await page.getByText('over the budget of 11').waitFor();
  expect(await app.objective()).toBe(63.5);
  const out = join(app.home, 'answer.json');
  await app.exportAs(/\(JSON/, out);
  expect(commandLine().json('verify', file, out)).toMatchObject({ objective: 63.5, cost: 91, feasible: false });
});
