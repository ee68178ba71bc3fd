import { InputError } from '../../basics/errors';
import { isNumber } from '../bytes/lines';
import { isBlank, isTypedNumber } from '../bytes/numbers';
import { isCommonName, MAX_JUDGED_COLUMNS, namedPairs, wordsOfName } from './column-names';
import { filledCount, type Row, type Table } from './table';

/** Where the rows of data begin. */
export interface Top {
  readonly header?: Row;
  readonly firstLine: number;
}

const MAX_TITLE_ROWS = 20;
const TOTAL = /^((grand|sub) ?)?(totals?|sum|summe|gesamt|insgesamt|totale|totaal|suma|razem)\W*$/i;

export function isTotal(cell: string | undefined): boolean {
  return TOTAL.test(cell ?? '');
}

export function below(header: Row): Top {
  return { header, firstLine: header.line + 1 };
}

/** `headerRow` as the user gave it, or else the row that has one of the `chosen` names, or else a guess. */
export function topOf(table: Table, headerRow: number | undefined, chosen: (string | undefined)[]): Top {
  if (headerRow === 0) return { firstLine: 1 };
  const rows = [...table.preamble.slice(-1), ...table.head];
  if (headerRow !== undefined) {
    const header = [...table.preamble, ...table.head].find(({ line }) => line === headerRow);
    if (!header) throw new InputError(`line ${headerRow} cannot be the header: it is empty or too far down`);
    return below(header);
  }
  const names = chosen.flatMap((name) => (name === undefined || /^\d+$/.test(name) ? [] : [name.toLowerCase()]));
  const hasName = ({ cells }: Row): boolean => cells.some((cell) => names.includes(cell.toLowerCase()));
  const header = table.head.find(hasName) ?? rows.find(hasName) ?? namedHeader(table.head);
  if (header) return below(header);
  const guessed = guessedTop(table);
  return guessed.header ? guessed : { ...guessed, header: commentedHeader(table) };
}

/** The row whose cells are names of a source and a target. Words that are nodes further down are no names. */
export function namedHeader(head: Row[]): Row | undefined {
  const found = head.slice(0, MAX_TITLE_ROWS).filter((header, place) => {
    const width = filledCount(header.cells);
    const rowsAbove = head.slice(0, place).filter(({ cells }) => filledCount(cells) === width).length;
    if (rowsAbove > 3 || (rowsAbove > 0 && !header.cells.some((cell) => /source/i.test(cell)))) return false;
    const [pair] = namedPairs(header.cells);
    if (!pair || (rowsAbove > 0 && pair.certainty !== 'exact')) return false;
    const words = [header.cells[pair.source], header.cells[pair.target]];
    const others = head.filter(({ cells }) => cells[pair.source] !== words[0] || cells[pair.target] !== words[1]);
    const ends = others.flatMap(({ cells }) => [cells[pair.source] ?? '', cells[pair.target] ?? '']);
    if (ends.some((cell) => words.includes(cell))) return pair.certainty === 'exact' && place === 0;
    if (pair.certainty === 'exact' || pair.certainty === 'known') return true;
    // Ids such as n1 and n2 differ in a suffix too, but then so do those below them.
    const [stems, otherWords] = [words.flatMap(wordsOfName), new Set(ends.flatMap(wordsOfName))];
    const letters = stems.filter((word) => /\D\D/.test(word));
    const isSpaced = pair.certainty === 'possible' && /\s/.test(words[0]);
    return others.length > 0 && letters.length > 0 && !isSpaced && !letters.some((word) => otherWords.has(word));
  });
  // A title such as "Flights from A to B" has such words too, but not the width of the rows.
  return found.find(({ cells }) => cells.length === head.at(-1)?.cells.length) ?? found[0];
}

