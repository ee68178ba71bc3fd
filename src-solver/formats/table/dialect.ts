import { InputError } from '../../basics/errors';
import { wordsOf } from '../bytes/lines';
import { quoted } from '../errors';

/** How the lines of a text split into cells. */
export interface Dialect {
  /** A space stands for any run of white space. */
  readonly separator: string;
  /** What encloses a cell. */
  readonly quote: string;
  /** A line that begins with one of these is a comment. */
  readonly commentMarks: string;
  /** Ids such as `(0, 1)`, which NetworkX writes for the nodes of a grid. */
  readonly hasTuples: boolean;
  /** In a network of hashtags a line that begins with # is an edge. */
  readonly hasTags: boolean;
}

const SEPARATOR_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['comma', ','],
  ['semicolon', ';'],
  ['pipe', '|'],
]);
/** On a tie the comma comes last, since it may be a decimal comma. */
const SEPARATORS = ['\t', ';', '|', ','];
const TUPLE = /(?<=^|[\s,;|])\((?:[^()]|\([^()]*\))*\)(?=$|[\s,;|])/g;

/** For a format that has neither comments nor tuples. */
export const PLAIN_CSV = { commentMarks: '', hasTuples: false };
export const EXCEL_HINT = /^"?sep=(.)"?\s*$/i;
export const TAG = /^#(?!N\/A$)[\p{L}\d_]/u;

/** `top` holds the first lines that are not empty, comments included. */
export function dialectOf(top: string[], given: string | undefined): Dialect {
  const unquoted = top
    .join('\n')
    .replace(/^[#%].*/gm, (comment) => comment.replaceAll('"', "'"))
    .replace(/"[^"]*"/g, 'q')
    .replace(/\{.*\}/g, 'q')
    .split('\n');
  const bare = unquoted.map((line) => line.replace(TUPLE, 'q'));
  const rows = bare.filter((line) => !/^[#%]/.test(line));
  const separator =
    given === undefined
      ? (EXCEL_HINT.exec(top[0] ?? '')?.[1] ?? detectSeparator(rows.length > 0 ? rows : bare))
      : (SEPARATOR_NAMES.get(given.toLowerCase()) ?? given);
  if (separator.length !== 1 || '"\n\r'.includes(separator)) {
    throw new InputError(
      `the separator must be one character, or tab, space, comma, semicolon or pipe, not ${quoted(given)}`,
    );
  }
  // A single bracket around a whole line is an edge, not an id.
  const hasTuples = unquoted.some((line, place) => line !== bare[place] && !/^([#%]|q,?$)/.test(bare[place]));
  return {
    separator,
    quote: '"',
    commentMarks: '#%'.replace(separator, ''),
    hasTuples,
    hasTags: separator !== '#' && hasTags(bare, separator),
  };
}

function detectSeparator(lines: string[]): string {
  if (lines.every((line) => /^\d+\s+\d+(\s|$)/.test(line)) && lines.some((line) => !line.includes('\t'))) return ' ';
  const isEven = (separator: string | RegExp): boolean => {
    const width = lines[0].split(separator).length;
    return width > 1 && lines.every((line) => line.split(separator).length === width);
  };
  // Comments and web addresses hold a # too, so it counts only where nothing else splits the lines evenly.
  if (isEven('#') && !lines.some((line) => /^#/.test(line)) && ![...SEPARATORS, /\s+/].some(isEven)) return '#';
  const share = (separator: string): number => lines.filter((line) => line.includes(separator)).length / lines.length;
  const best = SEPARATORS.reduce((most, other) => (share(other) > share(most) ? other : most));
  // Above a short table, titles may be most of the lines.
  return share(best) >= 0.5 || (lines.length < 12 && lines.slice(-2).every((line) => line.includes(best))) ? best : ' ';
}

function hasTags(lines: string[], separator: string): boolean {
  const rows = lines
    .filter((line) => !/^(#\s|%)/.test(line))
    .map((line) => (separator === ' ' ? wordsOf(line) : line.split(separator).map((cell) => cell.trim())));
  const isTag = (cell = ''): boolean => TAG.test(cell);
  const firstPlain = rows.findIndex(([first]) => !isTag(first));
  // Above the first plain row, "#nodes #edges" is a comment.
  const body = rows.slice(Math.max(0, firstPlain));
  if (body.some((cells) => isTag(cells[1]))) return true;
  const tagged = body.filter((cells) => isTag(cells[0]) && cells.length === body[0].length);
  return body[0]?.length > 1 && tagged.length > 1 && 2 * tagged.length > body.length;
}
