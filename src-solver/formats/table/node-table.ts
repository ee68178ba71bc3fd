import { InputError } from '../../basics/errors';
import type { GraphBuilder } from '../build/graph-builder';
import { isBlank, typedNumber } from '../bytes/numbers';
import { counted, quoted } from '../errors';
import type { ReadOptions } from '../types';
import { numberReaders } from './cell-numbers';
import { coordinateColumns, namesLabel, plainName } from './column-names';
import type { Column } from './columns';
import { keyedTop, type KeyedTop } from './id-column';
import { bodyOf } from './layout';
import type { Table } from './table';

const MAX_EXAMPLES = 5;

export function nodeTableTop(table: Table, builder: GraphBuilder, idColumn?: string): KeyedTop {
  return keyedTop(table, (id) => builder.find(id) >= 0, idColumn);
}

/** Gives the nodes that the builder has their labels, positions and attributes. It adds no node. */
export function joinNodeTable(table: Table, title: string, builder: GraphBuilder, options: ReadOptions): void {
  const top = nodeTableTop(table, builder, options.nodeIdColumn);
  const { header, firstLine, columns, totalRow } = bodyOf(table, top, top.idColumn);
  const { idColumn } = top;
  const fields = fieldsOf(
    columns.filter(({ place, name }) => place !== idColumn && (name !== '' || place > 0)),
    table,
    builder,
    options,
  );
  const isJoined = new Uint8Array(builder.ids.length);
  const [unknown, repeated] = [new Examples(), new Examples()];
  table.forEach((cells, line) => {
    const id = cells[idColumn] ?? '';
    if (line < firstLine || id === '' || id === header?.cells[idColumn]) return;
    const node = builder.find(id);
    if (node < 0) return cells[0] === totalRow?.cells[0] ? undefined : unknown.add(id);
    if (isJoined[node]) return repeated.add(id);
    isJoined[node] = 1;
    for (const { place, name, read } of fields) if (cells[place]) builder.details.set(node, name, read(cells[place]));
  });
  const missing = new Examples();
  builder.ids.forEach((id, node) => isJoined[node] || missing.add(id));
  const joined = builder.ids.length - missing.count;
  if (joined === 0) throw new InputError(`it has none of the graph's ids, such as ${missing}`);

  const idTitle = header?.cells[idColumn] ? quoted(header.cells[idColumn]) : idColumn + 1;
  const sentence = `${title} describes ${counted(joined, 'node')}, by its column ${idTitle}.`;
  builder.reading = builder.reading ? `${builder.reading} ${sentence}` : sentence;
  if (missing.count > 0) builder.warn(`${title} has no row for ${counted(missing.count, 'node')}: ${missing}.`);
  if (unknown.count > 0)
    builder.warn(`Left out ${counted(unknown.count, 'row')} of ${title} that the graph has no node for: ${unknown}.`);
  if (repeated.count > 0)
    builder.warn(`${title} has ${counted(repeated.count, 'further row')} for ${repeated}; the first was taken.`);
}

class Examples {
  count = 0;
  private readonly ids: string[] = [];

  add(id: string): void {
    if (this.count++ < MAX_EXAMPLES) this.ids.push(quoted(id));
  }

  toString(): string {
    return this.ids.join(', ') + (this.count > MAX_EXAMPLES ? ' and more' : '');
  }
}

interface Field {
  readonly place: number;
  readonly name: string;
  read(cell: string): string | number | undefined;
}

function fieldsOf(
  columns: Column[],
  { separator }: Table,
  builder: GraphBuilder,
  { decimalMark }: ReadOptions,
): Field[] {
  const axes = axesOf(columns);
  const label = labelColumnOf(columns);
  const readers = numberReaders(
    columns.filter((column) => column !== label),
    separator,
    decimalMark,
    (column, doubt) =>
      axes.has(column)
        ? undefined
        : builder.warn(
            `Kept the nodes' column ${column.title} as text, since ${doubt}; say which with --decimal-mark.`,
          ),
  );
  return columns.map((column) => {
    const { place } = column;
    const axis = axes.get(column);
    // Nobody groups the digits of a coordinate.
    if (axis) return { place, name: axis, read: (cell) => typedNumber(cell, cell.includes(',') ? 'comma' : 'point') };
    const readNumber = readers.get(place);
    const name = column === label && plainName(column.name) !== 'name' ? 'label' : column.name || `column ${place + 1}`;
    const read = (cell: string): string | number | undefined => {
      const number = readNumber?.(cell) ?? NaN;
      return Number.isNaN(number) ? (readNumber && isBlank(cell) ? undefined : cell) : number;
    };
    return { place, name, read };
  });
}

/** Without a header, two last columns of fractions are x and y. */
function axesOf(columns: Column[]): Map<Column, string> {
  if (columns[0]?.name === undefined) {
    const numeric = columns.filter(({ numbers }) => numbers);
    const arePositions = numeric.length === 2 && numeric.every(({ kind }) => kind === 'fraction');
    return new Map(
      arePositions
        ? [
            [numeric[0], 'x'],
            [numeric[1], 'y'],
          ]
        : [],
    );
  }
  const named = coordinateColumns(columns.map(({ name = '' }) => name));
  return new Map(Array.from(named, ([place, axis]) => [columns[place], axis]));
}

function labelColumnOf(columns: Column[]): Column | undefined {
  const exact = ['label', 'name'].flatMap((wanted) => columns.filter(({ name }) => plainName(name) === wanted));
  const distinct = columns.filter(({ kind, counts, filled }) => kind === 'text' && 2 * counts.size > filled);
  return exact[0] ?? distinct.find(({ name }) => name === undefined || namesLabel(name));
}
