import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import { removalMask } from '../../damage/outbreak/contacts';
import type { Spending } from '../../damage/outbreak/spending';
import { NOISE_MASK } from '../annealing/noise';
import type { OutbreakProblem } from './problem';

/** Only scores above this share of the last price are ranked, unless they leave some of the budget unspent. */
const RANKED_SHARE = 0.7;
/** The noise is worked out anew when the heat has changed by this share. */
const HEAT_STEP = 0.05;

/** A removal that is chosen again and again: the highest scores that the budget pays for, each times some noise. */
export class NoisyChoice {
  work = 0;
  /** The score of the last element that was afforded; 0 before the first choice. */
  price = 0;
  /** The settled elements are marked too. */
  readonly isRemoved: Uint8Array;
  /** The elements that may be removed. */
  readonly candidates: Int32Array;
  private readonly spending: Spending;
  private readonly cheapest: number;
  private readonly chosen: Int32Array;
  private count = 0;
  private readonly heap: NodeHeap;
  /** Evenly spaced quantiles of a log-logistic factor. */
  private readonly noise = new Float64Array(NOISE_MASK + 1).fill(1);
  private noiseHeat = 0;

  constructor(
    { contacts, spending }: OutbreakProblem,
    private readonly random: Random,
  ) {
    const { costs, settled } = (this.spending = spending);
    this.isRemoved = removalMask(contacts, settled);
    this.candidates = new Int32Array(costs.length)
      .map((_, element) => element)
      .filter((element) => costs[element] < Infinity);
    this.cheapest = costs.reduce((least, cost) => Math.min(least, cost), Infinity);
    this.chosen = new Int32Array(this.candidates.length);
    this.heap = new NodeHeap(this.candidates.length);
  }

  removed(): Int32Array {
    return this.chosen.slice(0, this.count);
  }

  moveTo(removed: Int32Array): void {
    this.restoreAll();
    for (const element of removed) this.remove(element);
    this.price = 0;
  }

  choose(scores: Float64Array, heat: number, budget: number): void {
    if (Math.abs(heat - this.noiseHeat) > HEAT_STEP * heat) {
      this.noiseHeat = heat;
      for (let place = 0; place <= NOISE_MASK; place++)
        this.noise[place] = ((place + 0.5) / (NOISE_MASK + 0.5 - place)) ** heat;
      this.work += 2 * NOISE_MASK;
    }
    const floor = RANKED_SHARE * this.price;
    if (this.chooseAbove(floor, scores, budget) >= this.cheapest && floor > 0) this.chooseAbove(0, scores, budget);
  }

  /** Returns what is left of the budget. */
  private chooseAbove(floor: number, scores: Float64Array, budget: number): number {
    const { candidates, heap, noise, random } = this;
    const { costs } = this.spending;
    const hopeless = floor / noise[NOISE_MASK];
    heap.size = 0;
    for (let place = 0; place < candidates.length; place++) {
      const element = candidates[place];
      if (scores[element] <= hopeless) continue;
      const score = scores[element] * noise[random.bits() & NOISE_MASK];
      if (score > floor) heap.push(element, -score);
    }
    this.restoreAll();
    let left = budget;
    for (; heap.size > 0 && left >= this.cheapest; this.work += 5) {
      const score = -heap.lowestKey();
      const element = heap.pop();
      if (costs[element] > left) continue;
      left -= costs[element];
      this.price = score;
      this.remove(element);
    }
    this.work += (candidates.length >> 2) + heap.size;
    return left;
  }

  private remove(element: number): void {
    this.isRemoved[(this.chosen[this.count++] = element)] = 1;
  }

  private restoreAll(): void {
    while (this.count > 0) this.isRemoved[this.chosen[--this.count]] = 0;
  }
}
