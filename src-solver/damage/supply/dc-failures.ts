import type { Steps } from '../../basics/steps';
import { sumOf } from '../../basics/sum';
import { DC_NOISE } from './dc-flow';
import { DcProgram } from './dc-program';
import type { Failures } from './failures';
import { marksOf, type SupplySystem } from './system';

const BATCH = 100;

/** One warm linear program for all failures. A failure may help here, so a worth may be negative. */
export class DcFailures implements Failures {
  private readonly program: DcProgram;
  private readonly noise: number;

  constructor(private readonly system: SupplySystem) {
    this.program = new DcProgram(system);
    this.noise = DC_NOISE * sumOf(system.demand);
  }

  serving(removed: ArrayLike<number>): Steps<number> {
    return this.program.serving(marksOf(this.system, removed));
  }

  /** Some optimal bases answer far more failures than others, so each batch has its own. */
  *singles(removed: ArrayLike<number>, known?: Float64Array): Steps<Float64Array> {
    const isRemoved = marksOf(this.system, removed);
    const served = known ?? new Float64Array(isRemoved.length).fill(NaN);
    for (let first = 0; first < served.length; first += BATCH) {
      if (!served.subarray(first, first + BATCH).includes(NaN)) continue;
      const before = yield* this.program.serving(isRemoved);
      const shortcut = this.program.shortcuts();
      const unsolved: number[] = [];
      for (let element = first; element < Math.min(served.length, first + BATCH); element++) {
        if (isRemoved[element] || !Number.isNaN(served[element])) continue;
        const change = shortcut(element);
        if (change === undefined) unsolved.push(element);
        else served[element] = Math.max(0, before + this.withoutNoise(change));
        yield first / served.length;
      }
      for (const element of unsolved)
        served[element] = before + (yield* this.toggling(isRemoved, element, before, first / served.length));
    }
    return served;
  }

  *worths(removed: ArrayLike<number>): Steps<Float64Array> {
    const isRemoved = marksOf(this.system, removed);
    const before = yield* this.program.serving(isRemoved);
    const worths = new Float64Array(removed.length);
    for (let place = 0; place < removed.length; place++)
      worths[place] = yield* this.toggling(isRemoved, removed[place], before, place / removed.length);
    return worths;
  }

  /** What changes in the demand served if one element fails or is restored. Every pause reports `share`. */
  private *toggling(isRemoved: Uint8Array, element: number, before: number, share: number): Steps<number> {
    isRemoved[element] ^= 1;
    const solving = this.program.serving(isRemoved);
    let next;
    do {
      next = solving.next();
      yield share;
    } while (!next.done);
    isRemoved[element] ^= 1;
    return this.withoutNoise(next.value - before);
  }

  private withoutNoise(change: number): number {
    return Math.abs(change) > this.noise ? change : 0;
  }
}
