import type { Cell } from '../../basics/table';

export type { Cell };

/** The headers of the exports, by which a reader knows that their ids are guarded. */
export const REMOVED_COLUMNS = ['id', 'label', 'degree', 'pairs_if_restored'];
export const NODE_COLUMNS = ['id', 'label', 'removed', 'component', 'component_size'];
export const EDGE_COLUMNS = ['source', 'target', 'name', 'kind', 'cost', 'pairs_if_restored'];
/** The ids, as JSON, of the neighbours to which a node's edges are removed. */
export const CUT_COLUMN = 'cut_from';
export const CUT_NODE_COLUMNS = [...NODE_COLUMNS, CUT_COLUMN];

const CURVE_COLUMNS = ['largest_component', 'connected_pairs'];
export const RANKED_NODE_COLUMNS = ['rank', 'id', 'label', ...CURVE_COLUMNS];
export const RANKED_EDGE_COLUMNS = ['rank', 'source', 'target', 'name', 'kind', ...CURVE_COLUMNS];
/** Ends a ranking that has costs. */
export const SPENT_COLUMN = 'cost_so_far';

/** Ends a list of removed elements whose run has other good answers. */
export const OTHERS_COLUMN = 'in_others';

/** Whether a header is that of an export with one of these lists of columns. A goal names its worth, and may add columns. */
export function isHeaderOf(header: string[], ...exports: string[][]): boolean {
  const isSame = (column: string, place: number): boolean =>
    header[place] === column || (column.endsWith('_if_restored') && header[place]?.endsWith('_if_restored'));
  return exports.some((columns) => columns.every(isSame));
}

const FORMULA_START = /^'*[=+\-@\t\r]/;

/** A spreadsheet would run text such as =1+1; a leading apostrophe keeps it text. */
function guarded(text: string): string {
  return FORMULA_START.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}

export function quotedIfNeeded(text: string): string {
  return /[",;|\t\n\r]|^[\s#%]|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map((cell) => (typeof cell === 'string' && cell !== '' ? quotedIfNeeded(guarded(cell)) : (cell ?? ''))).join(',')}\n`;
}

/** Without a byte-order mark, Excel on Windows reads a CSV file in the system's code page. */
export function* forSpreadsheets<Part>(parts: Iterable<Part>): Generator<Part | string> {
  yield '\ufeff';
  yield* parts;
}
