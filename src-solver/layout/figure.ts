import { edgeEndsOf } from '../damage/elements';
import type { Adjacency } from '../graph/graph';

/** SVG path data, in the units of the figure. */
export interface Outline {
  readonly land: string;
  readonly borders: string;
}

/** A graph as points and straight lines: about one unit in size, around the origin, with y upwards. */
export interface Figure {
  /** x and y of each node in turn, and then of the bends in curved edges. */
  readonly points: Float32Array;
  /** The two points of each line in turn. */
  readonly lines: Uint32Array;
  /** For each line, the two nodes of the edge that it is part of. */
  readonly ends: Uint32Array;
  /** The rough one is quicker to draw. */
  readonly outlines?: { readonly fine: Outline; readonly rough: Outline };
}

const knownEnds = new WeakMap<Adjacency, Uint32Array>();

/** A line per edge. The figures of one graph share their lines. */
export function straightFigure(graph: Adjacency, points: Float32Array): Figure {
  let ends = knownEnds.get(graph);
  if (!ends) knownEnds.set(graph, (ends = new Uint32Array(edgeEndsOf(graph).buffer)));
  return { points, lines: ends, ends };
}
