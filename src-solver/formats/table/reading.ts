import { InputError } from '../../basics/errors';
import { WKT_LINE } from '../read/map/wkt';
import type { GraphFormat, ReadOptions } from '../types';
import { namedPairs } from './column-names';
import type { Column } from './columns';
import { below, namedHeader, topOf } from './header';
import { bodyOf, layoutOf, type Body, type Layout } from './layout';
import { lineColumnOf } from './line-table';
import { evidentMatrix, matrixShapeOf, type MatrixShape } from './matrix-shape';
import { evidentNeighbours, remainingCells, type NeighboursOf } from './neighbour-rows';
import type { Table } from './table';

/** How the cells of a table become a graph. */
export type TableReading =
  | { kind: 'edges'; layout: Layout }
  | { kind: 'wkt'; body: Body; shapes: Column }
  | { kind: 'matrix'; shape: MatrixShape }
  | { kind: 'neighbours'; body: Body; neighboursOf: NeighboursOf };

const EDGE_FORMATS: (GraphFormat | undefined)[] = ['csv', 'edgelist'];

export function choosesColumns({ format, source, target }: ReadOptions): boolean {
  return source !== undefined || target !== undefined || EDGE_FORMATS.includes(format);
}

export function readingOf(table: Table, options: ReadOptions): TableReading {
  if (options.format === 'matrix') return { kind: 'matrix', shape: matrixShapeOf(table) };
  const lines = lineReadingOf(table, options);
  if (lines) return lines;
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

/** Lines are joined by their end points, unless the header names two ends. */
function lineReadingOf(table: Table, options: ReadOptions): TableReading | undefined {
  const isAsked = options.format === 'wkt';
  const first = table.head.find(({ cells }) => cells.some((cell) => WKT_LINE.test(cell)));
  if (!first && isAsked)
    throw new InputError('no column holds lines in well-known text, such as "LINESTRING (0 0, 1 1)"');
  if (!first || (choosesColumns(options) && !isAsked)) return undefined;
  const above = table.head.filter(({ line, cells }) => line < first.line && cells.length === first.cells.length);
  // A row of groups above the names, or of units below them, has fewer different cells.
  const header = above.sort(
    (one, other) => new Set(other.cells).size - new Set(one.cells).size || other.line - one.line,
  )[0];
  const body = bodyOf(
    table,
    options.headerRow === undefined && header ? below(header) : topOf(table, options.headerRow ?? 0, []),
  );
  const shapes = lineColumnOf(body.columns);
  return shapes && (isAsked || layoutOf(table, options, body).evidence !== 'names')
    ? { kind: 'wkt', body, shapes }
    : undefined;
}
