import { formatNumber } from '../../src-solver/basics/format';
import type { Cell } from '../../src-solver/basics/table';

/** A table is for comparing, so a fraction keeps four digits in all, and a whole number all of its own. */
export function formatCell(cell: Cell | null): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell !== 'number') return cell ?? '';
  if (Number.isNaN(cell)) return '';
  return formatNumber(Math.abs(cell) >= 1000 ? Math.round(cell) : Number(cell.toPrecision(4)));
}
