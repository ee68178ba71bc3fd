import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../basics/errors';
import { flagOf, parseOption, switchValueOf } from '../basics/options';
import { decodeText, readBytes } from '../formats/bytes/decode';
import { STANDARD_STREAM } from '../formats/bytes/inputs';
import { Lines, numberOf } from '../formats/bytes/lines';
import { inFile, quoted } from '../formats/errors';
import { textTable } from '../formats/table/text-table';
import {
  OPTIONS,
  optionsOfStudy,
  READ_OPTION_NAMES,
  withFiles,
  type OptionName,
  type Question,
} from '../question/question';
import type { Sources } from '../question/resolve';

/** A table of instances names its columns within this many bytes. */
const HEADER_BYTES = 1 << 16;

/** All that `solve` takes. */
export const INSTANCE_OPTIONS: OptionName[] = [...optionsOfStudy('solve'), ...READ_OPTION_NAMES];

export interface Entry {
  readonly file: string;
  /** Of a pipe, which cannot be read twice. */
  readonly content?: Buffer;
  readonly name?: string;
  readonly published?: number;
  /** By option, what the row's cell holds. Which of them count depends on the row's goal. */
  readonly cells?: Partial<Record<OptionName, string>>;
  /** Paths in the cells are relative to this. */
  readonly folder?: string;
}

export function columnOf(name: OptionName): string {
  return OPTIONS[name].column ?? flagOf(name, OPTIONS[name]).replaceAll('-', '_');
}

/** The rows of a table of instances, or else the file itself as a graph. */
export function entriesIn(file: string, warn: Sources['warn']): Entry[] {
  try {
    const stats = file === STANDARD_STREAM ? undefined : statSync(file);
    if (stats?.isDirectory()) return [{ file }];
    const bytes = readBytes(file);
    return listedIn(bytes, dirname(file), warn) ?? [{ file, content: stats?.isFile() ? undefined : bytes }];
  } catch (error) {
    throw inFile(file, error);
  }
}

/** What a row says of these options. Conditions are parted by semicolons. */
export function questionIn({ cells = {}, folder = '.' }: Entry, names: readonly OptionName[]): Question {
  const given = names.flatMap((name) => {
    const [spec, text] = [OPTIONS[name], cells[name]];
    // A column such as largest_component may be a fact about the graph.
    if (text === undefined || (spec.type === 'switch' && switchValueOf(text) === undefined)) return [];
    if (spec.type === 'conditions') return [[name, text.split(';').map((condition) => condition.trim())]];
    return [[name, parseOption(spec, spec.type === 'choice' ? text.toLowerCase() : text, columnOf(name))]];
  });
  return withFiles(Object.fromEntries(given), (file) => resolve(folder, file));
}

function namesFileColumn(bytes: Buffer): boolean {
  try {
    const top = new Lines(decodeText(bytes.subarray(0, HEADER_BYTES), undefined, () => undefined));
    return top.head(3).some((line) => /(^|[\t,; ])"?file"?([\t,; ]|$)/i.test(line) && !/[<{[]/.test(line));
  } catch {
    // What is no text may still be a packed graph, and if not, the reader of graphs says why.
    return false;
  }
}

function listedIn(bytes: Buffer, folder: string, warn: Sources['warn']): Entry[] | undefined {
  if (!namesFileColumn(bytes)) return undefined;
  const table = textTable(new Lines(decodeText(bytes, undefined, warn)), undefined, warn);
  const header = table.head.find(({ cells }) => cells.some((cell) => cell.toLowerCase() === 'file'));
  if (!header) return undefined;
  const columns = header.cells.map((name) => name.toLowerCase().replaceAll('-', '_'));
  const entries: Entry[] = [];
  table.forEach((row, line) => {
    if (line <= header.line) return;
    const text = (...names: (string | undefined)[]): string | undefined =>
      row[columns.findIndex((name) => names.includes(name))] || undefined;
    const [file, record] = [text('file'), text('record', 'published')];
    if (!file) throw new InputError('this row names no file');
    if (record !== undefined && !(numberOf(record) >= 0))
      throw new InputError(`record must be a number of 0 or more, not ${quoted(record)}`);
    const entry = {
      file: resolve(folder, file),
      name: text('name'),
      published: record === undefined ? undefined : numberOf(record),
      cells: Object.fromEntries(INSTANCE_OPTIONS.map((name) => [name, text(columnOf(name), OPTIONS[name].letter)])),
      folder,
    };
    // A fault in these is told with its line.
    const { budget = '0' } = questionIn(entry, ['budget', 'goal', 'remove', 'hops']);
    if (!(numberOf(String(budget).replace(/%$/, '')) >= 0))
      throw new InputError(`budget must be a number of 0 or more, not ${quoted(String(budget))}`);
    entries.push(entry);
  });
  if (entries.length === 0) throw new InputError('the table has no rows');
  return entries;
}
