import { codeOf, inFile } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { checkedExport } from '../formats/write/checked-export';
import type { Answer, Parts } from '../formats/write/export-answer';
import type { ExportFormat } from '../formats/write/export-formats';
import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { documentOf } from './document';
import { problemOf } from './record';
import type { RunRecord } from './schema';

export async function exportRun(
  record: RunRecord,
  graph: Graph,
  format: ExportFormat,
  options: Pick<Answer, 'positions' | 'warn'> = {},
): Promise<Parts> {
  if (!record.best) throw new InputError(`run ${record.runId} has no answer yet`);
  return checkedExport(format, {
    ...problemOf(record, graph),
    removed: record.best.elements,
    document: documentOf(record, graph),
    trace: record.trace,
    ...options,
  });
}

/** Writes a file that has passed `checkOutput`; a failure names it and leaves what was there. */
export function writeExport(file: string, parts: Parts): void {
  try {
    writeAtomically(file, parts);
  } catch (error) {
    throw inFile(file, codeOf(error) === 'EBUSY' ? new InputError('another program has it open') : error);
  }
}
