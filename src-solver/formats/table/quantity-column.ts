import { InputError } from '../../basics/errors';
import { isCurrency, isTypedNumber, unitOf } from '../bytes/numbers';
import type { OpenChoice, Quantity } from '../columns/quantity';
import { listOf } from '../errors';
import { coordinateColumns, namesKey, namesLabel } from './column-names';
import { chosenColumn, widthOf, type Column } from './columns';
import type { Body } from './layout';

const CATEGORY = /zone|region|area$|district|group|class|type|category|year|zip|postcode|phone/i;

/** The place of the column that holds a quantity: the chosen one, the one named so, or the only one that can. */
export function quantityColumn(
  { header, rows, columns }: Body,
  idColumn: number,
  { noun, names, columnFlag }: Quantity,
  chosen: string | undefined,
  warn: (warning: string) => void,
): number | OpenChoice {
  if (chosen !== undefined) {
    const place = chosenColumn(chosen, header, widthOf(rows));
    if (place === idColumn) throw new InputError(`column ${place + 1} holds the ids, so it cannot hold the ${noun}s`);
    return place;
  }
  const others = columns.filter(({ place }) => place !== idColumn);
  const namedButEmpty = header?.cells.findIndex((name) => names[0].test(name)) ?? -1;
  if (namedButEmpty >= 0 && !others.some(({ place }) => place === namedButEmpty)) return namedButEmpty;
  if (others.length <= 1) return others[0]?.place ?? idColumn + 1;

  const numeric = others.filter(({ cells, filled }) => 2 * cells.filter(isTypedNumber).length >= filled);
  const axes = coordinateColumns(header?.cells ?? []);
  const isOther = ({ name, place }: Column): boolean =>
    namesKey(name) || namesLabel(name) || CATEGORY.test(name ?? '') || axes.has(place);
  const evidence = [
    ...names.map((pattern, rank) => (rank > 0 ? numeric : others).filter(({ name = '' }) => pattern.test(name))),
    numeric.filter(
      ({ cells }) => cells.some((cell) => isCurrency(unitOf(cell))) && names.some((name) => name.test('€')),
    ),
    numeric.filter((column) => !isOther(column)),
  ].find((found) => found.length > 0);
  if (evidence?.length === 1) {
    if (!names[0].test(evidence[0].name ?? '')) warn(`Took the ${noun}s from column ${evidence[0].title}.`);
    return evidence[0].place;
  }
  if (numeric.length === 0) throw new InputError(`no column holds numbers, so there are no ${noun}s`);
  const titles = listOf((evidence ?? numeric).map((column) => column.titleWithExample));
  return {
    question: `it is unclear which column holds the ${noun}s: ${titles}; name it with ${columnFlag}`,
    option: 'column',
    choices: numeric.map(({ place, name, cells }) => ({
      value: String(place + 1),
      title: `${name || `Column ${place + 1}`}: ${cells.filter(Boolean).slice(0, 3).join('; ')} …`,
    })),
  };
}
