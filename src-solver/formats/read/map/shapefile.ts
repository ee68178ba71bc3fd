import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import type { SourceFile } from '../../bytes/source';
import { counted, quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader, FolderReader } from '../../reader';
import type { ReadOptions } from '../../types';
import { dbaseRows } from './dbase';
import type { Point } from './geodesy';
import { readLineNetwork, type Feature } from './line-network';

// The `shapefile` package does not serve: it takes deleted rows for features, and rounds long ids.

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
/** Each also with heights and with measures, which follow the plain coordinates. */
const POINT_TYPES = [1, 11, 21];
const LINE_TYPES = [3, 13, 23];

export const shapefileReader: FileReader = {
  format: 'shapefile',
  takes: 'file',
  takesColumns: true,
  recognises: ({ bytes }) => isShapefile(bytes),
  read: (file, builder, options) => readLayers([file], builder, options),
};

/** The one layer of lines, with any layers of points, which describe the nodes that they lie on. */
export const shapefileFolderReader: FolderReader = {
  format: 'shapefile',
  takes: 'folder',
  recognises: ({ names }) => names.some((name) => /\.shp$/i.test(name)),
  read(folder, builder, options) {
    const layers = folder.names.flatMap((name) => (/\.shp$/i.test(name) && folder.file(name)) || []);
    const ofType = (types: number[]): SourceFile[] => layers.filter((file) => types.includes(file.naming(shapeTypeOf)));
    const lineLayers = ofType(LINE_TYPES);
    const names = lineLayers.map(({ name }) => quoted(name)).join(', ');
    if (lineLayers.length > 1)
      throw new InputError(
        `it holds ${counted(lineLayers.length, 'layer')} of lines (${names}); open one .shp file by itself`,
      );
    if (layers.length > 1 && names) builder.warn(`Read the lines of ${names}, of ${counted(layers.length, 'layer')}.`);
    readLayers([...lineLayers, ...ofType(POINT_TYPES)], builder, options);
  },
};

function isShapefile(bytes: Buffer): boolean {
  return bytes.length >= HEADER_BYTES && bytes.readInt32BE(0) === FILE_CODE;
}

function shapeTypeOf({ bytes }: SourceFile): number {
  if (!isShapefile(bytes)) throw new InputError('this is no Shapefile');
  return bytes.readInt32LE(32);
}

function readLayers(layers: SourceFile[], builder: GraphBuilder, options: ReadOptions): void {
  const companions = layers.map((file) => {
    shapeTypeOf(file);
    const [table, codePage, projection] = ['.dbf', '.cpg', '.prj'].map(
      (ending) => file.companion(/\.shp$/i, ending)?.bytes,
    );
    if (!table) builder.warn('Found no .dbf file, so the lines have no properties.');
    return { file, table, projection, encoding: encodingOf(options.encoding, codePage, table) };
  });
  function* features(): Generator<Feature> {
    for (const { file, table, encoding } of companions) {
      const rows = table && dbaseRows(table, encoding);
      for (const shape of shapesOf(file.bytes)) {
        const row = rows?.next();
        if (row?.done) throw new InputError('the .dbf file has fewer rows than there are shapes');
        if (!row || row.value) yield { ...shape, properties: row?.value ?? {} };
      }
    }
  }
  const isGeographic = /^\W*GEOG(CS|CRS)/.test(companions[0]?.projection?.toString() ?? '');
  readLineNetwork({ features, isGeographic }, builder, options);
}

function encodingOf(given: string | undefined, codePage: Buffer | undefined, table: Buffer | undefined): string {
  if (given !== undefined && !(iconv.encodingExists(given) as boolean))
    throw new InputError(`unknown encoding ${quoted(given)}`);
  const named =
    given ??
    codePage
      ?.toString()
      .trim()
      .replace(/^(ANSI|OEM) /i, '')
      .replace(/^8859/, 'ISO-8859-') ??
    '';
  if (iconv.encodingExists(named) as boolean) return named;
  return table && table.length > 10 && isUtf8(table.subarray(table.readUInt16LE(8))) ? 'utf-8' : 'windows-1252';
}

function* shapesOf(bytes: Buffer): Generator<Omit<Feature, 'properties'>> {
  // Lengths are counted in words of 16 bits.
  const end = 2 * bytes.readUInt32BE(24);
  for (let place = HEADER_BYTES; place < end;) {
    const next = place + 8 <= bytes.length ? place + 8 + 2 * bytes.readUInt32BE(place + 4) : Infinity;
    if (next > bytes.length) throw new InputError('the .shp file is cut short');
    let shape: Omit<Feature, 'properties'>;
    try {
      shape = shapeOf(bytes.subarray(place + 8, next));
    } catch (error) {
      throw error instanceof RangeError ? new InputError(`the shape at byte ${place} is damaged`) : error;
    }
    yield shape;
    place = next;
  }
}

function shapeOf(record: Buffer): Omit<Feature, 'properties'> {
  const pointAt = (place: number): Point => [record.readDoubleLE(place), record.readDoubleLE(place + 8)];
  const type = record.readInt32LE(0);
  if (POINT_TYPES.includes(type)) return { point: pointAt(4) };
  if (!LINE_TYPES.includes(type)) return {};
  const [partCount, pointCount] = [record.readUInt32LE(36), record.readUInt32LE(40)];
  const firstPoint = 44 + 4 * partCount;
  if (firstPoint + 16 * pointCount > record.length) throw new RangeError();
  checkLimit('nodes', Math.max(partCount, pointCount));
  const startOf = (part: number): number => (part < partCount ? record.readUInt32LE(44 + 4 * part) : pointCount);
  const lines = Array.from({ length: partCount }, (_, part) => {
    if (startOf(part) > startOf(part + 1) || startOf(part + 1) > pointCount) throw new RangeError();
    return Array.from({ length: startOf(part + 1) - startOf(part) }, (_, place) =>
      pointAt(firstPoint + 16 * (startOf(part) + place)),
    );
  });
  return { lines };
}
