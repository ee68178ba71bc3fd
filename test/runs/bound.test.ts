import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { executeRun } from '../../src-solver/runs/execute';
import { packGraph } from '../../src-solver/runs/graph-store';
import { newRecord } from '../../src-solver/runs/record';
import { listRuns, openRun, readRun } from '../../src-solver/runs/run-reader';
import type { Trace } from '../../src-solver/runs/schema';
import { extendBoundTrace, MAX_TRACE_POINTS, valuesAt } from '../../src-solver/runs/trace';
import { scratchFolder } from '../support/cli';
import { pathGraph } from '../support/graphs';

/** A finished run with an objective of 6 and no bound, whose files can be given one. */
async function finishedRun() {
  const [home, packed] = [scratchFolder(), packGraph(pathGraph(7), 'path')];
  const record = newRecord(packed, { goal: { kind: 'pairs', budget: 1 }, settings: { threads: 1, iterations: 2 } });
  await executeRun({ record, packed }, { home });
  const change = (name: string, fields: object) => {
    const file = join(home, 'runs', record.runId, name);
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), ...fields }));
  };
  return { home, runId: record.runId, change };
}

it.each([
  [4, 2],
  [2, 4],
])('keeps the higher of %d in run.json and %d in the checkpoint, without proving', async (inRun, inCheckpoint) => {
  const { home, runId, change } = await finishedRun();
  change('run.json', { lowerBound: inRun });
  change('checkpoint.json', { lowerBound: inCheckpoint });
  const { run } = await executeRun(readRun(home, runId), { home, moreSeconds: 0.05 });
  expect(run.state?.lowerBound).toBe(4);
  expect(listRuns(home)).toMatchObject([{ objective: 6, lowerBound: 4, optimal: false }]);
});

it('shows no bound that the answer refutes', async () => {
  const { home, runId, change } = await finishedRun();
  for (const name of ['run.json', 'checkpoint.json']) change(name, { lowerBound: 7 });
  change('trace.json', { bounds: [[0.1, 7]] });
  expect(listRuns(home)).toMatchObject([{ lowerBound: undefined, optimal: false }]);
  expect((await openRun(home, runId)).record).toMatchObject({ info: { lowerBound: undefined }, boundTrace: [] });
});

it('takes the proof of an older run from why it stopped', async () => {
  const { home, change } = await finishedRun();
  change('run.json', { stoppedBy: 'optimal' });
  expect(listRuns(home)).toMatchObject([{ lowerBound: 6, optimal: true }]);
});

it('gives a run more time in spite of a gap that it has reached', async () => {
  const { home, runId, change } = await finishedRun();
  const { settings } = readRun(home, runId).record.info;
  change('run.json', { lowerBound: 5, stoppedBy: 'gap', settings: { ...settings, prove: true, gap: 0.5 } });
  const { info } = (await executeRun(readRun(home, runId), { home, moreSeconds: 0.05 })).run.record;
  expect(info.settings).toMatchObject({ prove: true, gap: undefined });
  expect(info.stoppedBy).not.toBe('gap');
});

it('keeps the shape of a bound that rises for hours', () => {
  let trace: Trace = [];
  for (let rise = 1; rise <= 30_000; rise++) trace = extendBoundTrace(trace, rise, rise);
  expect(trace.length).toBeLessThan(MAX_TRACE_POINTS);
  const times = [1, 100, 10_000, 30_000];
  const shares = valuesAt(trace, times).map((bound, place) => bound! / times[place]);
  expect(shares.filter((share) => share < 0.97 || share > 1)).toEqual([]);
});
