import { InputError } from '../graph/errors';
import { decodeText, gunzipped, readBytes } from './decode';
import { detectMarkedFormat, detectRowFormat } from './detect';
import { inFile, quoted } from './errors';
import { GraphBuilder } from './graph-builder';
import { checkLimit } from './limits';
import { Lines } from './lines';
import { readAdjacencyList } from './read/adjacency-list';
import { readBenchmark } from './read/benchmark';
import { readDimacs } from './read/dimacs';
import { readGexf } from './read/gexf';
import { readGml } from './read/gml';
import { readGraphml } from './read/graphml';
import { readJson } from './read/json';
import { readMatrixMarket } from './read/matrix-market';
import { readMetis } from './read/metis';
import { readPajek } from './read/pajek';
import { readSif } from './read/sif';
import { readEdgeTable } from './table/edge-table';
import { layoutOf } from './table/layout';
import { looksLikeMatrix, readMatrix } from './table/matrix-table';
import type { Table } from './table/table';
import { textTable } from './table/text-table';
import { isZip, xlsxTable } from './table/xlsx-table';
import { GRAPH_FORMATS, type GraphFormat, type Import, type ReadOptions, type TablePreview } from './types';

const TEXT_READERS: Partial<Record<GraphFormat, (lines: Lines, builder: GraphBuilder) => void>> = {
  benchmark: readBenchmark,
  adjlist: readAdjacencyList,
  dimacs: readDimacs,
  metis: readMetis,
  mtx: readMatrixMarket,
  pajek: readPajek,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  sif: readSif,
  json: readJson,
};
const DECLARING_FORMATS: GraphFormat[] = ['gml', 'graphml', 'gexf', 'json'];
const PREVIEW_ROWS = 12;

type Source = { format: GraphFormat; table: Table } | { format: GraphFormat; lines: Lines };

/** Reads a graph file of any known format. Rejects with an `InputError` that names the file, the line and the value. */
export async function readGraph(file: string, options: ReadOptions = {}): Promise<Import> {
  let bytes: Buffer;
  try {
    bytes = readBytes(file);
  } catch (error) {
    throw inFile(file, error);
  }
  return parseGraph(bytes, file, options);
}

/** Like `readGraph`, for content in memory. The name appears in errors, and its extension is a hint. */
export async function parseGraph(
  content: Uint8Array | string,
  name: string,
  options: ReadOptions = {},
): Promise<Import> {
  try {
    const builder = new GraphBuilder();
    const bytes =
      typeof content === 'string'
        ? Buffer.from(content)
        : Buffer.from(content.buffer, content.byteOffset, content.length);
    const source = await openSource(bytes, name, options, builder.warn);
    const { format } = source;
    if ('lines' in source) TEXT_READERS[format]?.(source.lines, builder);
    else if (format === 'matrix') readMatrix(source.table, builder);
    else readEdgeTable(source.table, options, builder);
    const graph = builder.finish(DECLARING_FORMATS.includes(format));
    if (graph.nodeCount === 0) throw new InputError(`no nodes were found (format: ${GRAPH_FORMATS[format]})`);
    return { graph, report: { format, nodes: graph.nodeCount, edges: graph.edgeCount, warnings: builder.warnings } };
  } catch (error) {
    throw inFile(name, error);
  }
}

/** The top of an edge table and how it would be read; nothing for a file of another kind. */
export async function previewTable(file: string, options: ReadOptions = {}): Promise<TablePreview | undefined> {
  try {
    const source = await openSource(readBytes(file), file, options, () => undefined);
    if ('lines' in source || source.format === 'matrix') return undefined;
    const { header, source: from, target } = layoutOf(source.table, options, true);
    const rows = source.table.head.slice(0, PREVIEW_ROWS);
    return {
      separator: source.table.separator,
      headerRow: header?.line ?? 0,
      source: from + 1,
      target: target + 1,
      rows,
    };
  } catch (error) {
    throw inFile(file, error);
  }
}

async function openSource(
  packed: Buffer,
  name: string,
  options: ReadOptions,
  warn: (warning: string) => void,
): Promise<Source> {
  const { format: given, separator, headerRow, source, target } = options;
  if (given !== undefined && !Object.hasOwn(GRAPH_FORMATS, given)) {
    throw new InputError(`the format must be one of ${Object.keys(GRAPH_FORMATS).join(', ')}, not ${quoted(given)}`);
  }
  checkLimit('bytes', packed.length);
  const bytes = gunzipped(packed);
  const hasLayout = [headerRow, source, target].some((option) => option !== undefined);
  if (isZip(bytes) || given === 'xlsx') {
    const table = await xlsxTable(bytes, options.sheet, warn);
    return {
      table,
      format: given === 'matrix' || (!given && !hasLayout && looksLikeMatrix(table)) ? 'matrix' : 'xlsx',
    };
  }
  const lines = new Lines(decodeText(bytes, options.encoding, warn), options.onProgress);
  const extension = /\.(\w+)(\.gz)?$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  let format = given ?? (hasLayout || separator !== undefined ? undefined : detectMarkedFormat(lines, extension));
  if (format && TEXT_READERS[format]) return { format, lines };
  const table = textTable(lines, separator, warn);
  format ??= hasLayout ? (table.separator === ' ' ? 'edgelist' : 'csv') : detectRowFormat(table, lines, extension);
  return TEXT_READERS[format] ? { format, lines } : { format, table };
}
