import { degreeOf, type Adjacency } from '../../src-solver/graph/graph';
import { REMOVED, type Look, type Viewport } from './look';

const MIN_RADIUS = 0.6;
const MAX_RADIUS = 6;
const MAX_LINE_OPACITY = 0.85;
/** Things this many pixels outside still reach in. */
const MARGIN = 10;
/** Lines fade once they would cover more than this share of the graph's area, so that dense parts keep their structure. */
const LINE_COVER = 0.35;

/** What of a look is in view, and how large and strong to draw it there. */
export interface Frame {
  readonly look: Look;
  readonly viewport: Viewport;
  /** The two points of each line in turn. */
  readonly lines: Uint32Array;
  readonly nodes: Uint32Array;
  readonly removed: Uint32Array;
  /** In pixels; `growthOf` multiplies the first. */
  readonly radius: number;
  readonly removedRadius: number;
  readonly nodeOpacity: number;
  readonly lineOpacity: number;
}

/** A frame's lists in the order of drawing, with the numbers per item. */
export const KINDS = [
  ['lines', 2],
  ['nodes', 1],
  ['removed', 1],
] as const;

export function itemsOf({ lines, nodes, removed }: Pick<Frame, 'lines' | 'nodes' | 'removed'>): number {
  return lines.length / 2 + nodes.length + removed.length;
}

export function growthOf(graph: Adjacency, node: number): number {
  return 0.72 + 0.13 * Math.log2(1 + degreeOf(graph, node));
}

export function radiusOf(graph: Adjacency, { look, radius, removedRadius }: Frame, node: number): number {
  return look.colours[node] === REMOVED ? removedRadius : radius * growthOf(graph, node);
}

/** Finds frames in O(points + lines). They share their memory, so each holds only until the next is found. */
export class Culler {
  /** For each point, a bit per side of the viewport that it lies beyond. */
  private sides = new Uint8Array();
  private lines = new Uint32Array();
  private readonly nodes: Uint32Array;
  private readonly removed: Uint32Array;

  constructor(nodeCount: number) {
    this.nodes = new Uint32Array(nodeCount);
    this.removed = new Uint32Array(nodeCount);
  }

  frameOf(look: Look, viewport: Viewport): Frame {
    this.findSides(look.figure.points, viewport);
    let nodeCount = 0;
    let removedCount = 0;
    for (let node = 0; node < look.colours.length; node++) {
      if (this.sides[node] !== 0) continue;
      if (look.colours[node] === REMOVED) this.removed[removedCount++] = node;
      else this.nodes[nodeCount++] = node;
    }
    const { lines, length } = this.findLines(look, viewport);
    const nodes = this.nodes.subarray(0, nodeCount);
    const area = occupiedArea(look.figure.points, nodes, viewport);
    // Nodes must leave room for each other, and for the edges between them.
    const room = Math.min(0.13 * Math.sqrt(area / (nodeCount + 1)), (0.5 * length) / lines.length || Infinity);
    const radius = Math.max(MIN_RADIUS, Math.min(MAX_RADIUS, room));
    return {
      look,
      viewport,
      lines,
      nodes,
      removed: this.removed.subarray(0, removedCount),
      radius,
      removedRadius: Math.max(
        1.3 * radius + 0.7,
        Math.min(4.5, 0.06 * Math.sqrt((viewport.width * viewport.height) / (removedCount + 1))),
      ),
      nodeOpacity: Math.max(0.1, Math.min(1, (room / MIN_RADIUS) ** 2)),
      lineOpacity: Math.max(0.04, Math.min(MAX_LINE_OPACITY, (LINE_COVER * area) / length)),
    };
  }

  private findSides(points: Float32Array, { width, height, originX, originY, scale }: Viewport): void {
    if (this.sides.length !== points.length / 2) this.sides = new Uint8Array(points.length / 2);
    for (let point = 0; point < this.sides.length; point++) {
      const x = originX + scale * points[2 * point];
      const y = originY - scale * points[2 * point + 1];
      this.sides[point] =
        (x < -MARGIN ? 1 : x > width + MARGIN ? 2 : 0) | (y < -MARGIN ? 4 : y > height + MARGIN ? 8 : 0);
    }
  }

  /** With a rough sum of their lengths on screen. */
  private findLines(
    { figure, colours, isAfter, removedEdges }: Look,
    { width, scale }: Viewport,
  ): { lines: Uint32Array; length: number } {
    const { points, lines, ends } = figure;
    if (this.lines.length < lines.length) this.lines = new Uint32Array(lines.length);
    const { sides, lines: found } = this;
    const isCut = isAfter && removedEdges?.length ? new Uint8Array(lines.length / 2) : undefined;
    if (isCut) for (const mark of removedEdges ?? []) for (const line of mark.lines) isCut[line] = 1;
    let count = 0;
    let length = 0;
    for (let place = 0; place < lines.length; place += 2) {
      const from = lines[place];
      const to = lines[place + 1];
      if (sides[from] & sides[to] || isCut?.[place >> 1]) continue;
      if (isAfter && (colours[ends[place]] === REMOVED || colours[ends[place + 1]] === REMOVED)) continue;
      found[count++] = from;
      found[count++] = to;
      const dx = points[2 * from] - points[2 * to];
      const dy = points[2 * from + 1] - points[2 * to + 1];
      length += Math.min(width, scale * Math.sqrt(dx * dx + dy * dy));
    }
    return { lines: found.subarray(0, count), length };
  }
}

/** Roughly the part of the viewport that has nodes in it, in square pixels. */
function occupiedArea(
  points: Float32Array,
  nodes: Uint32Array,
  { width, height, originX, originY, scale }: Viewport,
): number {
  if (nodes.length === 0) return width * height;
  // Evenly spread, there would be four nodes to a cell.
  const side = Math.max(MARGIN, 2 * Math.sqrt((width * height) / nodes.length));
  const [columns, rows] = [width, height].map((length) => Math.floor((length + 2 * MARGIN) / side) + 1);
  const cells = new Uint8Array(columns * rows);
  for (let place = 0; place < nodes.length; place++) {
    const column = Math.floor((MARGIN + originX + scale * points[2 * nodes[place]]) / side);
    const row = Math.floor((MARGIN + originY - scale * points[2 * nodes[place] + 1]) / side);
    cells[row * columns + column] = 1;
  }
  return side * side * cells.reduce((count, cell) => count + cell, 0);
}

/** An even sample of about `maxItems`, drawn stronger to make up for the rest. Removed nodes are the last to go. */
export function thinned(frame: Frame, maxItems: number): Frame {
  const stride = itemsOf(frame) / maxItems;
  if (stride <= 1) return frame;
  return {
    ...frame,
    lines: sampleOf(frame.lines, 2, stride),
    nodes: sampleOf(frame.nodes, 1, stride),
    removed: sampleOf(frame.removed, 1, Math.max(1, frame.removed.length / maxItems)),
    lineOpacity: Math.min(MAX_LINE_OPACITY, frame.lineOpacity * stride),
    nodeOpacity: Math.min(1, frame.nodeOpacity * stride),
  };
}

/** Every `stride`-th item, where an item is `size` numbers. */
function sampleOf(items: Uint32Array, size: number, stride: number): Uint32Array {
  const sample = new Uint32Array(size * Math.floor(items.length / size / stride));
  for (let item = 0; item < sample.length / size; item++) {
    for (let part = 0; part < size; part++) sample[size * item + part] = items[size * Math.floor(item * stride) + part];
  }
  return sample;
}
