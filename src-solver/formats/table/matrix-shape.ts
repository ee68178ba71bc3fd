import { isNumber, numberOf } from '../bytes/lines';
import { isBlank } from '../bytes/numbers';
import { coordinateColumns, namesMeasure } from './column-names';
import { isTotal } from './header';
import { filledCount, type Row, type Table } from './table';

/** How a table would be read as a matrix. */
export interface MatrixShape {
  /** The number of columns of values. */
  readonly size: number;
  /** The names above the columns, if any. */
  readonly names?: string[];
  readonly hasRowNames: boolean;
  /** The cell above the names of the rows. */
  readonly corner?: string;
  /** The rows and the columns are different things, such as people and clubs. */
  readonly isTwoMode: boolean;
  /** The first rows of values. */
  readonly rows: Row[];
  /** The last column holds sums. */
  readonly hasTotals?: boolean;
}

/** From this width on, a table of numbers is hardly an edge list with attributes. */
const WIDE = 7;
/** A table of counts with fewer zeros than this may as well describe its rows. */
const SPARSE = 0.3;

/** 1 for a mark such as x, 0 for a blank, NaN for what is no entry of a matrix. */
export function entryOf(cell: string): number {
  if (cell === '0' || cell === '') return 0;
  if (isNumber(cell)) return numberOf(cell);
  if (/^(x|×|✓|✔|•|\*|y|yes|true)$/i.test(cell)) return 1;
  return isBlank(cell) || /^(\.|n|no|false)$/i.test(cell) ? 0 : NaN;
}

export function withoutPadding(cells: string[], width: number): string[] {
  return cells.length > width && cells.slice(width).every((cell) => cell === '') ? cells.slice(0, width) : cells;
}

export function matrixShapeOf(table: Table): MatrixShape {
  const { head } = table;
  const lastFilled = (cells: string[]): number => cells.reduce((last, cell, column) => (cell ? column + 1 : last), 0);
  const width = Math.max(0, ...head.map(({ cells }) => lastFilled(cells)));
  const top = Math.max(
    0,
    head.findIndex(({ cells }) => filledCount(cells) >= Math.max(2, width - 1)),
  );
  const [first, ...below] = head.slice(top).map(({ cells, line }) => ({ line, cells: withoutPadding(cells, width) }));
  if (!first) return { size: 0, hasRowNames: false, isTwoMode: false, rows: [] };
  const rest = below.filter(({ cells }, place) => place < below.length - 1 || !isTotal(cells[0]));
  const hasTotals = isTotal(first.cells.at(-1));
  const names = first.cells.slice(first.cells.length - (width - 1), hasTotals ? -1 : undefined);
  const nameSet = new Set(names);
  const corner = first.cells.length < width ? '' : first.cells[0];
  const named = { size: names.length, names, hasRowNames: true, corner, rows: rest, hasTotals };
  if (nameSet.size === names.length && rest.length > 0 && !isNumber(corner)) {
    if (rest.every(({ cells }) => nameSet.has(cells[0]))) {
      // People and clubs may both be numbered from 1.
      const isTwoMode =
        names.every(isNumber) && isSmallerThan(names.length, table, rest) && !isSymmetric(valuesOf(named));
      return { ...named, isTwoMode };
    }
    const rowNames = new Set(rest.map(({ cells }) => cells[0]));
    if (
      rowNames.size === rest.length &&
      (corner === '' ||
        rest.some(
          ({ cells }) => !/^[01]$/.test(cells[0]) && (rest.length !== width || Number.isNaN(entryOf(cells[0]))),
        ))
    )
      return { ...named, isTwoMode: true };
  }
  const countsUp =
    rest.length === width && first.cells.every((cell, column) => Number(cell) === Number(first.cells[0]) + column);
  const hasNames = countsUp || first.cells.every((cell) => !isNumber(cell) && Number.isNaN(entryOf(cell || '?!')));
  const rows = hasNames ? rest : [first, ...rest];
  const bare = { size: width, names: hasNames ? first.cells : undefined, hasRowNames: false, rows };
  // A square matrix that is cut short is still symmetric as far as it goes.
  const isTwoMode =
    rows.length > width || (width > 2 && rowCountOf(table, rows) !== width && !isSymmetric(valuesOf(bare)));
  return { ...bare, isTwoMode };
}

