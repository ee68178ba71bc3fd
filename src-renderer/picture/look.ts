import type { Figure } from '../../src-solver/layout/figure';
import type { Palette } from '../../src-solver/layout/colours';
import type { Landmarks } from '../../src-solver/layout/symbols';

export const REMOVED = -1;
export const PLAIN = -2;

export type View = 'before' | 'after' | 'apart' | 'bubbles';

/** An edge of the graph, and its lines in the figure: several, if it is curved. */
export interface EdgeMark {
  readonly edge: number;
  readonly lines: number[];
}

export interface LineStyle {
  /** Without one, a line has that of its nodes. */
  readonly colour?: string;
  /** In pixels, from 1 to 5. */
  readonly width: number;
}

/** Landmarks as the figure has them. */
export interface Symbols extends Pick<Landmarks, 'glyph' | 'ink'> {
  readonly nodes: readonly number[];
  readonly lines: readonly number[][];
}

/** All that decides a frame, but for the camera. Nodes are the scene's. */
export interface Look {
  readonly figure: Figure;
  /** The layout is still under way. */
  readonly isProvisional: boolean;
  /** For each node a place in `inks`, or `REMOVED` or `PLAIN`. */
  readonly colours: Int8Array;
  readonly inks: readonly string[];
  /** Those with a higher place in `inks` are drawn on top. */
  readonly isRanked?: boolean;
  /** The nodes' colours are what the picture is about, so they must show in a dense one too. */
  readonly isProminent?: boolean;
  /** For each node, from 0 to 1. Without them a node's size follows its edges. */
  readonly sizes?: Float32Array;
  /** For each line a place among the styles, of which the later are drawn on top. */
  readonly lineStyles?: { readonly styleOf: Uint8Array; readonly styles: readonly LineStyle[] };
  readonly symbols?: readonly Symbols[];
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

export function colourOf({ colours, inks, palette }: Look, node: number): string {
  return colours[node] === REMOVED ? palette.removed : (inks[colours[node]] ?? palette.plain);
}
