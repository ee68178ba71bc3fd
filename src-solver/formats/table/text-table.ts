import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../graph/errors';
import { counted, LineError, quoted } from '../errors';
import { atLine, quotedWordsOf, type Lines } from '../lines';
import { HEAD_ROWS, type Row, type Table } from './table';

const SEPARATOR_NAMES: Record<string, string> = {
  tab: '\t',
  '\\t': '\t',
  space: ' ',
  comma: ',',
  semicolon: ';',
  pipe: '|',
};
/** On a tie the comma comes last, since it may be a decimal comma. */
const SEPARATORS = ['\t', ';', '|', ','];
const EXCEL_HINT = /^"?sep=(.)"?\s*$/i;

function detectSeparator(sample: string[]): string {
  const hinted = EXCEL_HINT.exec(sample[0] ?? '')?.[1];
  if (hinted) return hinted;
  const bare = sample
    .join('\n')
    .replace(/"[^"]*"/g, 'q')
    .replace(/\{.*\}/g, 'q')
    .split('\n');
  if (bare.every((line) => /^\d+\s+\d+(\s|$)/.test(line)) && bare.some((line) => !line.includes('\t'))) return ' ';
  const share = (separator: string): number => bare.filter((line) => line.includes(separator)).length / bare.length;
  const best = SEPARATORS.reduce((most, other) => (share(other) > share(most) ? other : most));
  // Above a short table, titles may be most of the lines.
  return share(best) >= 0.5 || (bare.length < 12 && bare.slice(-2).every((line) => line.includes(best))) ? best : ' ';
}

export function textTable(lines: Lines, given: string | undefined, warn: (warning: string) => void): Table {
  const sample = lines.head(HEAD_ROWS);
  const separator = given === undefined ? detectSeparator(sample) : (SEPARATOR_NAMES[given.toLowerCase()] ?? given);
  if (separator.length !== 1 || '"\n\r'.includes(separator)) {
    throw new InputError(
      `the separator must be one character, or tab, space, comma, semicolon or pipe, not ${quoted(given)}`,
    );
  }
  // In a network of hashtags a line that begins with # is an edge.
  const hasTags =
    separator !== ' ' &&
    lines
      .head(HEAD_ROWS, '')
      .some(
        (line) =>
          !/^#\s/.test(line) && new RegExp(`^[^${escaped(separator)}]*${escaped(separator)} ?#[a-z]`, 'i').test(line),
      );
  const isComment = (start: string): boolean =>
    (start[0] === '#' || start[0] === '%') && !(hasTags && /^#\w/.test(start));

  const walk = (visit: (cells: string[], line: number) => unknown, onComment: (text: string) => void): void => {
    const take = (cells: string[], line: number, start: string): unknown => {
      if (isComment(start)) return onComment(cells.join(separator));
      return cells.every((cell) => cell === '') || (line === 1 && EXCEL_HINT.test(sample[0])) || visit(cells, line);
    };
    if (separator !== ' ' && lines.text.includes('"')) return walkQuoted(lines, separator, isComment, take);
    lines.forEach((text, line) => {
      const cells = separator === ' ' ? quotedWordsOf(text) : text.split(separator).map((cell) => cell.trim());
      return take(cells, line, text[0] === '"' ? text : (cells[0] ?? ''));
    });
  };

  const head: Row[] = [];
  const preamble: string[] = [];
  walk(
    (cells, line) => head.push({ cells, line }) < HEAD_ROWS,
    (comment) => void (head.length === 0 && preamble.length < HEAD_ROWS && preamble.push(comment)),
  );
  const forEach: Table['forEach'] = (visit) => {
    let comments = 0;
    walk(
      (cells, line) => void visit(cells, line),
      () => void comments++,
    );
    if (comments > preamble.length) warn(`Skipped ${counted(comments, 'line')} beginning with # or % as comments.`);
  };
  return { head, separator, preamble, forEach };
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Thrown to leave the parser early. */
const ENOUGH = new Error('enough rows');

function walkQuoted(
  { text, onProgress }: Lines,
  delimiter: string,
  isComment: (start: string) => boolean,
  take: (cells: string[], line: number, start: string) => unknown,
): void {
  let line = 0;
  const onRecord = (row: unknown, context: { lines: number; bytes: number }): null => {
    const { record, raw } = row as { record: string[]; raw: string };
    line = context.lines;
    if (line % 50_000 === 0) onProgress?.(Math.min(1, context.bytes / text.length));
    if (take(record, line, raw.trimStart()) === false) throw ENOUGH;
    return null;
  };
  // A quote in a comment opens no field.
  const harmless = text.replace(/^[#%].*".*/gm, (comment) =>
    isComment(comment) ? comment.replaceAll('"', "'") : comment,
  );
  try {
    const options = {
      delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      raw: true,
    };
    parse(harmless, { ...options, on_record: onRecord });
  } catch (error) {
    if (error instanceof CsvError)
      throw new LineError(line + 1, `a quote is not closed, or text follows it (${error.code})`);
    if (error !== ENOUGH) throw atLine(line, error);
  }
}
