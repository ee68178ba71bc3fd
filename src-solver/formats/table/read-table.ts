import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isNumber } from '../bytes/lines';
import type { SourceFile } from '../bytes/source';
import { isZip } from '../bytes/zip';
import { quoted } from '../errors';
import { readAdjacencyList } from '../read/adjacency-list';
import { readPandapower } from '../read/power/pandapower';
import { tablesInSheets } from '../read/power/pandapower-tables';
import { readSif } from '../read/sif';
import type { GraphFormat, ReadOptions, TablePreview } from '../types';
import { joinCompanion } from './companions';
import { withEndsFromNames } from './cytoscape-table';
import { readEdgeTable } from './edge-table';
import { readLineTable } from './line-table';
import { readMatrix } from './matrix-table';
import { readNeighbourRows } from './neighbour-rows';
import { choosesColumns, readingOf, type TableReading } from './reading';
import { checkEvenRows, detectRowFormat } from './row-format';
import { chooseSheet, partsOfNetwork, readParts, type SheetChoice } from './sheets';
import type { Table } from './table';
import { textTable } from './text-table';
import { readSheets, sheetNames, type Sheet } from './xlsx-table';

const PREVIEW_ROWS = 12;
const PREVIEW_COLUMNS = 100;

interface OpenedTable {
  readonly table: Table;
  readonly workbook?: SheetChoice & { sheets: Sheet[] };
  /** Some formats have a reader of their own, which splits the lines differently. */
  readonly reading: TableReading | { kind: 'sif' | 'adjlist' };
}

/** Reads a file that is just rows of words or cells, and says which format they were. */
export async function readTable(file: SourceFile, builder: GraphBuilder, options: ReadOptions): Promise<GraphFormat> {
  const { table, workbook, reading } = await openTable(file, options, builder.warn);
  const isWhole =
    workbook && options.sheet === undefined && options.source === undefined && options.target === undefined;
  const net = isWhole && options.format !== 'xlsx' ? tablesInSheets(workbook.sheets) : undefined;
  if (net) return (readPandapower(net, builder), 'pandapower');
  const parts = isWhole ? partsOfNetwork(workbook.sheets, options) : [];
  if (workbook?.doubt && parts.length === 0) throw new InputError(workbook.doubt);
  if (parts.length > 0) readParts(parts, options, builder);
  else if (reading.kind === 'edges') {
    if (!reading.layout.header && !workbook && isDetected(options)) checkEvenRows(table);
    readEdgeTable(table, reading.layout, options, builder);
  } else if (reading.kind === 'matrix') readMatrix(table, reading.shape, builder);
  else if (reading.kind === 'wkt') await readLineTable(table, reading.body, reading.shapes, builder, options);
  else if (reading.kind === 'neighbours') readNeighbourRows(table, reading.body, reading.neighboursOf, builder);
  else (reading.kind === 'sif' ? readSif : readAdjacencyList)(file.lines, builder);

  const unread =
    workbook?.sheets.filter((sheet) =>
      parts.length > 0 ? !parts.some((part) => part.sheet === sheet) : sheet !== workbook.sheet,
    ) ?? [];
  if (workbook && parts.length > 0) {
    const all = unread.length > 0 ? `, of ${sheetNames(workbook.sheets)}` : '';
    builder.warn(
      `Read the sheets ${sheetNames(parts.map(({ sheet }) => sheet))} as one network${all}; choose one with --sheet.`,
    );
  } else if (workbook && unread.length > 0) {
    const { sheet, sheets, others } = workbook;
    const more = others.length > 0 ? `, and not the edges in ${sheetNames(others)}` : ` of ${sheetNames(sheets)}`;
    builder.warn(`Read the sheet ${quoted(sheet.name)}${more}; choose another with --sheet.`);
  }
  if (options.nodes === undefined) await joinCompanion(file, unread, builder, options);
  if (parts.length > 0) return 'xlsx';
  if (reading.kind !== 'edges') return reading.kind === 'neighbours' ? 'adjlist' : reading.kind;
  if (workbook) return 'xlsx';
  const isList =
    table.separator === '\t' ? table.head.every(({ cells }) => isNumber(cells[0])) : table.separator === ' ';
  return options.format ?? (isList ? 'edgelist' : 'csv');
}

/** Nothing for a text that is no edge table. */
export async function previewOf(file: SourceFile, options: ReadOptions): Promise<TablePreview | undefined> {
  const { table, workbook, reading } = await openTable(file, options, () => undefined);
  if (reading.kind !== 'edges' && !workbook) return undefined;
  const { header, source = -1, target = -1, doubt, isNodeTable } = reading.kind === 'edges' ? reading.layout : {};
  const above = header && header.line < table.head[0].line ? [header] : [];
  const rows = [...above, ...table.head].slice(0, PREVIEW_ROWS).map((row) => ({
    line: row.line,
    cells: (row.line === header?.line ? header : row).cells.slice(0, PREVIEW_COLUMNS),
  }));
  return {
    separator: table.separator,
    headerRow: header?.line ?? 0,
    source: source + 1,
    target: target + 1,
    rows,
    doubt: workbook?.doubt ?? doubt,
    isNodeTable,
    ...(workbook && { sheet: workbook.sheet.name, sheets: workbook.sheets.map(({ name }) => name) }),
  };
}

function isDetected(options: ReadOptions): boolean {
  return options.format === undefined && options.headerRow === undefined && !choosesColumns(options);
}

async function openTable(
  file: SourceFile,
  options: ReadOptions,
  warn: (warning: string) => void,
): Promise<OpenedTable> {
  const withEnds = (table: Table): Table => (options.source === undefined ? withEndsFromNames(table) : table);
  if (isZip(file.bytes) || options.format === 'xlsx') {
    const sheets = (await readSheets(file.bytes)).map(({ name, table }) => ({ name, table: withEnds(table) }));
    const choice = chooseSheet(sheets, options);
    const { table } = choice.sheet;
    return { table, workbook: { ...choice, sheets }, reading: readingOf(table, options) };
  }
  const table = withEnds(textTable(file.lines, options.separator, warn));
  if (options.format === 'sif') return { table, reading: { kind: 'sif' } };
  const reading = readingOf(table, options);
  const isNamed =
    reading.kind === 'matrix' ||
    reading.kind === 'wkt' ||
    (reading.kind === 'edges' ? reading.layout.evidence === 'names' : reading.body.header);
  const kind = isDetected(options) && !isNamed ? detectRowFormat(table, file.lines, file.extension) : undefined;
  return { table, reading: kind ? { kind } : reading };
}
