import { isUtf8 } from 'node:buffer';
import { InputError, type Warn } from '../../basics/errors';
import { edgeSetFor, type Scope } from '../../damage/elements';
import type { ElementKind } from '../../damage/problem';
import { decodeText, gunzipped, readBytes } from '../bytes/decode';
import { Lines } from '../bytes/lines';
import { idOf, isObject, parseJson, type JsonObject } from '../bytes/parse-json';
import { firstSheetRows } from '../bytes/workbook-rows';
import { isZip } from '../bytes/zip';
import { aboutFile, counted } from '../errors';
import { edgeKeysOf, edgesInRow, isEdgeHeader, namedEnds } from '../table/edge-keys';
import { tableOf, type Table } from '../table/table';
import { textTable } from '../table/text-table';
import { CUT_COLUMN, EDGE_COLUMNS, isHeaderOf, NODE_COLUMNS, REMOVED_COLUMNS, unguarded } from '../write/csv';
import { RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS } from '../write/csv';
import { REMAINING_MARK, REMOVED_EDGES_MARK } from '../write/edge-list';
import { columnName, cutKeys, exportedEdges, exportedNodes, listedBy } from './exported-lists';
import { EdgeFinder, type NodeFinder } from './finders';
import { edgesInLines, nodesInLines } from './list-lines';

const LISTS_EDGES = 'this answer removes edges, and nodes are expected';
/** More than the header of any export takes. */
const HEADER_BYTES = 1000;

export interface ElementList {
  readonly kind: ElementKind;
  /** Distinct, in the file's order. */
  readonly elements: number[];
  /** The whole document, if the file is a JSON object. */
  readonly document?: JsonObject;
  /** The file is the exported table of an order. */
  readonly isRanking?: boolean;
}

type Found = Pick<ElementList, 'elements' | 'document'>;

/** Reads a list of nodes or of edges. Without `kind` it is of nodes, unless it is an export of edges. */
export function readElementList(file: string, scope: Scope, kind: ElementKind | undefined, warn: Warn): ElementList {
  const content = aboutFile(file, () => gunzipped(readBytes(file)));
  return elementListIn(content, file, scope, kind, warn);
}

/** The same for a file that has been read. */
export function elementListIn(
  content: Buffer,
  file: string,
  scope: Scope,
  kind: ElementKind | undefined,
  warn: Warn,
): ElementList {
  return aboutFile(file, () => parseElementList(content, scope, kind, (warning) => warn(`${file}: ${warning}`)));
}

/** Nodes by id, and edges by name or by their two ends: one per line, a table, JSON, or any export that lists them. */
export function parseElementList(
  bytes: Buffer,
  scope: Scope,
  given?: ElementKind,
  warn: Warn = () => undefined,
): ElementList {
  const isText = isUtf8(bytes);
  const sheet = !isText && isZip(bytes) ? firstSheetRows(bytes) : undefined;
  const header = sheet
    ? (sheet[0] ?? [])
    : firstLineOf(bytes)
        .split(/[,;\t]/)
        .map(columnName);
  // Decoding mends line ends and drops byte-order marks, which an export may hold within an id.
  const exact = isText ? bytes.toString().replace(/^\ufeff/, '') : undefined;
  const kind = given ?? (exportsEdges(header, exact) ? 'edges' : 'nodes');
  const finder = new EdgeFinder(edgeSetFor(scope));
  const exported =
    exact === undefined ? undefined : (kind === 'edges' ? exportedEdges : exportedNodes)(exact, finder, warn);
  const { elements, document }: Found = exported
    ? { elements: exported }
    : sheet
      ? { elements: kind === 'edges' ? edgesInSheet(sheet, finder) : nodesInSheet(sheet, finder.nodes) }
      : fromText(new Lines(decodeText(bytes, undefined, warn)), exact, kind, finder);
  const distinct = Array.from(new Set(elements));
  if (distinct.length < elements.length && kind === 'edges')
    warn(`${counted(elements.length, 'entry', 'entries')} name ${counted(distinct.length, 'distinct edge')}.`);
  else if (distinct.length < elements.length)
    warn(`merged ${counted(elements.length - distinct.length, 'repeated id')}.`);
  if (kind === 'nodes' && !exported && !document && exact && listsEdges(exact, finder))
    warn('took the ids as nodes, though each line is the two ends of an edge; for edges, use --remove edges.');
  return {
    kind,
    elements: distinct,
    document,
    isRanking: isHeaderOf(header, RANKED_NODE_COLUMNS, RANKED_EDGE_COLUMNS),
  };
}

