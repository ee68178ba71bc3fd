import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RunningApp } from '../support/app';
import { commandLine, edgeListOf, scratchFile } from '../support/cli';
import { gridGraph } from '../support/graphs';
import { sharedPath } from '../support/shared';
import { measured, median, table } from './report';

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

const complete = ({ page }: RunningApp) => page.locator('[data-drawn][aria-busy=false]').waitFor({ timeout: 120_000 });

/** The time that a step of a drag takes to be drawn, and then the wait until all is drawn again. */
async function drag(app: RunningApp) {
  const { mouse } = app.page;
  const steps = [];
  await mouse.move(600, 350);
  await mouse.down();
  for (let step = 1; step <= 30; step++) {
    const begun = performance.now();
    await mouse.move(600 + 3 * step, 350);
    await app.page.evaluate('new Promise(requestAnimationFrame)');
    steps.push(performance.now() - begun);
  }
  await mouse.up();
  const begun = performance.now();
  await complete(app);
  return { dragStep: median(steps), untilComplete: (performance.now() - begun) / 1000 };
}

async function explore(file: string, budget: number, comparesSpeed: boolean) {
  const app = await RunningApp.launch();
  const { page } = app;
  const begun = performance.now();
  const untilSolve = await secondsUntilSolve(app, file);
  await page.locator('[data-drawn]').waitFor({ timeout: 120_000 });
  await app.button('Run layout').waitFor({ timeout: 120_000 });
  const untilLaidOut = (performance.now() - begun) / 1000;
  await page.waitForTimeout(3000);
  await page.evaluate(
    `tasks = []; new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' })`,
  );
  const longestScript = await longestScriptDuring(app, async () => {
    await app.solve(budget, `${SECONDS}s`);
    await app.status('finished');
  });
  const longestTask = await page.evaluate<number>('Math.max(0, ...tasks.map(({ duration }) => duration))');
  const dragging = await drag(app);
  const following = iterationsPerSecond(app.home);
  await app.close();
  const cli = commandLine();
  if (comparesSpeed) cli.json('solve', file, '-k', budget, '--time', SECONDS, '--threads', 1);
  const speed = comparesSpeed ? following / iterationsPerSecond(cli.home) : undefined;
  return { untilSolve, untilLaidOut, longestScript, longestTask, speed, ...dragging };
}

async function million() {
  const file = scratchFile('grid.edges', edgeListOf(gridGraph(1000)));
  const app = await RunningApp.launch();
  const untilSolve = await secondsUntilSolve(app, file);
  await app.solve(4000, '20s');
  await app.status('finished');
  const answer = join(app.home, 'answer.csv');
  await app.exportAs(/Removed nodes \(CSV/, answer);
  const shown = await app.objective();
  await app.close();
  return { untilSolve, isVerified: commandLine().json('verify', file, answer).objective === shown };
}

/** It needs a window: node scripts/drive.mjs test/bench/run.ts window */
export async function window() {
  const rows = [];
  for (const [name, file, budget, comparesSpeed] of [
    ['condmat', 'cnp/condmat.txt', 2313, true],
    ["San Francisco's roads", 'real/roads-sanfrancisco.mtx.gz', 1000, false],
  ] as const) {
    const found = await measured(`window ${file}`, () =>
      explore(sharedPath('benchmarks', file), budget, comparesSpeed),
    );
    rows.push([
      name,
      ...[found.untilSolve, found.untilLaidOut].map((seconds) => seconds.toFixed(1)),
      Math.round(found.dragStep),
      found.untilComplete.toFixed(1),
      ...[found.longestScript, found.longestTask].map(Math.round),
      found.speed ? `${Math.round(100 * found.speed)}%` : '',
    ]);
  }
  const { untilSolve, isVerified } = await measured('window million', million);
  const header = [
    'Graph',
    'Solve available (s)',
    'Laid out (s)',
    'Drag step (ms)',
    'Complete again (s)',
    'Longest script (ms)',
    'Longest task (ms)',
    'Speed',
  ];
  return `${table(header, rows)}\n\nA grid of 1,000,000 nodes opens in ${untilSolve.toFixed(1)} s, solves and exports; \`verify\` ${isVerified ? 'confirms' : 'does not confirm'} the export.`;
}
