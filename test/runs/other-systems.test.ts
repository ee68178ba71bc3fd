import { readdirSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { runExperiment } from '../../src-solver/experiments/experiment';
import { planExperiment } from '../../src-solver/experiments/plan';
import { writeAtomically } from '../../src-solver/formats/write/atomic';
import { packGraph } from '../../src-solver/runs/graph-store';
import { runFolder } from '../../src-solver/runs/home';
import { isLocked, lockRun } from '../../src-solver/runs/lock';
import { deleteRun, undeleteRun } from '../../src-solver/runs/manage';
import { newRecord } from '../../src-solver/runs/record';
import { listRuns } from '../../src-solver/runs/run-reader';
import { RunWriter } from '../../src-solver/runs/run-writer';
import { scratchFile, scratchFolder } from '../support/cli';
import { pathGraph } from '../support/graphs';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
const realRename = vi.mocked(renameSync).getMockImplementation()!;

function refuseRenames(code: string, isRefused: (attempt: number) => boolean) {
  let attempt = 0;
  vi.mocked(renameSync).mockImplementation((from, to) => {
    if (isRefused(attempt++)) throw Object.assign(new Error(code), { code });
    realRename(from, to);
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.mocked(renameSync).mockImplementation(realRename);
});

it.each(['EPERM', 'EBUSY', 'EACCES'])('finishes an experiment though every rename meets %s twice', async (code) => {
  refuseRenames(code, (attempt) => attempt % 3 < 2);
  const home = scratchFolder();
  const onWarning = vi.fn();
  const files = [scratchFile('path', 'a b\nb c\n')];
  const settings = { iterations: 2, threads: 1 };
  const plan = await planExperiment(
    home,
    { files, algorithms: ['auto'], runs: 2, question: { budget: 1 }, settings },
    () => 0,
  );
  await runExperiment(plan, { home, onWarning });
  const [{ runId }] = listRuns(home);
  deleteRun(home, runId);
  undeleteRun(home, runId);
  expect(listRuns(home).map(({ status }) => status)).toEqual(['finished', 'finished']);
  expect(onWarning).not.toHaveBeenCalled();
});

it('gives up on a lasting refusal after some seconds, keeps the old file, and does not wait a second time', () => {
  const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  refuseRenames('EPERM', () => true);
  const file = scratchFile('answer', 'old');
  expect(() => writeAtomically(file, ['new'])).toThrow('EPERM');
  expect(wait.mock.calls.reduce((sum, call) => sum + call[3]!, 0) / 1000).toBeCloseTo(10, 0);
  wait.mockClear();
  expect(() => writeAtomically(file, ['new'])).toThrow('EPERM');
  expect(wait).not.toHaveBeenCalled();
  expect([readFileSync(file, 'utf8'), readdirSync(join(file, '..'))]).toEqual(['old', ['answer']]);
});

it.each(['darwin', 'win32'] as const)('on %s, a live process id holds a lock only with a heartbeat', (platform) => {
  const folder = scratchFolder();
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  onTestFinished(lockRun(folder).release);
  expect(isLocked(folder)).toBe(true);
  const past = new Date(Date.now() - 100_000);
  utimesSync(join(folder, readdirSync(folder)[0]), past, past);
  expect(isLocked(folder)).toBe(false);
});

it('writes no more to a run that another process took while this one was suspended', () => {
  const home = scratchFolder();
  const packed = packGraph(pathGraph(3), 'path');
  const record = newRecord(packed, { goal: { kind: 'pairs', budget: 1 } });
  const writer = new RunWriter(home, record.runId, () => undefined);
  const save = () => (writer.mark('run'), writer.flush({ record, packed }));
  save();
  const folder = runFolder(home, record.runId);
  rmSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith('lock'))!,
    ),
  );
  onTestFinished(lockRun(folder).release);
  expect(save).toThrow('in use by another process');
});
