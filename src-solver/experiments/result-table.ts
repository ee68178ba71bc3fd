import { percentAbove } from '../damage/bound-wording';
import type { GoalKind } from '../damage/list';
import type { ElementKind } from '../damage/problem';
import { csvLine } from '../formats/write/csv';

/** A row of the paper's Table 1. Null where no run has finished, or nothing is published. */
export interface ResultRow {
  readonly name: string;
  readonly nodes: number;
  readonly budget: number | null;
  /** Present for a size cap, and for an order, whose objective is its area. */
  readonly maxComponent?: number;
  readonly goal: GoalKind;
  /** Such as "budget 10, 3 hops". */
  readonly problem: string;
  readonly remove: ElementKind;
  readonly weighted: boolean;
  readonly algorithm: string;
  readonly runs: number;
  readonly plannedRuns: number;
  readonly best: number | null;
  readonly average: number | null;
  readonly averageSecondsToBest: number | null;
  /** The runs that reached `best`. */
  readonly successes: number;
  readonly published: number | null;
  readonly gapPercent: number | null;
  /** The highest of any run. */
  readonly lowerBound: number | null;
  /** The most that `best` can be above the optimum. Null too while the bound is 0. */
  readonly aboveOptimumPercent: number | null;
  readonly optimal: boolean;
  readonly runIds: string[];
  /** Of the objectives, as of a sample. Null with fewer than two runs. */
  readonly standardDeviation: number | null;
  /** Null too if a run did not record its own. */
  readonly averageCpuSeconds: number | null;
  readonly seeds: SeedRow[];
}

/** One finished run. */
export interface SeedRow {
  readonly runId: string;
  readonly seed: number;
  readonly threads: number | null;
  readonly objective: number;
  readonly secondsToBest: number;
  readonly seconds: number;
  readonly cpuSeconds: number | null;
}

/** The header and the rows, as they are printed. */
export interface TextTable {
  readonly cells: string[][];
  /** The first so many hold no numbers. */
  readonly textColumns: number;
  /** The row and the column of each such cell. */
  readonly bold?: [number, number][];
  readonly caption?: string;
  /** The last columns are these groups' in turn, and their titles begin with the group's and a colon. */
  readonly groups?: string[];
}

export const TABLE_FORMATS = { csv: 'csv', markdown: 'md', latex: 'tex' } as const;
export type TableFormat = keyof typeof TABLE_FORMATS;

/** For an order's area, and other small fractions. */
const FINE_DIGITS = 6;
const FINE_BELOW = 100;

const BOUND_HEADER = ['Lower bound', 'Above optimum (%)', 'Proven'];

function boundCellsOf({ best, lowerBound, optimal }: ResultRow): unknown[] {
  if (best === null) return BOUND_HEADER.map(() => '');
  const percent = lowerBound === null ? Infinity : percentAbove(best, lowerBound);
  return [lowerBound, percent < Infinity ? percent : '', optimal ? 'yes' : 'no'];
}

export function instanceCell({ name, goal, problem, remove, weighted }: ResultRow): string {
  const details = [
    goal !== 'pairs' && goal !== 'hops' && problem,
    remove === 'edges' && remove,
    weighted && 'weighted',
  ];
  return [name, ...details].filter(Boolean).join(', ');
}

/** One of a row's objectives, or their mean or spread. */
export function formatObjective({ goal, best }: ResultRow, value: number | null, isOfRun = false): string {
  if (value === null) return '';
  const isFine = goal === 'order' || (best !== null && !Number.isInteger(best) && best < FINE_BELOW);
  return isFine
    ? value.toPrecision(FINE_DIGITS)
    : isOfRun && Number.isInteger(value)
      ? String(value)
      : value.toFixed(1);
}

/** The header, then the rows. The columns of the bound are there if any row has one. */
export function resultCells(rows: readonly ResultRow[]): string[][] {
  const hasBounds = rows.some(({ lowerBound }) => lowerBound !== null);
  const header = [
    'Instance',
    'Algorithm',
    'Budget',
    'Runs',
    'Best',
    'Average',
    'Time to best (s)',
    'Successes',
    'Published',
    'Gap (%)',
    ...(hasBounds ? BOUND_HEADER : []),
    'Std. dev.',
    'CPU time (s)',
  ];
  const cellsOf = (row: ResultRow): unknown[] => [
    instanceCell(row),
    row.algorithm,
    row.budget,
    row.runs < row.plannedRuns ? `${row.runs} of ${row.plannedRuns}` : row.runs,
    row.goal === 'order' ? formatObjective(row, row.best) : row.best,
    formatObjective(row, row.average),
    row.averageSecondsToBest?.toFixed(1),
    row.successes,
    row.published,
    row.gapPercent?.toFixed(2),
    ...(hasBounds ? boundCellsOf(row) : []),
    formatObjective(row, row.standardDeviation),
    row.averageCpuSeconds?.toFixed(1),
  ];
  return [header, ...rows.map((row) => cellsOf(row).map((cell) => String(cell ?? '')))];
}

const LATEX_WORDS: Record<string, string> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

export function formatTable(
  { cells, textColumns, bold = [], caption, groups = [] }: TextTable,
  format: TableFormat,
): string {
  if (format === 'csv') return cells.map(csvLine).join('');
  const isText = cells[0].map((_, column) => column < textColumns);
  const escaped = format === 'markdown' ? inMarkdown : inLatex;
  // In both, a line break would end the row.
  const lines = cells.map((row) => row.map((cell) => escaped(cell.replace(/[\n\r\v\f\u0085\u2028\u2029]+/g, ' '))));
  for (const [row, column] of bold)
    lines[row][column] = format === 'markdown' ? `**${lines[row][column]}**` : `\\textbf{${lines[row][column]}}`;
  if (format === 'markdown') {
    const [header, ...body] = lines;
    const table = [header, isText.map((text) => (text ? '---' : '--:')), ...body].map(
      (row) => `| ${row.join(' | ')} |\n`,
    );
    return `${table.join('')}${caption ? `\n${escaped(caption)}\n` : ''}`;
  }
  const spans = groups.map((group) => cells[0].filter((title) => title.startsWith(`${group}: `)).length);
  const above = groups.map((group, place) => `\\multicolumn{${spans[place]}}{c}{${escaped(group)}}`);
  const blanks = cells[0].slice(spans.reduce((sum, span) => sum + span, 0)).map(() => '');
  if (groups.length > 0) lines[0] = lines[0].map((title) => title.replace(/^.*: /, ''));
  // The end of the row before would take a leading [ or * as its own argument.
  const [header, ...body] = lines.map((row) => `${row.join(' & ').replace(/^\s*[[*]/, '{}$&')} \\\\`);
  const columns = isText.map((text) => (text ? 'l' : 'r')).join('');
  const tabular = [
    `\\begin{tabular}{${columns}}`,
    '\\hline',
    ...(groups.length > 0 ? [`${[...blanks, ...above].join(' & ')} \\\\`] : []),
    header,
    '\\hline',
    ...body,
    '\\hline',
    '\\end{tabular}',
  ];
  const whole = caption
    ? ['\\begin{table}', '\\centering', `\\caption{${escaped(caption)}}`, ...tabular, '\\end{table}']
    : tabular;
  return `${whole.join('\n')}\n`;
}

function inMarkdown(text: string): string {
  return text.replace(/[\\|<*_`[~&]/g, '\\$&');
}

function inLatex(text: string): string {
  return text.replace(/[\\~^<>|&%$#_{}]/g, (sign) => (LATEX_WORDS[sign] ? `\\${LATEX_WORDS[sign]}{}` : `\\${sign}`));
}