function firstLineOf(bytes: Buffer): string {
  return bytes.toString('utf8', 0, HEADER_BYTES).split(/\r?\n/, 1)[0];
}

function isHeaderOfEdges(header: string[]): boolean {
  return header.includes(CUT_COLUMN) || isHeaderOf(header, EDGE_COLUMNS, RANKED_EDGE_COLUMNS);
}

function exportsEdges(header: string[], text = ''): boolean {
  if (/^\s*\{/.test(text)) return /[{,]\s*"removedEdges"\s*:\s*\[/.test(text);
  return text.startsWith(REMOVED_EDGES_MARK) || isHeaderOfEdges(header);
}

function listsEdges(text: string, finder: EdgeFinder): boolean {
  const rows = Array.from(text.matchAll(/[^\r\n]+/g), ([line]) => line.split(/[\s,;]+/));
  return rows.every((ends) => ends.length === 2 && finder.exactly(ends));
}

function fromText(lines: Lines, exact: string | undefined, kind: ElementKind, finder: EdgeFinder): Found {
  const [first = ''] = lines.head(1, '');
  if (first.startsWith(REMAINING_MARK) || first.startsWith('<?xml '))
    throw new InputError('this is a graph and no list of what is removed; export the format csv or json');
  const start = kind === 'edges' ? /^(\{|\[\s*(["[{\]]|$))/ : /^(\{|\[\s*("|$))/;
  const isJson =
    kind === 'nodes' && finder.nodes.has(first) ? /^\s*\{\s*"[^]*\}\s*$/.test(lines.text) : start.test(first);
  if (isJson) return fromJson(exact && /^\s*[{[][^\0]*[}\]]\s*$/.test(exact) ? exact : lines.text, kind, finder);
  return { elements: kind === 'edges' ? edgesInText(lines, finder) : nodesInText(lines, first, finder.nodes) };
}

function fromJson(text: string, kind: ElementKind, finder: EdgeFinder): Found {
  const parsed = parseJson(text);
  const document = isObject(parsed) ? parsed : undefined;
  if (kind === 'nodes' && document?.removedEdges) throw new InputError(LISTS_EDGES);
  const [key, things] = kind === 'edges' ? ['removedEdges', 'edges'] : ['removed', 'ids'];
  const items = document ? (document[key] ?? (kind === 'nodes' && document.order)) : parsed;
  if (!Array.isArray(items)) throw new InputError(`expected a list of ${things}, or an object with one under "${key}"`);
  const textOf = (value: unknown): string => idOf(value) ?? '';
  const elements = items.flatMap((item: unknown, place) => {
    if (kind === 'nodes') return finder.nodes.find(textOf(isObject(item) ? item.id : item));
    const entry: unknown = isObject(item) ? [item.source, item.target, item.name] : item;
    const names: unknown = Object(document?.removedEdgeNames)[place];
    if (!Array.isArray(entry)) return finder.find(textOf(entry));
    return finder.find([...entry, ...(Array.isArray(names) ? [names.join(', ')] : [])].map(textOf));
  });
  return { elements, document };
}

function idColumnOf(header: string[]): number {
  return header.findIndex((name) => name === 'id' || name === 'node');
}

function nodesInSheet(rows: string[][], finder: NodeFinder): number[] {
  const header = (rows[0] ?? []).map(columnName);
  const column = idColumnOf(header);
  if (column < 0 && rows.some((cells) => cells.length > 1)) throw new InputError('the first sheet has no column "id"');
  const listed = rows.slice(1).filter(listedBy(header));
  const ids = column < 0 ? rows.flat() : listed.map((cells) => cells[column] ?? '');
  return ids.map((id) => finder.exactly(id) ?? finder.find(id.trim()));
}

function nodesInText(lines: Lines, first: string, finder: NodeFinder): number[] {
  const header = first.split(/[,;\t]/).map(columnName);
  if (first === REMOVED_EDGES_MARK || isHeaderOfEdges(header)) throw new InputError(LISTS_EDGES);
  const [idColumn, isListed] = [idColumnOf(header), listedBy(header)];
  if (idColumn < 0 || finder.has(first) || (header.length < 2 && !first.includes('"')))
    return nodesInLines(lines, finder);
  // In an export, even one that a spreadsheet saved again, '=x stands for =x though the graph may have both.
  const isGuarded = [REMOVED_COLUMNS, NODE_COLUMNS, RANKED_NODE_COLUMNS].some((names) =>
    header.includes(names[names.length - 1]),
  );
  const table = textTable(lines, /[,;\t]/.exec(lines.text)?.[0] ?? ',', () => undefined);
  const nodes: number[] = [];
  table.forEach((cells, line) => {
    if (line <= table.head[0].line || !isListed(cells)) return;
    const id = cells[idColumn] ?? '';
    nodes.push((isGuarded ? finder.exactly(unguarded(id)) : undefined) ?? finder.find(id));
  });
  return nodes;
}

function edgesInSheet(sheet: string[][], finder: EdgeFinder): number[] {
  const rows = sheet.map((cells, place) => ({
    line: place + 1,
    cells: Array.from(cells, (cell = '') => (finder.nodes.has(cell) ? cell : cell.trim())),
  }));
  return edgesInTable(tableOf(rows), finder);
}

function edgesInText(lines: Lines, finder: EdgeFinder): number[] {
  const [top = ''] = lines.head(1);
  const separator = /[\t,;]/.exec(top)?.[0];
  const titles = top.split(separator ?? /\s+/).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  // "pipe 7" is a name, even if the graph has no such pipe.
  const isName = !separator && titles.length > 1 && !namedEnds(titles);
  if (isName || top.startsWith('(') || !isEdgeHeader(titles, finder)) return edgesInLines(lines, finder);
  const table = textTable(lines, separator ?? (titles.length > 1 ? ' ' : '\t'), () => undefined);
  return edgesInTable(table, finder);
}

function edgesInTable(table: Table, finder: EdgeFinder): number[] {
  const [first] = table.head;
  const header = first && (isHeaderOfEdges(first.cells) || isEdgeHeader(first.cells, finder)) ? first.cells : [];
  const titles = header.map(columnName);
  const cutColumn = titles.indexOf(CUT_COLUMN);
  const hasNodeColumn = titles.some((title) => ['degree', 'component_size'].includes(title));
  if ((cutColumn < 0 && hasNodeColumn) || isHeaderOf(titles, RANKED_NODE_COLUMNS))
    throw new InputError('this table lists nodes, and edges are expected');
  const keys = edgeKeysOf(header, table.sample().rows.slice(header.length > 0 ? 1 : 0), finder, 0);
  const isListed = listedBy(titles);
  const edges: number[] = [];
  table.forEach((cells, line) => {
    if (header.length > 0 && line === first.line) return;
    if (cutColumn >= 0) for (const key of cutKeys(cells[0], cells[cutColumn])) edges.push(...finder.find(key));
    else if (isListed(cells)) edges.push(...edgesInRow(cells, keys, finder));
  });
  // The table of all nodes lists each removed edge at both of its ends.
  return cutColumn < 0 ? edges : Array.from(new Set(edges));
}
