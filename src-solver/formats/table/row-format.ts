import { InputError } from '../../graph/errors';
import { isNumber, type Lines } from '../lines';
import { adjacencyWords } from '../read/adjacency-list';
import type { GraphFormat } from '../types';
import { namedHeader } from './layout';
import { looksLikeMatrix } from './matrix-table';
import type { Table } from './table';

/** Tells apart the formats that are just rows of words. */
export function detectRowFormat(table: Table, lines: Lines, extension: string): GraphFormat {
  const { head, separator } = table;
  const isSpaced = separator === ' ' || separator === '\t';
  const edges =
    separator === ' ' || (separator === '\t' && head.every(({ cells }) => isNumber(cells[0]))) ? 'edgelist' : 'csv';
  if (namedHeader(head)) return edges;
  if (looksLikeMatrix(table)) return 'matrix';
  const rows = head.map(({ cells }) => cells.filter((cell) => cell !== ''));
  if (isSpaced && (extension === 'sif' ? rows.some((cells) => cells.length !== 2) : looksLikeSif(rows))) return 'sif';
  const isRagged = rows.some((cells) => cells.length !== rows[0].length);
  if (!isRagged || rows.some((cells) => cells[2]?.startsWith('{') || cells[2] === '#')) return edges;
  if (new Set(rows.map(([node]) => node)).size < rows.length) return edges;
  if (listsEveryNode(lines)) return 'adjlist';
  // Rows below a title are even again.
  const body = rows.slice(Math.min(3, rows.length - 2));
  if (body.every((cells) => cells.length <= 3) || body.every((cells) => cells.length === body[0].length)) return edges;
  throw new InputError(
    'the lines differ in length, so the format is unclear; choose --format adjlist, edgelist, csv or metis',
  );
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
