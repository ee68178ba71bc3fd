import { findComponents } from '../graph/components';
import type { Adjacency } from '../graph/graph';
import { boundsOf, normalised } from './positions';
import { layOutConnected } from './multilevel';

/** The width to height that the components are packed for. */
const ASPECT = 1.5;
/** The room between components, in edge lengths. */
const GAP = 1.5;

interface Part {
  /** The graph's node for each of the part's. */
  readonly nodes: Int32Array;
  readonly graph: Adjacency;
}

/**
 * Positions for any graph: x and y of each node in turn, normalised. The same graph always gets the same ones.
 * `onRound` hears of the largest component's progress, with a way to get the positions so far.
 */
export function layOut(graph: Adjacency, onRound?: (positions: () => Float32Array) => void): Float32Array {
  const parts = partsOf(graph);
  const shapes: Float64Array[] = [];
  // The largest comes last, so that all others are in place while it unfolds.
  for (let place = parts.length - 1; place >= 0; place--) {
    const part = parts[place].graph;
    const packedWith = (shape: Float64Array): Float32Array =>
      packed(graph.nodeCount, parts, [levelled(part, shape), ...shapes.slice(1)]);
    const report = place === 0 ? (shape: () => Float64Array) => onRound?.(() => packedWith(shape())) : undefined;
    shapes[place] = part.nodeCount === 1 ? new Float64Array(2) : levelled(part, layOutConnected(part, report));
  }
  return packed(graph.nodeCount, parts, shapes);
}

/** The components, largest first. Their nodes are numbered breadth first, which keeps neighbours close in memory. */
function partsOf(graph: Adjacency): Part[] {
  const { componentOf, sizes } = findComponents(graph);
  const placeOf = new Int32Array(graph.nodeCount).fill(-1);
  const parts: Part[] = [];
  for (let root = 0; root < graph.nodeCount; root++) {
    if (placeOf[root] >= 0) continue;
    const nodeCount = sizes[componentOf[root]];
    const nodes = new Int32Array(nodeCount);
    const offsets = new Int32Array(nodeCount + 1);
    const neighbours: number[] = [];
    nodes[(placeOf[root] = 0)] = root;
    for (let head = 0, tail = 1; head < tail; head++) {
      for (let slot = graph.offsets[nodes[head]]; slot < graph.offsets[nodes[head] + 1]; slot++) {
        const other = graph.neighbours[slot];
        if (placeOf[other] < 0) nodes[(placeOf[other] = tail++)] = other;
        neighbours.push(placeOf[other]);
      }
      offsets[head + 1] = neighbours.length;
    }
    const edgeCount = neighbours.length / 2;
    parts.push({ nodes, graph: { nodeCount, edgeCount, offsets, neighbours: Int32Array.from(neighbours) } });
  }
  return parts.sort((first, second) => second.nodes.length - first.nodes.length);
}

/** Turned to fit the picture best, and scaled to about a unit of area per node. */
function levelled({ nodeCount }: Adjacency, shape: Float64Array): Float64Array {
  const turned = (angle: number, stride: number, scale = 1): Float64Array => {
    const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
    return new Float64Array(2 * Math.ceil(nodeCount / stride)).map((_, place) => {
      const at = 2 * stride * (place >> 1);
      return place & 1 ? sin * shape[at] + cos * shape[at + 1] : cos * shape[at] - sin * shape[at + 1];
    });
  };
  const turnCount = Math.min(90, 2 * nodeCount);
  let best = { angle: 0, size: Infinity };
  for (let turn = 0; turn < turnCount; turn++) {
    const angle = (Math.PI * turn) / turnCount;
    const { width, height } = boundsOf(turned(angle, Math.ceil(nodeCount / 2000)));
    const size = Math.max(width / ASPECT, height);
    if (size < best.size) best = { angle, size };
  }
  return turned(best.angle, 1, (Math.sqrt(nodeCount) - 0.7) / (best.size || 1));
}

/** Stacks the shapes in columns, from left to right. */
function packed(nodeCount: number, parts: Part[], shapes: Float64Array[]): Float32Array {
  const boxes = shapes.map(boundsOf);
  const area = boxes.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const columnHeight = boxes.reduce((tallest, { height }) => Math.max(tallest, height), Math.sqrt(area / ASPECT) - GAP);
  const positions = new Float64Array(2 * nodeCount);
  let [columnLeft, columnWidth, filled] = [0, 0, 0];
  boxes.forEach(({ left, bottom, width, height }, place) => {
    if (filled + height > columnHeight) [columnLeft, columnWidth, filled] = [columnLeft + columnWidth + GAP, 0, 0];
    parts[place].nodes.forEach((node, inPart) => {
      positions[2 * node] = columnLeft + shapes[place][2 * inPart] - left;
      positions[2 * node + 1] = shapes[place][2 * inPart + 1] - bottom - height - filled;
    });
    columnWidth = Math.max(columnWidth, width);
    filled += height + GAP;
  });
  return normalised(positions);
}
