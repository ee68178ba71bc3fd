import type { GraphBuilder } from '../build/graph-builder';
import { isBlank } from '../bytes/numbers';
import { wordsOfName } from './column-names';
import type { Body } from './layout';
import type { Table } from './table';

const NEIGHBOURS = /neighbou?r|adjacent|friends|connections|connected|links|targets/i;
const LIST_SEPARATORS = [';', '|', ',', ' '];
/** This share of the neighbours must be nodes that are known from elsewhere in the table. */
const KNOWN_SHARE = 0.5;

/** How to get the neighbours from a row that begins with its node. */
export type NeighboursOf = (cells: string[]) => string[];

export const remainingCells: NeighboursOf = (cells) => cells.slice(1).filter((cell) => !isBlank(cell));

/** For a table with one row per node, and its neighbours in the cells that follow or as a list in one cell. */
export function evidentNeighbours({ header, rows, columns }: Body): NeighboursOf | undefined {
  const [lead, second] = columns;
  if (!second || lead.place > 0 || !lead.isKey) return undefined;
  const isNamed = (name: string | undefined): boolean => NEIGHBOURS.test(name ?? '');
  if (columns.length === 2) {
    for (const separator of LIST_SEPARATORS) {
      const listOf: NeighboursOf = (cells) =>
        (cells[second.place] ?? '')
          .replace(/^[[{(](.*)[\]})]$/, '$1')
          .split(separator)
          .map((id) => id.trim().replace(/^(['"])(.*)\1$/, '$2'))
          .filter((id) => !isBlank(id));
      const listed = rows.flatMap(({ cells }) => (listOf(cells).length > 1 ? listOf(cells) : []));
      const known = listed.filter((id) => lead.counts.has(id)).length;
      if (listed.length === 0 || second.cells.some((cell) => cell.includes(separator) && lead.counts.has(cell)))
        continue;
      if (
        (isNamed(second.name) && (separator !== ' ' || known > 0)) ||
        (known >= 0.9 * listed.length && second.kind === 'text')
      )
        return listOf;
    }
    return undefined;
  }
  const further = columns.slice(2);
  const stemOf = (name: string | undefined): string =>
    wordsOfName(name)
      .filter((word) => /\D/.test(word))
      .join();
  if (header && !further.every(({ name }) => !name || stemOf(name) === stemOf(second.name))) return undefined;
  if (isNamed(second.name)) return remainingCells;
  // Further numbers may be weights, which often equal some id.
  if (!header && further.some(({ kind }) => kind !== 'text')) return undefined;
  const cells = further.flatMap((column) => column.cells.filter(Boolean));
  const known = cells.filter((cell) => lead.counts.has(cell) || second.counts.has(cell));
  const namesNodes = second.cells.some((cell) => lead.counts.has(cell));
  return namesNodes && known.length >= KNOWN_SHARE * cells.length ? remainingCells : undefined;
}

export function readNeighbourRows(
  table: Table,
  { firstLine }: Body,
  neighboursOf: NeighboursOf,
  builder: GraphBuilder,
): void {
  builder.reading = 'Each row is a node and then its neighbours.';
  table.forEach((cells, line) => {
    if (line < firstLine || cells[0] === '') return;
    const node = builder.node(cells[0]);
    for (const neighbour of neighboursOf(cells)) builder.link(node, builder.node(neighbour));
  });
}
