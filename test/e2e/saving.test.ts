import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runtime, type RunningApp } from '../support/app';
import { commandLine, scratchFile } from '../support/cli';
import { expectAccessible, launch } from './support';

const GRAPH = 'source,target\na,b\nb,Zoë\nZoë,d\nd,e\n';

/** Returns where the dialog would have opened. */
async function expectRefused(app: RunningApp, filePath: string, reason: RegExp) {
  await app.electron.evaluate(({ dialog }, filePath) => {
    const showSaveDialog = (_: unknown, asked: object) => (Object.assign(globalThis, { asked }), { filePath });
    Object.assign(dialog, { showSaveDialog });
  }, filePath);
  await app.button('Export…').click();
  await app.button(/Removed nodes \(CSV/).click();
  await app.page.getByText(reason).waitFor();
  await app.button('Dismiss').last().click();
  return app.electron.evaluate(() => Reflect.get(globalThis, 'asked').defaultPath);
}

describe.skipIf(!runtime)('saving in the app', () => {
  it('spares the inputs and the history, starts beside the graph, and suits Excel', async () => {
    const file = scratchFile('graph.csv', GRAPH);
    const beside = (name: string) => join(dirname(file), name);
    symlinkSync(file, beside('link.csv'));
    const app = await launch();
    await app.open(file);
    await app.solveByIterations(1);
    await app.status('finished');
    expect(await expectRefused(app, beside('link.csv'), /one of the inputs/)).toBe(beside('graph-answer.csv'));
    await expectRefused(app, join(app.home, 'preferences.json'), /part of the history/);
    const cli = commandLine(app.home);
    expect(cli.run('export', 'latest', '--out', file).status).toBe(2);
    expect(readFileSync(file, 'utf8')).toBe(GRAPH);

    await app.exportAs(/Removed nodes \(CSV/, beside('answer.csv'));
    expect(readFileSync(beside('answer.csv'), 'utf8')).toMatch(/^\ufeffid,.*\nZoë,/);
    await app.exportAs(/Excel/, beside('answer.xlsx'));
    expect(cli.json('verify', file, beside('answer.xlsx')).objective).toBe(2);
  });

  it('writes a report on a map, the pictures and GeoJSON', async () => {
    const lines = [0, 1, 2, 3].map((step) => [step, step + 1].map((town) => [5 * town, 45 + (town % 2)]));
    const features = lines.map((coordinates) => ({ type: 'Feature', geometry: { type: 'LineString', coordinates } }));
    const file = scratchFile('rail.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
    const app = await launch();
    const saved = async (button: string, name: string) => {
      await app.saveAs(join(dirname(file), name), () => app.button(button).click());
      return readFileSync(join(dirname(file), name), 'utf8');
    };
    await app.open(file);
    await app.button('Export…').click();
    expect(await saved('Picture before the removal (SVG)', 'before.svg')).toMatch(/before the removal.*class="map"/s);
    await app.solveByIterations(1);
    await app.status('finished');
    expect(await saved('Report…', 'report.html')).toMatch(/from 10 to 2.*class="map".*read as GeoJSON lines/s);
    await app.button('Export…').click();
    expect(await saved('Objective by time or budget (SVG)', 'curve.svg')).toContain('Best so far');
    await app.button('Map').click();
    await app.button('Export…').click();
    expect(await saved('Points and lines, for a GIS (GeoJSON)', 'answer.geojson')).toContain('"removed":true');
  });

  it('asks for a coordinate system that the file does not name, and drops a notice with its file', async () => {
    const nodes = ['a', 'b', 'c'].map((id, place) => ({ id, x: 400_000 + place, y: 300_000 }));
    const links = ['a', 'c'].map((source) => ({ source, target: 'b' }));
    const file = scratchFile('plain.json', JSON.stringify({ nodes, links }));
    const app = await launch({ args: [file] });
    const { page } = app;
    const geojson = app.button(/GeoJSON/);
    await app.solveByIterations(1);
    await app.status('finished');
    await app.button('Export…').click();
    await geojson.click();
    await page.getByRole('alert').getByText('GeoJSON needs the coordinate system').waitFor();
    await expectAccessible(page);
    await page.getByLabel('Coordinate system').fill('27700');
    const out = join(dirname(file), 'answer.geojson');
    await app.saveAs(out, () => geojson.click());
    expect(JSON.parse(readFileSync(out, 'utf8')).crs.properties.name).toBe('urn:ogc:def:crs:EPSG::27700');

    await app.button('Export…').click();
    await page.getByLabel('Coordinate system').fill('4326');
    await geojson.click();
    const refusal = page.getByText('which is no longitude and latitude');
    await refusal.waitFor();
    await app.open(scratchFile('graph.csv', GRAPH));
    await page.getByRole('heading', { name: 'graph.csv' }).waitFor();
    expect(await refusal.count()).toBe(0);
  });
});
