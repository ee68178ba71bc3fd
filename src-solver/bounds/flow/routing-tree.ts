import type { Adjacency } from '../../graph/graph';
import { Stamps } from '../../search/state/stamps';

/** Distances are sorted only this finely. Any paths give a valid bound, so they need not be the very shortest. */
const BUCKETS = 512;

/** Short paths from some roots to the nodes that are nearer than 1. Every node of a path adds its length, the ends too. */
export class RoutingTree {
  size = 0;
  /** Each node comes after its parent. */
  readonly nodes: Int32Array;
  /** -1 for a root. */
  readonly parentOf: Int32Array;
  private readonly distances: Float64Array;
  private readonly reached: Stamps;
  private readonly firstInBucket = new Int32Array(BUCKETS).fill(-1);
  private readonly lastInBucket = new Int32Array(BUCKETS);
  /** For the search by hops: the place of a node in `nodes`. */
  private readonly nextInBucket: Int32Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly lengths: Float64Array,
  ) {
    this.nodes = new Int32Array(graph.nodeCount);
    this.parentOf = new Int32Array(graph.nodeCount);
    this.distances = new Float64Array(graph.nodeCount);
    this.reached = new Stamps(graph.nodeCount);
    this.nextInBucket = new Int32Array(graph.nodeCount);
  }

  /** Dijkstra's method. Lengths lie on the nodes, so the first way to a node is its shortest. */
  grow(roots: ArrayLike<number>, maxSize = Infinity): void {
    const { offsets, neighbours } = this.graph;
    const { nodes, distances, lengths, firstInBucket, nextInBucket } = this;
    const reached = this.reached.of;
    const stamp = this.reached.next();
    let waiting = 0;
    let size = 0;
    for (let place = 0; place < roots.length; place++) {
      reached[roots[place]] = stamp;
      waiting += this.enqueue(roots[place], -1, lengths[roots[place]]);
    }
    for (let bucket = 0; size < waiting; bucket++) {
      for (let node = firstInBucket[bucket]; node >= 0; node = nextInBucket[node]) {
        nodes[size++] = node;
        const distance = distances[node];
        for (let slot = offsets[node], end = offsets[node + 1]; slot < end && waiting < maxSize; slot++) {
          const neighbour = neighbours[slot];
          if (reached[neighbour] === stamp) continue;
          reached[neighbour] = stamp;
          waiting += this.enqueue(neighbour, node, distance + lengths[neighbour]);
        }
      }
      firstInBucket[bucket] = -1;
    }
    this.size = size;
  }

  /** Breadth first. Each node takes the shortest of its paths with the fewest hops. */
  growWithin(root: number, hops: number): void {
    const { offsets, neighbours } = this.graph;
    const { nodes, parentOf, distances, lengths, nextInBucket: placeOf } = this;
    const reached = this.reached.of;
    const stamp = this.reached.next();
    let size = Number(lengths[root] < 1);
    [nodes[0], placeOf[root], parentOf[root], distances[root], reached[root]] = [root, 0, -1, lengths[root], stamp];
    for (let hop = 0, head = 0; hop < hops && head < size; hop++) {
      for (const layerEnd = size; head < layerEnd; head++) {
        const node = nodes[head];
        for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
          const neighbour = neighbours[slot];
          const distance = distances[node] + lengths[neighbour];
          if (reached[neighbour] !== stamp) {
            if (distance >= 1) continue;
            reached[neighbour] = stamp;
            nodes[(placeOf[neighbour] = size++)] = neighbour;
          } else if (placeOf[neighbour] < layerEnd || distance >= distances[neighbour]) continue;
          distances[neighbour] = distance;
          parentOf[neighbour] = node;
        }
      }
    }
    this.size = size;
  }

  /** Returns how many nodes that adds. */
  private enqueue(node: number, parent: number, distance: number): number {
    if (distance >= 1) return 0;
    const bucket = (distance * BUCKETS) | 0;
    this.distances[node] = distance;
    this.parentOf[node] = parent;
    this.nextInBucket[node] = -1;
    if (this.firstInBucket[bucket] < 0) this.firstInBucket[bucket] = node;
    else this.nextInBucket[this.lastInBucket[bucket]] = node;
    this.lastInBucket[bucket] = node;
    return 1;
  }
}