function isSmallerThan(size: number, table: Table, rows: Row[]): boolean {
  return rows.length < size && rowCountOf(table, rows) < size;
}

/** The head may not hold them all. */
function rowCountOf(table: Table, rows: Row[]): number {
  const { rows: sampled, isWhole } = table.sample();
  if (isWhole) return sampled.filter(({ line }) => line >= rows[0]?.line).length;
  let count = 0;
  table.forEach((_, line) => (count += Number(line >= rows[0]?.line)));
  return count;
}

function valuesOf({ rows, hasRowNames, size }: Omit<MatrixShape, 'isTwoMode'>): number[][] {
  return rows.map(({ cells }) => cells.slice(Number(hasRowNames), Number(hasRowNames) + size).map(entryOf));
}

function isSymmetric(values: number[][]): boolean {
  return values.every((row, place) => values.every((other, column) => row[column] === other[place]));
}

/** A quick look, which spares a long edge list the counting of its rows. */
function mayBeMatrix({ head }: Table): boolean {
  const { cells: late = [] } = head.at(-2) ?? {};
  if (head.length > 2 && late.slice(1, -1).some((cell) => Number.isNaN(entryOf(cell)))) return false;
  const isLongAndNarrow = late.length < WIDE && head.length > 2 * late.length + 3;
  const startsWithIds = head.every(({ cells }) => isNumber(cells[0])) && head.some(({ cells }) => Number(cells[0]) > 1);
  return !(isLongAndNarrow && startsWithIds);
}

/** The shape of a table that can only be meant as a matrix. */
export function evidentMatrix(table: Table): MatrixShape | undefined {
  if (!mayBeMatrix(table)) return undefined;
  const shape = matrixShapeOf(table);
  const { size, names, hasRowNames, corner, isTwoMode, rows } = shape;
  const values = valuesOf(shape);
  if (size < 2 || rows.length < 2 || values.some((row) => row.some(Number.isNaN))) return undefined;
  if (hasRowNames && !isTwoMode) return shape;
  const describesRows = names?.some(namesMeasure) || coordinateColumns(names ?? []).size > 0;
  if (describesRows && isTwoMode) return undefined;
  const entries = values.flat();
  const isBinary = entries.every((value) => value === 0 || value === 1);
  const isSparse =
    entries.every((value) => Number.isInteger(value) && value >= 0) &&
    entries.filter((value) => value === 0).length >= SPARSE * entries.length;
  const isEven = rows.every(({ cells }) => cells.length === rows[0].cells.length);
  if (hasRowNames) {
    const hasTextNames = rows.every(({ cells }) => !isNumber(cells[0]));
    const fits = isBinary ? hasTextNames || size > 2 : isSparse && (size >= WIDE || (corner === '' && hasTextNames));
    return fits && isEven ? shape : undefined;
  }
  const hasEmptyDiagonal = values.every((row, place) => row[place] === 0);
  if (size <= 2) return undefined;
  if (isTwoMode && rows.length > size)
    return isEven && (isBinary || (isSparse && size >= WIDE && hasZerosFirst(values))) ? shape : undefined;
  if (rowCountOf(table, rows) !== size)
    return size > 3 && (isBinary || hasEmptyDiagonal || (isTwoMode && isSparse && size >= WIDE)) ? shape : undefined;
  const isSquareMatrix =
    isBinary || (hasEmptyDiagonal && (size > 3 || isSymmetric(values))) || (size >= WIDE && !names);
  return isSquareMatrix || rows.length < size ? shape : undefined;
}

/** The first two columns of a wide edge list hold ids, which are hardly ever 0. */
function hasZerosFirst(values: number[][]): boolean {
  return values.filter(([first, second]) => first === 0 && second === 0).length >= SPARSE * SPARSE * values.length;
}
