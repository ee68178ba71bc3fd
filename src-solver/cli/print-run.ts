import { formatDuration, formatNumber } from '../basics/format';
import type { Cell, Table } from '../basics/table';
import { assessing, type Assessment } from '../damage/assess';
import { edgeSetFor, type Scope } from '../damage/elements';
import { rulesOf } from '../damage/list';
import { inSlices } from '../engine/slices';
import type { Graph } from '../graph/graph';
import { documentOf } from '../report/document';
import { describeBest, describeBoundOf, describeProblem, notesOf } from '../report/run-wording';
import { answeredProblemOf } from '../runs/record';
import type { Best, RunRecord, RunStatus } from '../runs/schema';
import { studyOf } from '../studies/list';
import { clearProgress, printable, printJson, printTable, showProgress, warn } from './output';

const MAX_LISTED_IDS = 1000;
/** Of a table that explains an answer, and of one that ranks every element. */
const MAX_EXPLAINING_ROWS = 10;
const MAX_RANKED_ROWS = 20;
/** A user who has stopped a run does not wait for more than its answer. */
const HURRIED_MS = 200;

/** Nothing if there is no answer, or no time for it. */
export async function assessmentOf(
  record: RunRecord,
  graph: Graph,
  isHurried = false,
): Promise<Assessment | undefined> {
  if (!record.best) return undefined;
  return inSlices(assessing(answeredProblemOf(record, graph), record.best.elements, 'brief'), {
    signal: isHurried ? AbortSignal.timeout(HURRIED_MS) : undefined,
    onJudging: (share) => showProgress(share, 'looking at the answer'),
  }).finally(clearProgress);
}

/** Nodes stand on one line, and edges on one each. */
function removedLines({ elements, removed, removedEdges }: Best, scope: Scope | undefined, count: number): string[] {
  const graph = scope?.graph;
  if (removedEdges) {
    const edges = removedEdges
      .slice(0, count)
      .map((ends, place) => (scope ? edgeSetFor(scope).describe(elements[place]) : ends.join(' to ')));
    return ['Removed:', ...edges];
  }
  const listed = removed.slice(0, count).map((id, place) => {
    const label = graph?.labels?.[elements[place]];
    return `${/[\s"]/.test(id) ? JSON.stringify(id) : id}${label && label !== id ? ` (${label})` : ''}`;
  });
  return [`Removed: ${listed.join(graph?.labels ? ', ' : ' ')}`];
}

function printFindings(
  { columns, rows, rowCount = rows.length }: Table,
  mostRows: number,
  print: (text: string) => void,
): void {
  const textOf = (cell: Cell): string =>
    typeof cell === 'number' ? formatNumber(cell) : typeof cell === 'boolean' ? (cell ? 'yes' : 'no') : (cell ?? '');
  printTable([[...columns], ...rows.slice(0, mostRows).map((row) => row.map(textOf))], print);
  if (rowCount > mostRows) print(`… and ${formatNumber(rowCount - mostRows)} more; an exported workbook lists all.`);
}

interface RunPrinting {
  readonly asJson?: boolean;
  readonly status?: RunStatus;
  /** A run that is not in the history has no id to go by, so all of its answer is printed. */
  readonly isSaved?: boolean;
  readonly assessment?: Assessment;
  readonly print?: (text: string) => void;
}

export function printRun(record: RunRecord, graph: Graph | undefined, printing: RunPrinting): void {
  const { asJson, status = record.info.status, isSaved = true, assessment, print = console.log } = printing;
  const { runId, info, best } = record;
  const notes = notesOf(info, assessment);
  if (asJson) {
    if (process.stderr.isTTY) notes.forEach(warn);
    return printJson({ ...documentOf(record, graph, assessment), status, ...(!isSaved && { runId: null }) });
  }
  const problem = graph && answeredProblemOf(record, graph);
  const study = studyOf(info);
  const printCaveats = (): void => {
    for (const note of notes) print(printable(note));
    if (best && problem) print(rulesOf(info.goal).words.leavesOut(problem));
  };
  if (study) {
    if (study.isTable) for (const sentence of study.summary(problem, record, info.seconds)) print(printable(sentence));
    const mostRows = study.pointCount || record.points.length > 1 || !isSaved ? Infinity : MAX_RANKED_ROWS;
    printFindings(study.table(problem, record, info.settings, mostRows), mostRows, print);
    printCaveats();
  } else if (best) {
    const total = best.elements.length;
    print(printable(describeBest(info, best, problem)));
    if (info.lowerBound !== undefined) print(describeBoundOf(info, best, info.lowerBound, problem));
    printCaveats();
    const count = isSaved ? Math.min(MAX_LISTED_IDS, total) : total;
    const more = total > count ? ` … ("linchpin export ${runId} --format ids" lists all)` : '';
    print(`${removedLines(best, problem, count).map(printable).join('\n  ')}${printable(more)}`);
    for (const sentence of assessment?.sentences ?? []) print(printable(sentence));
    for (const table of assessment?.tables ?? []) {
      print(`${table.title}:`);
      printFindings(table, MAX_EXPLAINING_ROWS, print);
    }
  }
  const found = best
    ? `best after ${formatDuration(best.secondsToBest)} of ${formatDuration(info.seconds)}`
    : 'no answer yet';
  print(
    `${isSaved ? `Run ${printable(runId)}` : 'Unsaved run'} (${describeProblem(study?.isTable ? info : { ...info, study: undefined })}, ${info.settings.algorithm}, seed ${info.settings.seed}): ${status}, ${found}.`,
  );
}
