import { InputError } from '../../basics/errors';
import { isNumber, type Lines } from '../bytes/lines';
import { adjacencyWords } from '../read/adjacency-list';
import type { Table } from './table';

/** The formats without a header whose rows are words rather than the cells of a table. */
export function detectRowFormat(table: Table, lines: Lines, extension: string): 'sif' | 'adjlist' | undefined {
  const { head, separator } = table;
  const isSpaced = separator === ' ' || separator === '\t';
  const rows = filledRows(table);
  if (isSpaced && (extension === 'sif' ? rows.some((cells) => cells.length !== 2) : looksLikeSif(rows))) return 'sif';
  return head.length > 0 && mayBeAdjacency(rows) && listsEveryNode(lines) ? 'adjlist' : undefined;
}

/** Refuses rows that are as likely a node and its neighbours as an edge and its attributes. */
export function checkEvenRows(table: Table): void {
  const rows = filledRows(table);
  const hasGaps = table.head.some(({ cells }, place) => cells.slice(0, rows[place].length).includes(''));
  if (hasGaps || !mayBeAdjacency(rows)) return;
  // Rows below a title are even again.
  const body = rows.slice(Math.min(3, rows.length - 2));
  if (body.every((cells) => cells.length <= 3) || body.every((cells) => cells.length === body[0].length)) return;
  throw new InputError(
    'the lines differ in length, so the format is unclear; choose --format adjlist, edgelist, csv or metis',
  );
}

function filledRows({ head }: Table): string[][] {
  return head.map(({ cells }) => cells.filter((cell) => cell !== ''));
}

function mayBeAdjacency(rows: string[][]): boolean {
  const isRagged = rows.some((cells) => cells.length !== rows[0].length);
  if (!isRagged || rows.some((cells) => cells[2]?.startsWith('{') || cells[2] === '#')) return false;
  return new Set(rows.map(([node]) => node)).size === rows.length;
}

/** NetworkX gives every node a line of its own. */
function listsEveryNode(lines: Lines): boolean {
  const listed = new Set<string>();
  let isAdjacency = true;
  lines.forEachWords((_, line) => (isAdjacency = listed.size < listed.add(adjacencyWords(line)[0]).size));
  if (isAdjacency)
    lines.forEachWords((_, line) => (isAdjacency = adjacencyWords(line).every((word) => listed.has(word))));
  return isAdjacency;
}

/** The middle column is a few words that are never nodes, and the third holds nodes of the first. */
function looksLikeSif(rows: string[][]): boolean {
  const edges = rows.filter((cells) => cells.length > 1);
  if (edges.length === 0 || edges.some((cells) => cells.length < 3 || isNumber(cells[1]) || cells[2].startsWith('{')))
    return false;
  const relations = new Set(edges.map((cells) => cells[1]));
  const sources = new Set(rows.map(([source]) => source));
  if (Array.from(relations).some((relation) => sources.has(relation))) return false;
  if (Array.from(relations).every((relation) => /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts.*|-+>?|<-+>)$/i.test(relation)))
    return true;
  return 2 * relations.size <= edges.length && edges.some((cells) => sources.has(cells[2]) && !isNumber(cells[2]));
}
