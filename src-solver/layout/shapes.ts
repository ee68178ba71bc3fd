import { edgesOf, type Adjacency, type Graph } from '../graph/graph';
import { linksOf } from '../network/links';
import type { Figure } from './figure';

/** The course of a link that has inner vertices. */
export interface Shape {
  readonly link: number;
  readonly from: number;
  readonly to: number;
  /** x and y of each inner vertex in turn. */
  readonly points: readonly number[];
  /** Its edge has no straight link beside it. */
  readonly replacesEdge: boolean;
}

/** A bend in the figure's units. `isStart` after a cut at the edge of a map. */
export type Bend = [x: number, y: number, isStart: boolean];

/** Those of the whole graph, or between some of its nodes, which are then numbered by their place in that list. */
export function shapesOf(graph: Graph, nodes?: Int32Array): Shape[] {
  if (!graph.linkDetails?.shapes) return [];
  const links = linksOf(graph);
  const { ends, edgeOf, count } = links;
  const placeOf = new Int32Array(graph.nodeCount).map((_, node) => (nodes ? -1 : node));
  nodes?.forEach((node, place) => (placeOf[node] = place));
  const hasStraight = new Uint8Array(graph.edgeCount);
  for (let link = 0; link < count; link++) if (links.shapeOf(link).length === 0) hasStraight[edgeOf[link]] = 1;
  const shapes: Shape[] = [];
  for (let link = 0; link < count; link++) {
    const [from, to, points] = [placeOf[ends[2 * link]], placeOf[ends[2 * link + 1]], links.shapeOf(link)];
    if (from >= 0 && to >= 0 && points.length > 0)
      shapes.push({ link, from, to, points: Array.from(points), replacesEdge: !hasStraight[edgeOf[link]] });
  }
  return shapes;
}

/** Each shape, and each edge that none replaces, as lines through the bends that `bendsOf` gives it. */
export function bentFigure(
  graph: Adjacency,
  positions: ArrayLike<number>,
  shapes: readonly Shape[],
  bendsOf: (from: number, to: number, points: readonly number[]) => Bend[],
): Figure {
  const points = Array.from(positions);
  const lines: number[] = [];
  const ends: number[] = [];
  const links: number[] = [];
  const add = (from: number, to: number, link: number, inner: readonly number[]): void => {
    let previous = from;
    for (const [x, y, isStart] of bendsOf(from, to, inner)) {
      const bend = points.push(x, y) / 2 - 1;
      if (!isStart) lines.push(previous, bend);
      previous = bend;
    }
    lines.push(previous, to);
    while (ends.length < lines.length) {
      ends.push(from, to);
      links.push(link);
    }
  };
  const keyOf = (one: number, other: number): number => Math.min(one, other) * graph.nodeCount + Math.max(one, other);
  const replaced = new Set(shapes.flatMap(({ from, to, replacesEdge }) => (replacesEdge ? keyOf(from, to) : [])));
  for (const [from, to] of edgesOf(graph)) if (!replaced.has(keyOf(from, to))) add(from, to, -1, []);
  for (const shape of shapes) add(shape.from, shape.to, shape.link, shape.points);
  return {
    points: Float32Array.from(points),
    lines: Uint32Array.from(lines),
    ends: Uint32Array.from(ends),
    ...(shapes.length > 0 && { links: Int32Array.from(links) }),
  };
}
