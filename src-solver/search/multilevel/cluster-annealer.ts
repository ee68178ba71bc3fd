import type { Random } from '../../basics/random';
import { EXPONENTIAL_NOISE, GUMBEL_NOISE, NOISE_MASK } from '../annealing/noise';
import { ClusterLabels } from './cluster-labels';
import { mixed } from './hypergraph';

const MAX_TARGETS = 64;
/** A cluster that stays rests for this many sweeps per temperature that its best move lies uphill. */
const REST_PER_TEMPERATURE = 2;
const MAX_REST = 40;
/** A move that cuts no net may be undone for nothing, which is not worth doing in every sweep. */
const REST_AFTER_FREE_MOVE = 3;
/** On a large level the clusters away from borders get their first visit within this many sweeps. */
const MAX_FIRST_REST = 16;
const LARGE_LEVEL = 1000;
/** A move shortens the rest of the other pins of its nets up to this size. */
const MAX_WOKEN_PINS = 8;
/** The work of pulls, as a share of that of single moves. */
const PULL_SHARE = 0.5;
const MAX_PULLED = 64;

export interface Energy {
  /** No label may grow past this weight. */
  readonly cap: number;
  readonly temperature: number;
  /** What a change of a state costs, in the unit of the nets' costs. */
  of(spent: number, pairs: number, extraCost: number, extraPairs: number): number;
}

/** Moves whole clusters between labels. A visit weighs all of a cluster's moves at once, in O(its nets). */
export class ClusterAnnealer extends ClusterLabels {
  /** By cluster: the sweeps that pass it by. */
  private readonly rests = this.firstRests();
  /** By label: its place among the targets, if it is there. */
  private readonly placeOf = new Int32Array(this.labels.length + 1);
  // By place: a label that the visited cluster may take, and the totals of the nets that this would make whole.
  private readonly targets = new Int32Array(MAX_TARGETS);
  private readonly savedCosts = new Float64Array(MAX_TARGETS);
  private readonly savedWeights = new Float64Array(MAX_TARGETS);
  private readonly savedShares = new Float64Array(MAX_TARGETS);
  private readonly pulled = new Int32Array(MAX_PULLED);
  private readonly formerLabels = new Int32Array(MAX_PULLED);

  sweep(energy: Energy, random: Random): void {
    const { rests, cutNets } = this;
    const before = this.work;
    for (let cluster = 0; cluster < rests.length; cluster++) {
      if (rests[cluster] > 0) rests[cluster]--;
      else this.visit(cluster, energy, random);
    }
    this.work += 10 + (rests.length >> 2);
    for (const end = this.work + PULL_SHARE * (this.work - before); this.work < end && cutNets.size > 0;)
      this.pull(cutNets.nodes[random.below(cutNets.size)], energy, random);
  }

  private firstRests(): Uint8Array {
    const { offsets, items: pins } = this.hypergraph.pins;
    const rests = new Uint8Array(this.labels.length);
    if (rests.length < LARGE_LEVEL) return rests;
    for (let cluster = 0; cluster < rests.length; cluster++) rests[cluster] = (mixed(cluster) >>> 8) % MAX_FIRST_REST;
    for (const net of this.cutNets.copy())
      for (let slot = offsets[net]; slot < offsets[net + 1]; slot++) rests[pins[slot]] &= 1;
    return rests;
  }

