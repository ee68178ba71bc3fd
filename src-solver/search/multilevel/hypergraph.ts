import { Stamps } from '../state/stamps';

/** Lists stored end to end: list i is `items[offsets[i]]` up to `items[offsets[i + 1]]`. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** Removable nodes, each with the clusters that it touches: its pins. */
export interface Nets {
  readonly netCount: number;
  readonly pins: Lists;
  readonly costs: Float64Array;
  readonly weights: Float64Array;
  /** What a net counts for once it is cut, as `Partition.ownShare`. */
  readonly ownShares: Float64Array;
}

/**
 * A graph seen as clusters of edges. A node within one cluster is part of its weight. A node between clusters is a net,
 * and is removed when its pins have different labels. So any labelling is a solution, and its pairs are known.
 */
export interface Hypergraph extends Nets {
  readonly clusterCount: number;
  readonly clusterWeights: Float64Array;
  readonly netsOfCluster: Lists;
}

/** Collects nets pin by pin. One with a single pin joins that cluster, and nets with the same pins become one. */
export class HypergraphBuilder {
  private netCount = 0;
  private pinCount = 0;
  private hash = 0;
  private stamp: number;
  private readonly isPin: Stamps;
  private readonly offsets: Int32Array;
  private readonly pins: Int32Array;
  private readonly costs: Float64Array;
  private readonly weights: Float64Array;
  private readonly ownShares: Float64Array;
  /** By the hash of its pins, a net plus 1. A collision only misses a merger. */
  private readonly netWithHash: Int32Array;

  constructor(
    private readonly clusterWeights: Float64Array,
    most: { nets: number; pins: number },
  ) {
    this.isPin = new Stamps(clusterWeights.length);
    this.stamp = this.isPin.next();
    this.offsets = new Int32Array(most.nets + 1);
    this.pins = new Int32Array(most.pins);
    this.costs = new Float64Array(most.nets);
    this.weights = new Float64Array(most.nets);
    this.ownShares = new Float64Array(most.nets);
    this.netWithHash = new Int32Array(2 << (32 - Math.clz32(most.nets)));
  }

  addPin(cluster: number): void {
    if (this.isPin.of[cluster] === this.stamp) return;
    this.isPin.of[cluster] = this.stamp;
    this.pins[this.pinCount++] = cluster;
    this.hash = (this.hash + mixed(cluster)) | 0;
  }

  endNet(cost: number, weight: number, ownShare: number): void {
    const first = this.offsets[this.netCount];
    if (this.pinCount - first === 1) {
      this.clusterWeights[this.pins[first]] += weight;
    } else if (this.pinCount > first) {
      const place = this.hash & (this.netWithHash.length - 1);
      let net = this.netWithHash[place] - 1;
      if (net < 0 || !this.hasCurrentPins(net)) {
        net = this.netCount++;
        this.netWithHash[place] = net + 1;
        this.offsets[net + 1] = this.pinCount;
      }
      this.costs[net] += cost;
      this.weights[net] += weight;
      this.ownShares[net] += ownShare;
    }
    this.pinCount = this.offsets[this.netCount];
    this.hash = 0;
    this.stamp = this.isPin.next();
  }

  finish(): Hypergraph {
    const { netCount, clusterWeights } = this;
    const pins = { offsets: this.offsets.slice(0, netCount + 1), items: this.pins.slice(0, this.pinCount) };
    return {
      clusterCount: clusterWeights.length,
      clusterWeights,
      netsOfCluster: transposed(pins, clusterWeights.length),
      netCount,
      pins,
      costs: this.costs.slice(0, netCount),
      weights: this.weights.slice(0, netCount),
      ownShares: this.ownShares.slice(0, netCount),
    };
  }

  private hasCurrentPins(net: number): boolean {
    const { offsets, pins } = this;
    if (offsets[net + 1] - offsets[net] !== this.pinCount - offsets[this.netCount]) return false;
    for (let slot = offsets[net]; slot < offsets[net + 1]; slot++) {
      if (this.isPin.of[pins[slot]] !== this.stamp) return false;
    }
    return true;
  }
}

/** Spreads an integer over 32 bits, so that sums of a few hardly ever agree. */
export function mixed(value: number): number {
  let bits = Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

function transposed({ offsets, items }: Lists, itemCount: number): Lists {
  const ends = new Int32Array(itemCount + 1);
  for (let slot = 0; slot < items.length; slot++) ends[items[slot]]++;
  for (let item = 0; item < itemCount; item++) ends[item + 1] += ends[item];
  const owners = new Int32Array(items.length);
  for (let list = offsets.length - 2; list >= 0; list--) {
    for (let slot = offsets[list]; slot < offsets[list + 1]; slot++) owners[--ends[items[slot]]] = list;
  }
  return { offsets: ends, items: owners };
}
