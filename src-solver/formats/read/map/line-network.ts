import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { areDegrees } from '../../build/node-details';
import type { JsonObject } from '../../bytes/parse-json';
import { counted, quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { TableOptions } from '../../types';
import { endId, endProperties, type LineEnds } from './end-properties';
import { metresBetween, planeDistance, type Point } from './geodesy';

/** In degrees this is a centimetre: enough to absorb the rounding of the programs that wrote the file. */
const DECIMALS = 7;
const USUAL_LONE_SHARE = 0.1;
/** Row numbers, which are a name only for want of a better one. */
const ROW_NUMBER = /^(fid|objectid|ogc_fid|gid|cat)$/i;

/** A feature of a map. One that has neither lines nor a point is of another kind. */
export interface Feature {
  readonly properties: JsonObject;
  readonly lines?: Point[][];
  readonly point?: Point;
}

export interface MapLayers {
  /** Can be walked more than once. */
  features(): Iterable<Feature>;
  /** The file says that its coordinates are longitude and latitude. */
  readonly isGeographic: boolean;
}

interface Line extends LineEnds {
  readonly parts: { first: Point; last: Point; metres: number; units: number }[];
}

function placeId([x, y]: Point): string {
  return `${Number(x.toFixed(DECIMALS))}_${Number(y.toFixed(DECIMALS))}`;
}

/** Makes a graph of a map's lines: by the properties that name their ends, or else by their end points. */
export function readLineNetwork(map: MapLayers, builder: GraphBuilder, options: TableOptions): void {
  const { lines, points, otherCount } = gather(map);
  if (lines.length === 0) throw new InputError('it has no lines, so it is no network');
  const isGeographic = map.isGeographic && lines.every(({ first, last }) => areDegrees([...first, ...last]));
  const ends = endProperties(lines, options);
  const nodeAt = new Map<string, number>();
  const positions: Point[] = [];
  const place = (node: number, point: Point): number => {
    positions[node] ??= point;
    if (!nodeAt.has(placeId(point))) checkLimit('nodes', nodeAt.set(placeId(point), node).size);
    return node;
  };
  const addEdge = (source: number, target: number, { properties }: Line, parts: Line['parts']): void => {
    const link = builder.link(source, target);
    const fields = Object.entries(properties).filter(([name]) => !ends?.includes(name));
    builder.links.identify(link, endId({ properties }, fields.find(([name]) => ROW_NUMBER.test(name))?.[0] ?? ''));
    builder.links.setFields(
      link,
      fields.filter(([name]) => !ROW_NUMBER.test(name)),
    );
    if (fields.some(([name, value]) => name.toLowerCase() === 'length' && typeof value === 'number')) return;
    builder.links.set(
      link,
      'length',
      parts.reduce((sum, part) => sum + (isGeographic ? part.metres : part.units), 0),
    );
  };

  const unnamed: Line[] = [];
  for (const line of lines) {
    const [source, target] = ends?.map((name) => endId(line, name)) ?? [];
    if (source === undefined || target === undefined) unnamed.push(line);
    else addEdge(place(builder.node(source), line.first), place(builder.node(target), line.last), line, line.parts);
  }
  const nodeOf = (point: Point): number => nodeAt.get(placeId(point)) ?? place(builder.node(placeId(point)), point);
  for (const line of unnamed)
    for (const part of line.parts) addEdge(nodeOf(part.first), nodeOf(part.last), line, [part]);

  let unusedCount = otherCount;
  for (const { point, properties } of points) {
    const node = nodeAt.get(placeId(point));
    if (node === undefined) unusedCount++;
    else builder.details.setAll(node, properties);
  }
  const [xName, yName] = isGeographic ? ['longitude', 'latitude'] : ['x', 'y'];
  positions.forEach(([x, y], node) => builder.details.setAll(node, { [xName]: x, [yName]: y }));

  builder.reading = ends
    ? `Each line is an edge between the nodes that its properties ${ends.map(quoted).join(' and ')} name.`
    : 'Each line is an edge between its two end points, which are the nodes.';
  if (ends && unnamed.length > 0)
    builder.warn(`Joined ${counted(unnamed.length, 'line')} without ids by their end points.`);
  if (unusedCount > 0)
    builder.warn(`Left out ${counted(unusedCount, 'feature')}: no line, nor a point at a line's end.`);
  if (ends) return;
  noteUnsplitLines(map, nodeAt, builder);
  noteLoneLines(lines, builder);
}

function gather(map: MapLayers): {
  lines: Line[];
  points: { point: Point; properties: JsonObject }[];
  otherCount: number;
} {
  const found: ReturnType<typeof gather> = { lines: [], points: [], otherCount: 0 };
  for (const { properties, lines = [], point } of map.features()) {
    const parts = lines.filter((line) => line.length > 1).map(partOf);
    if (parts.length > 0)
      found.lines.push({ properties, parts, first: parts[0].first, last: parts[parts.length - 1].last });
    else if (point) found.points.push({ point, properties });
    else found.otherCount++;
  }
  return found;
}

function partOf(line: Point[]): Line['parts'][number] {
  const part = { first: line[0], last: line[line.length - 1], metres: 0, units: 0 };
  for (let place = 1; place < line.length; place++) {
    part.metres += metresBetween(line[place - 1], line[place]);
    part.units += planeDistance(line[place - 1], line[place]);
  }
  return part;
}

/** Ends that were never snapped together miss each other by a little. */
function noteLoneLines(lines: Line[], builder: GraphBuilder): void {
  const parts = lines.flatMap(({ parts }) => parts.map(({ first, last }) => [placeId(first), placeId(last)]));
  const uses = new Map<string, number>();
  for (const id of parts.flat()) uses.set(id, (uses.get(id) ?? 0) + 1);
  const loneCount = parts.filter((ends) => ends.every((id) => uses.get(id) === 1)).length;
  if (loneCount <= Math.max(1, USUAL_LONE_SHARE * parts.length)) return;
  builder.warn(
    `${counted(loneCount, 'line')} of ${parts.length.toLocaleString('en')} meet no other at an end. If they should, snap the ends together, or name the properties that hold their ids with --source and --target-column.`,
  );
}

/** A map that was drawn for the eye does not split its lines at junctions, and so falls apart as a graph. */
function noteUnsplitLines(map: MapLayers, nodeAt: Map<string, number>, builder: GraphBuilder): void {
  const passed = new Set<number>();
  for (const { lines = [] } of map.features()) {
    for (const line of lines) {
      const ownEnds = line.length > 2 ? [placeId(line[0]), placeId(line[line.length - 1])] : [];
      for (const id of line.slice(1, -1).map(placeId)) {
        const node = nodeAt.get(id);
        if (node !== undefined && !ownEnds.includes(id)) passed.add(node);
      }
    }
  }
  if (passed.size === 0) return;
  builder.warn(
    `At ${counted(passed.size, 'place')} a line ends in the middle of another, and the two are not joined; split the lines at their junctions first.`,
  );
}
