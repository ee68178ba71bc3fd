import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath, scratchFile, scratchFolder } from '../support/cli';

/** Through the command line on two threads, so that the peak memory is that of a whole solve, reading included. */
export function solveWithPeak(...words: (string | number)[]) {
  const home = scratchFolder();
  const peak = scratchFile(
    'peak.cjs',
    "process.on('exit', () => console.error(process.resourceUsage().maxRSS));",
    home,
  );
  const command = ['-r', peak, projectPath('dist/cli.js'), 'solve', ...words.map(String), '--threads', '2', '--json'];
  const options = { env: { ...process.env, LINCHPIN_HOME: home }, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, command, options);
  const answer = JSON.parse(stdout);
  const [[firstSeconds]]: number[][] = JSON.parse(
    readFileSync(join(home, 'runs', answer.runId, 'trace.json'), 'utf8'),
  ).points;
  rmSync(home, { recursive: true });
  return { answer, firstSeconds, megabytes: Math.round(Number(/^\d+$/m.exec(stderr)) / 1024) };
}
