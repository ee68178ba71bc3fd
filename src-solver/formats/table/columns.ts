import { InputError } from '../../basics/errors';
import { isBlank } from '../bytes/numbers';
import { listOf, quoted } from '../errors';
import { MAX_JUDGED_COLUMNS } from './column-names';
import type { Row } from './table';

const KINDS = [
  ['whole', /^[+-]?\d+(\.0+)?$/],
  ['fraction', /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i],
  [
    'time',
    /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/])\d\d?\3\d\d(\d\d)?|\d\d?\.\d\d?\.\d{4})([ T].*)?$|^\d\d?:\d\d(:[\d.]+)?$/,
  ],
  ['markup', /^(\{|SRID=|(MULTI)?(POINT|LINESTRING|POLYGON) ?\()/],
] as const;
/** Years, dates without separators, and seconds or milliseconds since 1970. */
const TIME_RANGES = [
  [1900, 2100],
  [19000101, 21000101],
  [3e8, 2.2e9],
  [3e11, 2.2e12],
];

/** What a sample says about one column. */
export class Column {
  /** One per row; empty where the value is missing. */
  readonly cells: string[];
  readonly counts = new Map<string, number>();
  readonly filled: number = 0;
  readonly kind: (typeof KINDS)[number][0] | 'text';
  /** One per row, if the column holds numbers. */
  readonly numbers?: number[];
  readonly least: number = Infinity;
  readonly most: number = -Infinity;
  /** No number is less than the one above it, and not all are the same. */
  readonly rises: boolean = false;

  constructor(
    readonly place: number,
    /** Absent without a header. */
    readonly name: string | undefined,
    rows: Row[],
  ) {
    const given = rows.map(({ cells }) => cells[place] ?? '');
    // Among words, NA may be Namibia.
    const hasWords = given.some((cell) => !isBlank(cell) && /^\p{L}+$/u.test(cell) && !/^inf/i.test(cell));
    this.cells = given.map((cell) => (isBlank(cell) && !(hasWords && /^\p{L}+$/u.test(cell)) ? '' : cell));
    for (const cell of this.cells) {
      if (cell === '') continue;
      this.counts.set(cell, (this.counts.get(cell) ?? 0) + 1);
      this.filled++;
    }
    const values = Array.from(this.counts.keys());
    this.kind = KINDS.find(([, pattern]) => values.every((value) => pattern.test(value)))?.[0] ?? 'text';
    if (this.kind !== 'whole' && this.kind !== 'fraction') return;
    this.numbers = this.cells.map((cell) => (cell === '' ? NaN : Number(cell.replace(',', '.'))));
    this.rises = this.counts.size > 1;
    for (const number of this.numbers) {
      if (number < this.most) this.rises = false;
      if (number < this.least) this.least = number;
      if (number > this.most) this.most = number;
    }
  }

  /** No value comes twice. */
  get isKey(): boolean {
    return this.counts.size === this.filled && this.filled > 1;
  }

  /** 1, 2, 3 and so on, as row numbers do. A sample of a large table has a gap after each stretch. */
  get countsUp(): boolean {
    const gaps = this.numbers?.filter((number, row, numbers) => row > 0 && number !== numbers[row - 1] + 1);
    return this.isKey && this.rises && gaps !== undefined && 20 * gaps.length < this.filled;
  }

  get mayBeTime(): boolean {
    if (!this.numbers) return this.kind === 'time';
    return TIME_RANGES.some(([first, last]) => this.least >= first && this.most <= last);
  }

  /** For messages. */
  get title(): string {
    return this.name ? quoted(this.name) : String(this.place + 1);
  }

  /** For a list to choose from. */
  get titleWithExample(): string {
    return this.name ? this.title : `${this.title} (${quoted(this.cells.find(Boolean))})`;
  }
}

/** The columns that hold anything. */
export function columnsOf(rows: Row[], header: Row | undefined): Column[] {
  const width = Math.min(MAX_JUDGED_COLUMNS, widthOf(rows));
  const all = Array.from(
    { length: width },
    (_, place) => new Column(place, header && (header.cells[place] ?? ''), rows),
  );
  return all.filter(({ filled }) => filled > 0);
}

export function widthOf(rows: Row[]): number {
  return rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
}

/** The place of the column that the user chose, by name or by number from 1. */
export function chosenColumn(choice: string, header: Row | undefined, width: number): number {
  if (/^\d+$/.test(choice) && Number(choice) >= 1 && Number(choice) <= width) return Number(choice) - 1;
  const named = header?.cells.findIndex((cell) => cell.toLowerCase() === choice.trim().toLowerCase()) ?? -1;
  if (named >= 0) return named;
  const known = header
    ? listOf(
        header.cells.map((name) => quoted(name)),
        40,
      )
    : `1 to ${width}`;
  throw new InputError(`there is no column ${quoted(choice)}; the columns are ${known}`);
}
