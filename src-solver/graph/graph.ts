import { DOWNWARD, FIRST_OF_EDGE, listsBothWays, type LinkDetails } from './link-details';

/**
 * A simple undirected graph on the nodes 0 … nodeCount - 1. The neighbours of a node, in rising order, are
 * `neighbours[offsets[node]]` up to `neighbours[offsets[node + 1]]`. Nothing changes it once it is built.
 */
export interface Adjacency {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
}

export type AttributeValue = string | number | boolean | null;

export interface NodeAttribute {
  readonly name: string;
  /** One per node; null where the node has none. */
  readonly values: readonly AttributeValue[];
  /** Such as `MW`, where the format says. */
  readonly unit?: string;
}

export interface EdgeAttribute {
  readonly name: string;
  /** One per edge; NaN where the edge has none. */
  readonly values: Float64Array;
}

/** The records of the edge `e` are those from `offsets[e]` up to `offsets[e + 1]`, in the order of the file. */
export interface EdgeRecords {
  readonly offsets: Int32Array;
  /** One per record; empty where it has none. */
  readonly names: readonly string[];
  /** One per record: a place in `kindNames`, whose first is empty. */
  readonly kinds: Uint16Array;
  readonly kindNames: readonly string[];
}

/** The links of each edge taken together, with their numbers added up. An edge's index is its place in `edgesOf`. */
export interface EdgeDetails {
  readonly attributes: readonly EdgeAttribute[];
  /** Absent if no record has a name or a kind. */
  readonly records?: EdgeRecords;
  /** For each edge that stands for several links: its index, then their number. */
  readonly multiples: Int32Array;
}

/** What a water or power file says of supply. It names the attributes that hold each number. */
export interface SupplyModel {
  readonly kind: 'water' | 'power';
  /** Of demands, supplies and capacities, such as `GPM` or `MW`. Absent where the file leaves it open. */
  readonly unit?: string;
  /** Of the nodes. A node without one has none, and a negative one is a supply. Absent if the file gives no demands. */
  readonly demand?: string;
  /** Of the nodes: the most that each can supply. */
  readonly supply?: string;
  /** Of the nodes: true for those that supply without limit. */
  readonly source?: string;
  /** Of the links. A link without one is unlimited. */
  readonly capacity?: string;
  /** Of the links, all on one base. The flow of a link without one is controlled, and follows no angles. */
  readonly reactance?: string;
  /** Of the links. A link without one has 1. */
  readonly tapRatio?: string;
}

/** The adjacency with what the file said about its nodes and edges. */
export interface Graph extends Adjacency {
  /** The file's own ids, exactly, as text. */
  readonly ids: readonly string[];
  readonly labels?: readonly string[];
  readonly attributes: readonly NodeAttribute[];
  /** x and y of each node in turn; both NaN for a node that has none. */
  readonly positions?: Float64Array;
  /** The file says that x is the longitude and y the latitude, in degrees. */
  readonly isGeographic?: boolean;
  /** The system that the file declares for the positions, unless it is WGS 84: `EPSG:3547`, or else as the file has it. */
  readonly crs?: string;
  readonly edgeDetails?: EdgeDetails;
  /** The compact form of what `linksOf` gives. Absent in a graph that was stored in format 1 or 2. */
  readonly linkDetails?: LinkDetails;
  readonly supplyModel?: SupplyModel;
}

export function neighboursOf({ offsets, neighbours }: Adjacency, node: number): Int32Array {
  return neighbours.subarray(offsets[node], offsets[node + 1]);
}

export function areAdjacent({ offsets, neighbours }: Adjacency, node: number, other: number): boolean {
  let [low, high] = [offsets[node], offsets[node + 1]];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbours[middle] === other) return true;
    if (neighbours[middle] < other) low = middle + 1;
    else high = middle;
  }
  return false;
}

