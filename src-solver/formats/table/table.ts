import { atLine } from '../bytes/lines';
import type { NumberVisitor } from '../bytes/number-rows';

export interface Row {
  readonly line: number;
  /** Trimmed. */
  readonly cells: string[];
}

/** Rows from all over a table, in order, the first and the last among them. Its size has a bound. */
export interface Sample {
  /** In a text, a row far down has no known line, and has Infinity instead. */
  readonly rows: Row[];
  readonly isWhole: boolean;
}

/** Rows of text from any source, without the empty ones and the comments. */
export interface Table {
  /** The first rows, enough to tell the layout. */
  readonly head: Row[];
  /** A space stands for any run of white space. A spreadsheet has none. */
  readonly separator?: string;
  /** Comments above the first row, split like rows and without their marks. */
  readonly preamble: (Row & { text: string })[];
  sample(): Sample;
  /** Input errors of the visitor gain the row's line. A text may hand rows of plain numbers to `visitNumbers` instead. */
  forEach(visit: (cells: string[], line: number) => void, visitNumbers?: NumberVisitor): void;
}

export const HEAD_ROWS = 200;
/** A sample is this many stretches of rows. A sorted list shows its order only within a stretch. */
export const STRETCHES = 16;
export const STRETCH_ROWS = 128;

export function filledCount(cells: string[]): number {
  return cells.filter((cell) => cell !== '').length;
}

/** A table of rows that are in memory already. */
export function tableOf(rows: Row[]): Table {
  const stretch = (place: number): Row[] => {
    const start = Math.floor((place * (rows.length - STRETCH_ROWS)) / (STRETCHES - 1));
    return rows.slice(start, start + STRETCH_ROWS);
  };
  const isWhole = rows.length <= STRETCHES * STRETCH_ROWS;
  return {
    head: rows.slice(0, HEAD_ROWS),
    preamble: [],
    sample: () => ({
      isWhole,
      rows: isWhole ? rows : Array.from({ length: STRETCHES }, (_, at) => stretch(at)).flat(),
    }),
    forEach(visit) {
      for (const { cells, line } of rows) {
        try {
          visit(cells, line);
        } catch (error) {
          throw atLine(line, error);
        }
      }
    },
  };
}

/** The fewest cells among the last rows of the head, which are neither titles nor a header. */
export function widthAtEnd({ head }: Table): number {
  return Math.min(...head.slice(head.length < 7 ? -2 : -5).map(({ cells }) => cells.length));
}
