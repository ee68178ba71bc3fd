import { unzipSync } from 'fflate';
import { InputError } from '../../basics/errors';
import { quoted, reasonOf } from '../errors';
import { checkLimit } from '../limits';
import { filledCount, tableOf, type Table } from './table';

export interface Sheet {
  readonly name: string;
  readonly table: Table;
}

/** The sheets that hold anything. */
export async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    checkSize(bytes);
    // Loaded only now, because it slows the start of every command.
    const { default: readWorkbook } = await import('read-excel-file/node');
    // Numbers stay as they are stored, so that long ids keep their digits.
    const stored = await readWorkbook(bytes, { parseNumber: (digits) => digits.replace(/\.0+$/, '') });
    const sheets = stored.flatMap(({ sheet: name, data }) => {
      const rows = data
        .map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }))
        .filter(({ cells }) => filledCount(cells) > 0);
      return rows.length > 0 ? [{ name, table: tableOf(rows) }] : [];
    });
    if (sheets.length === 0) throw new InputError('the workbook is empty');
    return sheets;
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`the workbook is damaged: ${reasonOf(error).split('\n')[0]}`);
  }
}

export function sheetNamed(sheets: Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheet) return sheet;
  throw new InputError(`no sheet is named ${quoted(wanted)}; there are ${sheetNames(sheets)}`);
}

export function sheetNames(sheets: Sheet[]): string {
  return sheets.map(({ name }) => quoted(name)).join(', ');
}

/** A sheet is held as a full rectangle, so two far-off cells cost as much as all between them. */
function checkSize(bytes: Buffer): void {
  let [unpacked, members, cells] = [0, 0, 0];
  let isWorkbook = false;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      checkLimit('files in a zip', ++members);
      checkLimit('bytes', (unpacked += originalSize));
      isWorkbook ||= name.startsWith('xl/');
      return name.endsWith('.xml');
    },
  });
  if (!isWorkbook) throw new InputError('this is a zip archive and not an xlsx workbook');
  for (const part of Object.values(parts)) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    let [tags, lastRow, lastColumn] = [0, 0, 1];
    for (const [, tag, attributes] of xml.matchAll(/<(?:\w+:)?(c|row|si)(?=[\s>/])([^>]*)>/g)) {
      checkLimit('cells', cells + ++tags);
      const [, letters = '', row = 0] = /\br=["']([A-Z]*)(\d+)/.exec(attributes) ?? [];
      if (tag === 'row') checkLimit('cells', Number(row));
      if (attributes.endsWith('/')) continue;
      lastRow = Math.max(lastRow, Number(row));
      lastColumn = Math.max(
        lastColumn,
        Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
      );
    }
    checkLimit('cells', (cells += lastRow * lastColumn));
  }
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : String(cell ?? '').trim();
}
