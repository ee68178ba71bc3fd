import { edgeEndsOf } from '../damage/elements';
import type { Adjacency } from '../graph/graph';

/** SVG path data, in the units of the figure. */
export interface Outline {
  readonly land: string;
  readonly borders: string;
}

/** The rough one is quicker to draw. */
export type Outlines = Readonly<Record<'fine' | 'rough', Outline>>;

/** A graph as points and straight lines: about one unit in size, around the origin, with y upwards. */
export interface Figure {
  /** x and y of each node in turn, and then of the bends in curved edges. */
  readonly points: Float32Array;
  /** The two points of each line in turn. */
  readonly lines: Uint32Array;
  /** For each line, the two nodes of the edge that it is part of. */
  readonly ends: Uint32Array;
  /** For each line, the link whose shape it follows, or -1. Absent where no link has a shape. */
  readonly links?: Int32Array;
  /** What one unit stands for, in metres or else in the file's coordinates. Absent where no one scale holds. */
  readonly unit?: { readonly length: number; readonly isMetres?: boolean };
  /** Of the world. */
  readonly outlines?: Outlines;
  /** The user's own. */
  readonly backdrop?: Outlines;
}

const knownEnds = new WeakMap<Adjacency, Uint32Array>();

/** A line per edge. The figures of one graph share their lines. */
export function straightFigure(graph: Adjacency, points: Float32Array): Figure {
  let ends = knownEnds.get(graph);
  if (!ends) knownEnds.set(graph, (ends = new Uint32Array(edgeEndsOf(graph).buffer)));
  return { points, lines: ends, ends };
}
