import { InputError } from '../../basics/errors';
import { quoted } from '../errors';
import { namedPairs, plainName } from './column-names';
import type { Row, Table } from './table';

/** Cytoscape exports its edges without their ends, which stand in a name such as `A (pp) B`. This adds them as columns. */
export function withEndsFromNames(table: Table): Table {
  const top = table.head.findIndex(({ cells }) => cells.some((name) => /^(shared)?name$/.test(plainName(name))));
  const [header, first] = top < 0 ? [] : table.head.slice(top);
  if (!first || namedPairs(header.cells).some(({ certainty }) => certainty === 'exact' || certainty === 'known'))
    return table;
  const names = header.cells.map(plainName);
  const kindColumn = names.findIndex((name) => /^(shared)?interaction$/.test(name));
  const split = (cells: string[], column: number): string[] => {
    const name = cells[column]?.trim() ?? '';
    const middle = ` (${cells[kindColumn]?.trim()}) `;
    const place = name.indexOf(middle);
    return place > 0
      ? [name.slice(0, place), name.slice(place + middle.length)]
      : (/^(.+?) \([^()]*\) (.+)$/.exec(name)?.slice(1) ?? []);
  };
  const nameColumn = names.findIndex(
    (name, column) => /^(shared)?name$/.test(name) && split(first.cells, column).length > 0,
  );
  if (nameColumn < 0 || (kindColumn < 0 && !names.includes('suid'))) return table;
  const widened = ({ cells, line }: Row): Row => ({
    line,
    cells: [...(line === header.line ? ['source', 'target'] : split(cells, nameColumn)), ...cells],
  });
  return {
    ...table,
    head: table.head.map(widened),
    sample: () => ({ ...table.sample(), rows: table.sample().rows.map(widened) }),
    forEach: (visit) =>
      table.forEach((cells, line) => {
        const row = widened({ cells, line });
        if (line > header.line && row.cells.length === cells.length)
          throw new InputError(`expected a name such as "A (pp) B", not ${quoted(cells[nameColumn])}`);
        visit(row.cells, line);
      }),
  };
}
