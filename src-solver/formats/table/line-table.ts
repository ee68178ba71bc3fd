import type { GraphBuilder } from '../build/graph-builder';
import { Ground } from '../read/map/geodesy';
import type { Layer } from '../read/map/layers';
import { readLineNetwork } from '../read/map/line-network';
import { geometryOfText, WKT_LINE } from '../read/map/wkt';
import type { ReadOptions } from '../types';
import { numberReaders } from './cell-numbers';
import type { Column } from './columns';
import type { Body } from './layout';
import type { Table } from './table';

/** The column that holds lines in well-known text. */
export function lineColumnOf(columns: Column[]): Column | undefined {
  return columns.find(({ cells, filled }) => 2 * cells.filter((cell) => WKT_LINE.test(cell)).length > filled);
}

/** A map that was saved as a table: each row is a line with its properties. */
export async function readLineTable(
  table: Table,
  body: Body,
  shapes: Column,
  builder: GraphBuilder,
  options: ReadOptions,
): Promise<void> {
  const columns = body.columns.filter((column) => column !== shapes && column.name !== '');
  const readers = numberReaders(columns, table.separator, options.decimalMark, (column, doubt) =>
    builder.warn(`Left out the edges' column ${column.title}, in which ${doubt}; say which with --decimal-mark.`),
  );
  const kept = columns.filter((column) => readers.has(column.place) || column.kind !== 'fraction');
  const system = /^SRID=(\d+)/i.exec(shapes.cells.find(Boolean) ?? '')?.[1];
  const layer: Layer = {
    name: '',
    ground: system ? Ground.of(system) : Ground.degrees,
    forEach: (visit) =>
      table.forEach((cells, line) => {
        if (line < body.firstLine) return;
        const entries = kept.map(({ name, place }) => {
          const number = readers.get(place)?.(cells[place] ?? '') ?? NaN;
          return [name ?? `column ${place + 1}`, Number.isNaN(number) ? cells[place] : number];
        });
        visit({ ...geometryOfText(cells[shapes.place] ?? ''), properties: Object.fromEntries(entries) });
      }),
  };
  await readLineNetwork([layer], builder, options);
}
