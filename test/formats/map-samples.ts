import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import initSqlJs from 'sql.js';

/** A line with heights, or a point. */
function geometryBlob(points: number[][]) {
  const count = points.length > 1 ? [points.length] : [];
  const numbers = Float64Array.from(points.flatMap((point) => [...point, 7]));
  const type = Uint32Array.of(points.length > 1 ? 1002 : 1001, ...count);
  return Buffer.concat([
    Buffer.from('GP\0\x01\0\0\0\0\x01', 'latin1'),
    Buffer.from(type.buffer),
    Buffer.from(numbers.buffer),
  ]);
}

export async function geopackageOf(layers: Record<string, [name: string, ...points: number[][]][]>, more = '') {
  const database = new (await initSqlJs()).Database();
  database.run(`PRAGMA page_size = 512; CREATE TABLE gpkg_contents (table_name);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES (9, 9, 'PROJCS["p",GEOGCS["g",UNIT["degree",0.017]],UNIT["foot",0.3048]]')`);
  database.run('BEGIN');
  for (const [layer, features] of Object.entries(layers)) {
    database.run(`CREATE TABLE "${layer}" (geom, name, serial); INSERT INTO gpkg_contents VALUES ('${layer}');
      INSERT INTO gpkg_geometry_columns VALUES ('${layer}', 'GEOM', 9)`);
    for (const [name, ...points] of features)
      database.run(`INSERT INTO "${layer}" VALUES (?, ?, 9007199254740993)`, [geometryBlob(points), name]);
  }
  database.run(`COMMIT; ${more}`);
  return database.export();
}

function message(write: (pbf: PbfWriter) => void) {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function blockOf(type: string, content: Uint8Array, isPacked: boolean) {
  const blob = message((pbf) => pbf.writeBytesField(isPacked ? 3 : 1, isPacked ? deflateSync(content) : content));
  const header = message((pbf) => (pbf.writeStringField(1, type), pbf.writeVarintField(3, blob.length)));
  return Buffer.concat([Buffer.from([0, 0, 0, header.length]), header, blob]);
}

/** A one-way road along the equator through so many points, the second of which is named, and a building. */
export function pbfOf(pointCount: number, isPacked = true, feature = 'DenseNodes') {
  const texts = ['', 'highway', 'primary', 'name', 'Gate', 'oneway', 'yes', 'building'];
  const steps = (count: number, first: number, step: number) =>
    Array.from({ length: count }, (_, at) => (at ? step : first));
  const way = (id: number, keys: number[], values: number[], nodes: number[]) =>
    message((pbf) => {
      pbf.writeVarintField(1, id);
      pbf.writePackedVarint(2, keys);
      pbf.writePackedVarint(3, values);
      pbf.writePackedSVarint(8, nodes);
    });
  const blocks = [
    blockOf(
      'OSMHeader',
      message((pbf) => pbf.writeStringField(4, feature)),
      isPacked,
    ),
  ];
  for (let first = 0; first < pointCount; first += 8000) {
    const count = Math.min(8000, pointCount - first);
    const dense = message((pbf) => {
      pbf.writePackedSVarint(1, steps(count, 5_000_000_001 + first, 1));
      pbf.writePackedSVarint(8, steps(count, 0, 0));
      pbf.writePackedSVarint(9, steps(count, 100 * first, 100));
      pbf.writePackedVarint(10, [0, 3, 4, ...steps(count - 1, 0, 0)]);
    });
    const ways = message((pbf) => {
      pbf.writeBytesField(3, way(first + 1, [1, 5], [2, 6], steps(count, 5_000_000_001 + first, 1)));
      pbf.writeBytesField(3, way(first + 2, [7], [6], [5_000_000_001, 1]));
    });
    const block = message((pbf) => {
      pbf.writeBytesField(
        1,
        message((table) => texts.forEach((text) => table.writeStringField(1, text))),
      );
      pbf.writeBytesField(
        2,
        message((group) => group.writeBytesField(2, dense)),
      );
      pbf.writeBytesField(2, ways);
      pbf.writeVarintField(17, 1000);
    });
    blocks.push(blockOf('OSMData', block, isPacked));
  }
  return Buffer.concat(blocks);
}
