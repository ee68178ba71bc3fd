import { formatDuration, formatNumber } from '../basics/format';
import { boundSentences, gapCell } from '../damage/bound-wording';
import { describeOutcome } from '../damage/wording';
import { exactJson } from '../formats/write/json';
import type { Graph } from '../graph/graph';
import { describeEdge } from '../network/edges';
import { documentOf } from '../report/document';
import { describeProblem, wholeGraphOf } from '../report/run-wording';
import type { Best, RunRecord, RunStatus } from '../runs/schema';
import { BASELINES, type Baseline } from '../search/baselines/names';

const MAX_LISTED_IDS = 1000;
const BAR_WIDTH = 24;
const NARROW_BAR_WIDTH = 10;

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

export function showProgress(share: number, text: string): void {
  if (!process.stderr.isTTY) return;
  const room = (process.stderr.columns || 80) - 1;
  const width = BAR_WIDTH + text.length < room ? BAR_WIDTH : NARROW_BAR_WIDTH;
  const filled = Math.round(width * Math.min(1, share || 0));
  const line = `${'█'.repeat(filled)}${'░'.repeat(width - filled)} ${printable(text)}`;
  process.stderr.write(`\r${line.slice(0, room)}\x1b[K`);
}

export function warn(warning: string): void {
  clearProgress();
  console.error(`warning: ${printable(warning)}`);
}

export function printJson(value: unknown): void {
  console.log(exactJson(value));
}

/** The first row is the header. Columns of numbers are set to the right. */
export function printTable(table: string[][], print = console.log): void {
  const columns = table[0].map((_, column) => ({
    width: table.reduce((widest, cells) => Math.max(widest, cells[column].length), 0),
    isNumeric: table.slice(1).every((cells) => /^[-\d,.]*$/.test(cells[column])),
  }));
  const padded = (cell: string, column: number): string =>
    printable(cell)[columns[column].isNumeric ? 'padStart' : 'padEnd'](columns[column].width);
  print(table.map((cells) => cells.map(padded).join('  ').trimEnd()).join('\n'));
}

/** Nodes stand on one line, and edges on one each. */
function removedLines({ elements, removed, removedEdges }: Best, graph: Graph | undefined, count: number): string[] {
  if (removedEdges) {
    const edges = removedEdges
      .slice(0, count)
      .map((ends, place) => (graph ? describeEdge(graph, elements[place]) : ends.join(' to ')));
    return ['Removed:', ...edges];
  }
  const listed = removed.slice(0, count).map((id, place) => {
    const label = graph?.labels?.[elements[place]];
    return `${/[\s"]/.test(id) ? JSON.stringify(id) : id}${label && label !== id ? ` (${label})` : ''}`;
  });
  return [`Removed: ${listed.join(graph?.labels ? ', ' : ' ')}`];
}

function sweepCells({ points, info: { settings } }: RunRecord): string[][] {
  const names = Object.keys(BASELINES) as Baseline[];
  const rows = points.map((point) => [
    ...[point.budget, point.objective, ...names.map((name) => point.baselines[name])].map(formatNumber),
    ...(settings.prove ? [formatNumber(point.lowerBound ?? 0), gapCell(point)] : []),
  ]);
  const ofBound = settings.prove ? ['Lower bound', 'Above optimum'] : [];
  return [['Budget', 'Linchpin', ...Object.values(BASELINES), ...ofBound], ...rows];
}

interface RunPrinting {
  readonly asJson?: boolean;
  readonly status?: RunStatus;
  /** A run that is not in the history has no id to go by, so all of its answer is printed. */
  readonly isSaved?: boolean;
  readonly print?: (text: string) => void;
}

export function printRun(record: RunRecord, graph: Graph | undefined, printing: RunPrinting): void {
  const { asJson, status = record.info.status, isSaved = true, print = console.log } = printing;
  if (asJson) return printJson({ ...documentOf(record, graph), status, ...(!isSaved && { runId: null }) });
  const { runId, info, best } = record;
  if (info.budgets) printTable(sweepCells(record), print);
  else if (best) {
    const total = best.elements.length;
    print(describeOutcome(info.goal, wholeGraphOf(info), { ...best, removedCount: total }, info.remove));
    if (info.lowerBound !== undefined) print(boundSentences(best.objective, info.lowerBound));
    const count = isSaved ? Math.min(MAX_LISTED_IDS, total) : total;
    const more = total > count ? ` … ("linchpin export ${runId} --format ids" lists all)` : '';
    print(`${removedLines(best, graph, count).map(printable).join('\n  ')}${printable(more)}`);
  }
  const found = best
    ? `best after ${formatDuration(best.secondsToBest)} of ${formatDuration(info.seconds)}`
    : 'no answer yet';
  print(
    `${isSaved ? `Run ${printable(runId)}` : 'Unsaved run'} (${describeProblem({ ...info, budgets: undefined })}, ${info.settings.algorithm}, seed ${info.settings.seed}): ${status}, ${found}.`,
  );
}
