import { InputError } from '../graph/errors';
import { counted, quoted } from './errors';
import { xmlRootOf } from './read/xml';
import type { FileReader, FolderReader } from './reader';
import { READERS } from './readers';
import { Folder, type Source, type SourceFile } from './source';
import { GRAPH_FORMATS, type ReadOptions } from './types';

/** A file without a reader is a table. */
export type Choice = { file: SourceFile; reader?: FileReader } | { folder: Folder; reader: FolderReader };

const DOCUMENTS =
  /(^|\/)(readme|licen[cs]e|copying|citation|changelog)[^/]*$|\.(md|pdf|html?|docx?|png|jpe?g|svg|ini)$/i;
const NODE_TABLES = /(^|[\W_])(nodes?|vertices|vertex|buses|airports|coord(inate)?s)(\.gz|\.\w+)*$/i;
const MAX_LISTED_FILES = 8;

export function chooseReader(source: Source, options: ReadOptions, warn: (warning: string) => void): Choice {
  const { format } = options;
  if (format !== undefined && !Object.hasOwn(GRAPH_FORMATS, format)) {
    throw new InputError(`the format must be one of ${Object.keys(GRAPH_FORMATS).join(', ')}, not ${quoted(format)}`);
  }
  const named = READERS.find((reader) => reader.format === format);
  if (named?.takes === 'folder') {
    const folder = source instanceof Folder ? source : source.folder;
    if (!folder) throw new InputError(`${GRAPH_FORMATS[named.format]} is read from a folder or a zip`);
    return { folder, reader: named };
  }
  if (source instanceof Folder) {
    const readers = READERS.filter((reader) => reader.takes === 'folder');
    const reader = format === undefined ? readers.find((each) => each.recognises(source)) : undefined;
    return reader ? { folder: source, reader } : chooseReader(onlyGraphIn(source, warn), options, warn);
  }
  const hasLayout = [options.separator, options.headerRow, options.source, options.target].some(
    (option) => option !== undefined,
  );
  return { file: source, reader: format !== undefined || hasLayout ? named : readerOf(source) };
}

function readerOf(file: SourceFile): FileReader | undefined {
  const isWorkbook = file.bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
  if (isWorkbook) return undefined;
  const readers = READERS.filter((reader) => reader.takes !== 'folder');
  const reader = readers.find((each) => each.recognises(file));
  const root = reader ? undefined : xmlRootOf(file);
  if (root !== undefined) throw new InputError(`this XML, which begins with <${root}>, is no known graph format`);
  return reader;
}

/** The one file that is neither a document nor a table of nodes. */
function onlyGraphIn(folder: Folder, warn: (warning: string) => void): SourceFile {
  const data = folder.names.filter((name) => !DOCUMENTS.test(name));
  const graphs = data.length > 1 ? data.filter((name) => !NODE_TABLES.test(name)) : data;
  const file = graphs.length === 1 ? folder.file(graphs[0]) : undefined;
  if (file && folder.names.length > 1) warn(`Read ${quoted(file.name)}, of ${counted(folder.names.length, 'file')}.`);
  if (file) return file;
  if (graphs.length === 0) throw new InputError('it holds no graph file');
  const listed = graphs.slice(0, MAX_LISTED_FILES).map(quoted).join(', ');
  throw new InputError(
    `it holds ${counted(graphs.length, 'file')} that may be graphs (${listed}${graphs.length > MAX_LISTED_FILES ? ', …' : ''}); open one of them by itself`,
  );
}
