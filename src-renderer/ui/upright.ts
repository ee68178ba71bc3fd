import { formatCell } from '../../src-solver/basics/format';
import type { Table } from '../../src-solver/basics/table';

/** For a narrow panel: a table of numbers that is wider than long has its rows and columns swapped. */
export function upright(table: Table): Table {
  const { columns, rows } = table;
  if (columns.length <= rows.length || !rows.flat().every((cell) => typeof cell === 'number')) return table;
  const [head, ...body] = columns.map((title, column) => [title, ...rows.map((row) => row[column])]);
  return { ...table, columns: head.map(formatCell), rows: body };
}
