import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readGraph } from '../../src-solver/formats/read-graph';
import { namesIn } from '../../src-solver/runs/json-files';
import { listRuns } from '../../src-solver/runs/run-reader';
import { commandLine, edgeListOf, projectPath, scratchFile, scratchFolder, until } from '../support/cli';
import { gridGraph } from '../support/graphs';
import { expectAccessible, launch, solveAndVerify } from './support';

const path = scratchFile('path.csv', 'source,target\na,b\nb,<b>c\n<b>c,d\nd,e\ne,f\nf,g\n');

it('opens a file, solves it in the utility process, and exports what verify confirms', async () => {
  const app = await launch();
  await solveAndVerify(app);
  await until(() => namesIn(join(app.home, 'layouts')).some((name) => name.endsWith('.xy')));
  await app.exportAs(/GEXF/, join(app.home, 'whole.gexf'));
  expect((await readGraph(join(app.home, 'whole.gexf'))).graph.positions).toBeDefined();
  await app.exportAs(/PNG/, join(app.home, 'picture.png'));
  expect(readFileSync(join(app.home, 'picture.png')).length).toBeGreaterThan(20_000);
  for (const theme of ['dark', 'light']) {
    await app.menu(theme);
    await app.page.waitForFunction(`matchMedia('(prefers-color-scheme: ${theme})').matches`);
    await expectAccessible(app.page);
  }
});