  /** Draws among staying, a new label, each label that makes a net whole, and the label of a random neighbour. */
  private visit(cluster: number, energy: Energy, random: Random): void {
    const { labels, labelSums, labelWeights, placeOf, targets, savedCosts, savedWeights, savedShares } = this;
    const { clusterWeights, costs, weights, ownShares } = this.hypergraph;
    const { offsets: pinOffsets, items: pins } = this.hypergraph.pins;
    const { offsets, items: nets } = this.hypergraph.netsOfCluster;
    const source = labels[cluster];
    const sourceKey = mixed(source);
    const end = offsets[cluster + 1];
    const drawnSlot = offsets[cluster] + random.below(end - offsets[cluster]);
    let lost = clusterWeights[cluster];
    let extraCost = 0;
    let extraPairs = 0;
    let targetCount = 1;
    let mixedNet = -1;
    targets[0] = this.unusedLabel;
    for (let slot = offsets[cluster]; slot < end; slot++) {
      const net = nets[slot];
      const first = pinOffsets[net];
      const pinCount = pinOffsets[net + 1] - first;
      if (labelSums[net] === Math.imul(pinCount, sourceKey)) {
        extraCost += costs[net];
        extraPairs += ownShares[net];
        lost += weights[net];
        continue;
      }
      const other = labels[pins[pins[first] === cluster ? first + 1 : first]];
      this.work++;
      if (labelSums[net] !== ((Math.imul(pinCount - 1, mixed(other)) + sourceKey) | 0)) {
        if (mixedNet < 0 || slot <= drawnSlot) mixedNet = net;
        continue;
      }
      if (placeOf[other] >= targetCount || targets[placeOf[other]] !== other) {
        if (targetCount === MAX_TARGETS - 1) continue;
        targets[(placeOf[other] = targetCount++)] = other;
      }
      savedCosts[placeOf[other]] += costs[net];
      savedShares[placeOf[other]] += ownShares[net];
      savedWeights[placeOf[other]] += weights[net];
    }
    if (mixedNet >= 0) {
      const other = this.drawLabel(mixedNet, random);
      const isListed = placeOf[other] < targetCount && targets[placeOf[other]] === other;
      if (other !== source && !isListed) targets[targetCount++] = other;
    }
    this.work += 8 + end - offsets[cluster] + 3 * targetCount;
    extraPairs -= lost * (labelWeights[source] - lost / 2);

    const { temperature } = energy;
    let chosen = source;
    let lowestDraw = temperature * GUMBEL_NOISE[random.bits() & NOISE_MASK];
    let lowest = Infinity;
    for (let place = this.memberCounts[source] === 1 ? 1 : 0; place < targetCount; place++) {
      const gained = clusterWeights[cluster] + savedWeights[place];
      const joined = labelWeights[targets[place]];
      const pairs = extraPairs - savedShares[place] + gained * (joined + gained / 2);
      const change = energy.of(this.spent, this.pairs, extraCost - savedCosts[place], pairs);
      savedCosts[place] = savedShares[place] = savedWeights[place] = 0;
      if (joined + gained > energy.cap) continue;
      lowest = Math.min(lowest, change);
      const draw = change + temperature * GUMBEL_NOISE[random.bits() & NOISE_MASK];
      if (draw >= lowestDraw) continue;
      lowestDraw = draw;
      chosen = targets[place];
    }
    if (chosen === source) {
      this.rests[cluster] = Math.max(0, Math.min(MAX_REST, REST_PER_TEMPERATURE * (lowest / temperature - 1)));
      return;
    }
    this.move(cluster, chosen);
    this.wakeAround(cluster);
    if (extraCost === 0) this.rests[cluster] = REST_AFTER_FREE_MOVE;
  }

  /** Gives all pins of a cut net one label. One at a time, none but the last would gain anything by it. */
  private pull(net: number, energy: Energy, random: Random): void {
    const { labels, labelWeights, pulled, formerLabels, spent, pairs } = this;
    const { offsets, items: pins } = this.hypergraph.pins;
    const target = this.drawLabel(net, random);
    const allowance = energy.temperature * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK];
    let count = 0;
    let change = 0;
    let slot = offsets[net];
    for (; slot < offsets[net + 1] && change <= allowance + this.hypergraph.costs[net] && count < MAX_PULLED; slot++) {
      if (labels[pins[slot]] === target) continue;
      formerLabels[count] = labels[pins[slot]];
      this.move((pulled[count++] = pins[slot]), target);
      const fits = labelWeights[target] <= energy.cap;
      change = fits ? energy.of(spent, pairs, this.spent - spent, this.pairs - pairs) : Infinity;
    }
    this.work += 8 + slot - offsets[net];
    const isKept = change <= allowance && slot === offsets[net + 1];
    while (count-- > 0) {
      if (isKept) this.wakeAround(pulled[count]);
      else this.move(pulled[count], formerLabels[count]);
    }
  }

  private drawLabel(net: number, random: Random): number {
    const { offsets, items: pins } = this.hypergraph.pins;
    return this.labels[pins[offsets[net] + random.below(offsets[net + 1] - offsets[net])]];
  }

  private wakeAround(cluster: number): void {
    const { offsets: pinOffsets, items: pins } = this.hypergraph.pins;
    const { offsets, items: nets } = this.hypergraph.netsOfCluster;
    for (let slot = offsets[cluster]; slot < offsets[cluster + 1]; slot++) {
      const first = pinOffsets[nets[slot]];
      const end = pinOffsets[nets[slot] + 1];
      if (end - first <= MAX_WOKEN_PINS) for (let place = first; place < end; place++) this.rests[pins[place]] >>= 1;
    }
    this.work += 2 * (offsets[cluster + 1] - offsets[cluster]);
  }
}
