export interface Row {
  readonly line: number;
  /** Trimmed. */
  readonly cells: string[];
}

/** Rows of text from any source, without the empty ones and the comments. */
export interface Table {
  /** The first rows, enough to tell the layout. */
  readonly head: Row[];
  /** A space stands for any run of white space. A spreadsheet has none. */
  readonly separator?: string;
  /** Comments above the first row. */
  readonly preamble: string[];
  /** Input errors of the visitor gain the row's line. */
  forEach(visit: (cells: string[], line: number) => void): void;
}

export const HEAD_ROWS = 200;

export function filledCount(cells: string[]): number {
  return cells.filter((cell) => cell !== '').length;
}
