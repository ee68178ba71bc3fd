import { InputError } from '../../basics/errors';
import { wholeNumber } from '../bytes/lines';
import { quoted } from '../errors';
import { checkLimit } from '../limits';

const SHORT_LAYOUTS = {
  fullmatrix: 'fm',
  upperhalf: 'uh',
  lowerhalf: 'lh',
  edgelist1: 'el1',
  edgelist2: 'el2',
  nodelist1: 'nl1',
  nodelist2: 'nl2',
  nodelist1b: 'nl1b',
  ranklist1: 'rl1',
} as const;

export type DlLayout = keyof typeof SHORT_LAYOUTS;

/** The rows or the columns. */
export interface DlSide {
  count?: number;
  labels: string[];
  /** The data names them. */
  isEmbedded: boolean;
}

export interface DlHeader {
  layout: DlLayout;
  hasDiagonal: boolean;
  matrixCount: number;
  /** The rows and the columns are counted apart. */
  isRectangular: boolean;
  readonly rows: DlSide;
  readonly columns: DlSide;
}

/** Spaces and commas separate, and quotes keep a label together. */
export function dlWords(text: string): string[] {
  return Array.from(
    text.matchAll(/"([^"\n]*)"|'([^'\n]*)'(?![^\s,])|[^\s,]+/g),
    (match) => match[1] ?? match[2] ?? match[0],
  );
}

/** The text before `DATA:`. */
export function dlHeaderOf(text: string): DlHeader {
  checkLimit('characters in a line', text.length);
  const [rows, columns]: DlSide[] = [0, 1].map(() => ({ labels: [], isEmbedded: false }));
  const header: DlHeader = {
    layout: 'fullmatrix',
    hasDiagonal: true,
    matrixCount: 1,
    isRectangular: false,
    rows,
    columns,
  };
  const sidesOf = (word = ''): DlSide[] =>
    /^row/i.test(word) ? [rows] : /^col/i.test(word) ? [columns] : word ? [] : [rows, columns];
  const keywords = new RegExp(
    [
      String.raw`\b(?:(row|col|column|level|matrix)\s+)?labels\s*(?:(=?\s*embedded)\s*:?|:|$)`,
      String.raw`\b(n|nr|nc|nm)(?:\s*[=,]\s*|[ \t]+)(\d+)\b`,
      String.raw`\bformat\s*[=:\s]\s*(\w+)`,
      String.raw`\bdiagonal\s*[=:\s]\s*(present|absent)`,
    ].join('|'),
    'gim',
  );
  // Quoted labels may look like keywords.
  const matches = Array.from(text.replace(/"[^"\n]*"/g, (label) => '_'.repeat(label.length)).matchAll(keywords));
  matches.forEach((match, place) => {
    const [whole, side, embedded, size, count, layout, diagonal] = match.map((part) => part?.toLowerCase());
    if (size === 'nm') header.matrixCount = wholeNumber(count, 'NM');
    else if (size) {
      checkLimit('nodes', Number(count));
      header.isRectangular ||= size !== 'n';
      for (const each of sidesOf({ nr: 'row', nc: 'col' }[size])) each.count = Number(count);
    } else if (layout) header.layout = layoutOf(layout);
    else if (diagonal) header.hasDiagonal = diagonal === 'present';
    else if (embedded) for (const each of sidesOf(side)) each.isEmbedded = true;
    else {
      const labels = labelsIn(text.slice(match.index + whole.length, matches[place + 1]?.index), sidesOf(side)[0]);
      for (const each of sidesOf(side)) each.labels = labels;
    }
  });
  return header;
}

/** Labels with spaces are often left unquoted, one to a line or between commas. The count tells. */
function labelsIn(text: string, side: DlSide | undefined): string[] {
  const words = dlWords(text);
  if (side?.count === undefined || words.length <= side.count) return words;
  const splits = [/\n/, /[,\n]/].map((separator) =>
    text
      .split(separator)
      .map((label) => label.trim())
      .filter(Boolean),
  );
  return splits.find((labels) => labels.length === side.count) ?? words;
}

function layoutOf(word: string): DlLayout {
  const found = Object.entries(SHORT_LAYOUTS).find((names) => (names as string[]).includes(word));
  if (found) return found[0] as DlLayout;
  throw new InputError(`the DL format must be one of ${Object.keys(SHORT_LAYOUTS).join(', ')}, not ${quoted(word)}`);
}
