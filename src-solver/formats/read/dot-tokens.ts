import { InputError } from '../../basics/errors';
import { quoted } from '../errors';
import { checkLimit } from '../limits';

// No-break spaces, which come with pasted text, separate like any other.
const TOKEN = /--|->|[{}[\];,=:+]|-?(?:\.\d+|\d+(?:\.\d*)?)|[A-Za-z_\x80-\x9f\xa1-\uffff][\w\x80-\x9f\xa1-\uffff]*/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of the DOT language, one at a time. */
export class DotTokens {
  /** `id`, `end`, a keyword in lower case, or the mark itself. */
  kind = '';
  text = '';
  isHtml = false;
  place = 0;
  /** Where a node was last named. */
  lastNode = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  /** Steps over the token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: string): void {
    if (this.accept(kind)) return;
    const found = this.kind === 'end' ? 'the end of the file; it may be cut short' : quoted(this.text);
    throw new InputError(`expected ${kind === 'id' ? 'a name' : `"${kind}"`}, not ${found}`);
  }

  /** Takes an id, with any strings that are joined to it by `+`. */
  id(): string {
    let joined = '';
    do {
      joined += this.text;
      this.expect('id');
    } while (this.accept('+'));
    return joined;
  }

  private advance(): void {
    this.skipSpace();
    const { source, place } = this;
    this.isHtml = source[place] === '<';
    if (place >= source.length) return this.found('end', '', place);
    if (source[place] === '"') return this.quotedString();
    if (this.isHtml) return this.htmlString();
    TOKEN.lastIndex = place;
    const [text] = TOKEN.exec(source) ?? [];
    if (text === undefined) throw new InputError(`${quoted(source[place])} has no meaning outside quotes`);
    const kind = /^(--|->|[{}[\];,=:+])$/.test(text) || KEYWORD.test(text) ? text.toLowerCase() : 'id';
    this.found(kind, text, place + text.length);
  }

  private found(kind: string, text: string, end: number): void {
    this.kind = kind;
    this.text = text;
    this.place = end;
  }

  private skipSpace(): void {
    const { source } = this;
    while (this.place < source.length) {
      checkLimit('characters between nodes or edges', this.place - this.lastNode);
      const isLineComment = source[this.place] === '#' || source.startsWith('//', this.place);
      const closing = isLineComment ? '\n' : source.startsWith('/*', this.place) ? '*/' : undefined;
      if (closing) {
        const end = source.indexOf(closing, this.place + closing.length);
        this.place = end < 0 ? source.length : end + closing.length;
      } else if (/\s/.test(source[this.place]) || source[this.place] < ' ') this.place++;
      else return;
    }
  }

  private quotedString(): void {
    const { source, place } = this;
    let end = place + 1;
    while (end < source.length && source[end] !== '"') end += source[end] === '\\' ? 2 : 1;
    if (end >= source.length) throw new InputError('a quote is not closed');
    checkLimit('characters between nodes or edges', end - this.lastNode);
    const text = source.slice(place + 1, end);
    this.found('id', text.replaceAll('\\"', '"').replaceAll('\\\n', ''), end + 1);
  }

  private htmlString(): void {
    const { source, place } = this;
    let end = place + 1;
    for (let depth = 1; depth > 0; end++) {
      if (end >= source.length) throw new InputError('a "<" is not closed');
      depth += Number(source[end] === '<') - Number(source[end] === '>');
    }
    this.found('id', source.slice(place + 1, end - 1), end);
  }
}
