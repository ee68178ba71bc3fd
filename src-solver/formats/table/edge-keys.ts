import type { EdgeFinder } from '../columns/finders';
import { namedPairs, namesKey, namesLabel, plainName } from './column-names';
import { widthOf } from './columns';
import type { Row } from './table';

const LINK_WORDS = /^(edge|link|pipe|line|branch|road|bridge)s?$/;

/** The columns by which the rows of a table name edges of a graph: the two ends, a name, or both. */
export interface EdgeKeys {
  readonly ends?: readonly [number, number];
  readonly name?: number;
}

function namesEdges(title: string): boolean {
  return title !== '' && (namesKey(title) || namesLabel(title) || LINK_WORDS.test(plainName(title)));
}

export function namedEnds(header: string[]): EdgeKeys['ends'] {
  const pair = namedPairs(header).find(({ certainty }) => certainty !== 'possible');
  return pair && [pair.source, pair.target];
}

export function isEdgeHeader(cells: string[], finder: EdgeFinder): boolean {
  const [first, second = ''] = cells;
  const isRow = finder.named(first).length > 0 || (finder.nodes.has(first) && finder.nodes.has(second));
  return !isRow && (namedEnds(cells) !== undefined || cells.some(namesEdges));
}

/** By the header, or else by which fits more rows. `valueCount` columns hold something else. */
export function edgeKeysOf(header: string[], rows: Row[], finder: EdgeFinder, valueCount: number): EdgeKeys {
  const countOf = (fits: (cells: string[]) => boolean): number => rows.filter(({ cells }) => fits(cells)).length;
  const namesIn = (column: number): number => countOf((cells) => finder.named(cells[column] ?? '').length > 0);
  const titled = header.flatMap((title, column) => (namesEdges(title) ? [column] : []));
  const name: number | undefined = titled.sort((first, second) => namesIn(second) - namesIn(first))[0];
  const ends = namedEnds(header);
  if (ends || name !== undefined) return { ends, name };
  const joined = countOf(([one, other = '']) => finder.joins(one, other));
  return widthOf(rows) >= 2 + valueCount && joined >= namesIn(0) ? { ends: [0, 1] } : { name: 0 };
}

/** The ends decide, where the row has them, and the name among separate links. */
export function edgesInRow(cells: string[], { ends, name }: EdgeKeys, finder: EdgeFinder): number[] {
  const [one = '', other = ''] = ends?.map((column) => cells[column]) ?? [];
  if (name === undefined) return finder.byEnds(one, other);
  return one && other ? finder.byEnds(one, other, cells[name]) : [finder.byName(cells[name] ?? '')];
}
