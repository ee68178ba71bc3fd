import { isBlank, isTypedNumber } from '../bytes/numbers';
import { MAX_JUDGED_COLUMNS, namesKey, plainName } from './column-names';
import { chosenColumn, widthOf } from './columns';
import { below, type Top } from './header';
import { filledCount, type Row, type Table } from './table';

/** A named column may match somewhat fewer nodes than a column of row numbers does by chance. */
const NEARLY = 0.8;

export interface KeyedTop extends Top {
  readonly idColumn: number;
  /** How many of the sampled rows name a node; 0 if the table is not about these nodes. */
  readonly matches: number;
}

/** For a table with one row per node: the column that holds the graph's ids, and the header above it. */
export function keyedTop(table: Table, isNode: (id: string) => boolean, chosen: string | undefined): KeyedTop {
  const { rows } = table.sample();
  const width = Math.min(MAX_JUDGED_COLUMNS, widthOf(rows));
  const candidates = Array.from({ length: width }, (_, idColumn) => {
    const ids = new Set(rows.map(({ cells }) => cells[idColumn] ?? '').filter(isNode));
    return { idColumn, matches: ids.size, ...topAbove(table, idColumn, isNode) };
  });
  const most = Math.max(0, ...candidates.map(({ matches }) => matches));
  const best = candidates.find(({ matches }) => matches === most) ?? { idColumn: 0, matches: 0, firstLine: 1 };
  if (chosen !== undefined) return candidates[chosenColumn(chosen, best.header, width)] ?? best;
  const nameOf = ({ idColumn }: KeyedTop): string | undefined => best.header?.cells[idColumn];
  const isIdName = (each: KeyedTop): boolean =>
    namesKey(nameOf(each)) && !/^(|unnamed0|index|row|no|nr)$/.test(plainName(nameOf(each)));
  const named = candidates.filter((each) => each.matches >= NEARLY * most && isIdName(each));
  return named.sort((a, b) => b.matches - a.matches)[0] ?? best;
}

/** The header is the first full row that is no node's and holds no number. Below it may stand a row of units. */
function topAbove({ head, preamble }: Table, idColumn: number, isNode: (id: string) => boolean): Top {
  const width = filledCount(head.at(-1)?.cells ?? []);
  const hasWordsOnly = ({ cells }: Row): boolean => !cells.some((cell) => isTypedNumber(cell));
  const firstNode = head.findIndex(
    (row) => isNode(row.cells[idColumn] ?? '') && !(namesKey(row.cells[idColumn]) && hasWordsOnly(row)),
  );
  const above = head.slice(0, firstNode < 0 ? 1 : firstNode);
  const wide = above.filter(({ cells }) => filledCount(cells) >= Math.min(2, width));
  // Columns may be named by years.
  const isHeader = (row: Row): boolean =>
    hasWordsOnly(row) || (namesKey(row.cells[idColumn]) && !isBlank(row.cells[idColumn]));
  const headers = wide.filter(isHeader);
  const widest = Math.max(0, ...headers.map(({ cells }) => filledCount(cells)));
  const header =
    headers.find(
      ({ cells }) => namesKey(cells[idColumn]) && cells[idColumn] !== '' && filledCount(cells) >= widest - 1,
    ) ?? headers.find(({ cells }) => filledCount(cells) >= Math.min(widest, width));
  if (header) return below(header);
  const comment = preamble.at(-1);
  const isCommented =
    comment &&
    comment.cells.length === head[0]?.cells.length &&
    hasWordsOnly(comment) &&
    namesKey(comment.cells[idColumn]);
  return { header: isCommented ? comment : undefined, firstLine: (wide[0] ?? head[Math.max(0, firstNode)])?.line ?? 1 };
}
