import { degreeOf } from '../../graph/graph';
import type { Random } from '../random';
import { REMOVED, type Partition } from '../state/partition';
import { HypergraphBuilder, type Hypergraph } from './hypergraph';

const NO_CLUSTER = -1;

/**
 * The finest hypergraph of a graph. Each edge belongs to the end that is the less likely to be removed, and the edges of
 * one node are a cluster. The solution that the partition holds is then a labelling of the clusters.
 */
export class EdgeClusters {
  readonly hypergraph: Hypergraph;
  private readonly clusterOf: Int32Array;
  /** An edge belongs to the end with the lower value. */
  private readonly likelihood: Float32Array;

  constructor(
    private readonly partition: Partition,
    random: Random,
  ) {
    const { graph, costs, weights } = partition;
    const { nodeCount, edgeCount, offsets, neighbours } = graph;
    this.likelihood = new Float32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      const perCost = (degreeOf(graph, node) + random.fraction()) / costs[node];
      this.likelihood[node] = partition.isRemoved(node) ? perCost : -1 / perCost;
    }
    const clusterOf = (this.clusterOf = new Int32Array(nodeCount).fill(NO_CLUSTER));
    let clusterCount = 0;
    for (let node = 0; node < nodeCount; node++) {
      let slot = offsets[node];
      while (slot < offsets[node + 1] && !this.ownsEdge(node, neighbours[slot])) slot++;
      // A leaf may stand for a whole branch, and needs a second pin to be cut.
      const isLeaf = degreeOf(graph, node) === 1;
      if (slot < offsets[node + 1] || isLeaf || this.partsNothing(node)) clusterOf[node] = clusterCount++;
    }
    const builder = new HypergraphBuilder(new Float64Array(clusterCount), {
      nets: nodeCount,
      pins: nodeCount + edgeCount,
    });
    for (let node = 0; node < nodeCount; node++) {
      if (clusterOf[node] !== NO_CLUSTER) builder.addPin(clusterOf[node]);
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
        builder.addPin(this.clusterOfEdge(node, neighbours[slot]));
      builder.endNet(costs[node], weights[node], partition.ownShare(node));
    }
    this.hypergraph = builder.finish();
    partition.work += 6 * (nodeCount + edgeCount);
  }

  /** The partition's parts, as they are now. The cluster of a removed node goes with a neighbour's part. */
  labels(): Int32Array {
    const { componentOf, graph } = this.partition;
    const labels = new Int32Array(this.hypergraph.clusterCount);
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
