import { executeRun } from '../../src-solver/runs/execute';
import { packGraph } from '../../src-solver/runs/graph-store';
import { newRecord } from '../../src-solver/runs/record';
import { scratchFolder } from '../support/cli';
import { keepIfBest } from './records';
import { grouped, measured, table } from './report';
import { SEED, standardInstance, standardRow } from './tables';

const SAMPLED_MINUTES = [2, 5, 10, 20];

async function sampleLongRun(name: string) {
  const problem = await standardInstance(name);
  const { graph, goal } = problem;
  const packed = packGraph(graph, name);
  const settings = { seconds: 60 * Math.max(...SAMPLED_MINUTES) + 1, threads: 2, seed: SEED };
  const samples: string[] = [];
  const onProgress = ({ seconds, objective }: { seconds: number; objective: number }) => {
    if (seconds >= 60 * SAMPLED_MINUTES[samples.length])
      samples.push(`${grouped(objective)} (${Math.round(process.memoryUsage.rss() / 2 ** 20)} MB)`);
  };
  const { run } = await executeRun(
    { record: newRecord(packed, { goal, settings }), packed },
    { home: scratchFolder(), onProgress },
  );
  const { objective, secondsToBest, elements } = run.record.best!;
  const removedIds = elements.map((node) => graph.ids[node]);
  keepIfBest(standardRow(name), problem, { objective, secondsToBest, settings, removedIds });
  return samples;
}

export async function hours() {
  const rows = [];
  for (const name of ['condmat', 'hepph', 'H5000'])
    rows.push([name, ...(await measured(`hours ${name}`, () => sampleLongRun(name)))]);
  return table(['Instance', ...SAMPLED_MINUTES.map((minutes) => `${minutes} min`)], rows);
}
