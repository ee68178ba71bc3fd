// Remakes the pictures in docs/images from the real window: npm run screenshots
import { mkdirSync } from 'node:fs';
import { listRuns } from '../src-solver/runs/run-reader';
import { RunningApp } from '../test/support/app';
import { projectPath, scratchFile, until } from '../test/support/cli';

const SETTLE_MS = 1500;
const TABLE =
  'Substations, spring survey\nId;Crew;Station;Feeds;kV\n1;North;Alder;Mill;110\n2;North;Alder;Harbour;110\n3;South;Cedar;Mill;220\n4;South;Cedar;Airport;110\n';

async function main(): Promise<void> {
  mkdirSync(projectPath('docs/images'), { recursive: true });
  const app = await RunningApp.launch();
  const { page } = app;
  const shoot = async (name: string): Promise<void> => {
    await page.mouse.move(0, 0);
    await page.evaluate('document.activeElement.blur()');
    await page.waitForTimeout(SETTLE_MS);
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    await page.screenshot({ path: projectPath('docs/images', `${name}.png`) });
  };
  await app.resize(1280, 720);
  await app.menu('light');
  await shoot('start');

  const solve = async (study: string): Promise<void> => {
    await app.choose(study);
    const count = listRuns(app.home).length;
    await app.button('Solve').click();
    await until(() => listRuns(app.home).filter(({ status }) => status === 'finished').length > count);
    await app.status('finished');
  };
  await app.button(/A town's water/).click();
  await solve('Worst case');
  await app.button('Style').click();
  await page.getByLabel('Width of links by').selectOption('diameter');
  await page.keyboard.press('Escape');
  await shoot('workbench');
  await app.menu('close');
  await app.button(/A town's water/).click();
  await solve('Each alone');
  await shoot('screen');
  await app.menu('dark');
  await solve('What to harden');
  await shoot('harden');

  await app.menu('close');
  await app.button(/A school's contacts/).click();
  await solve('Best choice');
  await page.getByRole('table', { name: 'Most at risk' }).waitFor();
  await app.button('Before').click();
  await shoot('outbreak');

  await app.menu('close');
  await app.menu('light');
  await app.button(/Shipping lanes/).click();
  await app.solve(20, '4s');
  await app.status('finished');
  await app.unfold('Search settings');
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
  await app.unfold('The search');
  for (const fold of ['Removed nodes', 'Components']) await page.locator('summary', { hasText: fold }).click();
  await shoot('bound');

  await app.menu('close');
  await app.button(/Shipping lanes/).click();
  await app.button('Other questions').click();
  await app.choose('How fast can it fall apart?');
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
