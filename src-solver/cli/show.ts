import type { Command } from 'commander';
import { commonOf } from '../report/run-wording';
import { defaultHome } from '../runs/home';
import { DamagedError } from '../runs/json-files';
import { findRun, openRun, readRecord, statusOf } from '../runs/run-reader';
import type { Flags } from './options';
import { printable, printJson, warn } from './output';
import { assessmentOf, printRun } from './print-run';

export const RUN_HELP = 'its id, a part of the id, its name, or "latest"';

export function addShow(program: Command): void {
  program
    .command('show')
    .description('print a run of the history')
    .argument('<run>', RUN_HELP)
    .option('--json', 'print JSON')
    .option('--compare <run>', 'print what it has in common with another run')
    .action(async (wanted: string, { json, compare }: Flags) => {
      const home = defaultHome();
      const runId = findRun(home, wanted);
      if (compare !== undefined) return printComparison(home, [runId, findRun(home, compare)], json);
      try {
        const { record, packed } = await openRun(home, runId);
        const assessment = await assessmentOf(record, packed.graph);
        printRun(record, packed.graph, { assessment, asJson: json, status: statusOf(home, runId, record.info) });
      } catch (error) {
        // A folder that was copied without its graph still holds its answer.
        const record = readRecord(home, runId);
        if (!(error instanceof DamagedError) || !record.best) throw error;
        warn(`${error.message}. The answer is shown as it was stored.`);
        printRun(record, undefined, { asJson: json, status: statusOf(home, runId, record.info) });
      }
    });
}

function printComparison(home: string, runIds: string[], asJson: boolean | undefined): void {
  const bests = runIds.map((runId) => readRecord(home, runId).best);
  const { nodes, edges } = commonOf(bests[0], bests[1]);
  const runs = runIds.map((runId, place) => ({
    runId,
    objective: bests[place]?.objective ?? null,
    removed: bests[place]?.removed ?? [],
    removedEdges: bests[place]?.removedEdges,
  }));
  const hasEdges = runs.some(({ removedEdges }) => removedEdges);
  if (asJson) return printJson({ runs, common: nodes, commonEdges: hasEdges ? edges : undefined });
  for (const { runId, objective, removed, removedEdges } of runs) {
    const count = removedEdges ? `${removedEdges.length} edges` : `${removed.length} nodes`;
    console.log(`${printable(runId)}: objective ${objective ?? 'none'}, ${count} removed`);
  }
  const common = hasEdges ? edges : nodes;
  console.log(`${common.length} in common: ${printable(JSON.stringify(common))}`);
}
