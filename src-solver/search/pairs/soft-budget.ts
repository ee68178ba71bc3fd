import type { Partition } from '../state/partition';
import type { HeldPairs } from './held-pairs';

/** How fast the price follows the pressure on the budget, per sweep. */
const STEERING = 0.05;

/**
 * The conditions that the annealers move in. The budget is soft: the energy is the connected pairs, plus `price` per
 * unit spent, plus a spring that pulls the spending towards `target`. The price is steered until the spring is slack.
 */
export class SoftBudget {
  price = 1;
  /** While it is set the price follows the pairs, and the spending is free. */
  held: HeldPairs | undefined;
  /** Steering stops here, or a slack budget would drive the price out of reach. */
  lowestPrice: number;
  target = 0;
  /** The temperature as a share of the price of a typical node. */
  heat = 0;
  /** The share by which one unit of overspending raises the price. */
  stiffness = 0;
  /** Plain removals proposed per move of a removed node. A dense graph needs many. */
  removals = 0;
  /** The best state within the budget since `forget`; its pairs may be an upper bound. */
  bestPairs = Infinity;
  private bestCount = 0;
  private readonly bestNodes: Int32Array;

  constructor(
    readonly budget: number,
    readonly typicalCost: number,
    nodeCount: number,
  ) {
    this.lowestPrice = 0.5 / typicalCost;
    this.bestNodes = new Int32Array(nodeCount);
  }

  get temperature(): number {
    return this.heat * this.price * this.typicalCost;
  }

  /** The price of the next unit when this much is spent. */
  priceAt(spent: number, stiffness = this.stiffness): number {
    return this.price * Math.max(0.1, 1 + stiffness * (spent - this.target));
  }

  /** Where the pairs are held, sets the price by them. */
  follow({ pairs, spent }: Pick<Partition, 'pairs' | 'spent'>): void {
    if (!this.held) return;
    this.price = this.held.priceAt(pairs);
    this.target = spent;
  }

  steer(partition: Pick<Partition, 'pairs' | 'spent'>): void {
    const { spent } = partition;
    this.follow(partition);
    const pressure = Math.max(-1, Math.min(1, this.stiffness * (spent - this.target)));
    const steered = this.price * (1 + STEERING * pressure);
    this.price = Math.max(this.lowestPrice, Math.min(1e18 / this.typicalCost, steered));
  }

  /** Keeps the state if it is the best so far. */
  notice(partition: Partition): void {
    if (partition.pairs >= this.bestPairs || partition.spent > this.budget) return;
    const { nodes, size } = partition.removed;
    for (let index = 0; index < size; index++) this.bestNodes[index] = nodes[index];
    this.bestCount = size;
    this.bestPairs = partition.pairs;
    partition.work += size >> 2;
  }

  best(): Int32Array {
    return this.bestNodes.slice(0, this.bestCount);
  }

  forget(): void {
    this.bestPairs = Infinity;
    this.bestCount = 0;
  }
}
