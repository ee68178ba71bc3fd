import { InputError } from '../../../basics/errors';
import type { Backdrop } from '../../../graph/backdrop';
import { openPath } from '../../bytes/open-source';
import { isObject, objectsIn, openJson } from '../../bytes/parse-json';
import { SourceFile } from '../../bytes/source';
import { inFile } from '../../errors';
import { lineOf, listOf } from './geojson';
import { isShapefile, LINE_TYPES, shapesOf } from './shapefile';

const POLYGON_TYPES = [5, 15, 25];
const MAP_FILE = /\.(shp|geojson|json)(\.gz)?$/i;

type Parts = Record<keyof Backdrop, Float64Array[]>;

/** The areas and lines of a GeoJSON file, a Shapefile, or a zip of them. Points and properties are left out. */
export function readBackdrop(path: string): Backdrop {
  const parts: Parts = { areas: [], lines: [] };
  try {
    const source = openPath(path, { warn: () => undefined });
    if (source instanceof SourceFile) addFile(source, parts);
    else for (const file of source.filesLike(MAP_FILE)) file.naming(() => addFile(file, parts));
    if (parts.areas.length + parts.lines.length === 0) throw new InputError('it holds neither areas nor lines');
  } catch (error) {
    throw inFile(path, error);
  }
  return parts;
}

function addFile(file: SourceFile, parts: Parts): void {
  if (isShapefile(file.bytes)) {
    const kept = POLYGON_TYPES.includes(file.bytes.readInt32LE(32)) ? parts.areas : parts.lines;
    for (const { lines = [] } of shapesOf(file.bytes, [...LINE_TYPES, ...POLYGON_TYPES]))
      for (const line of lines) kept.push(Float64Array.from(line));
  } else if (file.start[0] === '{') addGeoJson(openJson(file.lines.text), parts);
  else throw new InputError('a backdrop must be GeoJSON or a Shapefile (.shp)');
}

function addGeoJson(item: unknown, parts: Parts): void {
  if (!isObject(item)) return;
  const { type, coordinates, features, geometries, geometry } = item;
  const add = (kept: Float64Array[], lines: unknown[]): void =>
    lines.forEach((line) => kept.push(Float64Array.from(lineOf(line))));
  if (type === 'LineString') add(parts.lines, [coordinates]);
  else if (type === 'MultiLineString') add(parts.lines, listOf(coordinates));
  else if (type === 'Polygon') add(parts.areas, listOf(coordinates));
  else if (type === 'MultiPolygon') add(parts.areas, listOf(coordinates).flatMap(listOf));
  else if (features ?? geometries) for (const each of objectsIn(features ?? geometries)) addGeoJson(each, parts);
  else addGeoJson(geometry, parts);
}
