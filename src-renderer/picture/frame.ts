import { degreeOf, type Adjacency } from '../../src-solver/graph/graph';
import { REMOVED, type LineStyle, type Look, type Viewport } from './look';

const MIN_RADIUS = 0.6;
const MAX_RADIUS = 6;
/** Sizes that mean something must show in a dense picture too. */
export const MIN_SIZED_RADIUS = 2.4;
const MAX_LINE_OPACITY = 0.85;
/** Things this many pixels outside still reach in. */
const MARGIN = 10;
/** Lines fade once they would cover more than this share of the graph's area, so that dense parts keep their structure. */
const LINE_COVER = 0.35;

/** What of a look is in view, and how large and strong to draw it there. */
export interface Frame {
  readonly look: Look;
  readonly viewport: Viewport;
  /** By style: the two points of each line in turn. */
  readonly lines: Uint32Array[];
  readonly nodes: Uint32Array;
  readonly removed: Uint32Array;
  /** In pixels; `growthOf` multiplies the first. */
  readonly radius: number;
  readonly removedRadius: number;
  readonly nodeOpacity: number;
  readonly lineOpacity: number;
}

/** What one call draws. */
export interface Batch {
  readonly kind: 'lines' | 'nodes' | 'removed';
  readonly items: Uint32Array;
  readonly opacity: number;
  readonly style?: LineStyle;
}

/** In the order of drawing. */
export function batchesOf({ look, lines, nodes, removed, lineOpacity, nodeOpacity }: Frame): Batch[] {
  const total = lines.reduce((sum, { length }) => sum + length, 0);
  const ofLines = lines.map((items, place): Batch => {
    // The few lines of a rare class must not fade with the many.
    const opacity = lineOpacity * Math.max(1, total / (2 * items.length) || 1);
    return { kind: 'lines', items, opacity, style: look.lineStyles?.styles[place] };
  });
  return [
    ...ofLines,
    { kind: 'nodes', items: nodes, opacity: nodeOpacity },
    { kind: 'removed', items: removed, opacity: 1 },
  ];
}

export function itemsOf({ lines, nodes, removed }: Frame): number {
  return lines.reduce((sum, { length }) => sum + length / 2, 0) + nodes.length + removed.length;
}

export function growthOf(graph: Adjacency, { sizes }: Look, node: number): number {
  return sizes ? growthAt(sizes[node]) : 0.72 + 0.13 * Math.log2(1 + degreeOf(graph, node));
}

export function growthAt(size: number): number {
  return 0.3 + 2 * size ** 1.5;
}

export function radiusOf(graph: Adjacency, { look, radius, removedRadius }: Frame, node: number): number {
  return look.colours[node] === REMOVED ? removedRadius : radius * growthOf(graph, look, node);
}

/** Finds frames in O(points + lines). They share their memory, so each holds only until the next is found. */
export class Culler {
  /** For each point, a bit per side of the viewport that it lies beyond. */
  private sides = new Uint8Array();
  private lines = new Uint32Array();
  private ranked: { colours: Int8Array; order: Uint32Array } | undefined;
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
    const order = this.orderOf(look);
    for (let place = 0; place < look.colours.length; place++) {
      const node = order ? order[place] : place;
      if (this.sides[node] !== 0) continue;
      if (look.colours[node] === REMOVED) this.removed[removedCount++] = node;
      else this.nodes[nodeCount++] = node;
    }
    const { lines, count, length } = this.findLines(look, viewport);
    const nodes = this.nodes.subarray(0, nodeCount);
    const area = occupiedArea(look.figure.points, nodes, viewport);
    // Each bend in view adds a line, but no edge.
    const bendCount =
      count > 0 ? (count * (look.figure.points.length / 2 - look.colours.length)) / look.figure.lines.length : 0;
    // Nodes must leave room for each other, and for the edges between them.
    const room = Math.min(
      0.13 * Math.sqrt(area / (nodeCount + 1)),
      (0.5 * length) / (count - 2 * bendCount) || Infinity,
    );
    const least = look.sizes ? MIN_SIZED_RADIUS : look.isProminent ? Math.min(MIN_SIZED_RADIUS, 3 * room) : 0;
    const radius = Math.max(MIN_RADIUS, least, Math.min(MAX_RADIUS, room));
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
      nodeOpacity: Math.max(least > 0 ? 0.9 : 0.1, Math.min(1, (room / MIN_RADIUS) ** 2)),
      lineOpacity: Math.max(0.04, Math.min(MAX_LINE_OPACITY, (LINE_COVER * area) / length)),
    };
  }

  private orderOf({ colours, isRanked }: Look): Uint32Array | undefined {
    if (!isRanked) return undefined;
    if (this.ranked?.colours !== colours) {
      const order = new Uint32Array(colours.length).map((_, node) => node);
      this.ranked = { colours, order: order.sort((first, second) => colours[first] - colours[second]) };
    }
    return this.ranked.order;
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
    { figure, colours, isAfter, removedEdges, lineStyles }: Look,
    { width, scale }: Viewport,
  ): { lines: Uint32Array[]; count: number; length: number } {
    const { points, lines, ends } = figure;
    if (this.lines.length < lines.length) this.lines = new Uint32Array(lines.length);
    const { sides, lines: found } = this;
    const isCut = isAfter && removedEdges?.length ? new Uint8Array(lines.length / 2) : undefined;
    if (isCut) for (const mark of removedEdges ?? []) for (const line of mark.lines) isCut[line] = 1;
    const styleOf = lineStyles?.styleOf;
    const starts = lineStyles ? startsOf(lineStyles) : Int32Array.of(0);
    const next = starts.slice();
    let count = 0;
    let length = 0;
    for (let place = 0; place < lines.length; place += 2) {
      const from = lines[place];
      const to = lines[place + 1];
      if (sides[from] & sides[to] || isCut?.[place >> 1]) continue;
      if (isAfter && (colours[ends[place]] === REMOVED || colours[ends[place + 1]] === REMOVED)) continue;
      const style = styleOf ? styleOf[place >> 1] : 0;
      found[next[style]++] = from;
      found[next[style]++] = to;
      count += 2;
      const dx = points[2 * from] - points[2 * to];
      const dy = points[2 * from + 1] - points[2 * to + 1];
      length += Math.min(width, scale * Math.sqrt(dx * dx + dy * dy));
    }
    return { lines: Array.from(starts, (start, style) => found.subarray(start, next[style])), count, length };
  }
}

/** Where each style's lines begin, if all are in view. */
function startsOf({ styleOf, styles }: NonNullable<Look['lineStyles']>): Int32Array {
  const starts = new Int32Array(styles.length + 1);
  for (let line = 0; line < styleOf.length; line++) starts[styleOf[line] + 1] += 2;
  for (let style = 1; style < styles.length; style++) starts[style] += starts[style - 1];
  return starts.subarray(0, styles.length);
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
    lines: frame.lines.map((items) => sampleOf(items, 2, stride)),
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
