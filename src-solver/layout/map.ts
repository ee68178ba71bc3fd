import { edgesOf, type Adjacency } from '../graph/graph';
import { straightFigure, type Figure } from './figure';
import { outlinesFor } from './outline';
import { normalised } from './positions';
import { projectionFor, trace, type Degrees } from './projection';
import { placeTheRest } from './unplaced';

/** The figure for a file's plain coordinates, which keep their aspect. Some may be NaN. */
export function planeFigure(graph: Adjacency, coordinates: Float64Array): Figure {
  const positions = coordinates.slice();
  placeTheRest(graph, positions);
  return straightFigure(graph, normalised(positions));
}

/** The figure for longitudes and latitudes. Edges follow great circles. Some coordinates may be NaN. */
export function mapFigure(graph: Adjacency, coordinates: Float64Array): Figure {
  const { nodeCount } = graph;
  const places = Array.from({ length: nodeCount }, (_, node): Degrees | undefined =>
    Number.isNaN(coordinates[2 * node]) ? undefined : [coordinates[2 * node], coordinates[2 * node + 1]],
  );
  const projection = projectionFor(places.filter((place) => place !== undefined));
  const positions = new Float64Array(2 * nodeCount).fill(NaN);
  places.forEach((place, node) => {
    const point = place && projection(place);
    if (point) positions.set([point[0], -point[1]], 2 * node);
  });
  placeTheRest(graph, positions);

  const points = Array.from(positions);
  const lines: number[] = [];
  const ends: number[] = [];
  for (const [source, target] of edgesOf(graph)) {
    const [from, to] = [places[source], places[target]];
    const curve: [x: number, y: number, isStart: boolean][] = [];
    if (from && to) trace(projection, { type: 'LineString', coordinates: [from, to] }, (...point) => curve.push(point));
    let previous = source;
    for (const [x, y, isStart] of curve.slice(1, -1)) {
      const bend = points.push(x, y) / 2 - 1;
      if (!isStart) lines.push(previous, bend);
      previous = bend;
    }
    lines.push(previous, target);
    while (ends.length < lines.length) ends.push(source, target);
  }
  return {
    points: Float32Array.from(points),
    lines: Uint32Array.from(lines),
    ends: Uint32Array.from(ends),
    outlines: outlinesFor(projection),
  };
}
