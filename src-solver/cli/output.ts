import { exactJson } from '../formats/write/json';

const BAR_WIDTH = 24;
const NARROW_BAR_WIDTH = 10;

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

export function showProgress(share: number, text: string): void {
  if (!process.stderr.isTTY) return;
  const room = (process.stderr.columns || 80) - 1;
  const width = BAR_WIDTH + text.length < room ? BAR_WIDTH : NARROW_BAR_WIDTH;
  const filled = Math.round(width * Math.min(1, share || 0));
  const line = `${'█'.repeat(filled)}${'░'.repeat(width - filled)} ${printable(text)}`;
  process.stderr.write(`\r${line.slice(0, room)}\x1b[K`);
}

export function warn(warning: string): void {
  clearProgress();
  console.error(`warning: ${printable(warning)}`);
}

export function printJson(value: unknown): void {
  console.log(exactJson(value));
}

/** The first row is the header. Columns of numbers are set to the right. */
export function printTable(table: string[][], print = console.log): void {
  const columns = table[0].map((_, column) => ({
    width: table.reduce((widest, cells) => Math.max(widest, cells[column].length), 0),
    isNumeric: table.slice(1).every((cells) => /^[-\d,.]*$/.test(cells[column])),
  }));
  const padded = (cell: string, column: number): string =>
    printable(cell)[columns[column].isNumeric ? 'padStart' : 'padEnd'](columns[column].width);
  print(table.map((cells) => cells.map(padded).join('  ').trimEnd()).join('\n'));
}
