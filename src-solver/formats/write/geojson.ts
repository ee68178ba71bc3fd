import { InputError } from '../../basics/errors';
import { formatCount } from '../../basics/format';
import { componentsWithout, elementsOf } from '../../damage/elements';
import { labelOf, type Graph } from '../../graph/graph';
import { crsOf, DEGREES } from '../../network/crs';
import type { EdgeSet } from '../../network/edge-set';
import type { Answer } from './export-answer';
import { ExportedEdges } from './exported-edges';

type Position = [x: number, y: number];
type Entry = [name: string, value: unknown];

const areDegrees = (graph: Graph, crs: string): boolean => crs === DEGREES || graph.isGeographic === true;

/** Where each node is. It refuses a graph whose coordinates cannot be put on the earth. */
export function placesOf(graph: Graph, crs = crsOf(graph)): (Position | undefined)[] {
  const { positions } = graph;
  if (!positions)
    throw new InputError(
      'GeoJSON needs coordinates, and this graph has none; a table of nodes can add longitude and latitude when the graph is read',
    );
  if (crs === undefined)
    throw new InputError(
      'the system of the coordinates is not known; name it with --crs, such as EPSG:27700, or EPSG:4326 for degrees',
    );
  if (graph.isGeographic && crs !== DEGREES && crs !== graph.crs)
    throw new InputError(`the coordinates are longitude and latitude, and --crs does not convert them to ${crs}`);
  return graph.ids.map((id, node): Position | undefined => {
    const [x, y] = positions.subarray(2 * node, 2 * node + 2);
    if (Number.isNaN(x)) return undefined;
    if (!areDegrees(graph, crs)) return [x, y];
    if (x < -180 || x > 360 || Math.abs(y) > 90)
      throw new InputError(`node "${id}" is at ${x}, ${y}, which is no longitude and latitude`);
    return [x > 180 ? x - 360 : x, y];
  });
}

/** A point per node and a line per edge. It refuses at once, before any part is written. */
export function geojsonOf(answer: Answer): Iterable<string> {
  const { graph, warn } = answer;
  const places = placesOf(graph, answer.crs);
  const crs = answer.crs ?? crsOf(graph) ?? DEGREES;
  if (graph.crs !== undefined && crs !== graph.crs)
    warn?.(`The file declares another system than ${crs}. The coordinates are written as they are, and not converted.`);
  const unplaced = places.filter((place) => !place).length;
  if (unplaced > 0)
    warn?.(`The position of ${formatCount(unplaced, 'node')} is not known, so these and their edges have no geometry.`);
  return collectionOf(featuresOf(answer, places, areDegrees(graph, crs)), crs);
}

function* collectionOf(features: Iterable<object>, crs: string): Generator<string> {
  // RFC 7946 knows degrees only. GDAL, and so QGIS, still reads this member of the 2008 specification.
  const system = { type: 'name', properties: { name: crs.replace(/^EPSG:/, 'urn:ogc:def:crs:EPSG::') } };
  yield `{"type":"FeatureCollection",${crs === DEGREES ? '' : `"crs":${JSON.stringify(system)},`}"features":[`;
  let separator = '\n';
  for (const feature of features) {
    yield separator + JSON.stringify({ type: 'Feature', ...feature });
    separator = ',\n';
  }
  yield '\n]}\n';
}

function* featuresOf(answer: Answer, places: (Position | undefined)[], isInDegrees: boolean): Generator<object> {
  const { graph, removed } = answer;
  const { componentOf, sizes } = componentsWithout(answer, removed);
  const stateOf = (component: number): object => ({
    removed: component < 0,
    component: component < 0 ? null : component,
    component_size: sizes[component] ?? null,
  });
  const worths = answer.assessment?.().worths ?? elementsOf(answer).worths(removed);
  const worthOf = new Map(Array.from(removed, (element, place) => [element, worths[place]]));
  for (const [node, place] of places.entries()) {
    const worth = (answer.remove === 'edges' ? undefined : worthOf.get(node)) ?? null;
    const own = { node: graph.ids[node], label: labelOf(graph, node), ...stateOf(componentOf[node]), worth };
    const geometry = place ? { type: 'Point', coordinates: place } : null;
    yield {
      geometry,
      properties: withAttributes(
        own,
        graph.attributes.map(({ name, values }) => [name, values[node]]),
      ),
    };
  }
  const edges = new ExportedEdges(answer);
  const { titles, columns } = edges;
  for (let edge = 0; edge < edges.set.count; edge++) {
    const [source, target] = edges.endsOf(edge);
    const isRemoved = edges.isRemoved(edge) || componentOf[source] < 0 || componentOf[target] < 0;
    const [named, values] = [titles, columns].map((list) =>
      list.map(({ name, valueOf }): Entry => [name, valueOf(edge)]),
    );
    const worth = edges.isRemoved(edge) ? worthOf.get(edges.inProblem(edge)) : null;
    const ends = { source: graph.ids[source], target: graph.ids[target] };
    const own = { ...ends, ...Object.fromEntries(named), ...stateOf(isRemoved ? -1 : componentOf[source]), worth };
    const [from, to] = [places[source], places[target]];
    const line = from && to && [from, ...innerVertices(edges.set, edge, source, isInDegrees), to];
    yield { geometry: line ? lineOf(line, isInDegrees) : null, properties: withAttributes(own, values) };
  }
}

function innerVertices(edges: EdgeSet, edge: number, source: number, isInDegrees: boolean): Position[] {
  const { links } = edges;
  if (!links.details.shapes) return [];
  const [link] = edges.linksIn(edge);
  const shape = links.shapeOf(link);
  const vertices = Array.from({ length: shape.length / 2 }, (_, place): Position => {
    const [x, y] = shape.subarray(2 * place, 2 * place + 2);
    return [isInDegrees && x > 180 ? x - 360 : x, y];
  });
  return links.ends[2 * link] === source ? vertices : vertices.reverse();
}

function withAttributes(own: object, attributes: Entry[]): object {
  const entries = attributes.map(([name, value]) => [Object.hasOwn(own, name) ? `original_${name}` : name, value]);
  return { ...own, ...Object.fromEntries(entries) };
}

/** Each step goes the short way round, and the line is cut at the date line as RFC 7946 asks. */
function lineOf(given: Position[], isInDegrees: boolean): object {
  // A vertex on the date line is on the side that the line comes from.
  const line = given.map(([x, y], place): Position =>
    isInDegrees && Math.abs(x) === 180 ? [given[place > 0 ? place - 1 : 1][0] < 0 ? -180 : 180, y] : [x, y],
  );
  const parts = [[line[0]]];
  for (let place = 1; place < line.length; place++) {
    const [from, to] = [line[place - 1], line[place]];
    if (isInDegrees && Math.abs(to[0] - from[0]) > 180) {
      const rim = 180 * Math.sign(from[0]);
      const latitude = from[1] + (to[1] - from[1]) * ((rim - from[0]) / (to[0] + 2 * rim - from[0]) || 0);
      if (from[0] !== rim) parts[parts.length - 1].push([rim, latitude]);
      parts.push([[-rim, latitude]]);
    }
    parts[parts.length - 1].push(to);
  }
  return parts.length > 1 ? { type: 'MultiLineString', coordinates: parts } : { type: 'LineString', coordinates: line };
}
