import { basename } from 'node:path';
import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { openPath } from '../bytes/open-source';
import { Folder, type SourceFile } from '../bytes/source';
import { isZip } from '../bytes/zip';
import { inFile, quoted } from '../errors';
import type { ReadOptions } from '../types';
import { joinNodeTable, nodeTableTop } from './node-table';
import type { Table } from './table';
import { textTable } from './text-table';
import { readSheets, type Sheet } from './xlsx-table';

const EDGE_WORD =
  /(edge[-_]?list|edges?|links?|lines?|branch(es)?|transformers?|arcs?|pipes?|routes?|connections?|relationships?|ties)(?![a-z])/gi;
const NODE_WORDS = 'node[-_]?list|nodes?|vertices|vertex|bus|buses|junctions?|stations?|stops?';
const TABLE_EXTENSION = /(\.(csv|tsv|txt|xlsx|dat))?(\.gz)?$/i;
/** A companion in which fewer of the rows, and of the nodes, match belongs to another graph. */
const MATCHING_SHARE = 0.5;

/** Joins the table that `--nodes` names. */
export async function joinNodeFile(path: string, builder: GraphBuilder, options: ReadOptions): Promise<void> {
  try {
    const file = openPath(path, { encoding: options.encoding, warn: builder.warn });
    if (file instanceof Folder) throw new InputError('a table of nodes must be one file');
    joinNodeTable(await tableIn(file, builder), quoted(basename(path)), builder, options);
  } catch (error) {
    throw inFile(path, error);
  }
}

/** Joins the sheet or the file that is named as the edges' nodes: `buses` beside `lines`, `a_nodes` beside `a_edges`. */
export async function joinCompanion(
  file: SourceFile,
  sheets: Sheet[],
  builder: GraphBuilder,
  options: ReadOptions,
): Promise<void> {
  const sheet = sheets.find(({ name }) => new RegExp(`^(${NODE_WORDS})\\b`, 'i').test(name));
  const companion = sheet ? undefined : companionOf(file);
  const title = sheet ? `The sheet ${quoted(sheet.name)}` : quoted(companion?.name);
  try {
    const table = sheet?.table ?? (companion && (await tableIn(companion, builder)));
    if (!table) return;
    const { matches } = nodeTableTop(table, builder, options.nodeIdColumn);
    if (matches >= MATCHING_SHARE * Math.min(builder.ids.length, table.sample().rows.length - 1) && matches > 0)
      joinNodeTable(table, title, builder, options);
    else builder.warn(`${title} was not used, since few of its ids are the graph's.`);
  } catch (error) {
    // Nobody asked for it, so it must not keep the graph from opening.
    const fault = inFile(title, error);
    if (!(fault instanceof InputError)) throw fault;
    builder.warn(`Could not read all of ${fault.message}.`);
  }
}

function companionOf({ name, folder }: SourceFile): SourceFile | undefined {
  const stem = name.replace(TABLE_EXTENSION, '');
  const word = Array.from(stem.matchAll(EDGE_WORD)).at(-1);
  if (!word) return undefined;
  const [before, after] = [stem.slice(0, word.index), stem.slice(word.index + word[0].length)];
  const found = folder?.names.find((other) => {
    const otherStem = other.replace(TABLE_EXTENSION, '');
    const middle = otherStem.slice(before.length, otherStem.length - after.length);
    return otherStem === before + middle + after && new RegExp(`^(${NODE_WORDS})$`, 'i').test(middle);
  });
  return found === undefined ? undefined : folder?.file(found);
}

/** Of a workbook, the sheet that names the most nodes, each once. */
async function tableIn(file: SourceFile, builder: GraphBuilder): Promise<Table> {
  if (!isZip(file.bytes)) return textTable(file.lines, undefined, builder.warn);
  const rated = (await readSheets(file.bytes)).map(({ table }) => {
    const { matches } = nodeTableTop(table, builder);
    return { table, rating: matches + matches / (table.sample().rows.length + 1) };
  });
  return rated.reduce((best, each) => (each.rating > best.rating ? each : best)).table;
}
