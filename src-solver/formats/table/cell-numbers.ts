import { isCurrency, isTypedNumber, judgeNumbers, typedNumber, unitOf, type DecimalMark } from '../bytes/numbers';
import type { Column } from './columns';

/** Reads one cell of a column; NaN where it holds no number. */
export type NumberReader = (cell: string) => number;

/** A few words in a column of numbers are slips or notes. */
const NUMERIC_SHARE = 0.9;

/** Codes such as 007, and ids too long for a double, are no numbers. */
function holdsNumbers({ counts, filled, kind }: Column): boolean {
  if (kind === 'time' || kind === 'markup') return false;
  let others = 0;
  for (const [cell, count] of counts) {
    if (/^(0\d+|\d{16,})$/.test(cell)) return false;
    const isPlain = kind !== 'text' || (isTypedNumber(cell) && (unitOf(cell) === '' || isCurrency(unitOf(cell))));
    if (!isPlain && (others += count) > Math.max(Number(filled > 2), (1 - NUMERIC_SHARE) * filled)) return false;
  }
  return true;
}

/**
 * A reader for each column that holds numbers, by its place. Where a column leaves its decimal mark open, `given`
 * decides, or else the other columns, or else the separator: nobody groups thousands with points between commas or
 * spaces. What is still in doubt is passed to `onDoubt`, and gets no reader.
 */
export function numberReaders(
  columns: Column[],
  separator: string | undefined,
  given: DecimalMark | undefined,
  onDoubt: (column: Column, doubt: string) => void,
): Map<number, NumberReader> {
  const judged = columns.filter(holdsNumbers).map((column) => ({ column, ...judgeNumbers(column.counts.keys()) }));
  const marks = new Set(judged.flatMap(({ mark }) => mark ?? []));
  const usual = given ?? (marks.size === 1 ? Array.from(marks)[0] : undefined);
  const readers = new Map<number, NumberReader>();
  for (const { column, mark, doubt, isMixed } of judged) {
    const isMachineMade =
      separator !== ';' &&
      separator !== '\t' &&
      (separator === ',' || !column.cells.some((cell) => cell.includes(',')));
    const chosen = mark ?? (isMixed ? undefined : (usual ?? (isMachineMade ? 'point' : undefined)));
    if (doubt && !chosen) onDoubt(column, doubt);
    else readers.set(column.place, readerOf(chosen ?? (separator === ';' ? 'comma' : 'point')));
  }
  return readers;
}

function readerOf(mark: DecimalMark): NumberReader {
  if (mark === 'comma') return (cell) => typedNumber(cell, mark);
  return (cell) => {
    const plain = cell === '' ? NaN : Number(cell);
    return plain === plain ? plain : typedNumber(cell, mark);
  };
}
