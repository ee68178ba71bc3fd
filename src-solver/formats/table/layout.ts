import { InputError } from '../../basics/errors';
import { isBlank, isTypedNumber } from '../bytes/numbers';
import type { ReadOptions } from '../types';
import { chosenColumn, columnsOf, widthOf, type Column } from './columns';
import { chooseEnds } from './ends/choose-ends';
import { ColumnPair } from './ends/column-pair';
import type { Ends } from './ends/ends';
import { unlessImplausible } from './ends/plausible';
import { isTotal, isUnitsRow, topOf, type Top } from './header';
import type { Row, Table } from './table';

/** A table's rows of data, and what a sample says about their columns. */
export interface Body extends Top {
  readonly rows: Row[];
  readonly isWhole: boolean;
  readonly columns: Column[];
  /** A closing row of sums. */
  readonly totalRow?: Row;
}

export type Layout = Body & Ends;

export function bodyOf(table: Table, { header, firstLine }: Top, idColumn = 0): Body {
  const { rows: sampled, isWhole } = table.sample();
  const isHeader = (cells: string[]): boolean => header?.cells.every((name, place) => name === cells[place]) ?? false;
  const rows = sampled.filter(({ line, cells }) => line >= firstLine && !isHeader(cells));
  if (header && isUnitsRow(rows, idColumn)) firstLine = (rows.shift() as Row).line + 1;
  const totalRow = closesWithTotal(rows) ? rows.pop() : undefined;
  let columns = columnsOf(rows, header);
  if (header && hasRowNames(header, rows, columns, isWhole)) {
    header = { ...header, cells: ['', ...header.cells] };
    columns = columnsOf(rows, header);
  }
  return { header, firstLine, rows, isWhole, columns, totalRow };
}

/** Where the edges begin and which two columns hold them. It has a `doubt` where the user must say. */
export function layoutOf(
  table: Table,
  options: ReadOptions,
  body = bodyOf(table, topOf(table, options.headerRow, [options.source, options.target])),
): Layout {
  const width = Math.max(2, widthOf(table.head));
  const [source, target] = [options.source, options.target].map((choice) =>
    choice === undefined ? undefined : chosenColumn(choice, body.header, width),
  );
  if (source !== undefined && target !== undefined) {
    const doubt = source === target ? `column ${source + 1} is both the source and the target` : undefined;
    return { ...body, source, target, evidence: 'names', doubt };
  }
  const ends = chooseEnds(body.columns, body.header, body.isWhole);
  const given = source ?? target;
  if (given === undefined) return { ...body, ...(options.format ? ends : unlessImplausible(ends, body.columns)) };
  const other = partnerOf(given, ends, body);
  return { ...body, source: source ?? other, target: target ?? other, evidence: 'names' };
}

export function checkLayout({ doubt }: Layout): void {
  if (doubt) throw new InputError(doubt);
}

/** The other end, where the user named only one. */
function partnerOf(given: number, { source, target, doubt }: Ends, { columns }: Body): number {
  if (!doubt && given === source) return target;
  if (!doubt) return given === target ? source : Math.min(source, target);
  return columns.find(({ place }) => place !== given)?.place ?? given + 1;
}

/** A word for a sum, with nothing but numbers beside it, that is no node further up. */
function closesWithTotal(rows: Row[]): boolean {
  const [word, ...rest] = rows.at(-1)?.cells.filter((cell) => !isBlank(cell)) ?? [];
  if (rows.length < 2 || !isTotal(word) || !rest.every((cell) => isTypedNumber(cell))) return false;
  return !rows.slice(0, -1).some(({ cells }) => cells.includes(word));
}

/** R numbers the rows in a column that has no name, so each name stands one column too far left. */
function hasRowNames(header: Row, rows: Row[], [numbers, second, third]: Column[], isWhole: boolean): boolean {
  if (!third || !rows.every(({ cells }) => cells.length === header.cells.length + 1)) return false;
  if (!numbers.isKey || !numbers.rises || numbers.kind !== 'whole' || third.place !== 2) return false;
  if (!rows.some(({ cells }) => cells.at(-1))) return false;
  if (second.kind === 'text') return third.kind === 'text' || header.cells.length > 2;
  // Or else it is a tree with a last column that has no name.
  const first = new ColumnPair(numbers, second, isWhole);
  const later = new ColumnPair(second, third, isWhole);
  if (later.isCoordinated && later.overlaps) return true;
  return (
    third.kind === 'whole' &&
    rows.length > 3 &&
    numbers.least === 1 &&
    !first.isTree &&
    !(second.isKey && first.likeness > 0.9)
  );
}
