import type { Steps } from '../../basics/steps';
import { cutGraphOf } from '../../damage/supply/cut-graph';
import { failuresOf, type Failures } from '../../damage/supply/failures';
import { WholeAmounts } from '../../damage/supply/whole-amounts';
import type { Candidate } from '../search';
import type { Incumbent } from './cut-tree';
import { withoutDominated } from './dominance';
import { Narrowing } from './narrowing';
import type { SupplyProblem } from './problem';
import { asRoot, elementsOfEdge, wholeProblem, type Subproblem } from './subproblem';

/** Idle members are taken out of an answer if its size times the graph's is at most this. */
const MAX_TIDYING_WORK = 30_000_000;

/** A problem under `connection` or `capacity` as its cut trees see it, and the best answer so far. */
export class Interdiction implements Incumbent {
  /** After the reductions. Its edges are what the trees remove. */
  readonly root: Subproblem;
  readonly amounts: WholeAmounts;
  readonly failures: Failures;
  /** In whole amounts. */
  loss = 0;
  private readonly reduced: Subproblem;
  private readonly elementCount: number;
  /** The edges of a better answer, until it is taken. */
  private found: readonly number[] | undefined = [];

  constructor({ system, costs, goal }: SupplyProblem) {
    this.elementCount = costs.length;
    this.amounts = new WholeAmounts(system);
    this.failures = failuresOf(system);
    const whole = wholeProblem(cutGraphOf(system, this.amounts), withoutDominated(system, costs), goal.budget);
    // Nothing is short yet, so nothing can contradict.
    this.reduced = new Narrowing(whole).result() as Subproblem;
    this.root = asRoot(this.reduced);
  }

  get step(): number {
    return this.amounts.step;
  }

  /** Once a tree over the root has ended: no answer is better with the true amounts either. */
  get isOptimumTrue(): boolean {
    return this.amounts.keepsOptimum(this.servedWith(this.loss));
  }

  offer(loss: number, edges: readonly number[]): void {
    if (loss > this.loss) [this.loss, this.found] = [loss, edges];
  }

  /** Hears of an answer from elsewhere that serves this much. */
  beat(served: number): void {
    const loss = this.root.demand - this.amounts.toWhole(served);
    if (loss > this.loss) [this.loss, this.found] = [loss, undefined];
  }

  /** The least that is served where the loss is at most this. */
  servedWith(loss: number): number {
    const { step } = this.amounts;
    return this.amounts.toAmount(Math.max(0, this.root.demand - Math.floor(loss / step) * step));
  }

  elementsOf(edge: number): Int32Array {
    return elementsOfEdge(this.reduced, edge);
  }

  /** The edge of the root that each element is a part of; -1 if the reductions ruled it out. */
  edgesOfElements(): Int32Array {
    const { elements, elementOffsets, costs } = this.reduced;
    const edgeOf = new Int32Array(this.elementCount).fill(-1);
    for (let edge = 0; edge < costs.length; edge++) {
      for (let slot = elementOffsets[edge]; slot < elementOffsets[edge + 1]; slot++) edgeOf[elements[slot]] = edge;
    }
    return edgeOf;
  }

  /** The last answer that was offered, with what it really serves: a cut may understate its harm. */
  *takingFind(): Steps<Candidate | undefined> {
    if (!this.found) return undefined;
    let removed = Int32Array.from(this.found.flatMap((edge) => Array.from(this.elementsOf(edge)))).sort();
    this.found = undefined;
    while (removed.length * this.root.ends.length <= MAX_TIDYING_WORK) {
      const idle = (yield* this.failures.worths(removed)).indexOf(0);
      if (idle < 0) break;
      removed = removed.filter((_, place) => place !== idle);
    }
    const objective = yield* this.failures.serving(removed);
    this.beat(objective);
    return { objective, removed };
  }
}
