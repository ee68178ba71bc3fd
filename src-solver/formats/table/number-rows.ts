/** Larger ids, and all that are no plain numbers, take the general way. */
export const MAX_NUMBERED_ID = 1 << 25;

const MAX_CELLS = 8;
/** Up to here a double holds the digits exactly, so dividing by a power of ten rounds as `Number` does. */
const MAX_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MAX_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [LINE_FEED, TAB, SPACE, POINT, ZERO] = [10, 9, 32, 46, 48];

/**
 * Reads a line of two whole ids and some unsigned numbers straight from the text. Most large files are just that, and
 * making strings of their cells would take most of the time.
 */
export class NumberRow {
  readonly numbers = new Float64Array(MAX_CELLS);
  count = 0;
  private readonly separator: number;

  constructor(
    private readonly text: string,
    separator: string,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  /** Where the next line begins, or -1 if the line at `offset` is of any other kind. */
  read(offset: number): number {
    const { text, numbers, separator } = this;
    for (let count = 0, place = offset; count < MAX_CELLS; place++) {
      const start = place;
      let value = 0;
      let point = -1;
      let code = text.charCodeAt(place);
      for (; ; code = text.charCodeAt(++place)) {
        if (code >= ZERO && code <= ZERO + 9) value = 10 * value + code - ZERO;
        else if (code === POINT && point < 0 && count >= 2 && place > start) point = place;
        else break;
      }
      if (place === start || place - start > MAX_DIGITS) return -1;
      if (count < 2 && (value >= MAX_NUMBERED_ID || (place - start > 1 && text.charCodeAt(start) === ZERO))) return -1;
      numbers[count++] = point < 0 ? value : value / POWERS_OF_TEN[place - point - 1];
      this.count = count;
      if (code === LINE_FEED) return count >= 2 ? place + 1 : -1;
      if (code !== separator && !(separator === SPACE && code === TAB)) return -1;
    }
    return -1;
  }
}
