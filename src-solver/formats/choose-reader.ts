import { InputError } from '../basics/errors';
import { Folder, type Source, type SourceFile } from './bytes/source';
import { isZip } from './bytes/zip';
import { counted, listOf, quoted } from './errors';
import { xmlRootOf } from './read/xml';
import type { FileReader, FolderReader } from './reader';
import { READERS } from './readers';
import { GRAPH_FORMATS, type ReadOptions } from './types';
import { refuseUnreadText } from './unread-formats';

/** A file without a reader is a table. */
export type Choice = { file: SourceFile; reader?: FileReader } | { folder: Folder; reader: FolderReader };

const DOCUMENTS =
  /(^|\/)(readme|licen[cs]e|copying|citation|changelog)[^/]*$|\.(md|pdf|html?|docx?|png|jpe?g|svg|ini)$/i;
const NODE_TABLES = /(^|[\W_])(nodes?|vertices|vertex|buses|airports|coord(inate)?s)(\.gz|\.\w+)*$/i;
const MAX_LISTED_FILES = 8;
const FILE_READERS = READERS.filter((reader) => reader.takes === 'file');
const FOLDER_READERS = READERS.filter((reader) => reader.takes === 'folder');

export function chooseReader(source: Source, options: ReadOptions, warn: (warning: string) => void): Choice {
  const { format } = options;
  if (format !== undefined && !Object.hasOwn(GRAPH_FORMATS, format)) {
    throw new InputError(`the format must be one of ${Object.keys(GRAPH_FORMATS).join(', ')}, not ${quoted(format)}`);
  }
  const fileReader = FILE_READERS.find((reader) => reader.format === format);
  const folderReader = FOLDER_READERS.find((reader) => reader.format === format);
  if (source instanceof Folder) {
    const reader = format === undefined ? FOLDER_READERS.find((each) => each.recognises(source)) : folderReader;
    return reader ? { folder: source, reader } : chooseReader(onlyGraphIn(source, warn), options, warn);
  }
  if (fileReader || !folderReader) return { file: source, reader: format ? fileReader : readerOf(source, options) };
  if (source.folder) return { folder: source.folder, reader: folderReader };
  throw new InputError(`${GRAPH_FORMATS[folderReader.format]} is read from a folder or a zip`);
}

function readerOf(file: SourceFile, { separator, headerRow, source, target }: ReadOptions): FileReader | undefined {
  if (isZip(file.bytes) || separator !== undefined || headerRow !== undefined) return undefined;
  const hasColumns = source !== undefined || target !== undefined;
  const reader = FILE_READERS.find((each) => (each.takesColumns || !hasColumns) && each.recognises(file));
  // SWMM shares its first sections with EPANET.
  if (!hasColumns && (!reader || reader.format === 'epanet')) refuseUnreadText(file);
  const root = reader || hasColumns ? undefined : xmlRootOf(file);
  if (root !== undefined) throw new InputError(`this XML, which begins with <${root}>, is no known graph format`);
  return reader;
}

/** The one file that is named like a graph, or else the one that is neither a document nor a table of nodes. */
function onlyGraphIn(folder: Folder, warn: (warning: string) => void): SourceFile {
  const data = folder.names.filter((name) => !DOCUMENTS.test(name));
  const others = data.length > 1 ? data.filter((name) => !NODE_TABLES.test(name)) : data;
  const named = others.filter((name) => FILE_READERS.some(({ fileName }) => fileName?.test(name.replace(/\.gz$/, ''))));
  const graphs = named.length > 0 ? named : others;
  const file = graphs.length === 1 ? folder.file(graphs[0]) : undefined;
  if (file && folder.names.length > 1)
    warn(
      `Read ${quoted(file.name)}, of the ${folder.names.length} files ${listOf(folder.names.map(quoted), MAX_LISTED_FILES)}.`,
    );
  if (file) return file;
  if (graphs.length === 0) throw new InputError('it holds no graph file');
  // The profiles of CGMES and the scripts of OpenDSS come as many files.
  if (/\.(xml|rdf|dss)$/i.test(graphs[0])) folder.file(graphs[0])?.naming(refuseUnreadText);
  const listed = listOf(graphs.map(quoted), MAX_LISTED_FILES);
  throw new InputError(
    `it holds ${counted(graphs.length, 'file')} that may be graphs (${listed}); open one of them by itself`,
  );
}
