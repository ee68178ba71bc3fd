import type { Figure } from '../../src-solver/layout/figure';
import { linesOfLinks, type Drawn } from '../../src-solver/layout/link-lines';
import type { EdgeSet } from '../../src-solver/network/edge-set';
import { toScreen, type EdgeMark, type Look, type Viewport } from './look';

/** They are drawn one by one on a plain canvas; those worth most come first. */
export const MAX_MARKED_EDGES = 3000;

/** Edges or separate links as the figure draws them, in their order. `nodes` has the graph's node for each of the scene's. */
export function marksOf(set: EdgeSet, nodes: Int32Array, figure: Drawn['figure'], edges: number[]): EdgeMark[] {
  const links = edges.map((edge) => set.linksIn(edge));
  return linesOfLinks({ graph: set.graph, figure, nodes }, links)
    .map((lines, place) => ({ edge: edges[place], lines }))
    .filter(({ lines }) => lines.length > 0);
}

export function middleOf(
  { lines }: Pick<EdgeMark, 'lines'>,
  figure: Figure,
  viewport: Viewport,
): { x: number; y: number } {
  const line = lines[lines.length >> 1];
  const [[x, y], [toX, toY]] = [0, 1].map((end) => toScreen(viewport, figure.points, figure.lines[2 * line + end]));
  return { x: (x + toX) / 2, y: (y + toY) / 2 };
}

/** The removed edges whose marks are in view, with their places. */
export function marksInView(look: Look, viewport: Viewport): (EdgeMark & { x: number; y: number })[] {
  const found = [];
  for (const mark of look.removedEdges ?? []) {
    const { x, y } = middleOf(mark, look.figure, viewport);
    const isInView = x >= 0 && x <= viewport.width && y >= 0 && y <= viewport.height;
    // Of a few, all are drawn: an edge may cross the view though its middle lies outside.
    if (isInView || (look.removedEdges?.length ?? 0) <= MAX_MARKED_EDGES) found.push({ ...mark, x, y });
    if (found.length === MAX_MARKED_EDGES) break;
  }
  return found;
}

/** The line nearest to a place on screen; -1 if none is within reach. */
export function lineAt(
  { points, lines }: Figure,
  viewport: Viewport,
  at: { x: number; y: number },
  reach: number,
): number {
  const x = (at.x - viewport.originX) / viewport.scale;
  const y = (viewport.originY - at.y) / viewport.scale;
  let [nearest, least] = [-1, (reach / viewport.scale) ** 2];
  for (let line = 0; line < lines.length / 2; line++) {
    const fromX = points[2 * lines[2 * line]];
    const fromY = points[2 * lines[2 * line] + 1];
    const dx = points[2 * lines[2 * line + 1]] - fromX;
    const dy = points[2 * lines[2 * line + 1] + 1] - fromY;
    const along = Math.max(0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0));
    const square = (fromX + along * dx - x) ** 2 + (fromY + along * dy - y) ** 2;
    if (square < least) [nearest, least] = [line, square];
  }
  return nearest;
}
