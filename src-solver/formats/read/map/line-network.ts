import type { GraphBuilder } from '../../build/graph-builder';
import { areDegrees } from '../../build/node-details';
import { numberInText } from '../../bytes/numbers';
import { idOf, type JsonObject } from '../../bytes/parse-json';
import { counted, listOf, quoted } from '../../errors';
import { checkLimit } from '../../limits';
import type { ReadOptions } from '../../types';
import { endId, endProperties, scatteredIds } from './end-properties';
import { Ground } from './geodesy';
import type { Piece } from './join-lines';
import { joinedLines } from './joining';
import { gathered, type Layer, type Line, type Marker } from './layers';
import { placeId } from './places';

/** Row numbers, which are a name only for want of a better one. */
const ROW_NUMBER = /^(fid|objectid|ogc_fid|gid|cat)$/i;
/** What a stretch of a line has only its share of. */
const LENGTH = /(^|[_ ])(len|leng|length)([_ ]|$)|^(km|miles|metres|meters)$/i;

const NO_IDS = [undefined, undefined];

type NamedLine = Line & Ends;

interface Ends {
  /** The properties of its layer that name the ends, if there are such. */
  readonly endNames?: [string, string];
  /** The ids in them. */
  readonly ends: (string | undefined)[];
}

/** Makes one graph of the lines of all layers: by the properties that name their ends, or else by their end points. */
export async function readLineNetwork(layers: Layer[], builder: GraphBuilder, options: ReadOptions): Promise<void> {
  const { lineLayers, markers, ground, otherCount } = gathered(layers, builder, options);
  const endNames = lineLayers.map((own) => endProperties(own, options));
  const lines = withoutPlaceholders(
    lineLayers.flatMap((own, layer) => own.map((line) => Object.assign(line, namedEnds(line, endNames[layer])))),
    builder,
  );
  const isNamed = ({ ends }: NamedLine): boolean => !ends.includes(undefined);
  const named = lines.filter(isNamed).map((line) => ({ line, points: line.parts.flat() }));
  const drawn = lines.flatMap((line) => (isNamed(line) ? [] : line.parts.map((points) => ({ line, points }))));
  const hasIds = endNames.some(Boolean);
  const pieces = hasIds
    ? [...named, ...drawn]
    : await joinedLines(drawn, reachOf(ground, lines, builder, options), options, builder);

  const nodes = new PlacedNodes(builder);
  const hasLengths = lines.some(({ properties }) => Number.isFinite(ownLength(properties)));
  const totals = new Map<Line, number>();
  if (pieces.length > lines.length)
    for (const { line, points } of pieces) totals.set(line, (totals.get(line) ?? 0) + ground.lengthOf(points));
  for (const piece of pieces) {
    const { line, points } = piece;
    const link = builder.link(nodes.atEnd(piece, 0), nodes.atEnd(piece, 1));
    const length = (isNamed(line) ? line.parts : [points]).reduce((sum, part) => sum + ground.lengthOf(part), 0);
    describeLink(link, line, isNamed(line) ? 1 : length / (totals.get(line) ?? length) || 0, builder);
    if (!hasLengths) builder.links.set(link, 'length', length);
    if (layers.length > 1) builder.links.setText(link, 'layer', line.layer);
    builder.links.setShape(link, points.slice(2, -2));
  }
  if (!hasLengths && ground.unit) builder.links.units.set('length', ground.unit);
  if (!hasLengths && ground.kind === 'mercator')
    builder.warn('Measured the lengths on the ground, since Web Mercator stretches them.');
  const unusedCount = otherCount + nodes.describe(withoutConnectors(markers, endNames, builder), ground);

  const names = Array.from(new Set(endNames.flatMap((pair) => pair?.map(quoted).join(' and ') ?? [])));
  builder.reading = hasIds
    ? `Each line is an edge between the nodes that its properties ${listOf(names)} name.`
    : 'Each line is an edge between its two end points, which are the nodes.';
  if (hasIds && drawn.length > 0)
    builder.warn(`Joined ${counted(lines.length - named.length, 'line')} without ids by their end points.`);
  if (unusedCount > 0)
    builder.warn(`Left out ${counted(unusedCount, 'feature')}: no line, nor a point at a line's end.`);
}

function namedEnds(feature: Pick<Line, 'properties'>, endNames: Ends['endNames']): Ends {
  return { endNames, ends: endNames?.map((name) => endId(feature, name)) ?? NO_IDS };
}

