import { buildAdjacency } from '../../graph/graph';
import { findComponents } from '../../graph/components';
import type { WeightedGraph } from '../state/weighted-graph';
import type { Hypergraph } from './hypergraph';

/** A hypergraph as a graph that any search can take: its nets, and after them its clusters as protected nodes. */
export class CoarseGraph {
  readonly weighted: WeightedGraph;

  /** A net that costs more than the budget is protected. */
  constructor(
    private readonly hypergraph: Hypergraph,
    budget: number,
  ) {
    const { clusterCount, clusterWeights, netCount, pins, ownShares } = hypergraph;
    const edgeEnds = new Int32Array(2 * pins.items.length);
    for (let net = 0; net < netCount; net++) {
      for (let slot = pins.offsets[net]; slot < pins.offsets[net + 1]; slot++) {
        edgeEnds[2 * slot] = net;
        edgeEnds[2 * slot + 1] = netCount + pins.items[slot];
      }
    }
    const costs = new Float64Array(netCount + clusterCount).fill(Infinity);
    costs.set(hypergraph.costs.map((cost) => (cost <= budget ? cost : Infinity)));
    const weights = new Float64Array(netCount + clusterCount);
    weights.set(hypergraph.weights);
    weights.set(clusterWeights, netCount);
    const leastWeight = 2 ** (Math.ceil(Math.log2(weights.reduce((sum, weight) => sum + weight, 1))) - 50);
    this.weighted = {
      graph: buildAdjacency(netCount + clusterCount, edgeEnds),
      costs,
      weights: weights.map((weight) => weight || leastWeight),
      innerPairs: weights.map((weight, node) =>
        Math.max(0, (weight * weight) / 2 - (node < netCount ? ownShares[node] : 0)),
      ),
    };
  }

  cutNets(labels: Int32Array): Int32Array {
    const { offsets, items } = this.hypergraph.pins;
    const isCut = (net: number): boolean =>
      items.subarray(offsets[net], offsets[net + 1]).some((pin) => labels[pin] !== labels[items[offsets[net]]]);
    return new Int32Array(this.hypergraph.netCount).map((_, net) => net).filter(isCut);
  }

  labelsWithout(nets: Int32Array): Int32Array {
    return findComponents(this.weighted.graph, nets).componentOf.subarray(this.hypergraph.netCount);
  }
}
