import { InputError } from '../../../basics/errors';
import { idOf, isList, isObject, openJson, parseJson, type JsonObject } from '../../bytes/parse-json';
import { quoted } from '../../errors';
import type { Sheet } from '../../table/xlsx-table';

/** A row of one of pandapower's tables. */
export class Element {
  constructor(
    readonly index: string,
    readonly values: JsonObject,
  ) {}

  number(column: string, fallback = NaN): number {
    const value = this.values[column];
    const number = typeof value === 'number' ? value : typeof value === 'string' && value !== '' ? Number(value) : NaN;
    return Number.isNaN(number) ? fallback : number;
  }

  text(column: string): string {
    return idOf(this.values[column]) ?? '';
  }

  /** The index of a row of another table. */
  reference(column: string): string {
    if (Number.isInteger(this.number(column))) return String(this.number(column));
    throw new InputError(
      `the "${column}" of row ${this.index} must be a whole number, not ${quoted(this.text(column))}`,
    );
  }

  isOn(column = 'in_service'): boolean {
    return !/^(false|0)$/i.test(this.text(column));
  }

  get name(): string {
    return this.text('name') || this.index;
  }
}

/** Each table is parsed when it is asked for. */
export type Tables = Map<string, () => Element[]>;

function unwrapped(value: unknown, parse: (text: string) => unknown): unknown {
  const inner = isObject(value) && '_object' in value ? value._object : value;
  return typeof inner === 'string' ? parse(inner) : inner;
}

/** `to_json` wraps the net and each table, which pandas wrote by rows or by columns. */
export function tablesInJson(text: string): Tables {
  const net = unwrapped(openJson(text), openJson);
  const frames = Object.entries(isObject(net) ? net : {}).filter(([, value]) =>
    /DataFrame$/.test(Object(value)._class),
  );
  return new Map(frames.map(([name, frame]) => [name, () => elementsOf(unwrapped(frame, openJson))]));
}

function elementsOf(frame: unknown): Element[] {
  if (!isObject(frame)) return [];
  const { columns, index, data } = frame;
  if (isList(columns) && isList(index) && isList(data)) {
    const [names, indices] = [Array.from(columns, String), Array.from(index, String)];
    return Array.from(
      data,
      (row, place) => new Element(indices[place] ?? '', valuesOf(names, isList(row) ? Array.from(row) : [])),
    );
  }
  const [names, byColumn] = [Object.keys(frame), Object.values(frame).map((column): JsonObject => Object(column))];
  return Object.keys(byColumn[0] ?? {}).map(
    (key) =>
      new Element(
        key,
        valuesOf(
          names,
          byColumn.map((column) => column[key]),
        ),
      ),
  );
}

function valuesOf(names: string[], cells: unknown[]): JsonObject {
  return Object.fromEntries(names.map((name, place) => [name, cells[place]]));
}

/** Nothing unless the sheets are those that `to_excel` writes: one for each table, with its index first. */
export function tablesInSheets(sheets: Sheet[]): Tables | undefined {
  const has = (name: string, column: string): boolean =>
    sheets.some((sheet) => sheet.name === name && sheet.table.head[0].cells.indexOf(column) > 0);
  if (!has('bus', 'vn_kv') || !(has('line', 'from_bus') || has('trafo', 'hv_bus'))) return undefined;
  const elementsIn = ({ table }: Sheet): Element[] => {
    const [header] = table.head;
    const elements: Element[] = [];
    table.forEach(
      (cells, line) => line > header.line && elements.push(new Element(cells[0], valuesOf(header.cells, cells))),
    );
    return elements;
  };
  return new Map(sheets.map((sheet) => [sheet.name, () => elementsIn(sheet)]));
}

/** x and y in turn, from a point or a line in GeoJSON or from a bare list. Empty where there is none. */
export function coordinatesIn(value: unknown): number[] {
  try {
    const geometry = typeof value === 'string' ? parseJson(value) : value;
    const numbers = [isObject(geometry) ? geometry.coordinates : geometry].flat(2);
    return numbers.length % 2 === 0 && numbers.every(Number.isFinite) ? (numbers as number[]) : [];
  } catch {
    return [];
  }
}
