import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine, projectPath } from '../support/cli';
import { grouped, measured, median } from './report';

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
