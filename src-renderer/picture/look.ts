import type { Figure } from '../../src-solver/layout/figure';
import type { Palette } from '../../src-solver/layout/colours';

export const REMOVED = -1;
export const PLAIN = -2;

export type View = 'before' | 'after' | 'apart' | 'bubbles';

/** An edge of the graph, and its lines in the figure: several, if it is curved. */
export interface EdgeMark {
  readonly edge: number;
  readonly lines: number[];
}

/** All that decides a frame, but for the camera. Nodes are the scene's. */
export interface Look {
  readonly figure: Figure;
  /** The layout is still under way. */
  readonly isProvisional: boolean;
  /** For each node a place in the palette's component colours, or `REMOVED` or `PLAIN`. */
  readonly colours: Int8Array;
  /** Leaves out the edges that the answer takes away. */
  readonly isAfter: boolean;
  /** Those worth most first. */
  readonly removedEdges?: EdgeMark[];
  readonly selectedEdge?: EdgeMark;
  /** -1 for none. */
  readonly selected: number;
  readonly palette: Palette;
}

/** A point of the figure is drawn at (originX + scale · x, originY − scale · y), in CSS pixels. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly originX: number;
  readonly originY: number;
  readonly scale: number;
}

export function isSameViewport(first: Viewport, second: Viewport): boolean {
  return (Object.keys(first) as (keyof Viewport)[]).every((key) => first[key] === second[key]);
}

export function toScreen({ originX, originY, scale }: Viewport, points: Float32Array, point: number): [number, number] {
  return [originX + scale * points[2 * point], originY - scale * points[2 * point + 1]];
}

export function colourOf({ colours, palette }: Look, node: number): string {
  return colours[node] === REMOVED ? palette.removed : (palette.components[colours[node]] ?? palette.plain);
}
