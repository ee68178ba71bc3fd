import type { Steps } from '../basics/steps';

/** In members looked at. */
const WORK_PER_STEP = 50_000;

/** Finds elements within a budget of which every set has one, by branching on the set with the fewest choices. */
export class HittingSets {
  /** 1 for an element that an earlier branch has tried, or that the budget cannot pay. */
  private readonly isBarred: Uint8Array;
  private readonly marks: Int32Array;
  private readonly counts: Int32Array;
  private mark = 0;
  private work = 0;
  private workLimit = 0;

  constructor(
    elementCount: number,
    private readonly costOf: (element: number) => number,
  ) {
    this.isBarred = new Uint8Array(elementCount);
    this.marks = new Int32Array(elementCount);
    this.counts = new Int32Array(elementCount);
  }

  /** `none` is a proof that there are no such elements, and `unknown` says that the work did not suffice. */
  *finding(sets: readonly number[][], budget: number, mostWork: number): Steps<number[] | 'none' | 'unknown'> {
    this.isBarred.fill(0);
    [this.work, this.workLimit] = [0, mostWork];
    const shortestFirst = [...sets].sort((first, second) => first.length - second.length);
    return (yield* this.branching(shortestFirst, budget)) ?? (this.work > mostWork ? 'unknown' : 'none');
  }

  private *branching(sets: number[][], budget: number): Steps<number[] | undefined> {
    if (sets.length === 0) return [];
    const stepsBefore = Math.floor(this.work / WORK_PER_STEP);
    const choices = this.fewestChoices(sets, budget);
    if (Math.floor(this.work / WORK_PER_STEP) > stepsBefore) yield 0;
    for (const element of choices) {
      if (this.work > this.workLimit) break;
      const others = yield* this.branching(
        sets.filter((set) => !set.includes(element)),
        budget - this.costOf(element),
      );
      if (others) return [element, ...others];
      this.isBarred[element] = 1;
    }
    for (const element of choices) this.isBarred[element] = 0;
    return undefined;
  }

  /** The most frequent first. None if sets without a common choice already cost more than the budget. */
  private fewestChoices(sets: number[][], budget: number): number[] {
    const { isBarred, marks, counts, costOf } = this;
    const isChoice = (element: number): boolean => !isBarred[element] && costOf(element) <= budget;
    const mark = ++this.mark;
    let [narrowest, fewest, leastCost] = [sets[0], Infinity, 0];
    for (const set of sets) {
      let [choiceCount, cheapest, overlaps] = [0, Infinity, false];
      for (const element of set) {
        if (!isChoice(element)) continue;
        choiceCount++;
        cheapest = Math.min(cheapest, costOf(element));
        overlaps ||= marks[element] === mark;
      }
      this.work += set.length + 1;
      if (choiceCount < fewest) [narrowest, fewest] = [set, choiceCount];
      if (overlaps) continue;
      if ((leastCost += cheapest) > budget) return [];
      for (const element of set) marks[element] = mark;
    }
    for (const element of narrowest) counts[element] = 0;
    for (const set of sets) for (const element of set) counts[element]++;
    const worthOf = (element: number): number => counts[element] / (costOf(element) || Number.MIN_VALUE);
    return narrowest.filter(isChoice).sort((first, second) => worthOf(second) - worthOf(first) || 0);
  }
}
