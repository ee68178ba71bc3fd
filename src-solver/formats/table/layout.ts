import { InputError } from '../../graph/errors';
import { LineError, quoted } from '../errors';
import { isNumber } from '../lines';
import type { TableOptions } from '../types';
import { filledCount, type Row, type Table } from './table';

export interface Layout {
  readonly header?: Row;
  /** The line of the first edge. */
  readonly firstLine: number;
  readonly source: number;
  readonly target: number;
}

const THING =
  '(node|vertex|protein|gene|interactor|person|user|author|character|airport|station|bus|city|name|id|nid|symbol)';
const SOURCE_NAMES = new RegExp(
  `^(${THING}*(source|src|from|origin|start|sender|parent|tail)${THING}*|${THING}+(1|a)|u)$`,
);
const TARGET_NAMES = new RegExp(
  `^(${THING}*(target|tgt|dst|dest|destination|to|end|receiver|recipient|child|head)${THING}*|${THING}+(2|b)|v)$`,
);
const MAX_TITLE_ROWS = 20;

function plain(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** The row whose cells are known names of a source and a target. Words that are nodes further down are no names. */
export function namedHeader(head: Row[]): Layout | undefined {
  const top = head.slice(0, MAX_TITLE_ROWS);
  const found = top.flatMap((header, place) => {
    const names = header.cells.map((cell) => (cell.length < 60 ? plain(cell) : ''));
    const column = (exact: string, pattern: RegExp): number =>
      names.includes(exact) ? names.indexOf(exact) : names.findIndex((name) => pattern.test(name));
    const source = column('source', SOURCE_NAMES);
    const target = column('target', TARGET_NAMES);
    if (source < 0 || target < 0) return [];
    const words = [header.cells[source], header.cells[target]];
    const isSure = names[source] === 'source' && names[target] === 'target';
    const others = head.filter(({ cells }) => cells.join() !== header.cells.join());
    const isData = others.some(({ cells }) => words.includes(cells[source]) || words.includes(cells[target]));
    const isBelowData =
      head.slice(0, place).filter(({ cells }) => filledCount(cells) === filledCount(header.cells)).length >
      (isSure ? 3 : 0);
    return (isData && (!isSure || place > 0)) || isBelowData
      ? []
      : [{ header, firstLine: header.line + 1, source, target }];
  });
  // A title such as "Flights from A to B" has such words too, but not the width of the rows.
  return found.find(({ header }) => header.cells.length === head.at(-1)?.cells.length) ?? found[0];
}

/** A header with other names shows by being text above numbers. Rows with a single cell at the top are titles. */
function guessedTop({ head, separator }: Table): Pick<Layout, 'header' | 'firstLine'> {
  const firstWide = Math.max(
    0,
    head.findIndex(({ cells }) => filledCount(cells) >= 2),
  );
  const rows = head.slice(firstWide <= MAX_TITLE_ROWS ? firstWide : 0);
  const hasNumberAt = (column: number) => (row: Row) => isNumber(row.cells[column]);
  for (const column of rows.at(-1)?.cells.keys() ?? []) {
    const firstNumber = rows.findIndex(hasNumberAt(column));
    const isTitle = ({ cells }: Row): boolean => !isNumber(cells[0]) || !isNumber(cells[1]);
    if (firstNumber < 1 || firstNumber > (column < 2 ? 3 : 1) || !rows.slice(firstNumber).every(hasNumberAt(column)))
      continue;
    const header = rows[firstNumber - 1];
    const below = new Set(rows.slice(firstNumber).flatMap(({ cells }) => cells));
    const isUnique = header.cells.every((cell) => cell === '' || !below.has(cell));
    if (header.cells[column] && isUnique && rows.slice(0, firstNumber).every(isTitle))
      return { header, firstLine: header.line + 1 };
  }
  // Between spaces, a title shows by having more words than any row, none of them a node.
  const [first, ...rest] = rows;
  const isWordy = (cells: string[]): boolean =>
    cells.length < first.cells.length && !cells.some((cell) => first.cells.includes(cell));
  const hasTitle =
    separator === ' ' &&
    rest.length > 1 &&
    !first.cells.slice(0, 3).some((cell) => isNumber(cell) || cell[0] === '{') &&
    rest.every(({ cells }) => isWordy(cells));
  return { firstLine: rows[Number(hasTitle)]?.line ?? 1 };
}

function columnOf(choice: string, header: Row | undefined, width: number): number {
  const named = header?.cells.findIndex((cell) => cell.toLowerCase() === choice.trim().toLowerCase()) ?? -1;
  if (named >= 0 && !/^\d+$/.test(choice)) return named;
  if (/^\d+$/.test(choice) && Number(choice) >= 1 && Number(choice) <= width) return Number(choice) - 1;
  const known = header ? header.cells.map(quoted).join(', ') : `1 to ${width}`;
  throw new InputError(`there is no column ${quoted(choice)}; the columns are ${known}`);
}

function topOf(table: Table, { headerRow, source, target }: TableOptions): Partial<Layout> & { firstLine: number } {
  const { head } = table;
  if (headerRow === 0) return { firstLine: 1 };
  if (headerRow !== undefined) {
    const header = head.find(({ line }) => line === headerRow);
    if (!header) throw new InputError(`line ${headerRow} cannot be the header: it is empty, a comment or too far down`);
    return namedHeader([header]) ?? { header, firstLine: headerRow + 1 };
  }
  const names = [source, target].flatMap((name) =>
    name === undefined || /^\d+$/.test(name) ? [] : [name.toLowerCase()],
  );
  const header = head.find(({ cells }) => cells.some((cell) => names.includes(cell.toLowerCase())));
  return header
    ? (namedHeader([header]) ?? { header, firstLine: header.line + 1 })
    : (namedHeader(head) ?? guessedTop(table));
}

/** Where the edges begin and which two columns hold them. With `isPreview`, unclear columns are guessed and not refused. */
export function layoutOf(table: Table, options: TableOptions, isPreview = false): Layout {
  const top = topOf(table, options);
  const { header } = top;
  const width = Math.max(2, ...table.head.map(({ cells }) => cells.length));
  const rows = table.head.filter(({ line }) => line >= top.firstLine);
  const filled = Array.from({ length: width }, (_, column) => column).filter((column) =>
    rows.some(({ cells }) => cells[column]),
  );
  const shift = Number(header !== undefined && hasRowNumbers(header, rows));
  const chosen = (choice: string | undefined, named: number | undefined): number | undefined =>
    choice === undefined ? (named === undefined ? undefined : named + shift) : columnOf(choice, header, width);
  let source = chosen(options.source, top.source);
  let target = chosen(options.target, top.target);
  if (header && (source === undefined || target === undefined) && filled.length > 2 && !isPreview) {
    const isIndex = /^(|id|edge|edgeid|index|row|no|nr|key|weight|date|time|year|type)$/.test(
      plain(header.cells[filled[0]] ?? ''),
    );
    if (isIndex) {
      throw new LineError(
        header.line,
        `it is unclear which of ${header.cells.map(quoted).join(', ')} hold the ends of the edges; name them with --source and --target-column`,
      );
    }
  }
  const unnamed =
    header && !isPreview && (source === undefined || target === undefined) ? header.cells.slice(0, 2).map(plain) : [];
  if (header && unnamed.includes('weight')) {
    throw new LineError(
      header.line,
      `${header.cells.map(quoted).join(', ')} lack a source or a target; name them with --source and --target-column`,
    );
  }
  source ??= filled.find((column) => column !== target) ?? 0;
  target ??= filled.find((column) => column !== source) ?? source + 1;
  if (source === target && !isPreview) throw new InputError(`column ${source + 1} is both the source and the target`);
  return { header, firstLine: top.firstLine, source, target };
}

/** R numbers the rows in a column that has no name, so each name stands one column too far left. */
function hasRowNumbers(header: Row, rows: Row[]): boolean {
  const isNumbered = ({ cells }: Row, place: number): boolean =>
    cells.length === header.cells.length + 1 && cells[0] === String(place + 1) && cells.at(-1) !== '';
  return rows.length > 3 && rows.every(isNumbered);
}
