import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { typedValue } from '../build/node-details';
import { atLine, lineCount, type Lines } from '../bytes/lines';
import { quoted } from '../errors';
import { checkLimit } from '../limits';
import type { FileReader } from '../reader';

export const gmlReader: FileReader = {
  format: 'gml',
  takes: 'file',
  recognises: ({ head }) =>
    /^graph\s*\[/im.test(head.join('\n')) || /^(creator|version)\b[^]*\bgraph\s*\[/i.test(head[0] ?? ''),
  read: ({ lines }, builder) => readGml(lines, builder),
};

const ENTITIES: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" };

interface Value {
  readonly text: string;
  readonly isQuoted: boolean;
}

function unescaped(text: string): string {
  return text.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|quot|lt|gt|apos));/gi, (entity, decimal, hex, name) => {
    if (name) return ENTITIES[name.toLowerCase()];
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Nested lists of keys and values. Inner lists of a node become attributes with dotted names. */
function readGml({ text, onProgress }: Lines, builder: GraphBuilder): void {
  builder.declaresNodes = true;
  builder.isDirected = false;
  const tokens = /#.*|"([^"]*)("?)|[[\]]|[^\s[\]"]+/g;
  const path: string[] = [];
  let fields = new Map<string, Value>();
  let key: string | undefined;
  let graphCount = 0;
  let place = 0;
  let lastItem = 0;
  const isInGraph = (): boolean => path[0] === 'graph' && graphCount === 1;
  try {
    for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
      const [token, inQuotes, closingQuote] = match;
      if (place >> 20 !== match.index >> 20) onProgress?.(place / text.length);
      place = match.index;
      checkLimit('characters between nodes or edges', tokens.lastIndex - lastItem);
      if (token[0] === '#') continue;
      if (key === undefined && token === ']') {
        if (path.length === 0) throw new InputError('"]" closes nothing');
        if (path.length === 2 && isInGraph()) addItem(path[1], fields, builder);
        if (path.length === 2 && (path[1] === 'node' || path[1] === 'edge')) lastItem = place;
        path.pop();
      } else if (key === undefined) {
        if (!/^[\p{L}_]/u.test(token)) throw new InputError(`expected a key, not ${quoted(token)}`);
        key = token;
      } else if (token === '[') {
        checkLimit('levels of nesting', path.push(key.toLowerCase()));
        if (path.length === 1 && path[0] === 'graph') graphCount++;
        if (path.length === 2) fields = new Map();
        key = undefined;
      } else {
        if (token === ']' || closingQuote === '') throw new InputError(`${quoted(key)} has no whole value`);
        const name = /^(id|source|target)$/i.test(key) ? key.toLowerCase() : key;
        const value = { text: inQuotes === undefined ? token : unescaped(inQuotes), isQuoted: inQuotes !== undefined };
        if (path.length >= 2) checkLimit('columns', fields.set([...path.slice(2), name].join('.'), value).size);
        else if (isInGraph() && key === 'directed') builder.isDirected = value.text === '1';
        key = undefined;
      }
    }
    if (path.length > 0) throw new InputError(`the file ends inside ${quoted(path.at(-1))}; it may be cut short`);
  } catch (error) {
    throw atLine(lineCount(text.slice(0, place)), error);
  }
  if (graphCount === 0) throw new InputError('a GML file needs a "graph [ … ]"');
  if (graphCount > 1) builder.warn(`Read only the first of ${graphCount} graphs.`);
}

function typed({ text, isQuoted }: Value): unknown {
  return isQuoted ? text : typedValue(text, 'double');
}

function addItem(kind: string, fields: Map<string, Value>, builder: GraphBuilder): void {
  const required = (name: string): string => {
    const value = fields.get(name);
    if (!value) throw new InputError(`this ${kind} has no ${name}`);
    fields.delete(name);
    return value.text;
  };
  if (kind === 'edge') {
    const link = builder.link(builder.node(required('source')), builder.node(required('target')));
    const own = Array.from(fields).filter(([name]) => !/graphics\./i.test(name));
    builder.links.setFields(
      link,
      own.map(([name, value]) => [name, typed(value)]),
    );
  } else if (kind === 'node') {
    const node = builder.declareNode(required('id'));
    for (const [name, value] of fields) {
      builder.details.set(node, name.replace(/^graphics\.([xy])$/, '$1'), typed(value));
    }
  }
}
