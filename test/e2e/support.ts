import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { RunningApp } from '../support/app';
import { commandLine, edgeListOf, scratchFile } from '../support/cli';
import { randomGraph } from '../support/graphs';

export const mediumFile = () => scratchFile('medium.edges', edgeListOf(randomGraph(400, 700, 1)));

/** Closed after the test, which fails if the page logged an error. */
export async function launch(options?: Parameters<typeof RunningApp.launch>[0]) {
  const app = await RunningApp.launch(options);
  const child = app.electron.process();
  onTestFinished(async () => {
    if (child.exitCode === null && child.signalCode === null) await app.close();
    expect(app.errors).toEqual([]);
  });
  return app;
}

export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** By hand, so that the switch no longer follows the time and the machine's cores. */
export async function setProving(app: RunningApp, isOn: boolean) {
  for (const state of [!isOn, isOn]) await app.page.getByRole('switch').setChecked(state);
}

export function isAlive(pid: number) {
  try {
    return (
      process.kill(pid, 0) &&
      !/\) Z /.test(process.platform === 'linux' ? readFileSync(`/proc/${pid}/stat`, 'utf8') : '')
    );
  } catch {
    return false;
  }
}

/** Opens a file, solves and bounds it in the utility process, exports, and has the command line verify the exports. */
export async function solveAndVerify(app: RunningApp) {
  const file = mediumFile();
  await app.open(file);
  await setProving(app, true);
  await app.solve(40, '1h');
  await app.status('solving');
  await app.page.locator('[data-drawn=after]').waitFor();
  expect(await app.page.getByTestId('bound').innerText()).toMatch(/^At most|^No lower bound/);
  expect(await app.solverPid()).toBeGreaterThan(0);
  await app.button('Stop').click();
  await app.status('stopped');
  const objective = await app.objective();
  expect(await app.page.getByTestId('headline').innerText()).toMatch(/^Without these 40 nodes, \d+% of the pairs lose/);
  for (const [title, name] of [
    [/Removed nodes \(CSV/, 'answer.csv'],
    [/\(JSON/, 'answer.json'],
  ] as const) {
    await app.exportAs(title, join(app.home, name));
    expect(commandLine().json('verify', file, join(app.home, name), '-k', 40)).toMatchObject({
      objective,
      feasible: true,
    });
  }
}
