import { InputError } from '../../basics/errors';
import { quoted } from '../errors';
import { namedPairs } from './column-names';
import type { Row, Table } from './table';

/** Cytoscape exports its edges without their ends, which stand in a name such as `A (pp) B`. This adds them as columns. */
export function withEndsFromNames(table: Table): Table {
  const [header, first] = table.head;
  if (!first || namedPairs(header.cells).some(({ certainty }) => certainty === 'exact' || certainty === 'known'))
    return table;
  const kindColumn = header.cells.findIndex((name) => /^(shared )?interaction$/.test(name));
  const split = (cells: string[], column: number): string[] => {
    const name = cells[column] ?? '';
    const middle = ` (${cells[kindColumn]}) `;
    const place = name.indexOf(middle);
    return place > 0
      ? [name.slice(0, place), name.slice(place + middle.length)]
      : (/^(.+?) \([^()]*\) (.+)$/.exec(name)?.slice(1) ?? []);
  };
  const nameColumn = header.cells.findIndex(
    (name, column) => /^(shared )?name$/.test(name) && split(first.cells, column).length > 0,
  );
  if (nameColumn < 0 || (kindColumn < 0 && !header.cells.includes('SUID'))) return table;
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
        if (row.cells.length === cells.length)
          throw new InputError(`expected a name such as "A (pp) B", not ${quoted(cells[nameColumn])}`);
        visit(row.cells, line);
      }),
  };
}
