import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { InputError } from '../../basics/errors';
import { reasonOf } from '../errors';
import { checkLimit } from '../limits';

const SHEET = 'xl/worksheets/sheet1.xml';
const SHARED_TEXTS = 'xl/sharedStrings.xml';

type Attributes = Record<string, string | undefined>;

/**
 * The cells of a workbook's first sheet, letter for letter. The reader of edge tables will not do for ids: it trims
 * them, and is asynchronous where `readNodeList` is not.
 */
export function firstSheetRows(bytes: Uint8Array): string[][] {
  try {
    const members = unzipSync(bytes, {
      filter: ({ name, originalSize }) =>
        [SHEET, SHARED_TEXTS].includes(name) && (checkLimit('bytes', originalSize), true),
    });
    if (!members[SHEET]) throw new InputError('this is a zip archive and not an xlsx workbook');
    const shared: string[] = [];
    if (members[SHARED_TEXTS]) forEachText(members[SHARED_TEXTS], 'si', (text) => shared.push(text));
    const rows = new Map<string, string[]>();
    forEachText(members[SHEET], 'c', (text, { r: address = '', t: type }) => {
      const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
      if (!row) throw new InputError('the cells of this workbook have no addresses; save it as CSV');
      const column = Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
      const cells = rows.get(row) ?? [];
      cells[column] = type === 's' ? shared[Number(text)] : text;
      if (cells[column]) rows.set(row, cells);
    });
    return Array.from(rows.values());
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`the workbook is damaged: ${reasonOf(error)}`);
  }
}

/** Visits each element of that name with its value: neither its formula nor its phonetic guide. */
function forEachText(xml: Uint8Array, element: string, visit: (text: string, attributes: Attributes) => void): void {
  const parser = new SaxesParser();
  const open: string[] = [];
  let text = '';
  parser.on('opentag', ({ name }) => checkLimit('levels of nesting', open.push(name.replace(/^.*:/, ''))));
  parser.on('text', (part) => {
    if (['t', 'v'].includes(open[open.length - 1]) && !open.includes('rPh')) text += part;
  });
  parser.on('closetag', ({ attributes }) => {
    if (open.pop() !== element) return;
    visit(
      text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
      attributes,
    );
    text = '';
  });
  parser.write(Buffer.from(xml).toString()).close();
}
