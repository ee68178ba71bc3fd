import { evaluate } from '../graph/evaluate';
import type { Problem } from '../graph/problem';
import type { Solution } from './types';

interface Alternative {
  readonly objective: number;
  readonly removed: Int32Array;
}

const MAX_ALTERNATIVES = 20;
/** Each alternative is judged again on resuming, so a large graph keeps fewer. */
const EDGES_FOR_ALTERNATIVES = 5_000_000;

/** The best answer of a solve, always judged from scratch, and other good ones. Node lists are in rising order. */
export class Answers {
  best: Solution | undefined;
  private others: Alternative[] = [];
  private readonly capacity: number;

  constructor(private readonly problem: Problem) {
    this.capacity = Math.min(MAX_ALTERNATIVES, Math.ceil(EDGES_FOR_ALTERNATIVES / (problem.graph.edgeCount + 1)));
  }

  /** Returns whether these nodes are the new best. */
  offer(removed: Int32Array, secondsToBest: number): boolean {
    const evaluation = evaluate(this.problem, removed);
    if (!evaluation.feasible || evaluation.objective >= (this.best?.objective ?? Infinity)) return false;
    this.best = { ...evaluation, removed, secondsToBest };
    return true;
  }

  /** The objective only ranks the alternatives; it is never reported. */
  offerAlternative(objective: number, removed: Int32Array): void {
    if (objective >= (this.others[this.capacity]?.objective ?? Infinity)) return;
    if (this.others.some((other) => sameNodes(other.removed, removed))) return;
    this.others = [...this.others, { objective, removed }]
      .sort((a, b) => a.objective - b.objective)
      .slice(0, this.capacity + 1);
  }

  alternatives(): Int32Array[] {
    const lists = this.others.map((other) => other.removed);
    return lists.filter((removed) => !this.best || !sameNodes(removed, this.best.removed)).slice(0, this.capacity);
  }
}

function sameNodes(first: Int32Array, second: Int32Array): boolean {
  return first.length === second.length && first.every((node, index) => node === second[index]);
}
