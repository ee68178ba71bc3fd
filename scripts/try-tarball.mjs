// npm run try-tarball: builds the Linux tar.gz with a release's fuses, unpacks it, starts it, and solves a file in it.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { packageTrial } from './trial-package.mjs';

const runtime = JSON.parse(process.env.LINCHPIN_RUNTIME);
const work = mkdtempSync(join(tmpdir(), 'linchpin-'));
/** With the characters that mean something else in a URL. */
const folder = join(work, '100% Zoë #1');

async function unpackedProgram() {
  // electron-builder would otherwise download a 7-Zip from GitHub.
  const systemZip = spawnSync('sh', ['-c', 'command -v 7zz'], { encoding: 'utf8' }).stdout.trim();
  if (systemZip) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= systemZip;
  // The usual level takes minutes.
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '1';
  const [archive] = await packageTrial(runtime, { target: 'tar.gz', output: join(work, 'build') });
  mkdirSync(folder);
  execFileSync('tar', ['-xzf', archive, '-C', folder, '--strip-components=1']);
  assert.deepEqual(readdirSync(join(folder, 'resources', 'licences')).sort(), ['LICENSE.txt', 'THIRD-PARTY.txt']);
  return join(folder, 'linchpin');
}

/** The fuses keep a debugger out of the main process, so only the page is driven. */
async function pageOf(app) {
  for await (const line of createInterface(app.stderr)) {
    assert.doesNotMatch(line, /^Debugger listening/, 'the fuses let --inspect through');
    const address = /^DevTools listening on (\S+)/.exec(line)?.[1];
    if (!address) continue;
    app.stderr.resume();
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
    return context.pages()[0] ?? context.waitForEvent('page');
  }
  throw new Error('The app ended before it had a window. Do the fuses let it run as Node?');
}

async function solveIn(page) {
  page.setDefaultTimeout(90_000);
  await page.getByLabel('Budget (').fill('2');
  await page.getByLabel('Time', { exact: true }).fill('1h');
  await page.getByRole('switch').check();
  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await page.getByTestId('bound').getByText('Proven optimal').waitFor();
  await page.getByTestId('status').getByText('finished', { exact: true }).waitFor();
  await page.locator('[data-drawn=after]').waitFor();
  // Two paths of five nodes are left of the ring.
  assert.equal(await page.getByTestId('objective').innerText(), '20');
  assert.equal(await page.getByText('The prover failed').count(), 0);
}

let app;
try {
  const program = await unpackedProgram();
  const file = join(folder, 'ring.edges');
  writeFileSync(file, Array.from({ length: 12 }, (_, node) => `${node} ${(node + 1) % 12}\n`).join(''));
  const switches = runtime.args.filter((word) => word.startsWith('--'));
  // The fuses must make it ignore --inspect and ELECTRON_RUN_AS_NODE.
  const env = {
    ...process.env,
    LINCHPIN_HOME: join(work, 'home'),
    ELECTRON_RUN_AS_NODE: '1',
  };
  app = spawn(program, [...switches, '--inspect=0', '--remote-debugging-port=0', pathToFileURL(file).href], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await solveIn(await pageOf(app));
  console.log(
    `The tar.gz was built, unpacked and started, and proved an answer${runtime.isFallback ? ' (on Electron 25)' : ''}.`,
  );
} finally {
  if (app?.kill()) await once(app, 'exit');
  rmSync(work, { recursive: true, force: true, maxRetries: 5 });
}
