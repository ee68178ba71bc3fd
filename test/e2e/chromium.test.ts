import { spawnSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { openRun } from '../../src-solver/runs/run-reader';
import { commandLine, projectPath } from '../support/cli';
import { expectAccessible, mediumFile } from './support';

const executablePath = spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).stdout?.trim();

it.skipIf(!executablePath)("the built renderer shows a real run in the system's Chromium", async () => {
  const cli = commandLine();
  const { runId, objective } = cli.json('solve', mediumFile(), '-k', 40, '--iterations', 5);
  const { record, packed } = await openRun(cli.home, runId);
  const browser = await chromium.launch({ executablePath, args: ['--enable-unsafe-swiftshader'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.route('**', (route) =>
    route.fulfill({ path: projectPath('out/renderer', `.${new URL(route.request().url()).pathname}`) }),
  );
  // There is no main process here, so the few requests of a start-up get fixed replies.
  await page.addInitScript(
    ({ record, summary, bytes }) => {
      const replies = {
        state: { graphSerial: 1, waiting: [], samples: [], recents: [], cores: 2 },
        graph: { summary, bytes: Uint8Array.from(bytes), published: [], reading: {} },
        shownRun: { record, status: 'finished' },
        listRuns: [],
      };
      Object.assign(globalThis, {
        linchpin: new Proxy(replies, { get: (known, name) => async () => Reflect.get(known, name) }),
      });
    },
    { record, summary: packed.summary, bytes: Array.from(packed.bytes) },
  );
  await page.goto('http://localhost/index.html');
  await page.locator('[data-drawn=after]').waitFor();
  expect(await page.getByTestId('objective').innerText()).toBe(objective.toLocaleString('en'));
  await expectAccessible(page);
  expect(errors).toEqual([]);
});
