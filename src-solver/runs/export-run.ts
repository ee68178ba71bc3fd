import { inFile } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { exportAnswer } from '../formats/write/export-answer';
import type { ExportFormat } from '../formats/write/export-formats';
import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { documentOf } from './record';
import type { RunRecord } from './schema';

export function exportRun(
  record: RunRecord,
  graph: Graph,
  format: ExportFormat,
  positions?: ArrayLike<number>,
): Iterable<string> {
  if (!record.best) throw new InputError(`run ${record.runId} has no answer yet`);
  return exportAnswer(format, {
    graph,
    removed: record.best.nodes,
    document: documentOf(record, graph),
    trace: record.trace,
    positions,
  });
}

/** Writes a file that the user named; a failure names it and leaves what was there. */
export function writeExport(file: string, parts: Iterable<string | Uint8Array>): void {
  try {
    writeAtomically(file, parts);
  } catch (error) {
    throw inFile(file, error);
  }
}
