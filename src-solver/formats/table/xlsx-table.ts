import { unzipSync } from 'fflate';
import { InputError } from '../../graph/errors';
import { quoted, reasonOf } from '../errors';
import { checkLimit } from '../limits';
import { atLine } from '../lines';
import { namedHeader } from './layout';
import { filledCount, HEAD_ROWS, type Row, type Table } from './table';

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** The named sheet, or else the first with a source and a target column, or else the first that is filled. */
export async function xlsxTable(
  bytes: Buffer,
  sheetName: string | undefined,
  warn: (warning: string) => void,
): Promise<Table> {
  const sheets = (await readSheets(bytes)).filter(({ rows }) => rows.length > 0);
  const names = sheets.map(({ name }) => quoted(name)).join(', ');
  const chosen =
    sheetName === undefined
      ? (sheets.find(({ rows }) => namedHeader(rows.slice(0, HEAD_ROWS))) ?? sheets[0])
      : sheets.find(({ name }) => name.toLowerCase() === sheetName.toLowerCase());
  if (!chosen)
    throw new InputError(
      names ? `no sheet is named ${quoted(sheetName)}; there are ${names}` : 'the workbook is empty',
    );
  if (sheets.length > 1) warn(`Read only the sheet ${quoted(chosen.name)} of ${names}; choose another with --sheet.`);
  const forEach: Table['forEach'] = (visit) => {
    for (const { cells, line } of chosen.rows) {
      try {
        visit(cells, line);
      } catch (error) {
        throw atLine(line, error);
      }
    }
  };
  return { head: chosen.rows.slice(0, HEAD_ROWS), preamble: [], forEach };
}

async function readSheets(bytes: Buffer): Promise<{ name: string; rows: Row[] }[]> {
  try {
    let unpacked = 0;
    let isWorkbook = false;
    const measure = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      checkLimit('bytes', (unpacked += originalSize));
      isWorkbook ||= name.startsWith('xl/');
      return false;
    };
    unzipSync(bytes, { filter: measure });
    if (!isWorkbook) throw new InputError('this is a zip archive and not an xlsx workbook; unpack it first');
    // Loaded only now, because it slows the start of every command.
    const { default: readWorkbook } = await import('read-excel-file/node');
    // Numbers stay as they are stored, so that long ids keep their digits.
    const sheets = await readWorkbook(bytes, { parseNumber: (digits) => digits.replace(/\.0+$/, '') });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }))
        .filter(({ cells }) => filledCount(cells) > 0),
    }));
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`the workbook is damaged: ${reasonOf(error).split('\n')[0]}`);
  }
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : String(cell ?? '').trim();
}