/** The last comment names the columns if it is as wide as the rows. Between spaces any sentence may be, so it must name two ends. */
function commentedHeader({ preamble, head, separator }: Table): Row | undefined {
  const comment = preamble.at(-1);
  if (!comment || comment.cells.length < 2 || comment.cells.length !== head[0]?.cells.length) return undefined;
  const [pair] = namedPairs(comment.cells);
  if (
    comment.cells.some(isNumber) ||
    head.some(({ cells }) => cells.some((cell) => cell && comment.cells.includes(cell)))
  )
    return undefined;
  if (separator !== ' ') return pair || comment.cells.length > 2 ? comment : undefined;
  const namesAll = comment.cells.slice(0, pair?.source).every((cell) => isCommonName(cell) || cell.length === 1);
  return pair && pair.certainty !== 'possible' && namesAll ? comment : undefined;
}

/** A header with other names shows by being text above numbers. Rows with a single cell at the top are titles. */
function guessedTop({ head, separator }: Table): Top {
  const firstWide = Math.max(
    0,
    head.findIndex(({ cells }) => filledCount(cells) >= 2),
  );
  const rows = head.slice(firstWide <= MAX_TITLE_ROWS ? firstWide : 0).filter(({ cells }) => !isTotal(cells[0]));
  const isValue = (cell = ''): boolean => isNumber(cell) || /^\d+[-/.:]\d+[-/.:]\d/.test(cell);
  const isUnique = (header: Row, others: Row[]): boolean => {
    const values = new Set(others.flatMap(({ cells }) => cells.slice(0, MAX_JUDGED_COLUMNS)));
    const recurring = header.cells.flatMap((cell, place) => (cell && values.has(cell) ? [place] : []));
    // In a wide table, some name is a value too.
    return recurring.every((place) => place > 1) && 3 * recurring.length < header.cells.length;
  };
  const isTitle = ({ cells }: Row): boolean => !isNumber(cells[0]) || !isNumber(cells[1]);
  for (const column of rows.at(-1)?.cells.slice(0, MAX_JUDGED_COLUMNS).keys() ?? []) {
    const firstValue = rows.findIndex(({ cells }) => isValue(cells[column]));
    if (firstValue < 1 || firstValue > (column < 2 ? 3 : 1)) continue;
    const [header, others] = [rows[firstValue - 1], rows.slice(firstValue)];
    if (isBlank(header.cells[column]) || !others.every(({ cells }) => isValue(cells[column]) || isBlank(cells[column])))
      continue;
    if (isUnique(header, others) && rows.slice(0, firstValue).every(isTitle)) return below(header);
  }
  const [first, ...rest] = rows;
  if (rest.length === 0) return { firstLine: first?.line ?? 1 };
  // Programs leave the column of row numbers without a name.
  const hasIndex = first.cells[0] === '' && first.cells.length > 2 && rest.every(({ cells }) => /^\d+$/.test(cells[0]));
  const commonNames = first.cells.slice(0, MAX_JUDGED_COLUMNS).filter((cell) => cell.length > 1 && isCommonName(cell));
  const isNamed = commonNames.length > 0 && first.cells.length >= rest[0].cells.length && !first.cells.some(isNumber);
  const isSpacedTitle = separator === ' ' && first.cells.length > rest[0].cells.length;
  if (
    hasIndex ||
    (isNamed && !isSpacedTitle && isUnique(first, rest) && (commonNames.length > 1 || first.cells.length > 2))
  )
    return below(first);
  // Between spaces, a title shows by having more words than any row, none of them a node.
  const hasTitle =
    isSpacedTitle &&
    rest.length > 1 &&
    !first.cells.slice(0, 3).some((cell) => isNumber(cell) || cell[0] === '{') &&
    rest.every(({ cells }) => cells.length < first.cells.length) &&
    isUnique(first, rest);
  return { firstLine: rows[Number(hasTitle)].line };
}

/** A row under the header that gives the units: words where the next row has numbers, and nothing where it has ids. */
export function isUnitsRow([row, next]: Row[], idColumn: number): boolean {
  if (!next || row.cells.some((cell) => isTypedNumber(cell))) return false;
  const isFiller = (cell: string | undefined): boolean => isBlank(cell) || /^([[(].*[\])]|units?)$/i.test(cell ?? '');
  return isFiller(row.cells[idColumn]) && next.cells.some((cell) => isTypedNumber(cell));
}
