import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src-solver/basics/random';
import { commandLine, projectPath, scratchFile, scratchFolder } from '../support/cli';
import { grouped, measured, median, table } from './report';

/** Random ends among a fifth as many nodes: the worst case for the processor's caches. */
function loadEdgeList(edgeCount: number) {
  const folder = scratchFolder();
  const file = scratchFile('edges.txt', '', folder);
  const random = new Random(1);
  for (let written = 0; written < edgeCount; written += 100_000) {
    appendFileSync(
      file,
      Array.from({ length: 100_000 }, () => `${random.below(edgeCount / 5)} ${random.below(edgeCount / 5)}\n`).join(''),
    );
  }
  const script = `const { readGraph } = require(process.argv[1]); const begun = performance.now();
    readGraph(process.argv[2]).then(() => console.log(JSON.stringify([performance.now() - begun, process.resourceUsage().maxRSS])));`;
  const runs = [1, 2, 3].map(() =>
    JSON.parse(
      execFileSync(process.execPath, ['-e', script, projectPath('dist/index.js'), file], { encoding: 'utf8' }),
    ),
  );
  rmSync(folder, { recursive: true });
  return {
    seconds: median(runs.map(([ms]) => ms)) / 1000,
    megabytes: Math.round(median(runs.map(([, kilobytes]) => kilobytes)) / 1024),
  };
}

export async function reading() {
  const sizes = [1_000_000, 10_000_000];
  const results = await measured('reading', () => sizes.map(loadEdgeList));
  const rows = results.map(({ seconds, megabytes }, place) => [
    grouped(sizes[place]),
    seconds.toFixed(2),
    (seconds / results[0].seconds).toFixed(1),
    megabytes,
  ]);
  return table(['Edges', 'Seconds', 'Ratio', 'Peak (MB)'], rows);
}

export async function listing() {
  const count = 5000;
  const seconds = await measured('listing', () => {
    const cli = commandLine();
    const { runId } = cli.json('solve', projectPath('resources/samples/karate.csv'), '-k', 3, '--iterations', 2);
    for (let copy = 1; copy < count; copy++)
      cpSync(join(cli.home, 'runs', runId), join(cli.home, 'runs', `copy-${copy}`), { recursive: true });
    const times = [1, 2, 3].map(() => {
      const begun = performance.now();
      if (cli.json('runs').length !== count) throw new Error('runs are missing from the list');
      return (performance.now() - begun) / 1000;
    });
    rmSync(cli.home, { recursive: true });
    return median(times);
  });
  return `\`linchpin runs --json\` lists ${grouped(count)} runs in ${seconds.toFixed(2)} s, starting the program included (median of 3).`;
}
