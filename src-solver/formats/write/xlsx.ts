import { strToU8, zipSync } from 'fflate';
import { InputError } from '../../basics/errors';
import type { Cell } from './csv';
import { NOT_XML, XML_DECLARATION, xmlText } from './xml-text';

/** Excel's own limits. */
export const MAX_SHEET_ROWS = 1_048_576;
const MAX_CELL_CHARACTERS = 32_767;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SHEET_SCHEMA = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION_SCHEMA = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The first row of each sheet is its header. Text stays text, so that 007 and =1+1 show as they are. */
export function workbookOf(sheets: Record<string, Iterable<readonly Cell[]>>): Uint8Array {
  const names = Object.keys(sheets);
  const paths = names.map((_, place) => `worksheets/sheet${place + 1}.xml`);
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>`,
    ...paths.map((path) => `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.worksheet+xml"/>`),
  ];
  const list = names.map((name, place) => `<sheet name="${name}" sheetId="${place + 1}" r:id="rId${place + 1}"/>`);
  const members = [
    ['[Content_Types].xml', `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`],
    ['_rels/.rels', relationsTo('officeDocument', ['xl/workbook.xml'])],
    [
      'xl/workbook.xml',
      `<workbook xmlns="${SHEET_SCHEMA}" xmlns:r="${RELATION_SCHEMA}"><sheets>${list.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', relationsTo('worksheet', paths)],
    ...names.map((name, place) => [`xl/${paths[place]}`, sheetOf(sheets[name])]),
  ];
  return zipSync(Object.fromEntries(members.map(([path, xml]) => [path, strToU8(XML_DECLARATION + xml)])), {
    level: 1,
  });
}

function relationsTo(type: string, paths: string[]): string {
  const relations = paths.map(
    (path, place) => `<Relationship Id="rId${place + 1}" Type="${RELATION_SCHEMA}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

function sheetOf(rows: Iterable<readonly Cell[]>): string {
  const lines = Array.from(rows, (cells, row) => {
    const written = cells.map((cell, column) => cellOf(cell, `${String.fromCharCode(65 + column)}${row + 1}`));
    return `<row r="${row + 1}">${written.join('')}</row>\n`;
  });
  if (lines.length > MAX_SHEET_ROWS)
    throw new InputError(`a sheet holds ${MAX_SHEET_ROWS.toLocaleString('en')} rows; use the format csv`);
  const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const view = `<sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews>`;
  const widths = '<cols><col min="1" max="26" width="18" customWidth="1"/></cols>';
  return `<worksheet xmlns="${SHEET_SCHEMA}">${view}${widths}<sheetData>${lines.join('')}</sheetData></worksheet>`;
}

function cellOf(cell: Cell, address: string): string {
  if (cell === undefined || cell === '') return '';
  if (typeof cell !== 'string')
    return `<c r="${address}"${typeof cell === 'boolean' ? ' t="b"' : ''}><v>${Number(cell)}</v></c>`;
  // A workbook spells what XML cannot hold as _x001B_, so a text that looks like that is spelled out too.
  const spelled = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  const text = cell
    .slice(0, MAX_CELL_CHARACTERS)
    .replace(/_(?=x[\da-f]{4})/gi, spelled)
    .replace(NOT_XML, spelled);
  return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${xmlText(text)}</t></is></c>`;
}
