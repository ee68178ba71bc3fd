import type { ReadOptions } from '../types';
import { readingOf, type TableReading } from './reading';
import { sheetNamed, sheetNames, type Sheet } from './xlsx-table';

const EDGE_SHEET = /edge|link|line|branch|pipe|arc|relation|connection|interaction|network|adjacency|matrix/i;

export interface SheetChoice {
  readonly sheet: Sheet;
  /** Set where another sheet is as good. */
  readonly doubt?: string;
  /** Other sheets that hold edges too. */
  readonly others: Sheet[];
}

/** The named sheet, or else the one with the best evidence of edges. Among equals, the sheet's name decides. */
export function chooseSheet(sheets: Sheet[], options: ReadOptions): SheetChoice {
  if (options.sheet !== undefined) return { sheet: sheetNamed(sheets, options.sheet), others: [] };
  if (sheets.length === 1) return { sheet: sheets[0], others: [] };
  const rated = sheets.map((sheet) => ({ sheet, rating: ratingOf(sheet, options) }));
  const top = Math.max(...rated.map(({ rating }) => rating));
  const best = rated.filter(({ rating }) => rating === top).map(({ sheet }) => sheet);
  const named = best.filter(({ name }) => EDGE_SHEET.test(name));
  const [sheet, ...equals] = named.length > 0 ? named : best;
  const others = rated.filter((each) => each.sheet !== sheet && each.rating >= 3).map((each) => each.sheet);
  if (equals.length === 0) return { sheet, others };
  const which = top > 1 ? 'may each hold the edges' : 'hold no evident edges';
  return { sheet, others, doubt: `the sheets ${sheetNames([sheet, ...equals])} ${which}; choose one with --sheet` };
}

function ratingOf({ table }: Sheet, options: ReadOptions): number {
  let reading: TableReading;
  try {
    reading = readingOf(table, options);
  } catch {
    // It lacks a column that the options name.
    return -1;
  }
  if (reading.kind === 'matrix') return reading.shape.isTwoMode ? 2 : 3;
  if (reading.kind === 'neighbours') return 3;
  const { doubt, isNodeTable, evidence, columns } = reading.layout;
  if (isNodeTable || columns.length < 2) return 0;
  return doubt ? 1 : { position: 2, values: 3, names: 4 }[evidence];
}
