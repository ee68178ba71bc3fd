import { NodeHeap } from '../../basics/node-heap';
import { degreeOf, type Adjacency } from '../../graph/graph';

/** Under a hop limit a node has a label for each hop that shortens its path. A tree with more than this stops growing. */
const MAX_LABELS_PER_NODE = 8;

/**
 * The shortest paths from one source, where nodes have lengths and both ends count, as far as length 1 and the hop limit.
 * A label is a path: its last node, and the label of the rest. Label 0 is the source.
 */
export class PathTree {
  /** The nodes that are reached, the source first. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** For each of them, the weight of the targets whose paths it lies on. */
  readonly loads: Float64Array;
  /** Edges looked at. */
  work = 0;
  /** A source's targets are the nodes of lower rank. Counting a pair at one end only keeps the cuts sparse. */
  private readonly ranks: Float64Array;
  /** 1 where there is no path yet. */
  private readonly distances: Float64Array;
  private readonly bestLabel: Int32Array;
  private readonly labelNodes: Int32Array;
  private readonly labelParents: Int32Array;
  private readonly labelDistances: Float64Array;
  private readonly labelLoads: Float64Array;
  private readonly heap: NodeHeap | undefined;

  constructor(
    private readonly graph: Adjacency,
    private readonly weights: Float64Array,
    private readonly hops: number,
  ) {
    const { nodeCount } = graph;
    this.heap = hops >= nodeCount - 1 ? new NodeHeap(nodeCount) : undefined;
    const maxLabels = nodeCount * (this.heap ? 1 : Math.min(hops + 1, MAX_LABELS_PER_NODE));
    this.reached = new Int32Array(nodeCount);
    this.loads = new Float64Array(nodeCount);
    this.ranks = new Float64Array(nodeCount).map((_, node) => degreeOf(graph, node) * nodeCount + node);
    this.distances = new Float64Array(nodeCount).fill(1);
    this.bestLabel = new Int32Array(nodeCount);
    this.labelNodes = new Int32Array(maxLabels);
    this.labelParents = new Int32Array(maxLabels);
    this.labelDistances = new Float64Array(maxLabels);
    this.labelLoads = new Float64Array(maxLabels);
  }

  grow(source: number, lengths: Float64Array): void {
    const { reached, loads, distances, bestLabel, labelNodes, labelParents, labelLoads, weights, ranks } = this;
    for (let place = 0; place < this.reachedCount; place++) {
      distances[reached[place]] = 1;
      loads[reached[place]] = bestLabel[reached[place]] = 0;
    }
    reached[0] = labelNodes[0] = source;
    this.reachedCount = 1;
    this.labelDistances[0] = distances[source] = lengths[source];
    const labelCount = this.heap ? this.growNearestFirst(lengths, this.heap) : this.growByHops(lengths);
    for (let label = labelCount - 1; label > 0; label--) {
      const node = labelNodes[label];
      const isTarget = bestLabel[node] === label && ranks[node] < ranks[source];
      const load = labelLoads[label] + (isTarget ? weights[node] : 0);
      loads[node] += load;
      labelLoads[labelParents[label]] += load;
      labelLoads[label] = 0;
    }
    loads[source] = labelLoads[0];
    labelLoads[0] = 0;
  }

  /** Bellman and Ford's method, one round per hop. Returns the number of labels. */
  private growByHops(lengths: Float64Array): number {
    const { offsets, neighbours } = this.graph;
    const { reached, distances, bestLabel, labelNodes, labelParents, labelDistances } = this;
    let [labelCount, reachedCount, label] = [1, 1, 0];
    for (let hop = 0; hop < this.hops && label < labelCount; hop++) {
      if (labelCount + reached.length > labelNodes.length) break;
      for (const firstOfHop = labelCount; label < firstOfHop; label++) {
        const soFar = labelDistances[label];
        const [first, end] = [offsets[labelNodes[label]], offsets[labelNodes[label] + 1]];
        this.work += end - first;
        for (let slot = first; slot < end; slot++) {
          const neighbour = neighbours[slot];
          const distance = soFar + lengths[neighbour];
          if (distance >= distances[neighbour]) continue;
          let extended = bestLabel[neighbour];
          if (extended === 0) reached[reachedCount++] = neighbour;
          if (extended < firstOfHop) {
            extended = bestLabel[neighbour] = labelCount++;
            labelNodes[extended] = neighbour;
          }
          labelDistances[extended] = distances[neighbour] = distance;
          labelParents[extended] = label;
        }
      }
    }
    this.reachedCount = reachedCount;
    return labelCount;
  }

  /** Dijkstra's method. With the lengths on the nodes, the first path to each is the shortest. */
  private growNearestFirst(lengths: Float64Array, heap: NodeHeap): number {
    const { offsets, neighbours } = this.graph;
    const { reached, distances, bestLabel, labelNodes, labelParents } = this;
    let labelCount = 1;
    for (heap.push(0, 0); heap.size > 0;) {
      const label = heap.pop();
      const node = labelNodes[label];
      const soFar = distances[node];
      this.work += offsets[node + 1] - offsets[node];
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const neighbour = neighbours[slot];
        const distance = soFar + lengths[neighbour];
        if (distance >= distances[neighbour]) continue;
        distances[neighbour] = distance;
        reached[labelCount] = labelNodes[labelCount] = neighbour;
        labelParents[labelCount] = label;
        bestLabel[neighbour] = labelCount;
        heap.push(labelCount++, distance);
      }
    }
    return (this.reachedCount = labelCount);
  }
}
