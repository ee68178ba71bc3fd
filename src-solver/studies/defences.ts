import type { Steps } from '../basics/steps';
import { costOf, spendingLimit } from '../damage/problem';
import { without, type Failure, type FailureJudge } from './failure-judge';
import { HittingSets } from './hitting-set';
import type { Results } from './point';

/** In members looked at: for the choice that a proof needs, and for one that would only be more promising. */
const PROVING_WORK = 1e9;
const PROMISING_WORK = 3e5;

export interface Defence {
  readonly hardened: number[];
  /** The worst failure that it leaves is known, and that is proven. */
  readonly isProven: boolean;
}

/**
 * The failures that are known, and the choices of what to harden that have been tried. A choice is worth the objective of
 * the worst known failure that it leaves, so a failure found later corrects every earlier choice.
 */
export class Defences {
  /** The worst first. */
  private failures: Failure[];
  private readonly keys = new Set<string>();
  private tried: Defence[];
  private readonly hittingSets: HittingSets;

  constructor(
    private readonly judge: FailureJudge,
    { failures = [], tried = [] }: Results,
  ) {
    this.failures = [];
    this.tried = [...tried];
    this.hittingSets = new HittingSets(judge.elements.count, (element) => judge.problem.hardenCosts?.[element] ?? 1);
    for (const failure of [{ members: [], objective: judge.intact.objective }, ...failures]) this.addFailure(failure);
  }

  get memory(): Pick<Results, 'failures' | 'tried'> {
    return { failures: this.failures.slice(), tried: this.tried.slice() };
  }

  addFailure(failure: Failure): void {
    const key = failure.members.join();
    if (this.keys.has(key)) return;
    this.keys.add(key);
    const place = this.failures.findIndex(({ objective }) => objective > failure.objective);
    this.failures.splice(place < 0 ? this.failures.length : place, 0, failure);
  }

  /** Adds a failure, and what is left of it without each member, which is harder to guard against. */
  *learning(members: number[]): Steps<Failure> {
    const { judge } = this;
    const failure = yield* judge.trimming(members);
    this.addFailure(failure);
    const restored = yield* judge.restoringEach(failure);
    failure.members.forEach((member, place) =>
      this.addFailure({ members: without(failure.members, member), objective: restored[place] }),
    );
    return failure;
  }

  addDefence(defence: Defence): void {
    this.tried = [...this.tried.filter(({ hardened }) => String(hardened) !== String(defence.hardened)), defence];
  }

  worstBeside(hardened: readonly number[]): Failure {
    return this.failures.find(({ members }) => !members.some((member) => hardened.includes(member))) as Failure;
  }

  costOf(hardened: readonly number[]): number {
    return costOf(this.judge.problem.hardenCosts, hardened);
  }

  /** Of equally good ones a proven one, and then the cheapest. */
  bestWithin(budget: number): (Defence & { worst: Failure }) | undefined {
    const { judge } = this;
    return this.tried
      .filter(({ hardened }) => this.costOf(hardened) <= spendingLimit(budget))
      .map((defence) => ({ ...defence, worst: this.worstBeside(defence.hardened) }))
      .sort((one, other) =>
        judge.areEqual(one.worst.objective, other.worst.objective)
          ? Number(other.isProven) - Number(one.isProven) || this.costOf(one.hardened) - this.costOf(other.hardened)
          : other.worst.objective - one.worst.objective,
      )[0];
  }

  /** A choice that leaves no known failure as bad as `objective`, and guards against as many of the next as it can. */
  *proposing(budget: number, objective: number): Steps<number[] | 'none' | 'unknown'> {
    const upTo = (most: number): number[][] =>
      this.failures.filter((failure) => !this.judge.isBelow(most, failure.objective)).map(({ members }) => members);
    let hardened = yield* this.hittingSets.finding(upTo(objective), spendingLimit(budget), PROVING_WORK);
    while (typeof hardened !== 'string') {
      const more = yield* this.hittingSets.finding(
        upTo(this.worstBeside(hardened).objective),
        spendingLimit(budget),
        PROMISING_WORK,
      );
      if (typeof more === 'string') return hardened.sort((first, second) => first - second);
      hardened = more;
    }
    return hardened;
  }

  /** Spends what is left of the budget on the elements that the worst failures have most often. */
  filled(hardened: number[], budget: number): number[] {
    const weights = new Map<number, number>();
    this.failures.forEach(({ members }, rank) =>
      members.forEach((member) => weights.set(member, (weights.get(member) ?? 0) + 1 / (rank + 10))),
    );
    const filled = [...hardened];
    for (const [element] of Array.from(weights).sort((one, other) => other[1] - one[1])) {
      if (!filled.includes(element) && this.costOf([...filled, element]) <= spendingLimit(budget)) filled.push(element);
    }
    return filled.sort((first, second) => first - second);
  }
}
