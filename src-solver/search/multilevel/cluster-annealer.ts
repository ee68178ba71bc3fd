import type { Random } from '../../basics/random';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import { NodeSet } from '../state/node-set';
import { mixed, type Hypergraph } from './hypergraph';

const MIN_SWEEP = 64;
/** One proposal in this many gives any cluster a label of its own. */
const NEW_LABEL_EVERY = 16;

/** The energy of a labelling is `pairFactor` times its pairs, plus the price of its cut nets. */
export interface Energy {
  readonly pairFactor: number;
  /** No label may grow past this weight. */
  readonly cap: number;
  /** No move raises the spending past this. */
  readonly ceiling: number;
  readonly temperature: number;
  /** The price of the next unit when this much is spent. */
  priceAt(spent: number): number;
}

/**
 * Moves whole clusters between labels, each in O(its nets). A net keeps the sum of its pins' scrambled labels, which
 * tells at once whether a move makes them all agree.
 */
export class ClusterAnnealer {
  /** The cost of the cut nets. */
  spent = 0;
  work = 0;
  private readonly cutNets: NodeSet;
  private readonly labelSums: Int32Array;
  private readonly labelWeights: Float64Array;
  private readonly memberCounts: Int32Array;
  private readonly unusedLabels: number[];
  private highestLabel = 0;

  /** The labels are numbers from 0 on without gaps, and are changed in place. */
  constructor(
    private readonly hypergraph: Hypergraph,
    private readonly labels: Int32Array,
  ) {
    const { clusterCount, clusterWeights, netCount, pins, costs, weights } = hypergraph;
    this.cutNets = new NodeSet(netCount);
    this.labelSums = new Int32Array(netCount);
    this.labelWeights = new Float64Array(clusterCount + 1);
    this.memberCounts = new Int32Array(clusterCount + 1);
    for (let cluster = 0; cluster < clusterCount; cluster++) {
      this.labelWeights[labels[cluster]] += clusterWeights[cluster];
      if (this.memberCounts[labels[cluster]]++ === 0) this.highestLabel++;
    }
    this.unusedLabels = [this.highestLabel];
    for (let net = 0; net < netCount; net++) {
      const label = labels[pins.items[pins.offsets[net]]];
      let isCut = false;
      for (let slot = pins.offsets[net]; slot < pins.offsets[net + 1]; slot++) {
        this.labelSums[net] += mixed(labels[pins.items[slot]]);
        isCut ||= labels[pins.items[slot]] !== label;
      }
      if (isCut) this.cutNets.add(net);
      if (isCut) this.spent += costs[net];
      else this.labelWeights[label] += weights[net];
    }
  }

  /** Within labels, and so no fewer than the true ones. A node's pair with itself counts half. */
  get pairs(): number {
    return this.labelWeights.reduce((pairs, weight) => pairs + (weight * weight) / 2, 0);
  }

  /** About one proposal for each cut net. */
  sweep(energy: Energy, random: Random): void {
    const { labels, cutNets, unusedLabels } = this;
    const { offsets, items: pins } = this.hypergraph.pins;
    const { temperature } = energy;
    for (let left = Math.max(MIN_SWEEP, cutNets.size); left > 0; left--) {
      const bits = random.bits();
      let cluster: number;
      let target = unusedLabels[unusedLabels.length - 1];
      if (left % NEW_LABEL_EVERY === 0 || cutNets.size === 0) {
        cluster = random.below(labels.length);
      } else {
        const net = cutNets.nodes[random.below(cutNets.size)];
        const pinCount = offsets[net + 1] - offsets[net];
        const place = random.below(pinCount);
        const otherPlace = place + 1 + ((((bits >> 12) * (pinCount - 1)) / 0x40000) | 0);
        cluster = pins[offsets[net] + place];
        const other = labels[pins[offsets[net] + (otherPlace < pinCount ? otherPlace : otherPlace - pinCount)]];
        if (other !== labels[cluster]) target = other;
      }
      this.propose(cluster, target, energy, temperature * EXPONENTIAL_NOISE[bits & NOISE_MASK]);
    }
  }

  private propose(cluster: number, target: number, energy: Energy, allowance: number): void {
    const { labelSums, labelWeights } = this;
    const { clusterWeights, costs, weights, ownShares, pins } = this.hypergraph;
    const { offsets, items: nets } = this.hypergraph.netsOfCluster;
    const source = this.labels[cluster];
    const sourceKey = mixed(source);
    const targetKey = mixed(target);
    const shift = (targetKey - sourceKey) | 0;
    const end = offsets[cluster + 1];
    let lost = clusterWeights[cluster];
    let gained = lost;
    let extraCost = 0;
    let extraPairs = 0;
    this.work += 8 + end - offsets[cluster];
    for (let slot = offsets[cluster]; slot < end; slot++) {
      const net = nets[slot];
      const pinCount = pins.offsets[net + 1] - pins.offsets[net];
      if (labelSums[net] === Math.imul(pinCount, sourceKey)) {
        extraCost += costs[net];
        extraPairs += ownShares[net];
        lost += weights[net];
      } else if (((labelSums[net] + shift) | 0) === Math.imul(pinCount, targetKey)) {
        extraCost -= costs[net];
        extraPairs -= ownShares[net];
        gained += weights[net];
      }
    }
    if (labelWeights[target] + gained > energy.cap || (extraCost > 0 && this.spent + extraCost > energy.ceiling))
      return;
    extraPairs += gained * (labelWeights[target] + gained / 2) - lost * (labelWeights[source] - lost / 2);
    if (energy.pairFactor * extraPairs + energy.priceAt(this.spent + extraCost / 2) * extraCost > allowance) return;

    for (let slot = offsets[cluster]; slot < end; slot++) {
      const net = nets[slot];
      const pinCount = pins.offsets[net + 1] - pins.offsets[net];
      if (labelSums[net] === Math.imul(pinCount, sourceKey)) this.cutNets.add(net);
      labelSums[net] += shift;
      if (labelSums[net] === Math.imul(pinCount, targetKey)) this.cutNets.delete(net);
    }
    this.spent += extraCost;
    labelWeights[source] -= lost;
    labelWeights[target] += gained;
    this.relabel(cluster, source, target);
  }

  private relabel(cluster: number, source: number, target: number): void {
    const { memberCounts, unusedLabels } = this;
    this.labels[cluster] = target;
    if (memberCounts[target]++ === 0) unusedLabels.pop();
    if (--memberCounts[source] === 0) unusedLabels.push(source);
    // All labels up to the highest are in use, so the next one is free.
    if (unusedLabels.length === 0) unusedLabels.push(++this.highestLabel);
  }
}
