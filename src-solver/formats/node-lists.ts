import { InputError } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { decodeText, gunzipped, readBytes } from './decode';
import { counted, inFile, quoted } from './errors';
import { Lines, quotedWordsOf } from './lines';
import { idOf, isObject, parseJson, type JsonObject } from './parse-json';
import { textTable } from './table/text-table';
import { unguarded } from './write/csv';

export type Warn = (warning: string) => void;

export interface NodeList {
  /** Distinct, in the file's order. */
  readonly nodes: number[];
  /** The whole document, if the file is a JSON object. */
  readonly document?: JsonObject;
}

/** Finds nodes by id, also when an export has guarded the id against spreadsheets. */
export class NodeFinder {
  private readonly nodeOf: Map<string, number>;

  constructor(graph: Graph) {
    this.nodeOf = new Map(graph.ids.map((id, node) => [id, node]));
  }

  has(id: string): boolean {
    return this.nodeOf.has(id) || this.nodeOf.has(unguarded(id));
  }

  find(id: string): number {
    const node = this.nodeOf.get(id) ?? this.nodeOf.get(unguarded(id));
    if (node === undefined) throw new InputError(`the graph has no node ${quoted(id)}`);
    return node;
  }
}

/** Runs a reader on a small text file; its input errors gain the file's name. */
export function withTextFile<Result>(file: string, warn: Warn, read: (lines: Lines) => Result): Result {
  try {
    return read(new Lines(decodeText(gunzipped(readBytes(file)), undefined, (warning) => warn(`${file}: ${warning}`))));
  } catch (error) {
    throw inFile(file, error);
  }
}

/** Reads ids: one per line, a bare list, a JSON array, or any export that lists the removed nodes. */
export function readNodeList(file: string, graph: Graph, warn: Warn = () => undefined): NodeList {
  const finder = new NodeFinder(graph);
  const { nodes, document } = withTextFile(file, warn, (lines): NodeList => {
    const [first = ''] = lines.head(1, '');
    if (!finder.has(first) && /^(\{|\[\s*("|$))/.test(first)) return fromJson(lines.text, finder);
    const header = first
      .toLowerCase()
      .split(/[,;\t]/)
      .map((name) => name.replace(/["\s]/g, ''));
    const idColumn = header.findIndex((name) => name === 'id' || name === 'node');
    const isTable = idColumn >= 0 && !finder.has(first) && (header.length > 1 || first.includes('"'));
    return {
      nodes: isTable ? fromTable(lines, finder, idColumn, header.indexOf('removed')) : fromLines(lines, finder),
    };
  });
  const distinct = Array.from(new Set(nodes));
  if (distinct.length < nodes.length)
    warn(`${file}: merged ${counted(nodes.length - distinct.length, 'repeated id')}.`);
  return { nodes: distinct, document };
}

function fromJson(text: string, finder: NodeFinder): NodeList {
  const parsed = parseJson(text);
  const document = isObject(parsed) ? parsed : undefined;
  const ids = document ? document.removed : parsed;
  if (!Array.isArray(ids)) throw new InputError('expected a list of ids, or an object with one under "removed"');
  return { nodes: ids.map((id) => finder.find(idOf(isObject(id) ? id.id : id) ?? '')), document };
}

function fromTable(lines: Lines, finder: NodeFinder, idColumn: number, removedColumn: number): number[] {
  const nodes: number[] = [];
  const table = textTable(lines, /[,;\t]/.exec(lines.text)?.[0] ?? ',', () => undefined);
  table.forEach((cells, line) => {
    const isListed = removedColumn < 0 || /^(true|1|yes)$/i.test(cells[removedColumn] ?? '');
    if (line > table.head[0].line && isListed) nodes.push(finder.find(cells[idColumn] ?? ''));
  });
  return nodes;
}

function fromLines(lines: Lines, finder: NodeFinder): number[] {
  const nodes: number[] = [];
  lines.forEach((line, lineNumber) => {
    const whole = [line, line.trim()].find((text) => finder.has(text));
    if (whole !== undefined) return nodes.push(finder.find(whole));
    if (/^\s*[#%]/.test(line) || (lineNumber === 1 && /^\s*(ids?|nodes?|removed)\s*$/i.test(line))) return;
    const words = line.includes('"') ? quotedWordsOf(line.replace(/"[,;]/g, '" ')) : line.split(/[\s,;[\]]+/);
    const ids = words
      .filter((word) => word !== '')
      .map((word) => (finder.has(word) ? word : word.replace(/^'(.*)'$/, '$1')));
    // A line none of whose words is a node is more likely one unknown name.
    for (const id of ids.length === 0 || ids.some((each) => finder.has(each)) ? ids : [line.trim()])
      nodes.push(finder.find(id));
  });
  return nodes;
}
