import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { commandLine, edgeListOf, projectPath, scratchFile } from '../support/cli';
import { randomGraph } from '../support/graphs';

const STUCK_WORK = `require('./src-solver/cli/interrupt').untilInterrupted((signal) => new Promise(() => {
  setInterval(() => {}, 1000);
  signal.onabort = () => { console.log('told'); for (;;); };
  console.log('ready');
}));`;

it.skipIf(process.platform === 'win32')('ends at a second Ctrl-C, even when the work is stuck', async () => {
  const child = spawn(process.execPath, ['--require', 'tsx/cjs', '-e', STUCK_WORK], { cwd: projectPath() });
  onTestFinished(() => void child.kill('SIGKILL'));
  for (const word of ['ready', 'told']) {
    expect(String(await once(child.stdout, 'data'))).toContain(word);
    child.kill('SIGINT');
  }
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});

it('resumes with another number of threads', () => {
  const cli = commandLine();
  const file = scratchFile('graph.edges', edgeListOf(randomGraph(200, 400, 1)));
  let { objective } = cli.json('solve', file, '-k', 20, '--iterations', 4, '--threads', 2);
  for (const threads of [1, 3]) {
    const resumed = cli.json('resume', 'latest', '--time', 0.2, '--threads', threads);
    expect(resumed.settings.threads).toBe(threads);
    expect(resumed.objective).toBeLessThanOrEqual(objective);
    objective = resumed.objective;
  }
});
