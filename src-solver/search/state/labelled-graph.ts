import { Partition } from './partition';

/**
 * A partition whose parts are labels: a removal costs O(degree), because it notices only the single nodes that it cuts
 * off. A label may thus hold several components, and `pairs` is an upper bound until the next `reset`.
 */
export class LabelledGraph extends Partition {
  /** Neighbours that are not removed. */
  readonly remainingDegree = new Int32Array(this.graph.nodeCount);
  /** The XOR of those neighbours, which is the neighbour itself when there is only one. */
  readonly soleNeighbour = new Int32Array(this.graph.nodeCount);
  /** The weight of the remaining nodes that hang from this node alone. */
  private readonly hanging = new Float64Array(this.graph.nodeCount);

  /** Like `reset`, which alone would leave the counts above behind. */
  relabel(removedNodes: ArrayLike<number>): void {
    const { offsets, neighbours, nodeCount } = this.graph;
    const { componentOf, remainingDegree, soleNeighbour, hanging } = this;
    this.reset(removedNodes);
    hanging.fill(0);
    for (let node = 0; node < nodeCount; node++) {
      let degree = 0;
      let sole = 0;
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const remains = ~componentOf[neighbours[slot]] >> 31;
        degree -= remains;
        sole ^= neighbours[slot] & remains;
      }
      remainingDegree[node] = degree;
      soleNeighbour[node] = sole;
      if (degree === 1 && componentOf[node] >= 0) hanging[sole] += this.weights[node];
    }
    this.work += neighbours.length >> 1;
  }

  /** A lower bound on the pairs that removing a node takes from its label. */
  gainOfRemoving(node: number): number {
    const hanging = this.hanging[node];
    const lost = this.weights[node] + hanging;
    return (
      lost * (this.componentSize[this.componentOf[node]] - lost) + this.weights[node] * hanging + this.innerPairs[node]
    );
  }

  remove(node: number): void {
    const { offsets, neighbours } = this.graph;
    const { componentOf, remainingDegree, soleNeighbour, hanging, weights } = this;
    const label = componentOf[node];
    let lost = weights[node];
    this.markRemoved(node);
    if (remainingDegree[node] === 1) hanging[soleNeighbour[node]] -= lost;
    hanging[node] = 0;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const neighbour = neighbours[slot];
      soleNeighbour[neighbour] ^= node;
      const degree = --remainingDegree[neighbour];
      if (degree > 1 || componentOf[neighbour] < 0) continue;
      if (degree === 1) {
        hanging[soleNeighbour[neighbour]] += weights[neighbour];
      } else {
        componentOf[neighbour] = this.newComponent();
        this.grow(componentOf[neighbour], weights[neighbour]);
        lost += weights[neighbour];
      }
    }
    this.grow(label, -lost);
    this.work += 4 + offsets[node + 1] - offsets[node];
  }

  override restore(node: number): void {
    const { offsets, neighbours } = this.graph;
    const { componentOf, remainingDegree, soleNeighbour, hanging, weights } = this;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const neighbour = neighbours[slot];
      const degree = remainingDegree[neighbour]++;
      if (degree <= 1 && componentOf[neighbour] >= 0) {
        if (degree === 1) hanging[soleNeighbour[neighbour]] -= weights[neighbour];
        else hanging[node] += weights[neighbour];
      }
      soleNeighbour[neighbour] ^= node;
    }
    if (remainingDegree[node] === 1) hanging[soleNeighbour[node]] += weights[node];
    super.restore(node);
  }
}
