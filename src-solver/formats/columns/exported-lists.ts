import { InputError, type Warn } from '../../basics/errors';
import { Lines } from '../bytes/lines';
import { idOf, parseJson } from '../bytes/parse-json';
import { quoted } from '../errors';
import { PLAIN_CSV } from '../table/dialect';
import { textTable } from '../table/text-table';
import { CUT_COLUMN, CUT_NODE_COLUMNS, EDGE_COLUMNS, NODE_COLUMNS, REMOVED_COLUMNS, unguarded } from '../write/csv';
import { RANKED_EDGE_COLUMNS, RANKED_NODE_COLUMNS, isHeaderOf } from '../write/csv';
import { REMOVED_EDGES_MARK } from '../write/edge-list';
import type { EdgeFinder } from './finders';

const CUT_PLACE = CUT_NODE_COLUMNS.indexOf(CUT_COLUMN);

// An export is read letter for letter. One that was edited is left to the lenient readers, which can name the line.

/** Where every line is an id, none is a comment, a header or the start of JSON, whatever it looks like. */
export function exportedNodes(text: string, { nodes, edges }: EdgeFinder, warn: Warn): number[] | undefined {
  const listed = allFound<string>(text.match(/[^\n]+/g) ?? [], (line) =>
    line.endsWith('\r') ? undefined : nodes.exactly(line),
  );
  const split = listed && edges.graph.ids.find((id) => id.includes('\n') && `\n${text}`.includes(`\n${id}\n`));
  if (split) warn(`took each line as an id, though ${quoted(split)} is one too.`);
  if (listed) return listed;
  const rows =
    rowsOf(text, REMOVED_COLUMNS) ??
    rankingOf(text, RANKED_NODE_COLUMNS) ??
    (text.startsWith(CUT_NODE_COLUMNS.join()) ? undefined : rowsOf(text, NODE_COLUMNS, listedBy(NODE_COLUMNS)));
  return allFound(rows, ([id]) => nodes.exactly(unguarded(id)));
}

/** Likewise where every line is two ends with a tab between. */
export function exportedEdges(text: string, finder: EdgeFinder): number[] | undefined {
  const lines = text.split('\n').filter((line, place) => line !== '' && (place > 0 || line !== REMOVED_EDGES_MARK));
  const widest = finder.edges.grouping === 'merged' ? 2 : 3;
  const listed = allFound(lines, (line) =>
    line.split('\t').length > widest ? undefined : finder.exactly(line.split('\t')),
  );
  if (listed) return listed;
  const keys =
    (rowsOf(text, EDGE_COLUMNS) ?? rankingOf(text, RANKED_EDGE_COLUMNS))?.map((cells) =>
      cells.slice(0, 3).map(unguarded),
    ) ??
    rowsOf(text, CUT_NODE_COLUMNS, (cells) => cells[CUT_PLACE] !== '')?.flatMap((cells) =>
      cutKeys(unguarded(cells[0]), cells[CUT_PLACE]),
    );
  const edges = allFound(keys, (key) => finder.exactly(key));
  return edges && Array.from(new Set(edges));
}

/** The keys of the removed edges that the table of all nodes lists at one node. */
export function cutKeys(id: string, cell: string | undefined): string[][] {
  const others = cell ? parseJson(cell) : [];
  if (!Array.isArray(others)) throw new InputError(`${CUT_COLUMN} must be a JSON list of ids, not ${quoted(cell)}`);
  return others.map((other) => [id, ...[other].flat().map((part) => idOf(part) ?? '')]);
}

export function columnName(cell: string): string {
  return cell.toLowerCase().replace(/["\s]/g, '');
}

/** A table with a column `removed` lists the rows where that is true, and any other table all its rows. */
export function listedBy(header: string[]): (cells: string[]) => boolean {
  const column = header.indexOf('removed');
  return (cells) => column < 0 || /^(true|1|yes)$/i.test(cells[column] ?? '');
}

function allFound<Entry>(
  entries: Entry[] | undefined,
  find: (entry: Entry) => number | number[] | undefined,
): number[] | undefined {
  const found = entries?.flatMap(find);
  return found?.every((element) => element !== undefined) ? found : undefined;
}

/** The rows below this header; nothing if the text is no such export. */
function rowsOf(
  text: string,
  header: string[],
  isWanted = (cells: string[]) => cells.length > 0,
): string[][] | undefined {
  const titles = /^[\w,]+(?=\n)/.exec(text)?.[0].split(',') ?? [];
  if (!isHeaderOf(titles, header)) return undefined;
  const rows: string[][] = [];
  try {
    textTable(new Lines(text), ',', () => undefined, PLAIN_CSV).forEach((cells, line) => {
      if (line > 1 && isWanted(cells)) rows.push(cells);
    });
  } catch {
    return undefined;
  }
  return rows.every((cells) => cells.length === titles.length) ? rows : undefined;
}

/** Its rows without their ranks. */
function rankingOf(text: string, header: string[]): string[][] | undefined {
  return rowsOf(text, header)?.map((cells) => cells.slice(1));
}
