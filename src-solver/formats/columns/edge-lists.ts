import { InputError } from '../../basics/errors';
import type { Graph } from '../../graph/graph';
import { decodeText } from '../bytes/decode';
import { Lines, quotedWordsOf } from '../bytes/lines';
import { idOf, isObject, parseJson, type JsonObject } from '../bytes/parse-json';
import { firstSheetRows } from '../bytes/workbook-rows';
import { isZip } from '../bytes/zip';
import { counted, quoted } from '../errors';
import { edgeInRow, edgeKeysOf, isEdgeHeader, namedEnds } from '../table/edge-keys';
import { tableOf, type Table } from '../table/table';
import { textTable } from '../table/text-table';
import { CUT_COLUMN, CUT_NODE_COLUMNS, EDGE_COLUMNS, unguarded } from '../write/csv';
import { isHeaderOf, RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS } from '../write/csv';
import { REMOVED_EDGES_MARK } from '../write/edge-list';
import { EdgeFinder } from './edge-finder';
import { columnName, exactText, exportedRanking, exportedRows, listedBy } from './node-lists';
import { refuseWholeGraph, type Warn } from './node-lists';

/** More than the header of any export takes. */
const HEADER_BYTES = 1000;

export interface EdgeList {
  /** Distinct, in the file's order. */
  readonly edges: number[];
  /** The whole document, if the file is a JSON object. */
  readonly document?: JsonObject;
}

/** Reads edges by name or by their two ends: one per line, a table, JSON, or any export that lists removed edges. */
export function parseEdgeList(content: Uint8Array, graph: Graph, warn: Warn = () => undefined): EdgeList {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const finder = new EdgeFinder(graph);
  const exact = exactText(bytes);
  const exported = exact === undefined ? undefined : (fromExactLines(exact, finder) ?? fromExportedCsv(exact, finder));
  const { edges, document }: EdgeList = exported ? { edges: exported } : fromAnyList(bytes, exact, finder, warn);
  const distinct = Array.from(new Set(edges));
  if (distinct.length < edges.length)
    warn(`${counted(edges.length, 'entry', 'entries')} name ${counted(distinct.length, 'distinct edge')}.`);
  return { edges: distinct, document };
}

