import type { GraphFormat, ReadOptions } from '../types';
import { namedPairs } from './column-names';
import { namedHeader, topOf } from './header';
import { bodyOf, layoutOf, type Body, type Layout } from './layout';
import { evidentMatrix, matrixShapeOf, type MatrixShape } from './matrix-shape';
import { evidentNeighbours, remainingCells, type NeighboursOf } from './neighbour-rows';
import type { Table } from './table';

/** How the cells of a table become a graph. */
export type TableReading =
  | { kind: 'edges'; layout: Layout }
  | { kind: 'matrix'; shape: MatrixShape }
  | { kind: 'neighbours'; body: Body; neighboursOf: NeighboursOf };

const EDGE_FORMATS: (GraphFormat | undefined)[] = ['csv', 'edgelist'];

export function choosesColumns({ format, source, target }: ReadOptions): boolean {
  return source !== undefined || target !== undefined || EDGE_FORMATS.includes(format);
}

export function readingOf(table: Table, options: ReadOptions): TableReading {
  if (options.format === 'matrix') return { kind: 'matrix', shape: matrixShapeOf(table) };
  if (choosesColumns(options)) return { kind: 'edges', layout: layoutOf(table, options) };
  const names = namedHeader(table.head)?.cells ?? [];
  // The columns of a matrix may be named node1, node2 and node3.
  const namesEnds =
    namedPairs(names).filter(({ certainty }) => certainty === 'exact' || certainty === 'known').length === 1 &&
    !table.head.some(({ cells }) => cells !== names && cells[0] && names.includes(cells[0]));
  const shape = namesEnds || options.headerRow !== undefined ? undefined : evidentMatrix(table);
  if (shape) return { kind: 'matrix', shape };
  const body = bodyOf(table, topOf(table, options.headerRow, []));
  const neighboursOf =
    (namesEnds ? undefined : evidentNeighbours(body)) ?? (options.format === 'adjlist' ? remainingCells : undefined);
  return neighboursOf
    ? { kind: 'neighbours', body, neighboursOf }
    : { kind: 'edges', layout: layoutOf(table, options, body) };
}
