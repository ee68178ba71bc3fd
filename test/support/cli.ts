import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { edgesOf, type Graph } from '../../src-solver/graph/graph';

export const projectPath = (...parts: string[]) => resolve(__dirname, '../..', ...parts);
export const SCRATCH = projectPath('.cache', process.env.VITEST ? 'scratch' : 'scratch-scripts');
const CLI = projectPath('dist/cli.js');

export function scratchFolder() {
  mkdirSync(SCRATCH, { recursive: true });
  return mkdtempSync(join(SCRATCH, 'test-'));
}

export function scratchFile(name: string, content: string | Uint8Array, folder = scratchFolder()) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const edgeListOf = (graph: Graph) => Array.from(edgesOf(graph), (edge) => `${edge.join(' ')}\n`).join('');

/** The built command line, with a history of its own. */
export function commandLine(home = scratchFolder()) {
  const env = { ...process.env, LINCHPIN_HOME: home };
  const runWith = (options: SpawnSyncOptions, ...words: (string | number)[]) =>
    spawnSync(process.execPath, [CLI, ...words.map(String)], {
      ...options,
      env: { ...env, ...options.env },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
  const run = (...words: (string | number)[]) => runWith({}, ...words);
  const json = (...words: (string | number)[]) => {
    const { status, stdout, stderr } = run(...words, '--json');
    if (status !== 0) throw new Error(`exit status ${status}: ${stderr}`);
    return JSON.parse(stdout);
  };
  const start = (...words: (string | number)[]) => {
    const child = spawn(process.execPath, [CLI, ...words.map(String)], { env });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (chunk) => (output[name] += chunk));
    const ended = new Promise<typeof output & { status: number | null }>((done) =>
      child.on('close', (status) => done({ ...output, status })),
    );
    return { child, ended };
  };
  return { home, run, runWith, json, start };
}

/** The command line on a copy of one of the histories in test/runs/fixtures. */
export function storedHistory(name: string) {
  const home = scratchFolder();
  cpSync(projectPath('test/runs/fixtures', name), home, { recursive: true });
  return commandLine(home);
}

/** Waits for a condition, however slow the machine. */
export async function until<Value>(check: () => Value | Promise<Value>) {
  for (let tries = 0; tries < 6000; tries++) {
    const value = await check();
    if (value) return value;
    await new Promise((done) => setTimeout(done, 15));
  }
  throw new Error(`never true: ${check}`);
}
