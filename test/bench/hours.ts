import { executeRun } from '../../src-solver/runs/execute';
import { packGraph } from '../../src-solver/runs/graph-store';
import { newRecord } from '../../src-solver/runs/record';
import { scratchFolder } from '../support/cli';
import { grouped, measured, table } from './report';
import { SEED, standardInstance } from './tables';

const SAMPLED_MINUTES = [2, 5, 10, 20];

async function sampleLongRun(name: string) {
  const { graph, goal } = await standardInstance(name);
  const packed = packGraph(graph, name);
  const settings = { seconds: 60 * Math.max(...SAMPLED_MINUTES) + 1, threads: 2, seed: SEED };
  const samples: string[] = [];
  const onProgress = ({ seconds, objective }: { seconds: number; objective: number }) => {
    if (seconds >= 60 * SAMPLED_MINUTES[samples.length])
      samples.push(`${grouped(objective)} (${Math.round(process.memoryUsage.rss() / 2 ** 20)} MB)`);
  };
  await executeRun({ record: newRecord(packed, { goal, settings }), packed }, { home: scratchFolder(), onProgress });
  return samples;
}

export async function hours() {
  const rows = [];
  for (const name of ['condmat', 'hepph', 'H5000'])
    rows.push([name, ...(await measured(`hours ${name}`, () => sampleLongRun(name)))]);
  return table(['Instance', ...SAMPLED_MINUTES.map((minutes) => `${minutes} min`)], rows);
}