/** Pumps and valves are often drawn as points. One that names two ends as the lines do is a link. */
function withoutConnectors(markers: Marker[], endNames: Ends['endNames'][], builder: GraphBuilder): Marker[] {
  const others = markers.filter((marker) => {
    const named = endNames.map((pair) => namedEnds(marker, pair)).find(({ ends }) => !ends.includes(undefined));
    if (!named?.ends.some((id = '') => builder.find(id) >= 0)) return true;
    const link = builder.link(...(named.ends.map((id = '') => builder.node(id)) as [number, number]));
    describeLink(link, { ...marker, ...named }, 1, builder);
    builder.links.setText(link, 'layer', marker.layer);
    return false;
  });
  const count = markers.length - others.length;
  if (count > 0) builder.warn(`Took ${counted(count, 'point')} with the ids of two ends as links.`);
  return others;
}

/** A metre must not be taken for a degree where the file names no system. */
function reachOf(ground: Ground, lines: Line[], builder: GraphBuilder, { snap }: ReadOptions): Ground {
  if (ground !== Ground.unknown || !lines.every(({ first, last }) => areDegrees([...first, ...last]))) return ground;
  if (snap) builder.warn('The file names no coordinate system; for --snap its coordinates were taken as degrees.');
  return Ground.degrees;
}

function ownLength(properties: JsonObject): number {
  const value = Object.entries(properties).find(([name]) => name.toLowerCase() === 'length')?.[1];
  return typeof value === 'string' ? numberInText(value) : typeof value === 'number' ? value : NaN;
}

function withoutPlaceholders(lines: NamedLine[], builder: GraphBuilder): NamedLine[] {
  const scattered = scatteredIds(lines);
  if (scattered.size === 0) return lines;
  builder.warn(
    `Took ${listOf(Array.from(scattered, (id) => quoted(id)))} for no node, since it stands at distant places.`,
  );
  return lines.map((line) => ({ ...line, ends: line.ends.map((id) => (scattered.has(id ?? '') ? undefined : id)) }));
}

function describeLink(
  link: number,
  { properties, endNames }: Ends & Pick<Line, 'properties'>,
  share: number,
  { links }: GraphBuilder,
): void {
  const fields = Object.entries(properties).filter(([name]) => !endNames?.includes(name));
  const shared = ([name, value]: [string, unknown]): [string, unknown] => {
    const number = share < 1 && LENGTH.test(name) ? numberInText(String(value)) : NaN;
    return [name, Number.isNaN(number) ? value : share * number];
  };
  links.identify(link, idOf(fields.find(([name]) => ROW_NUMBER.test(name))?.[1])?.trim());
  links.setFields(link, fields.filter(([name]) => !ROW_NUMBER.test(name)).map(shared));
}

/** A node is where the first line that names it ends, and an end without an id is the node that is there. */
class PlacedNodes {
  private readonly nodeAt = new Map<string, number>();
  private readonly positions: number[] = [];

  constructor(private readonly builder: GraphBuilder) {}

  atEnd({ line, points }: Piece<NamedLine>, end: 0 | 1): number {
    const [x, y] = end === 0 ? points : points.slice(-2);
    const [outerX, outerY] = end === 0 ? line.first : line.last;
    const id = x === outerX && y === outerY ? line.ends[end] : undefined;
    const place = placeId(x, y);
    const there = this.nodeAt.get(place);
    const node = id === undefined ? (there ?? this.builder.node(place)) : this.builder.node(id);
    if (there === undefined) checkLimit('nodes', this.nodeAt.set(place, node).size);
    if (2 * node === this.positions.length) this.positions.push(x, y);
    return node;
  }

  /** Gives the nodes their positions, and the properties of the points that lie on them. Counts the other points. */
  describe(markers: Marker[], ground: Ground): number {
    const { details } = this.builder;
    let strayCount = 0;
    for (const { point, properties } of markers) {
      const node = this.nodeAt.get(placeId(...point));
      if (node === undefined) strayCount++;
      else details.setAll(node, properties);
    }
    const axes = ground.kind === 'degrees' ? ['longitude', 'latitude'] : ['x', 'y'];
    this.positions.forEach((value, place) => details.set(place >> 1, axes[place % 2], value));
    details.declareCrs(ground.crs, axes);
    return strayCount;
  }
}
