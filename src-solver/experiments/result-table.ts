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
}

export const TABLE_FORMATS = { csv: 'csv', markdown: 'md', latex: 'tex' } as const;
export type TableFormat = keyof typeof TABLE_FORMATS;

const AREA_DIGITS = 6;

const BOUND_HEADER = ['Lower bound', 'Above optimum (%)', 'Proven'];

function boundCellsOf({ best, lowerBound, optimal }: ResultRow): unknown[] {
  if (best === null) return BOUND_HEADER.map(() => '');
  const percent = lowerBound === null ? Infinity : percentAbove(best, lowerBound);
  return [lowerBound, percent < Infinity ? percent : '', optimal ? 'yes' : 'no'];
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
  ];
  const cellsOf = (row: ResultRow): unknown[] => [
    [
      row.name,
      row.goal !== 'pairs' && row.goal !== 'hops' && row.problem,
      row.remove === 'edges' && row.remove,
      row.weighted && 'weighted',
    ]
      .filter(Boolean)
      .join(', '),
    row.algorithm,
    row.budget,
    row.runs < row.plannedRuns ? `${row.runs} of ${row.plannedRuns}` : row.runs,
    row.goal === 'order' ? row.best?.toPrecision(AREA_DIGITS) : row.best,
    row.goal === 'order' ? row.average?.toPrecision(AREA_DIGITS) : row.average?.toFixed(1),
    row.averageSecondsToBest?.toFixed(1),
    row.successes,
    row.published,
    row.gapPercent?.toFixed(2),
    ...(hasBounds ? boundCellsOf(row) : []),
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

export function formatResults(rows: readonly ResultRow[], format: TableFormat): string {
  const table = resultCells(rows);
  const isText = table[0].map((_, column) => column < 2);
  if (format === 'csv') return table.map(csvLine).join('');
  // In both, a line break would end the row.
  const lines = table.map((cells) => cells.map((cell) => cell.replace(/[\n\r\v\f\u0085\u2028\u2029]+/g, ' ')));
  if (format === 'markdown') {
    const [header, ...body] = lines.map((cells) => cells.map((cell) => cell.replace(/[\\|<*_`[~&]/g, '\\$&')));
    return [header, isText.map((text) => (text ? '---' : '--:')), ...body]
      .map((cells) => `| ${cells.join(' | ')} |\n`)
      .join('');
  }
  const escaped = (cell: string): string =>
    cell.replace(/[\\~^<>|&%$#_{}]/g, (sign) => (LATEX_WORDS[sign] ? `\\${LATEX_WORDS[sign]}{}` : `\\${sign}`));
  // The end of the row before would take a leading [ or * as its own argument.
  const [header, ...body] = lines.map(
    (cells) =>
      `${cells
        .map(escaped)
        .join(' & ')
        .replace(/^\s*[[*]/, '{}$&')} \\\\`,
  );
  const columns = isText.map((text) => (text ? 'l' : 'r')).join('');
  return [`\\begin{tabular}{${columns}}`, '\\hline', header, '\\hline', ...body, '\\hline', '\\end{tabular}', ''].join(
    '\n',
  );
}
