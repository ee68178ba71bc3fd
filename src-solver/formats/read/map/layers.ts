import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { areDegrees } from '../../build/node-details';
import type { JsonObject } from '../../bytes/parse-json';
import type { Folder, SourceFile } from '../../bytes/source';
import { listOf, quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { ReadOptions } from '../../types';
import type { LineEnds } from './end-properties';
import { Ground, type Point } from './geodesy';

/** One that has neither lines nor a point is of another kind. */
export interface Geometry {
  /** Each has x and y of its vertices in turn. */
  readonly lines?: number[][];
  readonly point?: Point;
}

export interface Feature extends Geometry {
  readonly properties: JsonObject;
}

export interface Layer {
  readonly name: string;
  readonly ground: Ground;
  forEach(visit: (feature: Feature) => void): void;
}

export interface Line extends LineEnds {
  readonly layer: string;
  readonly parts: number[][];
}

export interface Marker {
  readonly layer: string;
  readonly point: Point;
  readonly properties: JsonObject;
}

interface Gathered {
  /** The lines of each layer that has any. */
  readonly lineLayers: Line[][];
  readonly markers: Marker[];
  readonly ground: Ground;
  /** Features that are neither. */
  readonly otherCount: number;
}

/** A layer of each such file, whose errors gain its name. */
export function layersIn(folder: Folder, pattern: RegExp, layerOf: (file: SourceFile) => Layer): Layer[] {
  return folder.filesLike(pattern).map((file) => {
    const layer = file.naming(layerOf);
    return { ...layer, forEach: (visit) => file.naming(() => layer.forEach(visit)) };
  });
}

/** Sorts the features of the layers. `sheet` chooses the one whose lines are read. */
export function gathered(layers: Layer[], builder: GraphBuilder, { sheet }: ReadOptions): Gathered {
  const isChosen = ({ name }: Layer): boolean =>
    sheet === undefined || layers.length < 2 || name.toLowerCase() === sheet.toLowerCase();
  const namesOf = (some: Layer[]): string[] => some.map(({ name }) => quoted(name));
  if (layers.length > 0 && !layers.some(isChosen))
    throw new InputError(`no layer is named ${quoted(sheet)}; there are ${listOf(namesOf(layers))}`);
  let vertexCount = 0;
  const contents = layers.map((layer) => {
    const content = { layer, lines: [] as Line[], markers: [] as Marker[], otherCount: 0 };
    layer.forEach(({ properties, lines = [], point }) => {
      const drawn = isChosen(layer) ? lines.filter((line) => line.length > 2) : [];
      for (const line of drawn) {
        checkLimit('vertices of lines', (vertexCount += line.length / 2));
        if (!line.every(Number.isFinite)) throw new InputError('a line has a coordinate that is no number');
      }
      if (drawn.length > 0) content.lines.push(lineOf(layer, properties, drawn));
      else if (point) content.markers.push({ layer: layer.name, point, properties });
      else content.otherCount++;
    });
    return content;
  });
  const withLines = contents.filter(({ lines }) => lines.length > 0);
  if (withLines.length === 0) throw new InputError('it has no lines, so it is no network');
  const known = withLines.map(({ layer }) => layer).filter(({ ground }) => ground !== Ground.unknown);
  const { ground = Ground.unknown } = known[0] ?? {};
  const foreign = known.find((layer) => layer.ground.kind !== ground.kind || layer.ground.name !== ground.name);
  if (foreign)
    throw new InputError(
      `the layers ${namesOf([known[0], foreign]).join(' and ')} have different coordinate systems; choose one with --sheet`,
    );
  if (withLines.length > 1)
    builder.warn(
      `Read the layers ${listOf(namesOf(withLines.map(({ layer }) => layer)))} as one network; --sheet chooses one.`,
    );
  const used = contents.filter(({ lines, markers }) => lines.length + markers.length > 0);
  builder.noteUnused('layer', namesOf(contents.filter((content) => !used.includes(content)).map(({ layer }) => layer)));
  const lineLayers = withLines.map(({ lines }) => lines);
  const fits =
    ground.kind !== 'degrees' || lineLayers.flat().every(({ first, last }) => areDegrees([...first, ...last]));
  return {
    lineLayers,
    markers: used.flatMap(({ markers }) => markers),
    ground: fits ? ground : Ground.unknown,
    otherCount: used.reduce((sum, { otherCount }) => sum + otherCount, 0),
  };
}

function lineOf({ name, ground }: Layer, properties: JsonObject, drawn: number[][]): Line {
  // Copies shed the spare room of lists that grew.
  const parts = (ground.kind === 'degrees' ? acrossDateLine(drawn) : drawn).map((part) => part.slice());
  const [x, y] = parts[parts.length - 1].slice(-2);
  return { layer: name, properties, parts, first: [parts[0][0], parts[0][1]], last: [x, y] };
}

/** 180 and -180 are one place, and a line that was cut there is whole again. */
function acrossDateLine(drawn: number[][]): number[][] {
  const parts: number[][] = [];
  for (const part of drawn) {
    for (const end of [0, part.length - 2]) if (part[end] === -180) part[end] = 180;
    const before = parts.at(-1);
    if (part[0] !== 180 || before?.at(-2) !== 180 || before.at(-1) !== part[1]) parts.push(part);
    else for (let place = 2; place < part.length; place++) before.push(part[place]);
  }
  return parts;
}
