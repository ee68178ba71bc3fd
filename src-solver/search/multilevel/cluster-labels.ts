import { NodeSet } from '../state/node-set';
import { mixed, type Hypergraph } from './hypergraph';

/**
 * A label for each cluster, with the cost and the pairs that follow from them. A net keeps the sum of its pins'
 * scrambled labels, which tells at once whether a move makes them all agree.
 */
export class ClusterLabels {
  /** The cost of the cut nets. */
  spent = 0;
  work = 0;
  protected readonly cutNets: NodeSet;
  protected readonly labelSums: Int32Array;
  protected readonly labelWeights: Float64Array;
  protected readonly memberCounts: Int32Array;
  private readonly unusedLabels: NodeSet;
  private highestLabel = 0;

  constructor(
    protected readonly hypergraph: Hypergraph,
    /** Numbers from 0 on without gaps. They are changed in place. */
    protected readonly labels: Int32Array,
    /** Those within labels, and so no fewer than the true ones. To be given as `Partition.basePairs`. */
    public pairs: number,
  ) {
    const { clusterCount, clusterWeights, netCount, pins, costs, weights, ownShares } = hypergraph;
    this.cutNets = new NodeSet(netCount);
    this.labelSums = new Int32Array(netCount);
    this.labelWeights = new Float64Array(clusterCount + 1);
    this.memberCounts = new Int32Array(clusterCount + 1);
    for (let cluster = 0; cluster < clusterCount; cluster++) {
      this.labelWeights[labels[cluster]] += clusterWeights[cluster];
      if (this.memberCounts[labels[cluster]]++ === 0) this.highestLabel++;
    }
    this.unusedLabels = new NodeSet(clusterCount + 1);
    this.unusedLabels.add(this.highestLabel);
    for (let net = 0; net < netCount; net++) {
      const label = labels[pins.items[pins.offsets[net]]];
      let isCut = false;
      for (let slot = pins.offsets[net]; slot < pins.offsets[net + 1]; slot++) {
        this.labelSums[net] += mixed(labels[pins.items[slot]]);
        isCut ||= labels[pins.items[slot]] !== label;
      }
      if (isCut) {
        this.cutNets.add(net);
        this.spent += costs[net];
        this.pairs += ownShares[net];
      } else this.labelWeights[label] += weights[net];
    }
    for (let label = 0; label < this.highestLabel; label++) this.pairs += this.labelWeights[label] ** 2 / 2;
  }

  protected get unusedLabel(): number {
    return this.unusedLabels.nodes[this.unusedLabels.size - 1];
  }

  protected move(cluster: number, target: number): void {
    const { labelSums, labelWeights, memberCounts, unusedLabels, cutNets } = this;
    const { clusterWeights, costs, weights, ownShares, pins } = this.hypergraph;
    const { offsets, items: nets } = this.hypergraph.netsOfCluster;
    const source = this.labels[cluster];
    const sourceKey = mixed(source);
    const targetKey = mixed(target);
    let lost = clusterWeights[cluster];
    let gained = lost;
    let { spent, pairs } = this;
    for (let slot = offsets[cluster], end = offsets[cluster + 1]; slot < end; slot++) {
      const net = nets[slot];
      const pinCount = pins.offsets[net + 1] - pins.offsets[net];
      if (labelSums[net] === Math.imul(pinCount, sourceKey)) {
        cutNets.add(net);
        spent += costs[net];
        pairs += ownShares[net];
        lost += weights[net];
      }
      labelSums[net] += targetKey - sourceKey;
      if (labelSums[net] === Math.imul(pinCount, targetKey)) {
        cutNets.delete(net);
        spent -= costs[net];
        pairs -= ownShares[net];
        gained += weights[net];
      }
    }
    this.work += 8 + offsets[cluster + 1] - offsets[cluster];
    this.spent = spent;
    this.pairs = pairs + gained * (labelWeights[target] + gained / 2) - lost * (labelWeights[source] - lost / 2);
    labelWeights[source] -= lost;
    labelWeights[target] += gained;
    this.labels[cluster] = target;
    if (memberCounts[target]++ === 0) unusedLabels.delete(target);
    if (--memberCounts[source] === 0) unusedLabels.add(source);
    // All labels up to the highest are in use, so the next one is free.
    if (unusedLabels.size === 0) unusedLabels.add(++this.highestLabel);
  }
}
