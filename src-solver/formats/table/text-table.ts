import { InputError } from '../../basics/errors';
import { atLine, wordsOf, type Lines } from '../bytes/lines';
import { NumberRow, type NumberVisitor } from '../bytes/number-rows';
import { counted } from '../errors';
import { checkLimit } from '../limits';
import { RowSplitter } from './cells';
import { dialectOf, EXCEL_HINT, TAG, type Dialect } from './dialect';
import { HEAD_ROWS, STRETCH_ROWS, STRETCHES, type Row, type Sample, type Table } from './table';

const LINES_PER_PROGRESS = 1 << 16;
/** The dialect shows in the start of a line. */
const JUDGED_CHARACTERS = 4000;
/** Very wide rows fill the head or the sample sooner. */
const MAX_HELD_CELLS = 1_000_000;
const MANY_EMPTY_CELLS = 500_000;

interface Visitor {
  /** Returning false ends the walk. */
  row(cells: string[], line: number): unknown;
  readonly numbers?: NumberVisitor;
  comment?(text: string, line: number): void;
  progress?(share: number): void;
}

/** `known` is what a format prescribes, and so overrules the detection. */
export function textTable(
  lines: Lines,
  separator: string | undefined,
  warn: (warning: string) => void,
  known?: Partial<Dialect>,
): Table {
  const { text } = lines;
  const dialect = {
    ...dialectOf(topLines(text), separator),
    ...known,
  };
  const preamble: Table['preamble'] = [];
  const head = rowsFrom(text, dialect, 0, HEAD_ROWS, MAX_HELD_CELLS, (comment, line) => {
    if (preamble.length < HEAD_ROWS) preamble.push({ text: comment, line, cells: commentCells(comment, dialect) });
  }).rows;
  let sample: Sample | undefined;
  return {
    head,
    separator: dialect.separator,
    preamble,
    sample: () => (sample ??= sampleOf(text, dialect)),
    forEach(visit, visitNumbers) {
      let comments = 0;
      walk(text, dialect, 0, {
        row: (cells, line) => void visit(cells, line),
        numbers: visitNumbers,
        comment: () => void comments++,
        progress: lines.onProgress,
      });
      if (comments > preamble.length) warn(`Skipped ${counted(comments, 'line')} beginning with # or % as comments.`);
    },
  };
}

function topLines(text: string): string[] {
  const found: string[] = [];
  let rows = 0;
  for (const [line] of text.matchAll(/\S.*/g)) {
    if (!/^(#\s|%)/.test(line) || found.length < HEAD_ROWS) found.push(line.slice(0, JUDGED_CHARACTERS).trim());
    if ((rows += Number(!/^[#%]/.test(line))) === HEAD_ROWS || found.length === 10 * HEAD_ROWS) break;
  }
  return found;
}

function commentCells(comment: string, { separator }: Dialect): string[] {
  const bare = comment.slice(0, JUDGED_CHARACTERS).replace(/^[#%]+ */, '');
  const cells = separator === ' ' ? wordsOf(bare) : bare.split(separator);
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
}

/** Returns where it stopped. */
function walk(text: string, dialect: Dialect, offset: number, visitor: Visitor): number {
  const splitter = new RowSplitter(text, dialect, offset);
  const filled = new RegExp(`[^\\u${dialect.separator.charCodeAt(0).toString(16).padStart(4, '0')}]`);
  const numberRow = new NumberRow(text, dialect.separator, visitor.numbers?.frames);
  let line = 0;
  let emptyCells = 0;
  try {
    while (splitter.offset < text.length) {
      line = splitter.line + 1;
      if (line % LINES_PER_PROGRESS === 0) visitor.progress?.(splitter.offset / text.length);
      const next = visitor.numbers ? numberRow.read(splitter.offset) : -1;
      if (next >= 0) {
        splitter.line++;
        splitter.offset = next;
        visitor.numbers?.visit(numberRow, line);
        continue;
      }
      const content = splitter.takeLine();
      if (content === '' || (line === 1 && EXCEL_HINT.test(content))) continue;
      // Digits and letters come after the comment marks and the white space.
      if (content.charCodeAt(0) <= 37) {
        const start = dialect.separator === '\t' ? content.replace(/^ +/, '') : content.trimStart();
        if (start !== '' && dialect.commentMarks.includes(start[0]) && !(dialect.hasTags && TAG.test(start))) {
          visitor.comment?.(start, line);
          continue;
        }
      }
      if (content[0] === dialect.separator && !filled.test(content)) continue;
      const cells = splitter.cellsOf(content);
      // Once that many have been met, all are counted, which is far quicker than splitting up to the limit.
      if (
        emptyCells < MANY_EMPTY_CELLS &&
        (emptyCells += Math.max(0, 2 * cells.length - content.length - 1)) >= MANY_EMPTY_CELLS
      )
        checkLimit('empty cells', emptyCellsIn(text, dialect.separator));
      if ((cells[0] || cells.some(Boolean)) && visitor.row(cells, line) === false) break;
    }
  } catch (error) {
    throw atLine(line, error);
  }
  return splitter.offset;
}

function emptyCellsIn(text: string, separator: string): number {
  const code = separator.charCodeAt(0);
  let count = 0;
  for (let place = 1; place < text.length; place++)
    if (text.charCodeAt(place) === code && text.charCodeAt(place - 1) === code) count++;
  return count;
}

function rowsFrom(
  text: string,
  dialect: Dialect,
  offset: number,
  maxRows: number,
  maxCells: number,
  onPreamble?: Visitor['comment'],
): { rows: Row[]; end: number } {
  const rows: Row[] = [];
  let cellCount = 0;
  const end = walk(text, dialect, offset, {
    row: (cells, line) =>
      rows.push({ cells, line: offset === 0 ? line : Infinity }) < maxRows && (cellCount += cells.length) < maxCells,
    comment: (comment, line) => rows.length === 0 && onPreamble?.(comment, line),
  });
  return { rows, end };
}

function sampleOf(text: string, dialect: Dialect): Sample {
  const top = rowsFrom(text, dialect, 0, STRETCHES * STRETCH_ROWS, MAX_HELD_CELLS);
  if (top.end >= text.length) return { rows: top.rows, isWhole: true };
  const stretchAt = (offset: number): ReturnType<typeof rowsFrom> => {
    try {
      return rowsFrom(text, dialect, offset, STRETCH_ROWS, MAX_HELD_CELLS / STRETCHES);
    } catch (error) {
      // The stretch may begin inside quotes. A true fault is found when the table is read.
      if (error instanceof InputError) return { rows: [], end: offset };
      throw error;
    }
  };
  const { rows, end: firstEnd } = rowsFrom(text, dialect, 0, HEAD_ROWS, MAX_HELD_CELLS / STRETCHES);
  const lastLine = text.lastIndexOf('\n', text.trimEnd().length - 1) + 1;
  for (let stretch = 1, end = firstEnd; stretch <= STRETCHES && end < text.length; stretch++) {
    const wanted = text.lastIndexOf('\n', (stretch / STRETCHES) * lastLine) + 1;
    const found = stretchAt(Math.max(end, Math.min(wanted, lastLine)));
    rows.push(...found.rows);
    end = found.end;
  }
  return { rows, isWhole: false };
}
