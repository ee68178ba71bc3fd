import { InputError } from '../../../basics/errors';
import { isList, isObject, objectsIn, openJson, type JsonObject } from '../../bytes/parse-json';
import { quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader } from '../../reader';
import type { Point } from './geodesy';
import { readLineNetwork, type Feature } from './line-network';

export const geojsonReader: FileReader = {
  format: 'geojson',
  takes: 'file',
  takesColumns: true,
  fileName: /\.geojson$/i,
  recognises({ start }) {
    const mark =
      /"type"\s*:\s*"(Feature(Collection)?|(Multi)?LineString|GeometryCollection)"|"(nodes|edges|links)"\s*:\s*[[{]/;
    return start[0] === '{' && mark.exec(start)?.[1] !== undefined;
  },
  read({ lines }, builder, options) {
    const top = openJson(lines.text);
    if (!isObject(top)) throw new InputError('expected a GeoJSON object');
    function* features(): Generator<Feature> {
      for (const item of objectsIn(Object(top).features ?? [top])) {
        const properties = { ...(item.id !== undefined && { id: item.id }), ...Object(item.properties) };
        yield* featuresOf('geometry' in item ? item.geometry : item, properties);
      }
    }
    // The standard knows only longitude and latitude; the draft before it could name another system.
    const isGeographic = !top.crs || /CRS84|\b(4326|4258|4269)\b/.test(JSON.stringify(top.crs));
    readLineNetwork({ features, isGeographic }, builder, options);
  },
};

function* featuresOf(geometry: unknown, properties: JsonObject): Generator<Feature> {
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : ({} as JsonObject);
  if (type === 'GeometryCollection') for (const part of objectsIn(geometries)) yield* featuresOf(part, properties);
  else if (type === 'LineString') yield { properties, lines: [lineOf(coordinates)] };
  else if (type === 'MultiLineString') yield { properties, lines: listOf(coordinates).map(lineOf) };
  else if (type === 'Point' && listOf(coordinates).length > 0) yield { properties, point: pointOf(coordinates) };
  else yield { properties };
}

function listOf(value: unknown): unknown[] {
  if (!isList(value)) throw new InputError(`expected a list of coordinates, not ${quoted(JSON.stringify(value))}`);
  checkLimit('JSON values held at once', value.length);
  return Array.isArray(value) ? value : Array.from(value);
}

function lineOf(coordinates: unknown): Point[] {
  return listOf(coordinates).map(pointOf);
}

function pointOf(position: unknown): Point {
  const [x, y] = listOf(position);
  if (typeof x === 'number' && typeof y === 'number') return [x, y];
  throw new InputError(`${quoted(JSON.stringify(position))} is no position`);
}