it("opens every sample and the help, offers a benchmark's settings, and keeps the page sealed", async () => {
  const app = await launch();
  await app.button(/Karate/).waitFor();
  await expectAccessible(app.page);
  for (const { title, file } of JSON.parse(readFileSync(projectPath('resources/samples/index.json'), 'utf8'))) {
    await app.button(new RegExp(title)).click();
    await app.page.getByRole('heading', { name: file }).waitFor();
    await app.page.locator('[data-drawn]').waitFor();
    await app.choose('What splits the network?');
    expect(await app.page.getByLabel('Hop limit').inputValue()).toBe('');
    await app.menu('close');
  }
  await app.button(/Karate/).click();
  const typed = () => Promise.all(['Budget (', 'Hop limit'].map((label) => app.page.getByLabel(label).inputValue()));
  expect(await typed()).toEqual(['2', '']);
  await app.button('Use its settings').click();
  expect(await typed()).toEqual(['5', '3']);
  expect(await app.page.getByLabel('Hop limit').isVisible()).toBe(true);
  expect(await app.button('Use its settings').count()).toBe(0);

  await app.menu('help');
  await app.page.getByRole('heading', { name: 'User guide' }).waitFor();
  await until(() => app.page.evaluate(`document.querySelector('article img').naturalWidth > 0`));
  await expectAccessible(app.page);
  await app.page.locator('a[href="tables.md"]').first().click();
  await app.page.getByRole('heading', { name: 'Tables', exact: true }).waitFor();
  expect(app.errors).toEqual([]);
  expect(await app.page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  await expect(app.page.evaluate(`linchpin.showRun('../../elsewhere')`)).rejects.toThrow('malformed');
  await expect(app.page.evaluate(`fetch(${JSON.stringify(`file://${path}`)})`)).rejects.toThrow();
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
  const statuses = await app.electron.evaluate(({ net }) => {
    const paths = ['index.html', '../main/index.js', '%2e%2e/main/index.js', '..%2fmain/index.js', '..\\main/index.js'];
    return Promise.all(paths.map(async (path) => (await net.fetch(`linchpin://app/${path}`)).status));
  });
  expect(statuses).toEqual([200, 404, 404, 404, 404]);
});

it('searches, tries what if, undoes, and solves on with constraints', async () => {
  const app = await launch({ args: [path] });
  const { page } = app;
  await app.solveByIterations(1);
  await app.status('finished');
  expect(await app.objective()).toBe(6);
  await page.getByRole('table', { name: 'Removed nodes' }).getByRole('button', { name: 'd', exact: true }).click();
  await app.button('Restore').click();
  expect(await app.objective()).toBe(21);
  await app.button('Protect').click();
  await app.find('<b>');
  await page.getByRole('heading', { name: '<b>c' }).waitFor();
  await app.button('Remove').click();
  expect(await app.objective()).toBe(7);
  await page.getByText('Constraints').click();
  await expectAccessible(page);
  await app.menu('undo');
  await until(async () => (await app.objective()) === 21);
  await app.button('Solve from here').click();
  await until(() => listRuns(app.home).filter(({ status }) => status === 'finished').length === 2);
  await until(async () => (await app.objective()) === 7);
  expect(commandLine(app.home).json('show', 'latest')).toMatchObject({ objective: 7, problem: { protected: ['d'] } });

  await app.button('Force').click();
  await app.solveByIterations(0);
  await page.getByRole('alert').getByText('node "<b>c" is the first that does not fit').waitFor();
  await app.willChoose(scratchFile('costs.txt', '1\n1\n0.5\n1\n4\n2\n1\n'));
  await page.getByLabel('Removal costs').selectOption('file');
  await page.getByLabel('Budget (cost)').waitFor();
  await app.button('Other questions').click();
  await app.choose('What breaks it into small parts?');
  await page.getByLabel('Size cap').fill('2');
  await app.button('Solve').click();
  await page.getByText('in costs').waitFor();
  await app.status('finished');
  expect(await app.objective()).toBe(2.5);
});

it('sweeps, shows the point that is clicked, and proves a long solve', async () => {
  const app = await launch({ args: [path] });
  await app.choose('By budget');
  await app.solveByIterations(2);
  await app.status('finished');
  expect(await app.objective()).toBe(2);
  await app.page.getByRole('img', { name: 'Objective by budget' }).click();
  await until(async () => (await app.objective()) === 6);
  expect(await app.page.getByRole('table', { name: 'Removed nodes' }).innerText()).toMatch(/\b(0|100)%/);
  await app.exportAs(/one id per line/, join(app.home, 'ids.txt'));
  expect(readFileSync(join(app.home, 'ids.txt'), 'utf8')).toBe('d\n');

  const { page } = app;
  await app.choose('Worst case');
  await page.getByLabel('Iterations').fill('');
  for (const [time, threads, isOn] of [
    ['1h', '1', false],
    ['59', '2', false],
    ['1m', '2', true],
  ] as const) {
    await page.getByLabel('Time', { exact: true }).fill(time);
    await page.getByLabel('Threads').fill(threads);
    expect(await page.getByRole('switch').isChecked()).toBe(isOn);
  }
  await app.solve(2, '1h');
  await page.getByRole('region', { name: 'Study' }).waitFor({ state: 'detached' });
  await app.status('finished');
  expect(await page.getByTestId('bound').innerText()).toBe('Proven optimal');
  expect(await page.getByRole('img', { name: 'Best objective over time' }).count()).toBe(0);
  await app.unfold('The search');
  await page.getByRole('region', { name: 'Answer' }).getByText('Lower bound').waitFor();
  expect(await app.button('Solve on for').count()).toBe(0);
  await app.menu('history');
  await page.getByRole('cell', { name: 'proven', exact: true }).waitFor();
});

it('takes a dropped table, and lets its columns be chosen', async () => {
  const app = await launch();
  const { page } = app;
  const file = scratchFile('trees.csv', 'Id;Site;Tree;Pest\n1;A;ash;moth\n2;A;ash;mite\n3;B;fir;moth\n4;B;fir;moth\n');
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 400,
      y: 300,
      data: { items: [], files: [file], dragOperationsMask: 1 },
    });
  }
  await page.getByRole('alert').getByText('its edges join two of the columns').waitFor();
  await page.getByLabel('Source column').selectOption('Tree');
  await page.getByLabel('Target column').selectOption('Pest');
  await page.locator('td.end', { hasText: 'Pest' }).waitFor();
  await expectAccessible(page);
  await app.button('Read again').click();
  await page.getByText('4 nodes, 3 edges').waitFor();
  await app.unfold('1 note');
  await page.getByText('Merged 1 repeated edge.').waitFor();
  await app.menu('close');
  await app.button(file).waitFor();
});

it('cancels a long read, then shows a large graph as bubbles and opens one', async () => {
  const app = await launch();
  await app.open(scratchFile('huge.edges', '1 2\n'.repeat(25_000_000)));
  await app.button('Cancel').click();
  await app.page.getByText('Reading huge.edges').waitFor({ state: 'detached' });
  await app.open(scratchFile('grid.edges', edgeListOf(gridGraph(180))));
  await app.solve(400, '1.5');
  await app.status('finished');
  await app.button('Bubbles').click();
  await app
    .button(/^Component of/)
    .first()
    .click();
  await app.page.getByText(/Partial: [\d,]+ nearby nodes/).waitFor();
  await app.page.locator('[data-drawn][aria-busy=false]').waitFor();
});

it('does all but the picture without WebGL, and without a history that can be written', async () => {
  const folder = scratchFolder();
  scratchFile('runs', '', folder);
  const app = await launch({ home: folder, args: ['--disable-gpu', '--disable-software-rasterizer', path] });
  await app.page.getByText('WebGL is not available').waitFor();
  await app.solveByIterations(1);
  await app.page.getByText('The run cannot be saved').waitFor();
  await app.status('finished');
  await app.exportAs(/one id per line/, join(folder, 'ids.txt'));
  expect(readFileSync(join(folder, 'ids.txt'), 'utf8')).toBe('d\n');
});
