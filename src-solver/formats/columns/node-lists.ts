import { isUtf8 } from 'node:buffer';
import { parse as parseCsv } from 'csv-parse/sync';
import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { edgeIndexOf } from '../../network/edges';
import { decodeText, gunzipped, readBytes } from '../bytes/decode';
import { Lines, quotedWordsOf } from '../bytes/lines';
import { idOf, isObject, parseJson, type JsonObject } from '../bytes/parse-json';
import { firstSheetRows } from '../bytes/workbook-rows';
import { counted, inFile, quoted } from '../errors';
import { textTable } from '../table/text-table';
import { CUT_COLUMN, EDGE_COLUMNS, NODE_COLUMNS, REMOVED_COLUMNS, unguarded } from '../write/csv';
import { isHeaderOf, RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS, SPENT_COLUMN } from '../write/csv';
import { REMAINING_MARK, REMOVED_EDGES_MARK } from '../write/edge-list';

const LISTS_EDGES = 'this answer removes edges, and nodes are expected';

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

  /** The node with just this id. */
  exactly(id: string): number | undefined {
    return this.nodeOf.get(id);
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
  try {
    return parseNodeList(gunzipped(readBytes(file)), graph, (warning) => warn(`${file}: ${warning}`));
  } catch (error) {
    throw inFile(file, error);
  }
}

export function parseNodeList(content: Uint8Array, graph: Graph, warn: Warn = () => undefined): NodeList {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const finder = new NodeFinder(graph);
  const exact = exactText(bytes);
  const listed = exact === undefined ? undefined : fromExactLines(exact, finder);
  const split = listed && graph.ids.find((id) => id.includes('\n') && `\n${exact}`.includes(`\n${id}\n`));
  if (split) warn(`took each line as an id, though ${quoted(split)} is one too.`);
  const exported = listed ?? (exact === undefined ? undefined : fromExportedCsv(exact, finder));
  const { nodes, document }: NodeList = exported ? { nodes: exported } : fromAnyList(bytes, exact, finder, warn);
  const distinct = Array.from(new Set(nodes));
  if (distinct.length < nodes.length) warn(`merged ${counted(nodes.length - distinct.length, 'repeated id')}.`);
  if (!exported && !document && exact && listsEdges(exact, graph, finder))
    warn('took the ids as nodes, though each line is the two ends of an edge; for edges, use --remove edges.');
  return { nodes: distinct, document };
}

function listsEdges(text: string, graph: Graph, finder: NodeFinder): boolean {
  const rows = Array.from(text.matchAll(/[^\r\n]+/g), ([line]) =>
    line.split(/[\s,;]+/).map((id) => finder.exactly(id)),
  );
  return rows.every(
    ([one, other, ...rest]) =>
      one !== undefined && other !== undefined && rest.length === 0 && edgeIndexOf(graph).between(one, other) >= 0,
  );
}

/** Decoding mends line ends and drops byte-order marks, which an export may hold within an id. */
export function exactText(content: Uint8Array): string | undefined {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  return isUtf8(bytes) ? bytes.toString().replace(/^\ufeff/, '') : undefined;
}

/** Where every line is an id, none is a comment, a header or the start of JSON, whatever it looks like. */
function fromExactLines(text: string, finder: NodeFinder): number[] | undefined {
  const nodes: number[] = [];
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const node = finder.exactly(line);
    if (node === undefined || line.endsWith('\r')) return undefined;
    nodes.push(node);
  }
  return nodes;
}

/** A CSV export as it was written. One that was edited is left to the lenient reader, which can name the line. */
function fromExportedCsv(text: string, finder: NodeFinder): number[] | undefined {
  const rows =
    exportedRows(text, REMOVED_COLUMNS) ??
    exportedRanking(text, RANKED_NODE_COLUMNS) ??
    exportedRows(text, NODE_COLUMNS, listedBy(NODE_COLUMNS));
  const nodes = rows?.map(([id]) => finder.exactly(unguarded(id)));
  return nodes?.every((node) => node !== undefined) ? nodes : undefined;
}

/** The rows below this header, letter for letter; nothing if the text is no such export. */
export function exportedRows(
  text: string,
  header: string[],
  isWanted: (cells: string[]) => boolean = () => true,
): string[][] | undefined {
  if (!text.startsWith(`${header.join(',')}\n`)) return undefined;
  try {
    return parseCsv(text, { record_delimiter: '\n', from: 2, on_record: (cells) => (isWanted(cells) ? cells : null) });
  } catch {
    return undefined;
  }
}

