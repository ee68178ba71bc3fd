import { InputError } from '../../graph/errors';
import { quoted } from '../errors';
import type { GraphBuilder } from '../graph-builder';
import { isNumber, numberOf } from '../lines';
import { filledCount, HEAD_ROWS, type Row, type Table } from './table';

interface Shape {
  readonly size: number;
  /** The names above the columns, if any. */
  readonly names?: string[];
  readonly hasRowNames: boolean;
  readonly rows: Row[];
}

/** From this width on, a table of numbers is hardly an edge list with attributes. */
const WIDE = 7;

function withoutPadding(cells: string[], width: number): string[] {
  return cells.length > width && cells.slice(width).every((cell) => cell === '') ? cells.slice(0, width) : cells;
}

function shapeOf({ head }: Table): Shape {
  const width = Math.max(
    0,
    ...head.map(({ cells }) => cells.reduce((last, cell, column) => (cell ? column + 1 : last), 0)),
  );
  const top = Math.max(
    0,
    head.findIndex(({ cells }) => filledCount(cells) >= Math.max(2, width - 1)),
  );
  const [first, ...rest] = head.slice(top).map(({ cells, line }) => ({ line, cells: withoutPadding(cells, width) }));
  if (!first) return { size: 0, hasRowNames: false, rows: [] };
  const names = first.cells.slice(first.cells.length - (width - 1));
  const isNamed =
    new Set(names).size === names.length && rest.length > 0 && rest.every(({ cells }) => names.includes(cells[0]));
  const hasCorner = first.cells.length < width || !isNumber(first.cells[0]);
  if (isNamed && hasCorner) return { size: width - 1, names, hasRowNames: true, rows: rest };
  const countsUp =
    rest.length === width && first.cells.every((cell, column) => Number(cell) === Number(first.cells[0]) + column);
  if (countsUp || !first.cells.some(isNumber))
    return { size: width, names: first.cells, hasRowNames: false, rows: rest };
  return { size: width, hasRowNames: false, rows: [first, ...rest] };
}

export function looksLikeMatrix(table: Table): boolean {
  const { size, names, hasRowNames, rows } = shapeOf(table);
  const values = rows.map(({ cells }) =>
    cells.slice(Number(hasRowNames)).map((cell) => (cell === '' ? 0 : numberOf(cell))),
  );
  if (size < 2 || rows.length < 2 || values.some((row) => row.some(Number.isNaN))) return false;
  if (hasRowNames) return true;
  const isBinary = values.every((row) => row.every((value) => value === 0 || value === 1));
  const hasEmptyDiagonal = values.every((row, place) => row[place] === 0);
  if (rows.length !== size && table.head.length < HEAD_ROWS)
    return size > 3 && rows.length < size && (isBinary || hasEmptyDiagonal);
  if (table.head.length === HEAD_ROWS) return size >= rows.length;
  const isSymmetric = values.every((row, place) => row.every((value, other) => value === values[other]?.[place]));
  return size > 2 && (isBinary || (hasEmptyDiagonal && (isSymmetric || size > 3)) || (size >= WIDE && !names));
}

/** A square table in which a value other than zero is an edge. Without names, nodes count from 0. */
export function readMatrix(table: Table, builder: GraphBuilder): void {
  const { size, names, hasRowNames, rows } = shapeOf(table);
  if (names && new Set(names).size < size) throw new InputError('two columns of the matrix have the same name');
  if (names) names.forEach((name) => builder.node(name));
  else builder.numberNodes(size, 0);
  const nodeOf = new Map(names?.map((name, node) => [name, node]));
  if (table.head[0]?.line < rows[0]?.line - (names ? 1 : 0) && table.head.length > rows.length + (names ? 1 : 0)) {
    builder.warn('Skipped the lines above the matrix.');
  }
  builder.listsBothEnds = true;
  let rowCount = 0;
  table.forEach((padded, line) => {
    if (!(line >= rows[0]?.line)) return;
    const cells = withoutPadding(padded, size + Number(hasRowNames));
    const node = hasRowNames ? nodeOf.get(cells[0]) : rowCount;
    if (node === undefined) throw new InputError(`the row ${quoted(cells[0])} has no column of that name`);
    const values = cells.slice(Number(hasRowNames));
    if (++rowCount > size || values.length !== size) {
      throw new InputError(`row ${rowCount} with ${values.length} values does not fit a matrix of ${size} × ${size}`);
    }
    values.forEach((cell, other) => {
      if (cell === '0' || cell === '' || numberOf(cell) === 0) return;
      if (!isNumber(cell)) throw new InputError(`${quoted(cell)} in a matrix is not a number`);
      builder.edge(node, other);
      builder.hasWeights ||= numberOf(cell) !== 1;
    });
  });
  builder.compareWithHeader(size, rowCount, 'row');
}
