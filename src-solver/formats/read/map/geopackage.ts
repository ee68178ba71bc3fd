import type { Database, SqlJsStatic, SqlValue } from 'sql.js';
import { InputError } from '../../../basics/errors';
import { inFile, quoted, reasonOf } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader } from '../../reader';
import { Ground } from './geodesy';
import type { Layer } from './layers';
import { readLineNetwork } from './line-network';
import { geometryOfBlob } from './wkb';

/** The two bytes of the header that say whether a log lies beside the file, which SQLite would look for. */
const LOG_MODE = [18, 20] as const;

let sqlite: Promise<SqlJsStatic> | undefined;

export const geopackageReader: FileReader = {
  format: 'geopackage',
  takes: 'file',
  takesColumns: true,
  fileName: /\.gpkg$/i,
  recognises: ({ bytes }) => bytes.toString('latin1', 0, 16) === 'SQLite format 3\0',
  async read({ bytes }, builder, options) {
    const { Database } = await (sqlite ??= import('sql.js').then((module) => module.default()));
    const database = new Database(bytes.length > LOG_MODE[1] ? Buffer.from(bytes).fill(1, ...LOG_MODE) : bytes);
    try {
      const { layers, others } = contentsOf(database);
      builder.noteUnused('table', others.map(quoted));
      await readLineNetwork(layers, builder, options);
    } finally {
      database.close();
    }
  },
};

type Row = Record<string, SqlValue | bigint>;

function forEachRow(database: Database, table: string, visit: (row: Row) => void): void {
  const statement = orDamaged(() => database.prepare(`SELECT * FROM "${table.replaceAll('"', '""')}"`));
  // The package's types lack the option that keeps long ids whole.
  const current = statement.getAsObject.bind(statement) as (values: null, options: object) => Row;
  for (let count = 1; orDamaged(() => statement.step()); count++) {
    checkLimit('edges', count);
    visit(orDamaged(() => current(null, { useBigInt: true })));
  }
  statement.free();
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(`the GeoPackage is damaged or cut short: ${reasonOf(error).replace(/\s+/g, ' ')}`);
  }
}

/** Only stored tables are read, since a view is a program that need never end. */
function contentsOf(database: Database): { layers: Layer[]; others: string[] } {
  const stored = new Set<string>();
  forEachRow(database, 'sqlite_master', ({ name, type, rootpage }) => {
    if (type === 'table' && rootpage) stored.add(String(name).toLowerCase());
  });
  if (!stored.has('gpkg_contents'))
    throw new InputError('this is an SQLite database and no GeoPackage; save its table of links as CSV');
  const rowsOf = (table: string): Row[] => {
    const rows: Row[] = [];
    if (stored.has(table)) forEachRow(database, table, (row) => rows.push(row));
    return rows;
  };
  const systems = new Map(rowsOf('gpkg_spatial_ref_sys').map((row) => [row.srs_id, groundOf(row)]));
  const layers = rowsOf('gpkg_geometry_columns')
    .filter(({ table_name: name }) => stored.has(String(name).toLowerCase()))
    .map((row) => layerOf(database, String(row.table_name), String(row.column_name), systems.get(row.srs_id)));
  const names = rowsOf('gpkg_contents').map(({ table_name: name }) => String(name));
  return { layers, others: names.filter((name) => !layers.some((layer) => layer.name === name)) };
}

function groundOf({ srs_id: id, organization_coordsys_id: code, definition }: Row): Ground {
  if (Number(id) < 0) return Ground.unknown;
  // The standard keeps 0 for degrees of an unknown datum.
  if (Number(id) === 0) return Ground.degrees;
  return Ground.of(String(definition).includes('[') ? String(definition) : String(code));
}

function layerOf(database: Database, name: string, shapeColumn: string, ground = Ground.unknown): Layer {
  const plain = (value: Row[string]): unknown =>
    typeof value === 'bigint' ? (Number.isSafeInteger(Number(value)) ? Number(value) : String(value)) : value;
  const forEach: Layer['forEach'] = (visit) => {
    try {
      forEachRow(database, name, (row) => {
        const entries = Object.entries(row);
        const shape = entries.find(([column]) => column.toLowerCase() === shapeColumn.toLowerCase())?.[1];
        const own = entries.flatMap(([column, value]) => (value instanceof Uint8Array ? [] : [[column, plain(value)]]));
        visit({ ...(shape instanceof Uint8Array && geometryOfBlob(shape)), properties: Object.fromEntries(own) });
      });
    } catch (error) {
      throw inFile(`the layer ${quoted(name)}`, error);
    }
  };
  return { name, ground, forEach };
}
