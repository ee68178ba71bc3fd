// Remakes the pictures in docs/images from the real window: npm run screenshots
import { mkdirSync } from 'node:fs';
import { RunningApp } from '../test/support/app';
import { projectPath, scratchFile } from '../test/support/cli';

const SETTLE_MS = 1500;
const TABLE =
  'Substations, spring survey\nId;Crew;Station;Feeds;kV\n1;North;Alder;Mill;110\n2;North;Alder;Harbour;110\n3;South;Cedar;Mill;220\n4;South;Cedar;Airport;110\n';

async function main(): Promise<void> {
  mkdirSync(projectPath('docs/images'), { recursive: true });
  const app = await RunningApp.launch();
  const { page } = app;
  const shoot = async (name: string): Promise<void> => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
    await page.screenshot({ path: projectPath('docs/images', `${name}.png`) });
  };
  await app.resize(1280, 720);
  await app.menu('light');
  await shoot('start');

  await app.button(/Shipping lanes/).click();
  await app.solve(20, '4s');
  await app.status('finished');
  await shoot('workbench');
  await page.getByText('Search settings').click();
  await page.getByLabel('Algorithm').selectOption('fastcnp');
  await app.solve(20, '4s');
  await app.status('solving');
  await app.status('finished');
  await app.menu('history');
  for (const place of [1, 0]) await page.getByRole('checkbox').nth(place).check();
  await shoot('history');

  await app.menu('close');
  await app.button(/US airports/).click();
  await page.getByRole('switch').check();
  await app.solve(20, '10s');
  await app.status('finished');
  await shoot('bound');

  await app.menu('close');
  await app.menu('dark');
  await app.button(/US airports/).click();
  await app.solve(40, '4s', 'Sweep the budget');
  await app.status('finished');
  await app.button('Before').click();
  await page.getByLabel('Find a node').fill('DEN');
  await page.keyboard.press('Enter');
  await shoot('sweep');

  await app.menu('close');
  await app.menu('light');
  await app.button(/Shipping lanes/).click();
  await page.getByLabel('Question').selectOption('order');
  await app.button('Solve').click();
  await app.status('finished');
  await page.getByLabel('Step of the order').fill('12');
  await shoot('order');

  await app.open(scratchFile('substations.csv', TABLE));
  await page.getByLabel('Source column').selectOption('Station');
  await page.getByLabel('Target column').selectOption('Feeds');
  await shoot('import');
  await app.close();
  if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
}

void main();
