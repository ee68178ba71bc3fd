import type { GraphBuilder } from '../graph-builder';
import { readAdjacencyList } from '../read/adjacency-list';
import { readSif } from '../read/sif';
import type { SourceFile } from '../source';
import type { GraphFormat, ReadOptions, TablePreview } from '../types';
import { readEdgeTable } from './edge-table';
import { layoutOf } from './layout';
import { looksLikeMatrix, readMatrix } from './matrix-table';
import { detectRowFormat } from './row-format';
import type { Table } from './table';
import { textTable } from './text-table';
import { isZip, xlsxTable } from './xlsx-table';

const PREVIEW_ROWS = 12;

/** Reads a file that is just rows of words or cells, and says which format they were. */
export async function readTable(file: SourceFile, builder: GraphBuilder, options: ReadOptions): Promise<GraphFormat> {
  const { format, table } = await openTable(file, options, builder.warn);
  if (format === 'sif') readSif(file.lines, builder);
  else if (format === 'adjlist') readAdjacencyList(file.lines, builder);
  else if (format === 'matrix') readMatrix(table, builder);
  else readEdgeTable(table, options, builder);
  return format;
}

/** Nothing for a table that is no edge table. */
export async function previewOf(file: SourceFile, options: ReadOptions): Promise<TablePreview | undefined> {
  const { format, table } = await openTable(file, options, () => undefined);
  if (['sif', 'adjlist', 'matrix'].includes(format)) return undefined;
  const { header, source, target } = layoutOf(table, options, true);
  const rows = table.head.slice(0, PREVIEW_ROWS);
  return { separator: table.separator, headerRow: header?.line ?? 0, source: source + 1, target: target + 1, rows };
}

async function openTable(
  file: SourceFile,
  options: ReadOptions,
  warn: (warning: string) => void,
): Promise<{ format: GraphFormat; table: Table }> {
  const { format: given, separator, headerRow, source, target } = options;
  const hasLayout = [headerRow, source, target].some((option) => option !== undefined);
  if (isZip(file.bytes) || given === 'xlsx') {
    const table = await xlsxTable(file.bytes, options.sheet, warn);
    const isMatrix = given === 'matrix' || (!given && !hasLayout && looksLikeMatrix(table));
    return { table, format: isMatrix ? 'matrix' : 'xlsx' };
  }
  const table = textTable(file.lines, separator, warn);
  const edges = table.separator === ' ' ? 'edgelist' : 'csv';
  return { table, format: given ?? (hasLayout ? edges : detectRowFormat(table, file.lines, file.extension)) };
}
