/** Larger ids, and all that are no plain numbers, take the general way. */
export const MAX_NUMBERED_ID = 1 << 25;

const MAX_CELLS = 8;
/** Up to here a double holds the digits exactly, so dividing by a power of ten rounds as `Number` does. */
const MAX_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MAX_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [LINE_FEED, TAB, SPACE, PLUS, MINUS, POINT, ZERO, CAPITAL_E, SMALL_E] = Array.from('\n\t +-.0Ee', (mark) =>
  mark.charCodeAt(0),
);

/** The fixed text around a number, such as `{'weight': ` and `}`. */
export interface Frame {
  readonly before?: string;
  readonly after?: string;
}

export interface NumberVisitor {
  /** By cell. */
  readonly frames?: Frame[];
  visit(row: NumberRow, line: number): void;
}

/**
 * Reads a line of two whole ids and some numbers straight from the text. Most large files are just that, and making
 * strings of their cells would take most of the time.
 */
export class NumberRow {
  readonly numbers = new Float64Array(MAX_CELLS);
  count = 0;
  private readonly separator: number;
  private readonly before: string[];
  private readonly after: string[];

  constructor(
    private readonly text: string,
    separator: string,
    frames: Frame[] = [],
  ) {
    this.separator = separator.charCodeAt(0);
    this.before = Array.from(this.numbers, (_, cell) => frames[cell]?.before ?? '');
    this.after = Array.from(this.numbers, (_, cell) => frames[cell]?.after ?? '');
  }

  /** Where the next line begins, or -1 if the line at `offset` is of any other kind. */
  read(offset: number): number {
    const { text, separator, before, after } = this;
    for (let cell = 0, place = offset; cell < MAX_CELLS; cell++, place++) {
      if (before[cell] !== '' && !text.startsWith(before[cell], place)) return -1;
      place = this.readNumber(place + before[cell].length, cell);
      if (place < 0 || (after[cell] !== '' && !text.startsWith(after[cell], place))) return -1;
      const code = text.charCodeAt((place += after[cell].length));
      this.count = cell + 1;
      if (code === LINE_FEED) return cell > 0 ? place + 1 : -1;
      if (code !== separator && !(separator === SPACE && code === TAB)) return -1;
    }
    return -1;
  }

  /** Where the number ends, or -1. */
  private readNumber(start: number, cell: number): number {
    const { text, numbers, separator } = this;
    const isId = cell < 2;
    let place = start;
    let value = 0;
    let point = -1;
    let isPlain = true;
    for (; ; place++) {
      const code = text.charCodeAt(place);
      if (code >= ZERO && code <= ZERO + 9) value = 10 * value + (code - ZERO);
      else if (isId || code === separator) break;
      else if (code === POINT && point < 0 && place > start) point = place;
      else if (code === MINUS || code === PLUS || code === SMALL_E || code === CAPITAL_E) isPlain = false;
      else break;
    }
    if (place === start) return -1;
    if (isId && (value >= MAX_NUMBERED_ID || (place - start > 1 && text.charCodeAt(start) === ZERO))) return -1;
    if (!isPlain || place - start > MAX_DIGITS) numbers[cell] = Number(text.slice(start, place));
    else numbers[cell] = point < 0 ? value : value / POWERS_OF_TEN[place - point - 1];
    return Number.isNaN(numbers[cell]) ? -1 : place;
  }
}
