import type { Graph } from '../graph/graph';
import { straightFigure, type Figure } from './figure';
import { layOut } from './layout';
import { fitsGlobe, ifMostlyPlaced } from './positions';
import { shapesOf } from './shapes';

/** The graph as the window first shows it: on a map, at its coordinates, or laid out unless `layout` has that done. */
export async function figureOf(graph: Graph, layout?: ArrayLike<number>): Promise<Figure> {
  const coordinates = ifMostlyPlaced(graph.positions);
  if (!coordinates) return straightFigure(graph, layout ? Float32Array.from(layout) : layOut(graph));
  // The outline of the world is large, and would slow the start of every command.
  const { mapFigure, planeFigure } = await import('./map');
  return (graph.isGeographic && fitsGlobe(coordinates) ? mapFigure : planeFigure)(graph, coordinates, {
    shapes: shapesOf(graph),
  });
}
