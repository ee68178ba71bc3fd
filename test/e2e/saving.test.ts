import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runtime, type RunningApp } from '../support/app';
import { commandLine, scratchFile } from '../support/cli';
import { launch } from './support';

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
    await app.solve(1, '0.2');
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
});
