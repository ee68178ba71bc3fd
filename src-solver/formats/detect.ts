import { InputError } from '../graph/errors';
import { isNumber, isWholeNumber, wordsOf, type Lines } from './lines';
import { adjacencyWords } from './read/adjacency-list';
import { fitsMetis } from './read/metis';
import { namedHeader } from './table/layout';
import { looksLikeMatrix } from './table/matrix-table';
import type { Table } from './table/table';
import type { GraphFormat } from './types';

/** A format that shows in the first lines of a text. The extension only settles what the content leaves open. */
export function detectMarkedFormat(lines: Lines, extension: string): GraphFormat | undefined {
  const start = lines.text.slice(0, 65_536).trimStart();
  const head = lines.head(50);
  const [first = '', second = ''] = head;
  if (/^<[?!]|^<(\w+:)?(graphml|gexf|html|svg)\b/i.test(start)) {
    const root = /<(?:\w+:)?(graphml|gexf)[\s>]/i.exec(start)?.[1].toLowerCase();
    if (!root) throw new InputError('this XML is neither GraphML nor GEXF');
    return root as GraphFormat;
  }
  if (/^(\{\s*["}]|\[\s*[[{\]])/.test(start) || (extension === 'json' && /^[[{]/.test(start))) return 'json';
  if (/^%+\s*matrixmarket/i.test(start)) return 'mtx';
  if (/^\*(vertices|network)\b/i.test(first)) return 'pajek';
  if (/^graph\s*\[/im.test(head.join('\n')) || /^(creator|version)\b[^]*\bgraph\s*\[/i.test(first)) return 'gml';
  if (/^(strict\s+)?(di)?graph\b[^\n]*\s*\{/i.test(head.join('\n'))) {
    throw new InputError('Graphviz DOT is not read; export the graph as GraphML or as an edge list');
  }
  if (head.length > 1 && head.every((line) => /^(e|a)\s+\d+\s+\d+/.test(line) && line[0] === first[0])) return 'dimacs';
  const [problemLine = ''] = lines.head(1, 'cC#%');
  if (
    /^p\s+([a-z]\S*\s+)\d+\s+\d+/i.test(problemLine) ||
    (/^p\s+\d+\s+\d+$/.test(problemLine) && /^[ea]\s/m.test(start))
  )
    return 'dimacs';
  if (
    /^\d+\s*:/.test(second)
      ? wordsOf(first).length === 1 && !first.includes(':')
      : head.length === 1 && isWholeNumber(first)
  )
    return 'benchmark';
  if (head.length > 0 && head.every((line) => /^\S+\s*:(\s|$)/.test(line))) return 'adjlist';

  const rows = head.map(wordsOf);
  const isNumeric = rows.length > 0 && rows.every((words) => words.every(isNumber));
  if (extension === 'mtx' && isNumeric && rows[0].length === 3 && rows[0][0] === rows[0][1]) return 'mtx';
  const isListExtension = ['edges', 'edgelist', 'el', 'csv', 'tsv', 'adjlist'].includes(extension);
  if (isNumeric && !isListExtension && fitsMetis(lines, rows[0])) return 'metis';
  const isUniform = rows.every((words) => words.length === rows[0].length);
  if (
    extension === 'metis' ||
    (extension === 'graph' && rows[0]?.every(isWholeNumber) && (!isUniform || rows.length === 1))
  )
    return 'metis';
  if (extension === 'adjlist' || extension === 'adj') return 'adjlist';
  return undefined;
}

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
