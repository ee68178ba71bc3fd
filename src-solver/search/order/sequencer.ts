import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import type { Candidate } from '../search';
import type { Restoration } from './restoration';

/** A key may have risen by up to this share since it was queued and still count as the lowest; less in a short window. */
const MAX_STALE_SHARE = 0.05;
const STALE_SHARE_PER_NODE = 1 / 20_000;
const NOISES = [0.001, 0.1, 0.5];

/** Which removed node returns next: the one with the lowest key. */
export interface GreedyRule {
  /** The key is the weight of the component that the node makes, less this share of the heaviest one that it touches. */
  readonly discount: number;
  /** It is multiplied by the number of the components touched, to this power. */
  readonly partExponent: number;
  readonly noise: number;
}

export const SMALLEST_FIRST: GreedyRule = { discount: 0, partExponent: 0, noise: NOISES[0] };

/** Judges orders, and sorts stretches of them anew by restoring their nodes greedily. Areas here are not normalised. */
export class Sequencer {
  private readonly heap: NodeHeap;
  private readonly noiseOf: Float32Array;

  constructor(
    private readonly restoration: Restoration,
    private readonly cap: number,
    private readonly random: Random,
  ) {
    const { nodeCount } = restoration.weighted.graph;
    this.heap = new NodeHeap(nodeCount);
    this.noiseOf = new Float32Array(nodeCount);
  }

  /** The order as far as it is needed, with its area; Infinity if it never reaches the cap. */
  judge(order: Int32Array): Candidate {
    const { restoration } = this;
    restoration.reset(order);
    if (restoration.largest > this.cap) return { objective: Infinity, removed: order };
    let length = order.length;
    while (length > 0 && restoration.weigh(order[length - 1]) <= this.cap) restoration.restore(order[--length]);
    const removed = order.slice(0, length);
    return { objective: this.restoreInOrder(removed), removed };
  }

  /** The largest component after each number of removals, from 0 on. */
  curveOf(order: Int32Array): Float64Array {
    const { restoration } = this;
    const largest = new Float64Array(order.length + 1);
    restoration.reset(order);
    for (let place = order.length; place > 0; restoration.restore(order[--place])) largest[place] = restoration.largest;
    largest[0] = restoration.largest;
    return largest;
  }

  randomRule(): GreedyRule {
    const { random } = this;
    return { discount: random.below(2), partExponent: random.below(3) / 2, noise: NOISES[random.below(NOISES.length)] };
  }

  /**
   * Tries each rule on each window, and keeps what is best there. A window's order does not change the area of any other.
   * The windows begin at these rising places, the first of which is 0.
   */
  sort(given: Int32Array, windowStarts: number[], rulesOf: () => GreedyRule[]): Candidate {
    const { restoration } = this;
    const order = given.slice();
    restoration.reset(order);
    for (let index = windowStarts.length - 1; index >= 0; index--) {
      const window = order.subarray(windowStarts[index], windowStarts[index + 1]);
      restoration.mark();
      let lowest = this.restoreInOrder(window);
      for (const rule of rulesOf()) {
        restoration.rollBack();
        const { objective, removed } = this.restoreGreedily(window, rule);
        if (objective > lowest) continue;
        lowest = objective;
        window.set(removed);
      }
    }
    return this.judge(order);
  }

  private restoreInOrder(window: Int32Array): number {
    let area = 0;
    for (let place = window.length - 1; place >= 0; place--) area += this.restore(window[place]);
    return area;
  }

  /** Returns what the node's removal adds to the area, which is nothing if the cap holds without it. */
  private restore(node: number): number {
    const { restoration } = this;
    const largestWithout = restoration.largest;
    restoration.restore(node);
    return restoration.largest > this.cap ? largestWithout * restoration.weighted.costs[node] : 0;
  }

  private restoreGreedily(window: Int32Array, rule: GreedyRule): Candidate {
    const { heap, noiseOf, random } = this;
    const slack = 1 + Math.min(MAX_STALE_SHARE, STALE_SHARE_PER_NODE * window.length);
    const removed = new Int32Array(window.length);
    for (const node of window) {
      noiseOf[node] = 1 + rule.noise * random.fraction();
      heap.push(node, this.keyOf(node, rule));
    }
    let area = 0;
    for (let place = window.length; place > 0;) {
      const node = heap.pop();
      const key = this.keyOf(node, rule);
      if (key > heap.lowestKey() * slack) heap.push(node, key);
      else area += this.restore((removed[--place] = node));
      this.restoration.work += 20;
    }
    return { objective: area, removed };
  }

  private keyOf(node: number, { discount, partExponent }: GreedyRule): number {
    const { restoration } = this;
    const weight = restoration.weigh(node) - discount * restoration.heaviestPart;
    const parts = partExponent === 0 ? 1 : (1 + restoration.partCount) ** partExponent;
    return (weight * parts * this.noiseOf[node]) / restoration.weighted.costs[node];
  }
}
