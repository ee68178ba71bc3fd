import type { Random } from '../../basics/random';
import { degreeOf, type Adjacency } from '../../graph/graph';
import { REMOVED, type Partition } from '../state/partition';
import { HypergraphBuilder, type Hypergraph } from './hypergraph';

const NO_CLUSTER = -1;
/** The first parent's nodes are likelier to be removed than any other, so that it is represented exactly. */
const FIRST_PARENT_FACTOR = 1e15;
/** In a larger graph small balls of nodes share a cluster from the start, which spares the memory of the finest levels. */
const MAX_SINGLE_NODES = 500_000;
const BALL_COUNT = 25_000;

/**
 * The finest hypergraph of a graph. Each edge belongs to the end that is the less likely to be removed, and the edges of
 * one node are a cluster. The solution that the partition holds is then a labelling of the clusters.
 */
export class EdgeClusters {
  private readonly clusterCount: number;
  private readonly clusterOf: Int32Array;
  /** An edge belongs to the end with the lower value. */
  private readonly likelihood: Float32Array;

  constructor(
    private readonly partition: Partition,
    parents: Int32Array[],
    random: Random,
  ) {
    const { graph, costs } = partition;
    const { nodeCount, offsets, neighbours } = graph;
    this.likelihood = new Float32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      const perCost = (degreeOf(graph, node) + random.fraction()) / costs[node];
      this.likelihood[node] = -1 / perCost;
    }
    for (const nodes of parents)
      for (const node of nodes) this.likelihood[node] = Math.max(this.likelihood[node], -1 / this.likelihood[node]);
    for (const node of parents[0] ?? []) this.likelihood[node] *= FIRST_PARENT_FACTOR;
    const clusterOf = (this.clusterOf = new Int32Array(nodeCount).fill(NO_CLUSTER));
    let clusterCount = 0;
    const centreOf = nodeCount > MAX_SINGLE_NODES ? growBalls(graph, parents, nodeCount / BALL_COUNT) : undefined;
    for (let node = 0; node < nodeCount; node++) {
      let slot = offsets[node];
      while (slot < offsets[node + 1] && !this.ownsEdge(node, neighbours[slot])) slot++;
      // A leaf may stand for a whole branch, and needs a second pin to be cut.
      const isLeaf = degreeOf(graph, node) === 1;
      if (slot === offsets[node + 1] && !isLeaf && !this.partsNothing(node)) continue;
      const centre = centreOf?.[node] ?? node;
      if (clusterOf[centre] === NO_CLUSTER) clusterOf[centre] = clusterCount++;
      clusterOf[node] = clusterOf[centre];
    }
    this.clusterCount = clusterCount;
  }

  hypergraph(): Hypergraph {
    const { partition, clusterOf, clusterCount } = this;
    const { graph, costs, weights } = partition;
    const { nodeCount, edgeCount, offsets, neighbours } = graph;
    const builder = new HypergraphBuilder(new Float64Array(clusterCount), this.roomForNets());
    for (let node = 0; node < nodeCount; node++) {
      if (clusterOf[node] !== NO_CLUSTER) builder.addPin(clusterOf[node]);
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
        builder.addPin(this.clusterOfEdge(node, neighbours[slot]));
      builder.endNet(costs[node], weights[node], partition.ownShare(node));
    }
    partition.work += 6 * (nodeCount + edgeCount);
    return builder.finish();
  }

  /** The partition's parts, as they are now. The cluster of a removed node goes with a neighbour's part. */
  labels(): Int32Array {
    const { componentOf, graph } = this.partition;
    const labels = new Int32Array(this.clusterCount);
    this.clusterOf.forEach((cluster, node) => {
      if (cluster === NO_CLUSTER) return;
      let label = this.partsNothing(node) ? graph.nodeCount + node : componentOf[node];
      for (let slot = graph.offsets[node]; label === REMOVED && slot < graph.offsets[node + 1]; slot++) {
        label = componentOf[graph.neighbours[slot]];
      }
      labels[cluster] = label;
    });
    return labels;
  }

  /** The nodes whose edges have different labels. */
  removedBy(labels: Int32Array): Int32Array {
    const { nodeCount, offsets, neighbours } = this.partition.graph;
    const removed: number[] = [];
    for (let node = 0; node < nodeCount; node++) {
      for (
        let slot = offsets[node], label = this.clusterOf[node] === NO_CLUSTER ? -1 : labels[this.clusterOf[node]];
        slot < offsets[node + 1];
        slot++
      ) {
        const other = labels[this.clusterOfEdge(node, neighbours[slot])];
        if (label >= 0 && other !== label) {
          removed.push(node);
          break;
        }
        label = other;
      }
    }
    return Int32Array.from(removed);
  }

  /** Among balls most nodes lie within one, and are no nets. One more may be in the making. */
  private roomForNets(): { nets: number; pins: number } {
    const { clusterOf } = this;
    const { nodeCount, edgeCount, offsets, neighbours } = this.partition.graph;
    if (nodeCount <= MAX_SINGLE_NODES) return { nets: nodeCount, pins: nodeCount + edgeCount };
    const room = { nets: 1, pins: 1 };
    for (let node = 0; node < nodeCount; node++) {
      let foreignEdges = 0;
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
        if (this.clusterOfEdge(node, neighbours[slot]) !== clusterOf[node]) foreignEdges++;
      if (foreignEdges === 0) continue;
      room.nets++;
      room.pins += 1 + foreignEdges;
    }
    return room;
  }

  /** Removed, though it lies between no two parts. Only a label of its own makes its net a cut one. */
  private partsNothing(node: number): boolean {
    const { componentOf, graph } = this.partition;
    if (componentOf[node] !== REMOVED) return false;
    for (let slot = graph.offsets[node], first = REMOVED; slot < graph.offsets[node + 1]; slot++) {
      const part = componentOf[graph.neighbours[slot]];
      if (first === REMOVED) first = part;
      else if (part !== REMOVED && part !== first) return false;
    }
    return true;
  }

  private ownsEdge(node: number, neighbour: number): boolean {
    const { likelihood } = this;
    return likelihood[node] < likelihood[neighbour] || (likelihood[node] === likelihood[neighbour] && node < neighbour);
  }

  private clusterOfEdge(node: number, neighbour: number): number {
    return this.clusterOf[this.ownsEdge(node, neighbour) ? node : neighbour];
  }
}

/** By node: the first node of its ball. A node that a parent removes is a ball by itself. */
function growBalls(graph: Adjacency, parents: Int32Array[], size: number): Int32Array {
  const { nodeCount, offsets, neighbours } = graph;
  const centreOf = new Int32Array(nodeCount).fill(-1);
  for (const nodes of parents) for (const node of nodes) centreOf[node] = node;
  const ball = new Int32Array(Math.ceil(size));
  for (let centre = 0; centre < nodeCount; centre++) {
    if (centreOf[centre] >= 0) continue;
    ball[0] = centreOf[centre] = centre;
    for (let head = 0, tail = 1; head < tail; head++) {
      for (let slot = offsets[ball[head]]; slot < offsets[ball[head] + 1] && tail < ball.length; slot++) {
        if (centreOf[neighbours[slot]] < 0) centreOf[(ball[tail++] = neighbours[slot])] = centre;
      }
    }
  }
  return centreOf;
}
