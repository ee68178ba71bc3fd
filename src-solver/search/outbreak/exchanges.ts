import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { withSettled } from '../../damage/outbreak/spending';
import { Worths } from '../../damage/outbreak/worths/worths';
import { costOf } from '../../damage/problem';
import type { OutbreakProblem } from './problem';

const MOST_RESTORED = 3;
/** An element is drawn as the best of up to so many. */
const MOST_RIVALS = { restored: 4, added: 1000 };

/**
 * Proposes small changes: restore a few elements or force one in, and then fill the budget greedily, measuring all worths
 * anew after each change. That finds what scores miss: an element that is worth nothing until another is restored, and a
 * dear one that beats several cheap ones together.
 */
export class Exchanges {
  private readonly worths: Worths;

  constructor(
    private readonly problem: OutbreakProblem,
    private readonly candidates: Int32Array,
    private readonly random: Random,
  ) {
    this.worths = new Worths(problem.contacts);
  }

  /** Nothing unless the change gains on its own samples, which flatter it. `work` is that of each measuring. */
  *proposing(start: Int32Array, work: number): Steps<Int32Array | undefined> {
    const { random, candidates } = this;
    const { spending } = this.problem;
    const { costs, budget } = spending;
    const sampling = { stream: random.bits(), work, precision: 0 };
    const removed = Array.from(start);
    const measuring = (): Steps<Float64Array> => this.worths.beside(withSettled(spending, removed), sampling);
    let worths = yield* measuring();
    let gain = 0;

    const forced = random.below(2) === 0 ? this.drawn(candidates, worths, 1, MOST_RIVALS.added) : undefined;
    if (forced !== undefined && !removed.includes(forced)) {
      gain += worths[forced];
      removed.push(forced);
      worths = yield* measuring();
    }
    const barred: number[] = [];
    for (
      let left = random.below(MOST_RESTORED) + Number(forced === undefined);
      left > 0 || costOf(costs, removed) > budget;
      left--
    ) {
      const others = removed.filter((element) => element !== forced);
      if (others.length === 0) break;
      const restored = this.drawn(others, worths, -1, MOST_RIVALS.restored);
      gain -= worths[restored];
      removed.splice(removed.indexOf(restored), 1);
      // Greed would often put it straight back.
      if (barred.length === 0) barred.push(restored);
      worths = yield* measuring();
    }
    for (let added; (added = this.mostWorth(worths, [...removed, ...barred], budget - costOf(costs, removed))) >= 0;) {
      gain += worths[added];
      removed.push(added);
      barred.length = 0;
      if (costOf(costs, removed) < budget) worths = yield* measuring();
    }
    return gain > 0 ? Int32Array.from(removed) : undefined;
  }

  /** The highest or the lowest worth for its cost, among a random number of rivals. */
  private drawn(elements: ArrayLike<number>, worths: Float64Array, sign: 1 | -1, mostRivals: number): number {
    const { random } = this;
    const { costs } = this.problem.spending;
    let best = elements[random.below(elements.length)];
    for (let rivals = Math.min(mostRivals, elements.length) ** random.fraction(); rivals >= 2; rivals--) {
      const rival = elements[random.below(elements.length)];
      if ((sign * worths[rival]) / costs[rival] > (sign * worths[best]) / costs[best]) best = rival;
    }
    return best;
  }

  /** -1 if none that is affordable is worth anything. Spoils the worths of the barred elements. */
  private mostWorth(worths: Float64Array, barred: number[], left: number): number {
    const { candidates } = this;
    const { costs } = this.problem.spending;
    for (const element of barred) worths[element] = 0;
    let [best, highest] = [-1, 0];
    for (let place = 0; place < candidates.length; place++) {
      const element = candidates[place];
      if (costs[element] > left || worths[element] / costs[element] <= highest) continue;
      best = element;
      highest = worths[element] / costs[element];
    }
    return best;
  }
}
