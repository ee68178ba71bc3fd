import { InputError } from '../basics/errors';
import { codeOf, inFile } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { checkedExport } from '../formats/write/checked-export';
import type { Answer, Parts } from '../formats/write/export-answer';
import type { DrawnFormat, ExportFormat } from '../formats/write/export-formats';
import type { Graph } from '../graph/graph';
import { problemOf } from '../runs/record';
import type { RunRecord } from '../runs/schema';
import { boundTableOf, traceTableOf } from './bound-tables';
import { documentOf } from './document';
import { DRAWN_WRITERS } from './drawn-writers';
import { findingsOf } from './findings';

export interface ExportOptions extends Pick<Answer, 'positions' | 'crs' | 'warn'> {
  /** Where the record is one budget of a sweep, or was changed by hand: the run as it is stored. */
  readonly run?: RunRecord;
}

const isDrawn = (format: ExportFormat): format is DrawnFormat => format in DRAWN_WRITERS;

export async function exportRun(
  record: RunRecord,
  graph: Graph,
  format: ExportFormat,
  { run = record, ...options }: ExportOptions = {},
): Promise<Parts> {
  if (!record.best) throw new InputError(`run ${record.runId} has no answer yet`);
  if (isDrawn(format)) return DRAWN_WRITERS[format](findingsOf(record, record.best, graph, run), options);
  return checkedExport(format, {
    ...problemOf(record, graph),
    removed: record.best.elements,
    document: documentOf(record, graph),
    ...traceTableOf(record),
    boundTable: boundTableOf(record),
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
