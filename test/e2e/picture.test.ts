import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { namesIn } from '../../src-solver/runs/json-files';
import type { RunningApp } from '../support/app';
import { edgeListOf, scratchFile, until } from '../support/cli';
import { gridGraph } from '../support/graphs';
import { launch } from './support';

/** The middle of the picture, once it is complete. */
async function settled({ page }: RunningApp) {
  const { x, y, width, height } = (await page.locator('[data-drawn][aria-busy=false]').boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

const inkedPixels = ({ page }: RunningApp) =>
  page.evaluate<number>(`{
    const canvas = document.querySelector('canvas.sigma-network');
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.filter((value, place) => place % 4 === 3 && value > 0).length;
  }`);

it('opens a stored layout as it is, at any scale, and selects the node that is clicked', async () => {
  const file = scratchFile('path.csv', 'source,target\na,b\nb,c\n');
  const app = await launch({ args: [file] });
  const folder = join(app.home, 'layouts');
  await until(() => namesIn(folder).some((name) => name.endsWith('.xy')));
  await app.menu('close');
  // As the first release wrote it: bare floats in ForceAtlas2's units. Here c lies in the middle.
  const stored = Buffer.from(Float32Array.of(100, 900, 700, 300, 400, 600).buffer);
  const layoutFile = join(folder, namesIn(folder)[0]);
  writeFileSync(layoutFile, stored);
  // More is kept of this file, so it has another key, but it is the same graph.
  await app.open(scratchFile('weighted.csv', 'source,target,weight\na,b,2\nb,c,3\n'));
  const { x, y } = await settled(app);
  await app.page.mouse.click(x, y);
  await app.page.getByRole('heading', { name: 'c', exact: true }).waitFor();
  expect([namesIn(folder).length, readFileSync(layoutFile)]).toEqual([1, stored]);
});

it('draws again after the GPU process has died', async () => {
  const app = await launch({ args: [scratchFile('grid.edges', edgeListOf(gridGraph(12)))] });
  await until(() => namesIn(join(app.home, 'layouts')).length > 0);
  await settled(app);
  const gpuPid = () => app.electron.evaluate(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid);
  const before = (await gpuPid())!;
  process.kill(before, 'SIGKILL');
  await until(async () => ![before, undefined].includes(await gpuPid()));
  await app.page.evaluate(`document.querySelector('canvas.sigma-network').width += 0`);
  await app.button('Zoom in').click();
  await until(async () => (await inkedPixels(app)) > 5000);
});

/** From now on, counts the WebGL contexts that are made and the frames in which the picture is empty or gone. */
const watchPicture = ({ page }: RunningApp) =>
  page.evaluate(`{
    globalThis.watched = { newContexts: 0, blankFrames: 0 };
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      if (kind !== '2d') watched.newContexts++;
      return getContext.call(this, kind, ...rest);
    };
    const watch = () => {
      const canvas = document.querySelector('canvas.sigma-network');
      const pixels = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
      if (!pixels?.some((value) => value > 0)) watched.blankFrames++;
      requestAnimationFrame(watch);
    };
    watch();
  }`);

const UNDISTURBED = { newContexts: 0, blankFrames: 0 };

it('keeps its picture and its WebGL contexts from the whole graph to the bubbles, a part, and back', async () => {
  // Two paths along one diagonal: n0 to n2, and n3 to n19.
  const nodes = Array.from({ length: 20 }, (_, node) => ({ id: `n${node}`, x: 500 * node, y: 500 * node }));
  const links = nodes.slice(1).flatMap(({ id }, before) => (id === 'n3' ? [] : { source: `n${before}`, target: id }));
  const app = await launch({ args: [scratchFile('paths.json', JSON.stringify({ nodes, links }))] });
  await settled(app);
  const whole = await inkedPixels(app);
  await watchPicture(app);
  await app.button('Zoom in').click();
  await app.button('Bubbles').click();
  await app.button(/^Component of 3 /).click();
  await app.page.getByText('Partial: 3 nearby nodes').waitFor();
  const { x, y } = await settled(app);
  await app.page.mouse.click(x, y);
  await app.page.getByRole('heading', { name: 'n1', exact: true }).waitFor();
  await app.button('Close').click();
  await app.button('Show all').click();
  await settled(app);
  expect(await inkedPixels(app)).toBe(whole);
  expect(await app.page.evaluate('watched')).toEqual(UNDISTURBED);
});

it('does not freeze when garbage is collected while a debugger talks to it', async () => {
  const { page } = await launch();
  const session = await page.context().newCDPSession(page);
  let isCollecting = true;
  const talkers = Array.from({ length: 20 }, async () => {
    while (isCollecting) await session.send('Performance.getMetrics');
  });
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  isCollecting = false;
  await Promise.all(talkers);
  expect(await page.title()).toBe('Linchpin');
});

it('puts degrees on a map, and says which positions it had to guess', async () => {
  const nodes = [
    { id: 'Bern', lon: 7.4, lat: 46.9 },
    { id: 'Graz', lon: 15.4, lat: 47.1 },
    { id: 'Kiel', lon: 10.1, lat: 54.3 },
    { id: 'Nowhere' },
  ];
  const links = nodes.slice(1).map(({ id }) => ({ source: 'Bern', target: id }));
  const app = await launch({ args: [scratchFile('towns.json', JSON.stringify({ nodes, links }))] });
  await app.page.getByText('Positions guessed for 1 of the nodes').waitFor();
  await settled(app);
  expect(await inkedPixels(app)).toBeGreaterThan(100_000);
  await watchPicture(app);
  await app.button('Map').click();
  await settled(app);
  expect(await inkedPixels(app)).toBeLessThan(10_000);
  await app.button('Map').click();
  await settled(app);
  expect(await inkedPixels(app)).toBeGreaterThan(100_000);
  expect(await app.page.evaluate('watched')).toEqual(UNDISTURBED);
});
