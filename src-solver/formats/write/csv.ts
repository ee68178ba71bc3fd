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

export function csvLine(cells: readonly (string | number | boolean | undefined)[]): string {
  return `${cells.map((cell) => (typeof cell === 'string' && cell !== '' ? quotedIfNeeded(guarded(cell)) : (cell ?? ''))).join(',')}\n`;
}
