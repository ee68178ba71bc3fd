import type { GraphBuilder } from '../build/graph-builder';
import type { Frame } from '../bytes/number-rows';
import { verticesOfText } from '../read/map/wkt';
import type { TableOptions } from '../types';
import { numberReaders } from './cell-numbers';
import { namesId, plainName } from './column-names';
import type { Column } from './columns';
import type { Layout } from './layout';
import { lineColumnOf } from './line-table';
import type { Table } from './table';

const ONE_WAY = /^(directed|true|t|yes|y|1)$/i;
const TEXT_VALUE = /^(['"]?)(.*?)\1(,|\})/;

/** The other cells of an edge's row: its name, its numbers and its texts. */
export interface EdgeFields {
  take(link: number, cells: string[]): void;
  /** The columns that are kept, if all that is kept is numbers with a decimal point. */
  readonly numbers?: { place: number; name: string }[];
  readonly frames?: Frame[];
  readonly statesDirections?: boolean;
}

export function edgeFieldsOf(
  { separator }: Table,
  { columns, rows, source, target, labels }: Layout,
  { decimalMark }: TableOptions,
  builder: GraphBuilder,
): EdgeFields {
  const { links, details } = builder;
  const others = columns.filter(
    ({ place, name }) => ![source, target, ...(labels ?? [])].includes(place) && (name !== '' || place > 0),
  );
  const shapes = lineColumnOf(others);
  const nameColumn = nameColumnOf(others.filter((column) => column !== shapes));
  const directions = others.find(({ name, cells }) =>
    plainName(name) === 'type' ? /^(un)?directed$/i.test(cells[0]) : /^(is)?(directed|oneway)$/.test(plainName(name)),
  );
  // Without a name, what stands before the ends or looks like a time is more likely a row number or a time than a measure.
  const measures = others.filter(
    (column) => column !== nameColumn && (column.name || (!column.mayBeTime && column.place > target)),
  );
  const inDoubt = new Set<Column>();
  const readers = numberReaders(measures, separator, decimalMark, (column, doubt) => {
    inDoubt.add(column);
    builder.warn(`Left out the edges' column ${column.title}, in which ${doubt}; say which with --decimal-mark.`);
  });
  const attributeOf = ({ name, place }: Column): string =>
    name || (place === 2 && target === 1 ? 'weight' : `column ${place + 1}`);
  const attributes = measures.flatMap((column) => {
    const read = readers.get(column.place);
    return read ? [{ place: column.place, name: attributeOf(column), read }] : [];
  });
  const texts = measures.flatMap((column) =>
    (column === directions && plainName(column.name) === 'type') ||
    column === shapes ||
    column.kind === 'markup' ||
    readers.has(column.place) ||
    inDoubt.has(column)
      ? []
      : [{ place: column.place, name: column.name || `column ${column.place + 1}` }],
  );
  if (others[0]?.place === 2 && others[0].cells.some((cell) => /^\{['"]/.test(cell)))
    return { ...dictionaryFields(builder), ...dictionaryNumbers(rows[0].cells.slice(2).join(' ')) };
  let labelled = 0;

  const take = (link: number, cells: string[]): void => {
    for (const { place, name, read } of attributes) links.set(link, name, read(cells[place] ?? ''));
    if (nameColumn) links.identify(link, cells[nameColumn.place]);
    for (const { place, name } of texts) links.setText(link, name, cells[place]);
    if (shapes) links.setLine(link, verticesOfText(cells[shapes.place] ?? ''));
    if (directions && cells[directions.place]) links.setDirection(link, ONE_WAY.test(cells[directions.place]));
    if (!labels || labelled === builder.ids.length) return;
    labelled = builder.ids.length;
    [source, target].forEach((end, which) =>
      details.set(builder.find(cells[end]), 'label', cells[labels[which]] || undefined),
    );
  };
  const isPlain =
    !nameColumn &&
    !directions &&
    !shapes &&
    !labels &&
    texts.length === 0 &&
    attributes.every(({ read }) => read('1.5') === 1.5);
  return { take, numbers: isPlain ? attributes : undefined, statesDirections: directions !== undefined };
}

/** NetworkX writes `{'weight': 2, 'kind': 'rail'}` after the two ends, which spaces split into keys and values. */
function dictionaryFields({ links }: GraphBuilder): EdgeFields {
  const nameOf = new Map<string, string>();
  return {
    take(link, row) {
      const cells = row[2].includes(' ') ? row.slice(2).join(' ').split(/ +/) : row;
      for (let place = cells === row ? 3 : 1; place < cells.length; place++) {
        const key = cells[place - 1];
        if (!key.endsWith(':')) continue;
        if (!nameOf.has(key)) nameOf.set(key, /^\{?['"](.+)['"]:$/.exec(key)?.[1] ?? '');
        const name = nameOf.get(key);
        const value = cells[place];
        if (!name) continue;
        if (/^['"TF]/.test(value)) links.setText(link, name, TEXT_VALUE.exec(cells.slice(place).join(' '))?.[2]);
        else links.set(link, name, parseFloat(value[0] === 'n' ? value.replace(/^np\.\w+\(/, '') : value));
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
