import type { GraphBuilder } from '../graph-builder';
import type { TableOptions } from '../types';
import { numberReaders } from './cell-numbers';
import { namesId, plainName } from './column-names';
import type { Column } from './columns';
import type { Layout } from './layout';
import type { Table } from './table';

const DICTIONARY_NUMBER = /['"]([^'"]+)['"]: ?(?:np\.\w+\()?(-?[\d.]+(?:e[+-]?\d+)?)/g;

/** Makes the function that hands the other cells of an edge's row to the builder: its name and its numbers. */
export function edgeFieldReader(
  { separator }: Table,
  { columns, source, target, labels }: Layout,
  { decimalMark }: TableOptions,
  builder: GraphBuilder,
): (record: number, cells: string[]) => void {
  const { records, details } = builder;
  const others = columns.filter(
    ({ place, name }) => ![source, target, ...(labels ?? [])].includes(place) && (name !== '' || place > 0),
  );
  const nameColumn = nameColumnOf(others);
  const directions = others.find(({ name, cells }) => plainName(name) === 'type' && /^(un)?directed$/i.test(cells[0]));
  // The numbers of merged edges are added up, which makes no sense of times and ids.
  const measures = others.filter(
    (column) =>
      column !== nameColumn &&
      !namesId(column.name) &&
      !(column.mayBeTime && /^$|time|date|year/i.test(column.name ?? '')) &&
      column.place > (column.name ? -1 : target),
  );
  const readers = numberReaders(measures, separator, decimalMark, (column, doubt) =>
    builder.warn(`Left out the edges' column ${column.title}, in which ${doubt}; say which with --decimal-mark.`),
  );
  const attributeOf = ({ name, place }: Column): string =>
    name || (place === 2 && target === 1 ? 'weight' : `column ${place + 1}`);
  const attributes = measures.flatMap((column) => {
    const read = readers.get(column.place);
    return read ? [{ place: column.place, name: attributeOf(column), read }] : [];
  });
  const ignored = others.filter(
    (column) => column !== nameColumn && column !== directions && !readers.has(column.place),
  );
  for (const column of ignored) if (column.name && !column.numbers) records.ignore(column.name);
  // NetworkX writes a dictionary after the two ends, which spaces split into many cells.
  const hasDictionaries = others[0]?.place === 2 && others[0].cells.some((cell) => /^\{['"]/.test(cell));
  if (hasDictionaries) {
    return (record, cells) => {
      for (const [, name, value] of cells.slice(2).join(' ').matchAll(DICTIONARY_NUMBER))
        records.set(record, name, Number(value));
    };
  }
  let labelled = 0;

  return (record, cells) => {
    for (const { place, name, read } of attributes) records.set(record, name, read(cells[place] ?? ''));
    if (nameColumn) records.identify(record, cells[nameColumn.place]);
    if (directions) builder.isDirected ||= cells[directions.place]?.toLowerCase() === 'directed';
    if (!labels || labelled === builder.ids.length) return;
    labelled = builder.ids.length;
    [source, target].forEach((end, which) =>
      details.set(builder.find(cells[end]), 'label', cells[labels[which]] || undefined),
    );
  };
}

/** A name that most rows have and few share, or else an id. */
function nameColumnOf(columns: Column[]): Column | undefined {
  const distinct = columns.filter(({ counts, cells }) => 2 * counts.size > cells.length);
  return (
    distinct.find(({ name }) => /^(edge|link|line|pipe|branch)?(name|label)$/.test(plainName(name))) ??
    distinct.find(
      ({ name, place }) => namesId(name) && (place === 0 || /^(edge|link|line|pipe|branch)?id$/.test(plainName(name))),
    ) ??
    distinct.find(
      ({ name, place, isKey, kind }) =>
        place === 0 && isKey && (kind === 'text' || /^(edge|link|line|pipe|branch)$/.test(plainName(name))),
    )
  );
}
