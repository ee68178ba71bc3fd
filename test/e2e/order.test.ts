import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandLine } from '../support/cli';
import { expectAccessible, launch, mediumFile } from './support';

it('ranks the nodes, steps along the curve, and exports an order that was changed by hand', async () => {
  const file = mediumFile();
  const app = await launch({ args: [file] });
  const { page } = app;
  await app.button('Other questions').click();
  await app.choose('How fast can it fall apart?');
  expect(await page.getByRole('switch').count()).toBe(0);
  await page.getByLabel('Time', { exact: true }).fill('0.5s');
  await app.button('Solve').click();
  await app.status('finished');
  await page.getByText(/Random failure: area 0\.\d+/).waitFor();
  const { order, largest, area } = commandLine(app.home).json('show', 'latest');
  expect(await app.objective()).toBeCloseTo(area, 3);
  const names = page.getByRole('table', { name: 'Ranking' }).locator('.name');
  expect((await names.allInnerTexts()).slice(0, 20)).toEqual(order.slice(0, 20));

  const step = page.getByTestId('step');
  const plot = (await page.locator('.u-over').boundingBox())!;
  await page.mouse.move(plot.x + plot.width / 2, plot.y + 10);
  await page.mouse.down();
  await page.mouse.move(plot.x - 20, plot.y + 10);
  await page.mouse.up();
  await step.getByText(/^0 of/).waitFor();
  await page.getByLabel('Step of the order').press('ArrowRight');
  expect(await step.innerText()).toBe(`1 of ${order.length} removed, largest component ${largest[0]}`);
  await expectAccessible(page);

  await names.nth(9).getByRole('button').click();
  await app.button('Remove').click();
  const out = join(app.home, 'ranking.txt');
  await app.exportAs(/Ranking \(one/, out);
  const changed = [order[0], order[9], ...order.slice(1, 9), ...order.slice(10)];
  expect(readFileSync(out, 'utf8')).toBe(`${changed.join('\n')}\n`);
});
