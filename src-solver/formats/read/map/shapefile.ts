import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { SourceFile } from '../../bytes/source';
import { checkLimit } from '../../limits';
import type { FileReader, FolderReader } from '../../reader';
import type { ReadOptions } from '../../types';
import { dbaseRows, encodingOf } from './dbase';
import { Ground, type Point } from './geodesy';
import { layersIn, type Geometry, type Layer } from './layers';
import { readLineNetwork } from './line-network';

// The `shapefile` package does not serve: it takes deleted rows for features, and rounds long ids.

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
/** Each also with heights and with measures, which follow the plain coordinates. */
const POINT_TYPES = [1, 11, 21];
export const LINE_TYPES = [3, 13, 23];

export const shapefileReader: FileReader = {
  format: 'shapefile',
  takes: 'file',
  takesColumns: true,
  recognises: ({ bytes }) => isShapefile(bytes),
  read: (file, builder, options) => readLineNetwork([layerOf(file, builder, options)], builder, options),
};

/** All layers of lines as one network. Layers of points describe the nodes that they lie on. */
export const shapefileFolderReader: FolderReader = {
  format: 'shapefile',
  takes: 'folder',
  recognises: ({ names }) => names.some((name) => /\.shp$/i.test(name)),
  read(folder, builder, options) {
    const layers = layersIn(folder, /\.shp$/i, (file) => layerOf(file, builder, options));
    return readLineNetwork(layers, builder, options);
  },
};

export function isShapefile(bytes: Buffer): boolean {
  return bytes.length >= HEADER_BYTES && bytes.readInt32BE(0) === FILE_CODE;
}

function layerOf(file: SourceFile, builder: GraphBuilder, options: ReadOptions): Layer {
  if (!isShapefile(file.bytes)) throw new InputError('this is no Shapefile');
  const name = file.name.replace(/\.shp(\.gz)?$/i, '');
  if (![...POINT_TYPES, ...LINE_TYPES].includes(file.bytes.readInt32LE(32)))
    return { name, ground: Ground.unknown, forEach: () => undefined };
  const [table, codePage, projection] = ['.dbf', '.cpg', '.prj'].map(
    (ending) => file.companion(/\.shp$/i, ending)?.bytes,
  );
  if (!table) builder.warn('Found no .dbf file, so the lines have no properties.');
  return {
    name,
    ground: projection ? Ground.of(projection.toString()) : Ground.unknown,
    forEach(visit) {
      const rows = table && dbaseRows(table, encodingOf(options.encoding, codePage, table));
      for (const shape of shapesOf(file.bytes)) {
        const row = rows?.next();
        if (row?.done) throw new InputError('the .dbf file has fewer rows than there are shapes');
        if (!row || row.value) visit({ ...shape, properties: row?.value ?? {} });
      }
    },
  };
}

/** The rings of a polygon are stored as the parts of a line are, so `lineTypes` may name polygons too. */
export function* shapesOf(bytes: Buffer, lineTypes = LINE_TYPES): Generator<Geometry> {
  // Lengths are counted in words of 16 bits.
  const end = 2 * bytes.readUInt32BE(24);
  for (let place = HEADER_BYTES; place < end;) {
    const next = place + 8 <= bytes.length ? place + 8 + 2 * bytes.readUInt32BE(place + 4) : Infinity;
    if (next > bytes.length) throw new InputError('the .shp file is cut short');
    let shape: Geometry;
    try {
      shape = shapeOf(bytes.subarray(place + 8, next), lineTypes);
    } catch (error) {
      throw error instanceof RangeError ? new InputError(`the shape at byte ${place} is damaged`) : error;
    }
    yield shape;
    place = next;
  }
}

function shapeOf(record: Buffer, lineTypes: number[]): Geometry {
  const pointAt = (place: number): Point => [record.readDoubleLE(place), record.readDoubleLE(place + 8)];
  const type = record.readInt32LE(0);
  if (POINT_TYPES.includes(type)) return { point: pointAt(4) };
  if (!lineTypes.includes(type)) return {};
  const [partCount, pointCount] = [record.readUInt32LE(36), record.readUInt32LE(40)];
  const firstPoint = 44 + 4 * partCount;
  if (firstPoint + 16 * pointCount > record.length) throw new RangeError();
  checkLimit('nodes', Math.max(partCount, pointCount));
  const startOf = (part: number): number => (part < partCount ? record.readUInt32LE(44 + 4 * part) : pointCount);
  const lines = Array.from({ length: partCount }, (_, part) => {
    if (startOf(part) > startOf(part + 1) || startOf(part + 1) > pointCount) throw new RangeError();
    return Array.from({ length: 2 * (startOf(part + 1) - startOf(part)) }, (_, place) =>
      record.readDoubleLE(firstPoint + 16 * startOf(part) + 8 * place),
    );
  });
  return { lines };
}