export function degreeOf(graph: Adjacency, node: number): number {
  return graph.offsets[node + 1] - graph.offsets[node];
}

export function highestDegreeOf(graph: Adjacency): number {
  let highest = 0;
  for (let node = 0; node < graph.nodeCount; node++) highest = Math.max(highest, degreeOf(graph, node));
  return highest;
}

export function labelOf(graph: Graph, node: number): string {
  return graph.labels?.[node] || graph.ids[node];
}

/**
 * Builds an adjacency from the two ends of each edge in turn. Self-loops are dropped and repeats merged. `marks` gets
 * those of `LinkDetails` for each pair of ends but the self-loops; of one edge, the upward ones come first.
 */
export function buildAdjacency(nodeCount: number, edgeEnds: ArrayLike<number>, marks?: Uint8Array): Adjacency {
  const offsets = new Int32Array(nodeCount + 1);
  for (let end = 0; end < edgeEnds.length; end++) {
    if (edgeEnds[end] !== edgeEnds[end ^ 1]) offsets[edgeEnds[end] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];

  const nextSlot = offsets.slice(0, nodeCount);
  // Each entry is twice a neighbour, plus 1 if the neighbour was given first.
  const sorted = new Int32Array(offsets[nodeCount]);
  for (let end = 0; end < edgeEnds.length; end++) {
    if (edgeEnds[end] !== edgeEnds[end ^ 1]) sorted[nextSlot[edgeEnds[end]]++] = (edgeEnds[end ^ 1] << 1) | (end & 1);
  }
  // Sorting puts repeats side by side.
  for (let node = 0; node < nodeCount; node++) sortRange(sorted, offsets[node], offsets[node + 1]);

  let kept = 0;
  for (let node = 0, slot = 0, link = 0; node < nodeCount; node++) {
    for (let previous = -1; slot < nextSlot[node]; slot++) {
      const neighbour = sorted[slot] >> 1;
      if (marks && neighbour > node)
        marks[link++] = (sorted[slot] & 1 ? DOWNWARD : 0) | (neighbour === previous ? 0 : FIRST_OF_EDGE);
      if (neighbour !== previous) sorted[kept++] = previous = neighbour;
    }
    offsets[node + 1] = kept;
  }
  // A copy pays only where it frees much.
  const neighbours = kept < 0.99 * sorted.length ? sorted.slice(0, kept) : sorted.subarray(0, kept);
  return { nodeCount, edgeCount: kept / 2, offsets, neighbours };
}

/** Most lists are so short that inserting beats making a view to sort. */
function sortRange(values: Int32Array, start: number, end: number): void {
  if (end - start > 32) return void values.subarray(start, end).sort();
  for (let next = start + 1; next < end; next++) {
    const value = values[next];
    let place = next;
    for (; place > start && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/** A graph whose ids are its node numbers. */
export function graphFromEdges(nodeCount: number, edgeEnds: ArrayLike<number>): Graph {
  const ids = Array.from({ length: nodeCount }, (_, node) => String(node));
  const { adjacency, marks } = markedAdjacency(nodeCount, edgeEnds);
  const linkDetails = { marks, pairsOpposites: listsBothWays(marks), attributes: [], texts: [] };
  return { ...adjacency, ids, attributes: [], linkDetails };
}

export function markedAdjacency(
  nodeCount: number,
  ends: ArrayLike<number>,
): { adjacency: Adjacency; marks: Uint8Array } {
  let linkCount = 0;
  for (let end = 0; end < ends.length; end += 2) if (ends[end] !== ends[end + 1]) linkCount++;
  const marks = new Uint8Array(linkCount);
  return { adjacency: buildAdjacency(nodeCount, ends, marks), marks };
}

/** Each edge once, with its lower end first. */
export function* edgesOf({ nodeCount, offsets, neighbours }: Adjacency): Generator<[number, number]> {
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (neighbours[slot] > node) yield [node, neighbours[slot]];
    }
  }
}
