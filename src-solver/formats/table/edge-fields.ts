import type { GraphBuilder } from '../build/graph-builder';
import type { Frame } from '../bytes/number-rows';
import type { TableOptions } from '../types';
import { numberReaders } from './cell-numbers';
import { namesId, plainName } from './column-names';
import type { Column } from './columns';
import type { Layout } from './layout';
import type { Table } from './table';

/** The other cells of an edge's row: its name and its numbers. */
export interface EdgeFields {
  take(record: number, cells: string[]): void;
  /** The columns that are kept, if all that is kept is numbers with a decimal point. */
  readonly numbers?: { place: number; name: string }[];
  readonly frames?: Frame[];
}

export function edgeFieldsOf(
  { separator }: Table,
  { columns, rows, source, target, labels }: Layout,
  { decimalMark }: TableOptions,
  builder: GraphBuilder,
): EdgeFields {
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
  if (others[0]?.place === 2 && others[0].cells.some((cell) => /^\{['"]/.test(cell)))
    return { ...dictionaryFields(builder), ...dictionaryNumbers(rows[0].cells.slice(2).join(' ')) };
  let labelled = 0;

  const take = (record: number, cells: string[]): void => {
    for (const { place, name, read } of attributes) records.set(record, name, read(cells[place] ?? ''));
    if (nameColumn) records.identify(record, cells[nameColumn.place]);
    if (directions) builder.isDirected ||= cells[directions.place]?.toLowerCase() === 'directed';
    if (!labels || labelled === builder.ids.length) return;
    labelled = builder.ids.length;
    [source, target].forEach((end, which) =>
      details.set(builder.find(cells[end]), 'label', cells[labels[which]] || undefined),
    );
  };
  const isPlain = !nameColumn && !directions && !labels && attributes.every(({ read }) => read('1.5') === 1.5);
  return { take, numbers: isPlain ? attributes : undefined };
}

/** NetworkX writes `{'weight': 2, 'kind': 'rail'}` after the two ends, which spaces split into keys and values. */
function dictionaryFields({ records }: GraphBuilder): EdgeFields {
  const nameOf = new Map<string, string>();
  return {
    take(record, row) {
      const cells = row[2].includes(' ') ? row.slice(2).join(' ').split(/ +/) : row;
      for (let place = cells === row ? 3 : 1; place < cells.length; place++) {
        const key = cells[place - 1];
        if (!key.endsWith(':')) continue;
        if (!nameOf.has(key)) nameOf.set(key, /^\{?['"](.+)['"]:$/.exec(key)?.[1] ?? '');
        const name = nameOf.get(key);
        const value = cells[place];
        if (name) records.set(record, name, parseFloat(value[0] === 'n' ? value.replace(/^np\.\w+\(/, '') : value));
      }
    },
  };
}

/** Most dictionaries of a file have the keys of its first. None is read as numbers if that one holds anything else. */
function dictionaryNumbers(first: string): Pick<EdgeFields, 'numbers' | 'frames'> {
  const entries = Array.from(first.matchAll(/(\{?'(\w+)': )[-+.\de]+([,}]) ?/g));
  if (entries.map(([entry]) => entry).join('') !== first) return {};
  return {
    numbers: entries.map(([, , name], place) => ({ place: place + 2, name })),
    frames: [{}, {}, ...entries.map(([, before, , after]) => ({ before, after }))],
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