/** Whether the file is an export that lists removed edges, and says so. */
export function exportsEdges(content: Uint8Array): boolean {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (isZip(bytes)) return isHeaderOf(headerOf(bytes), EDGE_COLUMNS, RANKED_EDGE_COLUMNS);
  const text = bytes.toString().replace(/^\ufeff/, '');
  if (text.startsWith(REMOVED_EDGES_MARK)) return true;
  if (/^\s*\{/.test(text)) return /[{,]\s*"removedEdges"\s*:\s*\[/.test(text);
  return isHeaderOf(headerOf(bytes), EDGE_COLUMNS, CUT_NODE_COLUMNS, RANKED_EDGE_COLUMNS);
}

/** The first row, if the file is a table or a workbook. */
export function headerOf(content: Uint8Array): string[] {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (isZip(bytes)) return firstSheetRows(bytes)[0] ?? [];
  const [line] = bytes.toString('utf8', 0, HEADER_BYTES).split(/\r?\n/, 1);
  return line.split(/[,;\t]/).map(columnName);
}

function allFound(edges: (number | undefined)[] | undefined): number[] | undefined {
  return edges?.every((edge) => edge !== undefined) ? edges : undefined;
}

/** Where every line is two ends with a tab between, none is a comment or a header, whatever it looks like. */
function fromExactLines(text: string, finder: EdgeFinder): number[] | undefined {
  const lines = text.split('\n').filter((line, place) => line !== '' && (place > 0 || line !== REMOVED_EDGES_MARK));
  const rows = lines.map((line) => line.split('\t'));
  return allFound(rows.map((ends) => (ends.length === 2 ? finder.exactly(ends[0], ends[1]) : undefined)));
}

/** A CSV export as it was written. One that was edited is left to the lenient reader, which can name the line. */
function fromExportedCsv(text: string, finder: EdgeFinder): number[] | undefined {
  const pairs =
    (exportedRows(text, EDGE_COLUMNS) ?? exportedRanking(text, RANKED_EDGE_COLUMNS))?.map((cells) =>
      cells.slice(0, 2).map(unguarded),
    ) ??
    exportedRows(text, CUT_NODE_COLUMNS, (cells) => cells.at(-1) !== '')?.flatMap((cells) =>
      cutIds(cells.at(-1)).map((other) => [unguarded(cells[0]), other]),
    );
  return allFound(pairs?.map(([one, other]) => finder.exactly(one, other))?.filter(isFirstMention()));
}

/** The table of all nodes lists each removed edge at both of its ends. */
function isFirstMention(): (edge: number | undefined) => boolean {
  const seen = new Set<number | undefined>();
  return (edge) => seen.size < seen.add(edge).size;
}

function cutIds(cell: string | undefined): string[] {
  const ids = cell ? parseJson(cell) : [];
  if (!Array.isArray(ids)) throw new InputError(`${CUT_COLUMN} must be a JSON list of ids, not ${quoted(cell)}`);
  return ids.map((id) => idOf(id) ?? '');
}

function fromAnyList(bytes: Buffer, exact: string | undefined, finder: EdgeFinder, warn: Warn): EdgeList {
  if (isZip(bytes)) {
    const rows = firstSheetRows(bytes).map((cells, place) => ({
      line: place + 1,
      cells: Array.from(cells, (cell = '') => (finder.nodes.has(cell) ? cell : cell.trim())),
    }));
    return { edges: fromTable(tableOf(rows), finder) };
  }
  const lines = new Lines(decodeText(bytes, undefined, warn));
  const [first = ''] = lines.head(1, '');
  refuseWholeGraph(first);
  if (/^\s*(\{|\[\s*(["[{\]]|$))/.test(first)) return fromJson(exact ?? lines.text, finder);
  const [top = ''] = lines.head(1);
  const separator = /[\t,;]/.exec(top)?.[0];
  const titles = top.split(separator ?? /\s+/).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  // "pipe 7" is a name, even if the graph has no such pipe.
  const isName = !separator && titles.length > 1 && !namedEnds(titles);
  if (isName || top.startsWith('(') || !isEdgeHeader(titles, finder)) return { edges: fromLines(lines, finder) };
  const table = textTable(lines, separator ?? (titles.length > 1 ? ' ' : '\t'), () => undefined);
  return { edges: fromTable(table, finder) };
}

function fromJson(text: string, finder: EdgeFinder): EdgeList {
  const parsed = parseJson(text);
  const document = isObject(parsed) ? parsed : undefined;
  const items = document ? document.removedEdges : parsed;
  if (!Array.isArray(items))
    throw new InputError('expected a list of edges, or an object with one under "removedEdges"');
  const edges = items.map((item: unknown) => {
    const ends: unknown = isObject(item) ? [item.source, item.target] : item;
    if (!Array.isArray(ends)) return finder.byName(idOf(ends) ?? '');
    if (ends.length !== 2) throw new InputError(`${quoted(JSON.stringify(ends))} is not the two ends of an edge`);
    return finder.byEnds(idOf(ends[0]) ?? '', idOf(ends[1]) ?? '');
  });
  return { edges, document };
}

function fromTable(table: Table, finder: EdgeFinder): number[] {
  const [first] = table.head;
  const header =
    first && (isHeaderOf(first.cells, EDGE_COLUMNS, RANKED_EDGE_COLUMNS) || isEdgeHeader(first.cells, finder))
      ? first.cells
      : [];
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
    if (cutColumn >= 0) for (const other of cutIds(cells[cutColumn])) edges.push(finder.byEnds(cells[0], other));
    else if (isListed(cells)) edges.push(edgeInRow(cells, keys, finder));
  });
  return cutColumn < 0 ? edges : edges.filter(isFirstMention());
}

function fromLines(lines: Lines, finder: EdgeFinder): number[] {
  const edges: number[] = [];
  lines.forEach((content) => {
    const line = content.trim();
    const name = line.replace(/^"([^"]*)"$/, '$1');
    const ends = splitsOf(line).find((cells) => cells.length === 2 && cells.every((id) => finder.nodes.has(id)));
    const joined = ends && finder.joins(ends[0], ends[1]) ? [finder.byEnds(ends[0], ends[1])] : [];
    const fitting = Array.from(new Set([...finder.named(name), ...joined]));
    if (fitting.length > 1) throw finder.ambiguity(name, fitting);
    if (fitting.length === 1) edges.push(fitting[0]);
    else if (!/^([#%]|$)/.test(line)) edges.push(ends ? finder.byEnds(ends[0], ends[1]) : finder.byName(name));
  });
  return edges;
}

/** The ways to part a line, the surest first. */
function splitsOf(line: string): string[][] {
  const bare = (cell: string): string => cell.trim().replace(/^(["'])(.*)\1$/, '$2');
  const bySeparator = ['\t', ',', ';', ' to '].map((separator) => line.split(separator).map(bare));
  const tuple = /^\((.*)\)$/.exec(line)?.[1].split(',').map(bare) ?? [];
  return [...bySeparator, quotedWordsOf(line.replace(/"[,;]/g, '" ')), tuple];
}
