import { isNearBest } from '../damage/near-best';
import type { Adjacency } from '../graph/graph';
import type { Candidate } from '../search/search';

const MAX_ALTERNATIVES = 20;
/** Each alternative is saved with every checkpoint, so a large graph keeps fewer. */
const EDGES_FOR_ALTERNATIVES = 5_000_000;

/** Good answers beside the best. Their objectives come from the searches: they rank them, and are never reported. */
export class Alternatives {
  private kept: Candidate[] = [];
  private readonly capacity: number;

  constructor(graph: Adjacency) {
    this.capacity = Math.min(MAX_ALTERNATIVES, Math.ceil(EDGES_FOR_ALTERNATIVES / (graph.edgeCount + 1)));
  }

  offer(candidate: Candidate): void {
    if (candidate.objective >= (this.kept[this.capacity]?.objective ?? Infinity)) return;
    if (this.kept.some((other) => areSame(other.removed, candidate.removed))) return;
    this.kept = [...this.kept, candidate].sort((a, b) => a.objective - b.objective).slice(0, this.capacity + 1);
  }

  /** Those that are nearly as good, best first. `intact` is the objective with nothing removed. */
  near(best: Candidate, intact: () => number | undefined): Candidate[] {
    return this.kept
      .filter(
        ({ removed, objective }) => !areSame(removed, best.removed) && isNearBest(objective, best.objective, intact()),
      )
      .slice(0, this.capacity);
  }
}

function areSame(first: Int32Array, second: Int32Array): boolean {
  return first.length === second.length && first.every((element, index) => element === second[index]);
}
