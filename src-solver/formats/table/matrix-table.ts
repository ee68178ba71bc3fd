import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isNumber } from '../bytes/lines';
import { counted, quoted } from '../errors';
import { isTotal } from './header';
import { entryOf, withoutPadding, type MatrixShape } from './matrix-shape';
import type { Table } from './table';

/** A table in which a mark, or a value other than zero, is an edge. */
export function readMatrix(table: Table, shape: MatrixShape, builder: GraphBuilder): void {
  const { size, names, hasRowNames, isTwoMode, hasTotals, rows } = shape;
  if (names && new Set(names).size < size) throw new InputError('two columns of the matrix have the same name');
  const nodeOfRow = isTwoMode ? twoModeNodes(shape, builder) : squareNodes(shape, builder);
  if (table.head.filter(({ line }) => line < rows[0]?.line).length > (names ? 1 : 0))
    builder.warn('Skipped the lines above the matrix.');
  const isWeighted = rows.some(({ cells }) =>
    cells
      .slice(Number(hasRowNames), Number(hasRowNames) + size)
      .some((cell) => entryOf(cell) !== 0 && entryOf(cell) !== 1),
  );
  const width = Number(hasRowNames) + size + Number(hasTotals ?? false);
  let rowCount = 0;
  table.forEach((padded, line) => {
    if (!(line >= rows[0]?.line)) return;
    const cells = withoutPadding(padded, width);
    if (hasRowNames && isTotal(cells[0]) && !names?.includes(cells[0])) return builder.warn('Skipped the totals.');
    if ((++rowCount > size && !isTwoMode) || cells.length !== width) {
      const fit = isTwoMode ? counted(size, 'column') : `${size} × ${size}`;
      throw new InputError(
        `row ${rowCount} with ${cells.length - width + size} values does not fit a matrix of ${fit}`,
      );
    }
    const node = nodeOfRow(hasRowNames ? cells[0] : undefined, rowCount);
    for (let other = 0; other < size; other++) {
      const cell = cells[other + Number(hasRowNames)];
      const entry = entryOf(cell);
      if (entry === 0) continue;
      if (Number.isNaN(entry)) throw new InputError(`${quoted(cell)} in a matrix is neither a number nor an x`);
      const link = builder.link(node, other);
      if (isWeighted) builder.links.set(link, 'weight', entry);
    }
  });
  if (hasTotals) builder.warn('Skipped the totals.');
  if (isTwoMode)
    builder.reading = `The ${counted(rowCount, 'row')} and the ${counted(size, 'column')} are all nodes; an entry other than 0 joins its row to its column.`;
  else builder.compareWithHeader(size, rowCount, 'row');
}

type RowNodes = (name: string | undefined, rowNumber: number) => number;

/** The columns are the first nodes. Without names, they count from 0. */
function squareNodes({ names, size }: MatrixShape, builder: GraphBuilder): RowNodes {
  if (names) names.forEach((name) => builder.node(name));
  else builder.numberNodes(size, 0);
  builder.listsBothEnds = true;
  return (name, rowNumber) => {
    const node = name === undefined ? rowNumber - 1 : builder.find(name);
    if (node < 0) throw new InputError(`the row ${quoted(name)} has no column of that name`);
    return node;
  };
}

/** The columns are the first nodes. A row and a column of the same name are one node, unless that is only a number. */
function twoModeNodes({ names, size, hasRowNames }: MatrixShape, builder: GraphBuilder): RowNodes {
  const isNumbered = !names || names.every(isNumber);
  for (let column = 0; column < size; column++) {
    const node = builder.node(isNumbered ? `column-${names?.[column] ?? column + 1}` : names[column]);
    builder.details.set(node, 'mode', 'column');
  }
  return (name, rowNumber) => {
    const node = builder.node(hasRowNames && name ? name : `row-${rowNumber}`);
    builder.details.set(node, 'mode', node < size ? 'both' : 'row');
    return node;
  };
}
