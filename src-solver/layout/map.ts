import type { Backdrop } from '../graph/backdrop';
import type { Adjacency } from '../graph/graph';
import { backdropOutlines } from './backdrop';
import { straightFigure, type Figure } from './figure';
import { outlinesFor } from './outline';
import { boundsOf, normalised } from './positions';
import { metresPerUnit, projectionFor, trace, type Degrees } from './projection';
import { bentFigure, type Bend, type Shape } from './shapes';
import { placeTheRest } from './unplaced';

/** What is drawn in the system of the nodes' coordinates, beside the nodes. */
export interface Surroundings {
  readonly shapes?: readonly Shape[];
  readonly backdrop?: Backdrop;
}

/** The figure for a file's plain coordinates, which keep their aspect. Some may be NaN. */
export function planeFigure(graph: Adjacency, coordinates: Float64Array, around: Surroundings = {}): Figure {
  const { shapes = [], backdrop } = around;
  const positions = coordinates.slice();
  placeTheRest(graph, positions);
  const { left, bottom, width, height } = boundsOf(positions);
  const size = Math.max(width, height) || 1;
  const place = (x: number, y: number): [number, number] => [
    (x - left - width / 2) / size,
    (y - bottom - height / 2) / size,
  ];
  const points = normalised(positions);
  const figure =
    shapes.length === 0
      ? straightFigure(graph, points)
      : bentFigure(graph, points, shapes, (_, __, inner) => pairsOf(inner).map(([x, y]) => [...place(x, y), false]));
  return { ...figure, unit: { length: size }, backdrop: backdrop && backdropOutlines(backdrop, place) };
}

/** The figure for longitudes and latitudes. Straight edges follow great circles. Some coordinates may be NaN. */
export function mapFigure(graph: Adjacency, coordinates: Float64Array, around: Surroundings = {}): Figure {
  const { shapes = [], backdrop } = around;
  const places = pairsOf(coordinates).map((place) => (Number.isNaN(place[0]) ? undefined : place));
  const known = places.filter((place) => place !== undefined);
  const projection = projectionFor(known);
  const place = (longitude: number, latitude: number): [number, number] => {
    const [x, y] = (Math.abs(latitude) <= 90 && projection([longitude, latitude])) || [NaN, NaN];
    return [x, -y];
  };
  const positions = new Float64Array(2 * graph.nodeCount).fill(NaN);
  places.forEach((each, node) => each && positions.set(place(...each), 2 * node));
  placeTheRest(graph, positions);

  const figure = bentFigure(graph, positions, shapes, (source, target, inner) => {
    const [from, to] = [places[source], places[target]];
    if (!from || !to) return [];
    const curve: Bend[] = [];
    trace(projection, { type: 'LineString', coordinates: [from, ...pairsOf(inner), to] }, (...bend) =>
      curve.push(bend),
    );
    return curve.slice(1, -1);
  });
  const length = metresPerUnit(projection, known);
  return {
    ...figure,
    unit: length === undefined ? undefined : { length, isMetres: true },
    backdrop: backdrop && backdropOutlines(backdrop, place),
    outlines: outlinesFor(projection),
  };
}

function pairsOf(values: ArrayLike<number>): Degrees[] {
  return Array.from({ length: values.length / 2 }, (_, point) => [values[2 * point], values[2 * point + 1]]);
}
