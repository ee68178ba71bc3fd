import { InputError } from '../../../basics/errors';
import { isList, isObject, objectsIn, openJson, type JsonObject } from '../../bytes/parse-json';
import type { SourceFile } from '../../bytes/source';
import { quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { FileReader, FolderReader } from '../../reader';
import { Ground, type Point } from './geodesy';
import { layersIn, type Feature, type Layer } from './layers';
import { readLineNetwork } from './line-network';

const EXTENSION = /\.geojson(\.gz)?$/i;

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
  read: (file, builder, options) => readLineNetwork([layerOf(file)], builder, options),
};

/** The layers of one network, such as pipes, pumps and junctions. */
export const geojsonFolderReader: FolderReader = {
  format: 'geojson',
  takes: 'folder',
  recognises: ({ names }) => names.filter((name) => EXTENSION.test(name)).length > 1,
  read: (folder, builder, options) => readLineNetwork(layersIn(folder, EXTENSION, layerOf), builder, options),
};

function layerOf({ name, lines }: SourceFile): Layer {
  const top = openJson(lines.text);
  if (!isObject(top)) throw new InputError('expected a GeoJSON object');
  const { name: system, code } = Object(Object(top.crs).properties);
  return {
    name: name.replace(EXTENSION, ''),
    // The standard knows only longitude and latitude; the draft before it could name another system.
    ground: top.crs ? Ground.of(String(system ?? code ?? JSON.stringify(top.crs))) : Ground.degrees,
    forEach(visit) {
      for (const item of objectsIn(top.features ?? [top])) {
        const properties = { ...(item.id !== undefined && { id: item.id }), ...Object(item.properties) };
        for (const feature of featuresOf('geometry' in item ? item.geometry : item, properties)) visit(feature);
      }
    },
  };
}

function* featuresOf(geometry: unknown, properties: JsonObject): Generator<Feature> {
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : ({} as JsonObject);
  if (type === 'GeometryCollection') for (const part of objectsIn(geometries)) yield* featuresOf(part, properties);
  else if (type === 'LineString') yield { properties, lines: [lineOf(coordinates)] };
  else if (type === 'MultiLineString') yield { properties, lines: listOf(coordinates).map(lineOf) };
  else if (type === 'Point' && listOf(coordinates).length > 0) yield { properties, point: pointOf(coordinates) };
  else yield { properties };
}

export function listOf(value: unknown): unknown[] {
  if (!isList(value)) throw new InputError(`expected a list of coordinates, not ${quoted(JSON.stringify(value))}`);
  checkLimit('JSON values held at once', value.length);
  return Array.isArray(value) ? value : Array.from(value);
}

export function lineOf(coordinates: unknown): number[] {
  const line: number[] = [];
  for (const position of listOf(coordinates)) line.push(...pointOf(position));
  return line;
}

function pointOf(position: unknown): Point {
  const [x, y] = listOf(position);
  if (typeof x === 'number' && typeof y === 'number') return [x, y];
  throw new InputError(`${quoted(JSON.stringify(position))} is no position`);
}
