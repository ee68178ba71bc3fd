import { InputError } from '../basics/errors';
import { finish } from '../basics/steps';
import { assessing, type Assessment } from '../damage/assess';
import { rulesOf } from '../damage/list';
import { sharesAmong } from '../damage/near-best';
import { codeOf, inFile, isDiskFault, reasonOf } from '../formats/errors';
import { writeAtomically } from '../formats/write/atomic';
import { checkedExport } from '../formats/write/checked-export';
import { csvLine } from '../formats/write/csv';
import type { Answer, Parts } from '../formats/write/export-answer';
import type { DrawnFormat, ExportFormat } from '../formats/write/export-formats';
import type { Graph } from '../graph/graph';
import { answeredProblemOf } from '../runs/record';
import type { RunRecord } from '../runs/schema';
import { studyOf } from '../studies/list';
import { boundTableOf, traceTableOf } from './bound-tables';
import { documentOf } from './document';
import { DRAWN_WRITERS } from './drawn-writers';
import { findingsOf } from './findings';

export interface ExportOptions extends Pick<Answer, 'positions' | 'crs' | 'warn'> {
  /** Where the record is one point of a study, or was changed by hand: the run as it is stored. */
  readonly run?: RunRecord;
  /** Of the record's answer, where the caller has it already. */
  readonly assessment?: Assessment;
}

const isDrawn = (format: ExportFormat): format is DrawnFormat => format in DRAWN_WRITERS;

export async function exportRun(
  record: RunRecord,
  graph: Graph,
  format: ExportFormat,
  { run = record, assessment: known, ...options }: ExportOptions = {},
): Promise<Parts> {
  const study = studyOf(record.info);
  if (!record.best) throw new InputError(`run ${record.runId} has no answer yet`);
  const problem = answeredProblemOf(record, graph);
  const removed = record.best.elements;
  await rulesOf(problem.goal).load?.();
  let assessed = known?.isPartial ? undefined : known;
  const assessment = (): Assessment => (assessed ??= finish(assessing(problem, removed)));
  if (isDrawn(format)) return DRAWN_WRITERS[format](findingsOf(record, record.best, graph, run, assessment()), options);
  const needsTable = study && (format === 'xlsx' || (format === 'csv' && study.isTable));
  const studyTable = needsTable ? study.table(problem, record, record.info.settings) : undefined;
  if (studyTable && format === 'csv') return [studyTable.columns, ...studyTable.rows].map(csvLine);
  // That column tells what the run's own answer hardens.
  const isOtherHardening = record !== run && run.points.some(({ hardened }) => hardened);
  return checkedExport(format, {
    ...problem,
    removed,
    assessment,
    inOthers: sharesAmong(removed, record.alternatives),
    tables: studyTable && [studyTable],
    elementColumn: isOtherHardening ? undefined : studyOf(run.info)?.elementColumn?.(problem, run),
    document: () => documentOf(record, graph, known ?? finish(assessing(problem, removed, 'brief'))),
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
    if (isDiskFault(error)) throw new Error(`${file}: ${reasonOf(error)}`, { cause: error });
    throw inFile(file, codeOf(error) === 'EBUSY' ? new InputError('another program has it open') : error);
  }
}
