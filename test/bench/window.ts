import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RunningApp } from '../support/app';
import { commandLine, edgeListOf, scratchFile, scratchFolder } from '../support/cli';
import { gridGraph } from '../support/graphs';
import { sharedPath } from '../support/shared';
import { measured, table } from './report';

const SECONDS = 20;

async function secondsUntilSolve(app: RunningApp, file: string) {
  const begun = performance.now();
  await app.open(file);
  await app.button('Solve').waitFor({ timeout: 120_000 });
  return (performance.now() - begun) / 1000;
}

function iterationsPerSecond(home: string) {
  const { runId } = commandLine(home).json('runs')[0];
  const { iterations, seconds } = JSON.parse(readFileSync(join(home, 'runs', runId, 'checkpoint.json'), 'utf8'));
  return iterations / seconds;
}

/** The longest run of script on the page's own thread, in ms, from Chromium's trace. */
async function longestScriptDuring({ electron, home }: RunningApp, work: () => Promise<void>) {
  await electron.evaluate(({ contentTracing }) =>
    contentTracing.startRecording({ included_categories: ['devtools.timeline'], excluded_categories: ['*'] }),
  );
  await work();
  const file = await electron.evaluate(
    ({ contentTracing }, path) => contentTracing.stopRecording(path),
    join(home, 'trace.json'),
  );
  const events: { name: string; tid: number; dur?: number }[] = JSON.parse(readFileSync(file, 'utf8')).traceEvents;
  const pageThread = events.find(({ name }) => name === 'FireAnimationFrame')!.tid;
  const scripts = events.filter(
    ({ name, tid }) =>
      tid === pageThread && /FunctionCall|Microtasks|FireAnimationFrame|TimerFire|EventDispatch/.test(name),
  );
  return scripts.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000;
}

async function explore(name: string, budget: number, comparesSpeed: boolean) {
  const file = sharedPath('benchmarks/cnp', `${name}.txt`);
  const app = await RunningApp.launch();
  const { page } = app;
  const untilSolve = await secondsUntilSolve(app, file);
  await page.locator('[data-drawn]').waitFor({ timeout: 120_000 });
  await app.button('Stop layout').click();
  await page.waitForTimeout(3000);
  await page.evaluate(
    `tasks = []; new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' })`,
  );
  const longestScript = await longestScriptDuring(app, async () => {
    await app.solve(budget, `${SECONDS}s`);
    await app.status('finished');
  });
  const longestTask = await page.evaluate<number>('Math.max(0, ...tasks.map(({ duration }) => duration))');
  await page.screenshot({ path: join(scratchFolder(), `${name}.png`) });
  const following = iterationsPerSecond(app.home);
  let atRest = NaN;
  if (comparesSpeed) {
    await app.button('Before').click();
    await app.solve(budget, `${SECONDS}s`);
    await app.status('solving');
    await app.status('finished');
    atRest = iterationsPerSecond(app.home);
  }
  await app.close();
  const cli = commandLine();
  if (comparesSpeed) cli.json('solve', file, '-k', budget, '--time', SECONDS, '--threads', 1);
  const speeds = comparesSpeed ? [following, atRest].map((speed) => speed / iterationsPerSecond(cli.home)) : [];
  return { untilSolve, longestScript, longestTask, speeds };
}

async function million() {
  const file = scratchFile('grid.edges', edgeListOf(gridGraph(1000)));
  const app = await RunningApp.launch();
  const untilSolve = await secondsUntilSolve(app, file);
  await app.solve(4000, '20s');
  await app.status('finished');
  await app.page.screenshot({ path: join(scratchFolder(), 'million.png') });
  const answer = join(app.home, 'answer.csv');
  await app.exportAs(/Removed nodes \(CSV/, answer);
  const shown = await app.objective();
  await app.close();
  return { untilSolve, isVerified: commandLine().json('verify', file, answer).objective === shown };
}

/** It needs a window: node scripts/drive.mjs test/bench/run.ts window */
export async function window() {
  const rows = [];
  for (const [name, budget] of [
    ['condmat', 2313],
    ['astroph', 1877],
  ] as const) {
    const { untilSolve, longestScript, longestTask, speeds } = await measured(`window ${name}`, () =>
      explore(name, budget, name === 'condmat'),
    );
    rows.push([
      name,
      untilSolve.toFixed(1),
      Math.round(longestScript),
      Math.round(longestTask),
      ...[0, 1].map((place) => (speeds[place] ? `${Math.round(100 * speeds[place])}%` : '')),
    ]);
  }
  const { untilSolve, isVerified } = await measured('window million', million);
  const header = [
    'Graph',
    'Solve available (s)',
    'Longest script (ms)',
    'Longest task (ms)',
    'Speed, After view',
    'Speed, Before view',
  ];
  return `${table(header, rows)}\n\nA grid of 1,000,000 nodes opens in ${untilSolve.toFixed(1)} s, solves and exports; \`verify\` ${isVerified ? 'confirms' : 'does not confirm'} the export.`;
}
