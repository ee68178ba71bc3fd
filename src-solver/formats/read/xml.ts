import { SaxesParser } from 'saxes';
import { InputError } from '../../basics/errors';
import { atLine, lineCount, type Lines } from '../bytes/lines';
import type { SourceFile } from '../bytes/source';
import { checkLimit, LIMITS } from '../limits';

const CHUNK = 1 << 20;
const MANY_ELEMENTS = 100_000;
const ITEMS = new Set(['node', 'edge', 'way', 'relation']);
const [SLASH, LESS_THAN] = [47, 60];

export interface Element {
  /** In lower case and without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: Element;
  /** Whole once the element closes. */
  text: string;
  hasChildren: boolean;
}

/** The name of the first element, in lower case and without its prefix; nothing for a text that is no XML. */
export function xmlRootOf({ start }: SourceFile): string | undefined {
  if (!/^<[?!]|^<(\w+:)?(graphml|gexf|graph|osm|html|svg)\b/i.test(start)) return undefined;
  return /<(?:\w+:)?(\w[\w.-]*)/.exec(start.replace(/<!--[^]*?-->/g, ''))?.[1].toLowerCase() ?? '';
}

export function requiredAttribute({ name, attributes }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw new InputError(`<${name}> has no "${attribute}"`);
  return value;
}

/** Streams a document. The parser knows only XML's five entities: it neither fetches nor expands any other. */
export function walkXml(
  { text, onProgress }: Lines,
  root: string,
  visitor: Record<'open' | 'close', (element: Element) => void>,
): void {
  const parser = new SaxesParser();
  const open: Element[] = [];
  let hasMetItem = false;
  let elementCount = 0;
  let attributeCount = 0;
  const addText = (part: string): void => {
    if (open.length > 0 && !open[open.length - 1].hasChildren) open[open.length - 1].text += part;
  };
  parser.on('error', ({ message }) => {
    throw new InputError(
      `the XML is damaged or cut short: ${message
        .replace(/^\d+:\d+: /, '')
        .replace(/\s+/g, ' ')
        .slice(0, 120)}`,
    );
  });
  parser.on('attribute', () => ++attributeCount > LIMITS.columns && checkLimit('columns', attributeCount));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const parent = open.at(-1);
    const element = {
      name: name.slice(name.indexOf(':') + 1).toLowerCase(),
      attributes,
      parent,
      text: '',
      hasChildren: false,
    };
    if (parent) parent.hasChildren = true;
    else if (element.name !== root) throw new InputError(`expected <${root}>, not <${name}>`);
    checkLimit('levels of nesting', open.push(element));
    // The shortest tag has three characters.
    if (++elementCount === MANY_ELEMENTS && text.length > 3 * LIMITS.elements) checkLimit('elements', tagCount(text));
    hasMetItem ||= ITEMS.has(element.name);
    attributeCount = 0;
    visitor.open(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) visitor.close(element);
  });
  // A declaration must come first, but editors leave empty lines above it.
  const start = Math.max(0, text.search(/\S/));
  try {
    for (let place = start, lastItem = start; place < text.length; place += CHUNK) {
      parser.write(text.slice(place, place + CHUNK));
      if (hasMetItem) [lastItem, hasMetItem] = [place, false];
      checkLimit('characters between nodes or edges', place - lastItem);
      onProgress?.(place / text.length);
    }
    parser.close();
  } catch (error) {
    throw atLine(parser.line + lineCount(text.slice(0, start)) - 1, error);
  }
}

/** Those that open something. Counting is many times quicker than parsing up to the limit. */
function tagCount(text: string): number {
  let count = 0;
  for (let place = 0; place < text.length - 1 && count <= LIMITS.elements; place++)
    if (text.charCodeAt(place) === LESS_THAN && text.charCodeAt(place + 1) !== SLASH) count++;
  return count;
}
