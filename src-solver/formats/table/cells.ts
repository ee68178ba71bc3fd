import { InputError } from '../../basics/errors';
import { quotedWordsOf } from '../bytes/lines';
import { checkLimit, LIMITS } from '../limits';
import type { Dialect } from './dialect';

const WORD_OR_TUPLE = /"((?:[^"]|"")*)"(?!\S)|\((?:[^()]|\([^()]*\))*\)(?!\S)|\S+/g;
const LEADING_TUPLE = /^\((?:[^()]|\([^()]*\))*\)/;

/**
 * Splits a text into rows of cells, from any offset on. A cell in quotes may hold separators and line breaks.
 * It is not a CSV library's work, because a row must be refused while it grows past the limit, not afterwards.
 */
export class RowSplitter {
  /** The line that was taken last, counted from the offset. */
  line = 0;
  private readonly separator: string;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    /** Where the next line begins. */
    public offset = 0,
  ) {
    this.separator = dialect.separator;
  }

  takeLine(): string {
    const { text, offset } = this;
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    this.line++;
    if (end - offset > LIMITS.columns) checkLimit('characters in a line', end - offset);
    this.offset = end + 1;
    return text.slice(offset, end);
  }

  /** The cells of the line that was taken last. It takes more lines while a quote is open. */
  cellsOf(line: string): string[] {
    const { separator } = this;
    if (line.length > LIMITS.columns) this.checkWidth(line);
    if (separator === ' ') return this.dialect.hasTuples ? wordsAndTuplesOf(line) : quotedWordsOf(line);
    if (this.dialect.hasTuples || line.includes(this.dialect.quote)) return this.enclosedCellsOf(line);
    const cells: string[] = [];
    let start = 0;
    for (let end; (end = line[start] === separator ? start : line.indexOf(separator, start)) >= 0; start = end + 1)
      cells.push(end === start ? '' : line.slice(start, end).trim());
    cells.push(line.slice(start).trim());
    return cells;
  }

  private checkWidth(line: string): void {
    const boundary = this.separator === ' ' ? /\S\s/g : undefined;
    let columns = 1;
    if (boundary) while (boundary.test(line)) columns++;
    else for (let place = 0; (place = line.indexOf(this.separator, place) + 1) > 0;) columns++;
    checkLimit('columns', columns);
  }

  private enclosedCellsOf(firstLine: string): string[] {
    const { separator, quote } = this.dialect;
    const cells: string[] = [];
    for (let line = firstLine, start = 0; start <= line.length;) {
      while (line[start] === ' ') start++;
      let closed = start;
      let inner: string | undefined;
      if (line[start] === quote) {
        closed = closingQuote(line, start + 1, quote);
        inner = line.slice(start + 1, closed < 0 ? undefined : closed);
        if (closed < 0) {
          [inner, line, closed] = this.restOfQuote(inner);
          start = -1;
        }
        closed++;
      } else if (this.dialect.hasTuples && line[start] === '(') {
        closed += LEADING_TUPLE.exec(line.slice(start))?.[0].length ?? 0;
      }
      const found = line.indexOf(separator, closed);
      const end = found < 0 ? line.length : found;
      const isQuoted = inner !== undefined && (end === closed || line.slice(closed, end).trim() === '');
      if (!isQuoted && start < 0) throw new InputError('a quote is not closed, or text follows it');
      cells.push(
        isQuoted && inner !== undefined ? inner.replaceAll(quote + quote, quote) : line.slice(start, end).trim(),
      );
      if (cells.length > LIMITS.columns) checkLimit('columns', cells.length);
      start = end + 1;
    }
    return cells;
  }

  /** The whole of a cell that runs over lines, its last line, and the place of its closing quote there. */
  private restOfQuote(begun: string): [string, string, number] {
    const from = this.offset;
    const closed = closingQuote(this.text, from, this.dialect.quote);
    if (closed < 0) throw new InputError('a quote is not closed');
    checkLimit('characters in a line', closed - from);
    let line = '';
    while (this.offset <= closed) line = this.takeLine();
    return [`${begun}\n${this.text.slice(from, closed)}`, line, closed - (this.offset - 1 - line.length)];
  }
}

function closingQuote(text: string, from: number, quote: string): number {
  let place = text.indexOf(quote, from);
  while (place >= 0 && text[place + 1] === quote) place = text.indexOf(quote, place + 2);
  return place;
}

function wordsAndTuplesOf(line: string): string[] {
  return Array.from(line.matchAll(WORD_OR_TUPLE), ([word, inner]) => inner?.replaceAll('""', '"') ?? word);
}
