import { InputError } from '../../basics/errors';
import { LineError, reasonOf } from '../errors';
import { checkLimit } from '../limits';
import { outlineOf, type Outline } from './json-outline';
import { lineCount } from './lines';

export type JsonObject = Record<string, unknown>;
export type JsonList = Iterable<unknown> & { readonly length: number };

/** Stands for a long member while its batch is parsed. No text that was decoded holds this character. */
const LONG_MEMBER = '\ufeff';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !isList(value);
}

export function isList(value: unknown): value is JsonList {
  return Array.isArray(value) || value instanceof LongList;
}

/** The objects in a list; none if it is no list. */
export function* objectsIn(value: unknown): Generator<JsonObject> {
  if (isList(value)) for (const member of value) if (isObject(member)) yield member;
}

/** Like `JSON.parse`, but integers too long for a double stay text, so that two ids never become one. */
export function parseJson(text: string): unknown {
  return new JsonDocument(text, false).top();
}

/** Like `parseJson`, but a long list is parsed only while it is walked, so it takes no memory. See `isList`. */
export function openJson(text: string): unknown {
  return new JsonDocument(text, true).top();
}

class LongList {
  constructor(
    private readonly document: JsonDocument,
    private readonly outline: Outline,
  ) {}

  get length(): number {
    return this.outline.memberCount;
  }

  *[Symbol.iterator](): Generator<unknown> {
    for (const batch of this.document.batchesOf(this.outline)) yield* batch as unknown[];
  }

  toJSON(): unknown[] {
    this.document.hold(this.outline);
    return Array.from(this);
  }
}

class JsonDocument {
  private readonly held = new Set<Outline>();
  private heldValues = 0;

  constructor(
    private readonly text: string,
    private readonly isLazy: boolean,
  ) {}

  top(): unknown {
    const outline = outlineOf(this.text);
    if (!outline) return this.parsed(this.text, 0);
    this.parsed(`${this.text.slice(0, outline.start)}[]${this.text.slice(outline.end + 1)}`, 0);
    return this.valueOf(outline);
  }

  hold(outline: Outline): void {
    if (!this.held.has(outline)) checkLimit('JSON values held at once', (this.heldValues += outline.valueCount));
    this.held.add(outline);
  }

  private valueOf(outline: Outline): unknown {
    if (this.text[outline.start] === '[') {
      const list = new LongList(this, outline);
      return this.isLazy ? list : list.toJSON();
    }
    this.hold(outline);
    return Object.fromEntries(Array.from(this.batchesOf(outline)).flatMap((batch) => Object.entries(batch)));
  }

  *batchesOf({ start, end, cuts, inner }: Outline): Generator<object> {
    const { text } = this;
    let from = start + 1;
    let next = 0;
    for (const to of [...cuts, end]) {
      const [batchStart, firstInner] = [from, next];
      let members = '';
      for (; next < inner.length && inner[next].start < to; from = inner[next++].end + 1)
        members += `${text.slice(from, inner[next].start)}"${LONG_MEMBER}${next}"`;
      members += text.slice(from, to);
      from = to + 1;
      const batch = this.parsed(text[start] + members + text[end], batchStart - 1) as JsonObject;
      for (const [key, value] of next > firstInner ? Object.entries(batch) : []) {
        const outline = typeof value === 'string' && value[0] === LONG_MEMBER && inner[Number(value.slice(1))];
        if (outline) batch[key] = this.valueOf(outline);
      }
      yield batch;
    }
  }

  /** `offset` is the place of the part in the whole text. */
  private parsed(part: string, offset: number): unknown {
    const exact = /NaN|Infinity|[^.\d]\d{16}/.test(part) ? withExactNumbers(part) : part;
    try {
      return JSON.parse(exact);
    } catch (error) {
      const message = `the JSON is damaged or cut short: ${reasonOf(error).replace(/\s+/g, ' ')}`;
      const position = /at position (\d+)/.exec(message)?.[1];
      if (!position) throw new InputError(message);
      const line = lineCount(this.text.slice(0, offset)) + lineCount(exact.slice(0, Number(position))) - 1;
      throw new LineError(line, message);
    }
  }
}

function withExactNumbers(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|NaN|-?Infinity/g, (token) => {
    // Python writes these, though JSON has no such numbers.
    if (token === 'NaN' || token === 'Infinity' || token === '-Infinity') return 'null';
    return token.length > 15 && /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
}

/** An id as text. NetworkX writes a tuple as an array. */
export function idOf(value: unknown): string | undefined {
  if (value === undefined || value === null || isObject(value)) return undefined;
  return isList(value) ? JSON.stringify(value) : String(value);
}