/** Its rows without their ranks. */
export function exportedRanking(text: string, header: string[]): string[][] | undefined {
  return (exportedRows(text, header) ?? exportedRows(text, [...header, SPENT_COLUMN]))?.map((cells) => cells.slice(1));
}

function fromAnyList(bytes: Buffer, exact: string | undefined, finder: NodeFinder, warn: Warn): NodeList {
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04') return { nodes: fromSheet(firstSheetRows(bytes), finder) };
  const lines = new Lines(decodeText(bytes, undefined, warn));
  const [first = ''] = lines.head(1, '');
  refuseWholeGraph(first);
  const isJson = finder.has(first) ? /^\s*\{\s*"[^]*\}\s*$/.test(lines.text) : /^(\{|\[\s*("|$))/.test(first);
  if (isJson) return fromJson(exact && /^\s*[{[][^\0]*[}\]]\s*$/.test(exact) ? exact : lines.text, finder);
  const header = first.split(/[,;\t]/).map(columnName);
  if (
    first === REMOVED_EDGES_MARK ||
    header.includes(CUT_COLUMN) ||
    isHeaderOf(header, EDGE_COLUMNS, RANKED_EDGE_COLUMNS)
  )
    throw new InputError(LISTS_EDGES);
  const isTable = idColumnOf(header) >= 0 && !finder.has(first) && (header.length > 1 || first.includes('"'));
  return { nodes: isTable ? fromTable(lines, finder, header) : fromLines(lines, finder) };
}

/** For the exports that hold a graph, by their first line. */
export function refuseWholeGraph(first: string): void {
  if (first.startsWith(REMAINING_MARK) || first.startsWith('<?xml '))
    throw new InputError('this is a graph and no list of what is removed; export the format csv or json');
}

export function columnName(cell: string): string {
  return cell.toLowerCase().replace(/["\s]/g, '');
}

function idColumnOf(header: string[]): number {
  return header.findIndex((name) => name === 'id' || name === 'node');
}

/** A table with a column `removed` lists the rows where that is true, and any other table all its rows. */
export function listedBy(header: string[]): (cells: string[]) => boolean {
  const column = header.indexOf('removed');
  return (cells) => column < 0 || /^(true|1|yes)$/i.test(cells[column] ?? '');
}

function fromSheet(rows: string[][], finder: NodeFinder): number[] {
  const header = (rows[0] ?? []).map(columnName);
  const column = idColumnOf(header);
  if (column < 0 && rows.some((cells) => cells.length > 1)) throw new InputError('the first sheet has no column "id"');
  const ids =
    column < 0
      ? rows.flat()
      : rows
          .slice(1)
          .filter(listedBy(header))
          .map((cells) => cells[column] ?? '');
  return ids.map((id) => finder.exactly(id) ?? finder.find(id.trim()));
}

function fromJson(text: string, finder: NodeFinder): NodeList {
  const parsed = parseJson(text);
  const document = isObject(parsed) ? parsed : undefined;
  if (document?.removedEdges) throw new InputError(LISTS_EDGES);
  const ids = document ? (document.removed ?? document.order) : parsed;
  if (!Array.isArray(ids)) throw new InputError('expected a list of ids, or an object with one under "removed"');
  return { nodes: ids.map((id) => finder.find(idOf(isObject(id) ? id.id : id) ?? '')), document };
}

function fromTable(lines: Lines, finder: NodeFinder, header: string[]): number[] {
  const nodes: number[] = [];
  const [idColumn, isListed] = [idColumnOf(header), listedBy(header)];
  // In an export, even one that a spreadsheet saved again, '=x stands for =x though the graph may have both.
  const isGuarded = [REMOVED_COLUMNS, NODE_COLUMNS, RANKED_NODE_COLUMNS].some((names) =>
    header.includes(names[names.length - 1]),
  );
  const table = textTable(lines, /[,;\t]/.exec(lines.text)?.[0] ?? ',', () => undefined);
  table.forEach((cells, line) => {
    if (line <= table.head[0].line || !isListed(cells)) return;
    const id = cells[idColumn] ?? '';
    nodes.push((isGuarded ? finder.exactly(unguarded(id)) : undefined) ?? finder.find(id));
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
