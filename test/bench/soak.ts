import { statSync } from 'node:fs';
import { join } from 'node:path';
import { executeRun } from '../../src-solver/runs/execute';
import { packGraph } from '../../src-solver/runs/graph-store';
import { newRecord } from '../../src-solver/runs/record';
import { scratchFolder } from '../support/cli';
import { grouped, measured, table } from './report';
import { benchmarkTable, problemOfRow } from './tables';

const MINUTES = 30;
const SAMPLED_MINUTES = [1, 5, 10, 15, 20, 25, 29.9];

export async function soak() {
  const { samples, savingShare } = await measured('soak', async () => {
    const { graph, goal } = await problemOfRow(benchmarkTable('cnp').find(({ name }) => name === 'condmat')!);
    const home = scratchFolder();
    const packed = packGraph(graph, 'soak');
    const record = newRecord(packed, { goal, settings: { seconds: 60 * MINUTES, threads: 1 } });
    const bytesOf = (name: string) => statSync(join(home, 'runs', record.runId, name)).size;
    const samples: number[][] = [];
    const onProgress = ({ seconds, objective }: { seconds: number; objective: number }) => {
      if (!(seconds >= 60 * SAMPLED_MINUTES[samples.length])) return;
      samples.push(
        [
          seconds / 60,
          objective,
          process.memoryUsage.rss() / 2 ** 20,
          bytesOf('trace.json'),
          bytesOf('checkpoint.json'),
        ].map(Math.round),
      );
    };
    const { savingSeconds, run } = await executeRun({ record, packed }, { home, onProgress });
    return { samples, savingShare: savingSeconds / run.record.info.seconds };
  });
  const rows = samples.map((sample) => sample.map(grouped));
  return `Saving took ${(100 * savingShare).toFixed(2)}% of the solving time.\n\n${table(['Minute', 'Objective', 'Memory (MB)', 'Trace (bytes)', 'Checkpoint (bytes)'], rows)}`;
}
