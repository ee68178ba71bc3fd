import { InputError } from '../../basics/errors';
import { LineError, quoted } from '../errors';
import { checkLimit } from '../limits';
import { NumberRow, type NumberVisitor } from './number-rows';

const LINES_PER_PROGRESS = 1 << 16;
const LONG_LINE = 1 << 16;

/** A text to read, line by line. */
export class Lines {
  constructor(
    readonly text: string,
    readonly onProgress?: (share: number) => void,
  ) {}

  /**
   * Visits each line, untrimmed, until the visitor returns false. Its input errors gain the line's number. `numbers`
   * takes the lines that are a `NumberRow` in its place.
   */
  forEach(visit: (line: string, lineNumber: number) => unknown, numbers?: NumberVisitor): void {
    const { text } = this;
    const row = new NumberRow(text, ' ', numbers?.frames);
    let lineNumber = 0;
    try {
      for (let start = 0; start < text.length;) {
        const next = numbers ? row.read(start) : -1;
        const found = next < 0 ? text.indexOf('\n', start) : next - 1;
        const end = found < 0 ? text.length : found;
        lineNumber++;
        if (end - start > LONG_LINE) checkLimit('characters in a line', end - start);
        if (next >= 0) numbers?.visit(row, lineNumber);
        else if (visit(text.slice(start, end), lineNumber) === false) return;
        start = end + 1;
        if (lineNumber % LINES_PER_PROGRESS === 0) this.onProgress?.(start / text.length);
      }
    } catch (error) {
      throw atLine(lineNumber, error);
    }
  }

  /** Like `forEach`, for the words of each line that is neither empty nor a comment. */
  forEachWords(visit: (words: string[], line: string) => unknown, commentMarks = '#%', numbers?: NumberVisitor): void {
    this.forEach((line) => {
      const words = wordsOf(line);
      return words.length === 0 || commentMarks.includes(words[0][0]) || visit(words, line);
    }, numbers);
  }

  /** The first lines that are neither empty nor comments, trimmed. */
  head(count: number, commentMarks = '#%'): string[] {
    const found: string[] = [];
    this.forEachWords((_, line) => found.push(line.trim()) < count, commentMarks);
    return found;
  }
}

/** Without splitting, which a text of millions of empty lines would not survive. */
export function lineCount(text: string): number {
  let count = 1;
  for (let place = 0; place < text.length; place++) if (text.charCodeAt(place) === 10) count++;
  return count;
}

export function atLine(line: number, error: unknown): unknown {
  return error instanceof InputError && !(error instanceof LineError) ? new LineError(line, error.message) : error;
}

/** Splits at spaces, tabs and no-break spaces. By hand, because a regular expression takes twice as long. */
export function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (let place = 0, start = 0; place <= line.length; place++) {
    const code = place < line.length ? line.charCodeAt(place) : 32;
    if (code > 32 && code !== 160) continue;
    if (place > start) words.push(line.slice(start, place));
    start = place + 1;
  }
  return words;
}

/** Like `wordsOf`, but a word in double quotes may hold spaces, and doubled quotes. */
export function quotedWordsOf(line: string): string[] {
  if (!line.includes('"')) return wordsOf(line);
  return Array.from(
    line.matchAll(/"((?:[^"]|"")*)"(?!\S)|\S+/g),
    ([word, inner]) => inner?.replaceAll('""', '"') ?? word,
  );
}

export function isWholeNumber(word: string | undefined): boolean {
  return /^\d+$/.test(word ?? '');
}

export function isNumber(word: string | undefined): boolean {
  return /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(word ?? '');
}

/** Takes a decimal comma too. NaN for anything that is no number. */
export function numberOf(word: string | undefined): number {
  if (word === undefined || !isNumber(word)) return NaN;
  return Number(word.includes(',') ? word.replace(',', '.') : word);
}

export function wholeNumber(word: string | undefined, meaning: string): number {
  if (isWholeNumber(word)) return Number(word);
  throw new InputError(
    word === undefined ? `${meaning} is missing` : `${meaning} must be a whole number, not ${quoted(word)}`,
  );
}
