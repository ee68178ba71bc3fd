import { InputError } from '../basics/errors';
import { parseCondition } from '../network/conditions';
import { GraphBuilder } from './build/graph-builder';
import { STANDARD_STREAM } from './bytes/inputs';
import { openBytes, openPath } from './bytes/open-source';
import type { Source, SourceContext } from './bytes/source';
import { chooseReader, type Choice } from './choose-reader';
import { inFile } from './errors';
import { filterWithNotes, noteIdleJoins } from './notes';
import type { Reader } from './reader';
import { joinNodeFile } from './table/companions';
import { previewOf, readTable } from './table/read-table';
import { GRAPH_FORMATS, type GraphFormat, type Import, type ReadOptions, type TablePreview } from './types';

/**
 * Reads a graph of any known format from a file, a folder, a zip, or `-` for standard input. Rejects with an
 * `InputError` that names the file, the line and the value.
 */
export function readGraph(path: string, options: ReadOptions = {}): Promise<Import> {
  return importFrom((context) => openPath(path, context), path === STANDARD_STREAM ? 'standard input' : path, options);
}

/** Like `readGraph`, for content in memory. The name appears in errors, and its extension is a hint. */
export function parseGraph(content: Uint8Array | string, name: string, options: ReadOptions = {}): Promise<Import> {
  const open = (context: SourceContext): Source => {
    const bytes =
      typeof content === 'string'
        ? Buffer.from(content)
        : Buffer.from(content.buffer, content.byteOffset, content.length);
    return openBytes(bytes, name, context);
  };
  return importFrom(open, name, options);
}

async function importFrom(
  open: (context: SourceContext) => Source,
  name: string,
  options: ReadOptions,
): Promise<Import> {
  try {
    // A slip in a condition shows before a large file is read.
    [...(options.where ?? []), ...(options.whereNode ?? [])].forEach(parseCondition);
    const builder = new GraphBuilder();
    const choice = chooseReader(open({ ...options, warn: builder.warn }), options, builder.warn);
    const format = await read(choice, builder, options);
    if (options.nodes !== undefined && builder.ids.length > 0) await joinNodeFile(options.nodes, builder, options);
    const whole = builder.finish();
    if (whole.nodeCount === 0) throw new InputError(`no nodes were found (format: ${GRAPH_FORMATS[format]})`);
    const { graph, sentences, revised } = filterWithNotes(whole, options);
    noteIdleJoins(options, builder);
    const { reading, endColumns, suggestions, warnings } = builder;
    const counts = { nodes: graph.nodeCount, edges: graph.edgeCount };
    return {
      graph,
      report: {
        format,
        ...counts,
        ...(reading && { reading }),
        ...(endColumns && { endColumns }),
        ...(sentences.length > 0 && { filters: sentences }),
        ...(suggestions.length > 0 && { suggestions }),
        warnings: revised(warnings),
      },
    };
  } catch (error) {
    throw inFile(name, error);
  }
}

async function read(choice: Choice, builder: GraphBuilder, options: ReadOptions): Promise<GraphFormat> {
  if ('folder' in choice) await choice.reader.read(choice.folder, builder, options);
  else if (choice.reader) await choice.reader.read(choice.file, builder, options);
  else return readTable(choice.file, builder, options);
  return (choice.reader as Reader).format;
}

/** The top of an edge table and how it would be read; nothing for a file of another kind. */
export async function previewTable(path: string, options: ReadOptions = {}): Promise<TablePreview | undefined> {
  try {
    const warn = (): void => undefined;
    const choice = chooseReader(openPath(path, { ...options, warn }), options, warn);
    return 'file' in choice && !choice.reader ? await previewOf(choice.file, options) : undefined;
  } catch (error) {
    throw inFile(path, error);
  }
}
