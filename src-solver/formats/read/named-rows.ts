import { InputError } from '../../basics/errors';
import { numberOf } from '../bytes/lines';
import type { SourceFile } from '../bytes/source';
import { quoted } from '../errors';
import { numberReaders, type NumberReader } from '../table/cell-numbers';
import { columnsOf } from '../table/columns';
import { PLAIN_CSV } from '../table/dialect';
import type { Table } from '../table/table';
import { textTable } from '../table/text-table';

const JUDGED_CHARACTERS = 1 << 20;

/** A row of a table whose first row names the columns. One object stands for each row in turn. */
export class NamedRow {
  readonly names: string[];
  cells: string[] = [];
  private readonly places: Map<string, number>;
  private readonly readers: Map<number, NumberReader>;

  constructor(table: Table) {
    const [header, ...rows] = table.sample().rows;
    this.names = header?.cells ?? [];
    this.places = new Map(this.names.map((name, place) => [name.toLowerCase(), place]));
    // These formats prescribe a point, which holds unless a spreadsheet has plainly made commas of them.
    this.readers = numberReaders(columnsOf(rows, header), table.separator, 'point', () => undefined);
  }

  has(name: string): boolean {
    return this.places.has(name);
  }

  /** Empty if there is no such column. */
  cell(name: string): string {
    return this.cells[this.places.get(name) ?? -1] ?? '';
  }

  /** NaN if the cell is empty or no number. */
  number(column: string | number): number {
    const place = typeof column === 'number' ? column : (this.places.get(column) ?? -1);
    return (this.readers.get(place) ?? numberOf)(this.cells[place] ?? '');
  }

  /** The fallback stands for a cell that is empty or no number. */
  numberOr(column: string, fallback: number): number {
    const value = this.number(column);
    return Number.isNaN(value) ? fallback : value;
  }

  isTrue(name: string): boolean {
    return /^(true|t|1)$/i.test(this.cell(name));
  }

  isFalse(name: string): boolean {
    return /^(false|f|0)$/i.test(this.cell(name));
  }

  /** The filled cells by their columns' names, but for those that are skipped. */
  fields(skipped: RegExp): [string, string | number][] {
    return this.names.flatMap((name, place): [string, string | number][] => {
      if (!this.cells[place] || skipped.test(name)) return [];
      return [[name, this.holdsNumbers(place) ? this.number(place) : this.cells[place]]];
    });
  }

  holdsNumbers(place: number): boolean {
    return this.readers.has(place);
  }
}

/** Walks a member of a folder, if there is one. Its errors gain its name. */
export function forEachNamedRow(
  file: SourceFile | undefined,
  required: string[],
  warn: (warning: string) => void,
  visit: (row: NamedRow) => void,
): void {
  file?.naming(({ lines }) => {
    const table = textTable(lines, undefined, warn, { ...PLAIN_CSV, quote: quoteOf(lines.text) });
    const row = new NamedRow(table);
    const missing = required.find((name) => !row.has(name));
    if (missing && table.head.length > 1) throw new InputError(`there is no column ${quoted(missing)}`);
    table.forEach((cells, line) => {
      row.cells = cells;
      if (line > table.head[0].line) visit(row);
    });
  });
}

/** The tables of PyPSA-Eur enclose their cells in apostrophes. The first enclosed cell tells. */
function quoteOf(text: string): string {
  return /(?:^|,)(?:"|(')[^'\n]*,[^'\n]*'(?=,|$))/m.exec(text.slice(0, JUDGED_CHARACTERS))?.[1] ?? '"';
}
