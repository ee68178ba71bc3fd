import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandLine, projectPath, scratchFile } from '../support/cli';

const words = ['bench', scratchFile('path.txt', 'a b\nb c\nc d\nd e\n'), '-k', 1, '--iterations', 2];
const runTask = (script: string) => execFileSync('sh', ['-c', script], { env: { SLURM_ARRAY_TASK_ID: '1' } });
const planIn = (home: string) => readdirSync(join(home, 'experiments'))[0].split('.')[0];

it('reports the work of a Slurm job under the same command, and gives each run the CPUs that it asked for', () => {
  const cli = commandLine();
  const script = cli.run(...words, '--slurm').stdout;
  expect(script).toMatch(/--cpus-per-task=1\n#SBATCH --mem=\d+M\n#SBATCH --time=\d+\n/);
  runTask(script);
  expect(cli.json('runs')).toMatchObject([{ settings: { threads: 1 } }]);
  expect(cli.json(...words, '--report')).toMatchObject([{ runs: 1 }]);
  expect(cli.json(...words, '--report', '--threads', 1)).toMatchObject([{ runs: 1 }]);
  expect(cli.json(...words, '--report', '--threads', 2)).toMatchObject([{ runs: 0 }]);
});

it('keeps to the CPUs of a task whose script names no threads', () => {
  const cli = commandLine();
  cli.runWith({ env: { SLURM_CPUS_PER_TASK: '3' } }, ...words);
  expect(cli.json('runs')).toMatchObject([{ settings: { threads: 3 } }]);
});

it('takes --threads with a stored plan, and says which flags it ignores', () => {
  const cli = commandLine();
  cli.run(...words, '--threads', 1, '--report');
  const { stdout, stderr } = cli.run('bench', '--plan', planIn(cli.home), '--slurm', '--threads', 3, '--runs', 9);
  expect([stdout, stderr]).toEqual([expect.stringContaining('--cpus-per-task=3'), expect.stringContaining('--runs')]);
  runTask(stdout);
  expect(cli.json('runs')).toMatchObject([{ settings: { threads: 3 } }]);
  expect(cli.json('bench', '--plan', planIn(cli.home), '--report')).toMatchObject([{ runs: 1 }]);
});

it("finds the runs of the first release's Slurm jobs, and solves them no more", () => {
  const cli = commandLine();
  cpSync(projectPath('test/runs/fixtures/format-1-slurm'), cli.home, { recursive: true });
  const [{ runId }] = cli.json('runs');
  expect(cli.json(...words)).toMatchObject([{ runIds: [runId] }]);
  expect(cli.json(...words, '--threads', 1)).toMatchObject([{ runIds: [runId] }]);
  // The plan with one thread has kept its id.
  expect(readdirSync(join(cli.home, 'experiments'))).toHaveLength(2);
});
