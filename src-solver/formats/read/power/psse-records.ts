import { InputError } from '../../../basics/errors';
import { atLine, type Lines } from '../../bytes/lines';
import { quoted } from '../../errors';
import { checkLimit } from '../../limits';

/** A text in quotes, a word, a comma, or the slash that begins a comment. */
const TOKEN = /'((?:[^']|'')*)'|"([^"]*)"|[^\s,/]+|[,/]/g;

/** The fields of one line, counted from 0. One that is left out has the format's default. */
export class RawLine {
  readonly fields: string[] = [];

  constructor(text: string) {
    let isAfterField = false;
    for (const [token, inApostrophes, inQuotes] of text.matchAll(TOKEN)) {
      if (token === '/') break;
      if (token !== ',')
        checkLimit('columns', this.fields.push((inApostrophes?.replaceAll("''", "'") ?? inQuotes ?? token).trim()));
      else if (!isAfterField) this.fields.push('');
      isAfterField = token !== ',';
    }
  }

  text(place: number): string {
    return this.fields[place] ?? '';
  }

  number(place: number, fallback = 0): number {
    const value = this.text(place) === '' ? fallback : Number(this.text(place).replace(/d/i, 'e'));
    if (Number.isNaN(value) && this.text(place))
      throw new InputError(`field ${place + 1} must be a number, not ${quoted(this.text(place))}`);
    return value;
  }

  /** A minus marks the end that is metered. */
  bus(place: number): string {
    if (/^[+-]?\d+$/.test(this.text(place))) return String(Math.abs(Number(this.text(place))));
    throw new InputError(`a bus must be a whole number, not ${quoted(this.text(place))}`);
  }
}

/** Takes the lines of a RAW file in turn. Each section ends with a line that is just 0, and the file with Q. */
export class RawLines {
  hasEnded = false;
  private offset = 0;
  private lineNumber = 0;

  constructor(private readonly lines: Lines) {}

  /** Nothing at the end of the file. */
  nextText(): string | undefined {
    const { text, onProgress } = this.lines;
    while (this.offset < text.length) {
      const end = (text.indexOf('\n', this.offset) + 1 || text.length + 1) - 1;
      checkLimit('characters in a line', end - this.offset);
      const line = text.slice(this.offset, end);
      this.offset = end + 1;
      if (++this.lineNumber % 0x10000 === 0) onProgress?.(end / text.length);
      if (!line.trimStart().startsWith('@!')) return line;
    }
    return undefined;
  }

  /** For the further lines of a record. */
  next(): RawLine {
    const text = this.nextText();
    if (text === undefined) throw new InputError('the file ends within a record; it may be cut short');
    return new RawLine(text);
  }

  peek(): RawLine {
    const { offset, lineNumber } = this;
    const line = new RawLine(this.nextText() ?? '');
    Object.assign(this, { offset, lineNumber });
    return line;
  }

  /** Visits the first line of each record. False if the file stops before the section has ended. */
  section(visit: (line: RawLine) => void): boolean {
    try {
      for (let text; !this.hasEnded && (text = this.nextText()) !== undefined;) {
        const line = new RawLine(text);
        this.hasEnded = /^\s*Q\s*($|[/,])/i.test(text);
        if (/^\s*0\s*($|[/,])/.test(text) && line.fields.length < 2) return true;
        if (line.fields.length > 0 && !this.hasEnded) visit(line);
      }
      return this.hasEnded;
    } catch (error) {
      throw atLine(this.lineNumber, error);
    }
  }
}
