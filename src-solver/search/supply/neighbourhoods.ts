import type { Random } from '../../basics/random';
import { Narrowing } from './narrowing';
import type { Subproblem } from './subproblem';

/** The number of edges that a neighbourhood adds is drawn between these, evenly on a log scale. */
const FEWEST_EDGES = 100;
const MOST_EDGES = 8000;

/**
 * Small problems in which most edges may not be removed, so that most of the graph contracts. What may be removed is the best
 * answer's edges, some edges of other cuts that the flows have found, and the edges around a few of these.
 */
export class Neighbourhoods {
  /** Edges of the root that some good cut has had. */
  readonly pool: number[] = [];
  private readonly isInPool: Uint8Array;

  constructor(
    private readonly root: Subproblem,
    private readonly random: Random,
  ) {
    this.isInPool = new Uint8Array(root.costs.length);
  }

  remember(edge: number): void {
    if (!this.isInPool[edge]) this.pool.push(edge);
    this.isInPool[edge] = 1;
  }

  /** `isPoolOnly` combines the cuts that are known. */
  draw(best: readonly number[], isPoolOnly: boolean): Subproblem {
    const { root, random, pool } = this;
    const narrowing = new Narrowing(root);
    narrowing.costs.fill(Infinity);
    const free = (edge: number): void => void (narrowing.costs[edge] = root.costs[edge]);
    best.forEach(free);
    const size = best.length + FEWEST_EDGES * (MOST_EDGES / FEWEST_EDGES) ** random.fraction();
    if (isPoolOnly || random.below(2))
      pool.slice(-Math.round(isPoolOnly ? MOST_EDGES + 4 * best.length : size)).forEach(free);
    if (!isPoolOnly && root.costs.length > 0) this.spread(this.drawCentres(best), size, free);
    return narrowing.result() as Subproblem;
  }

  private drawCentres(best: readonly number[]): number[] {
    const { random, pool, root } = this;
    const share = random.below(2) ? 1 : random.fraction();
    const centres = best.filter(() => random.fraction() < share);
    if (centres.length > 0 && random.below(3) > 0) return centres;
    return [pool.length > 0 && random.below(2) ? pool[random.below(pool.length)] : random.below(root.costs.length)];
  }

  /** Breadth first, and not through SUPPLIED, whose edges lie all over the graph. */
  private spread(centres: number[], size: number, visit: (edge: number) => void): void {
    const { vertexCount, ends, offsets, arcs } = this.root;
    const isSeen = new Uint8Array(vertexCount).fill(1, 0, 2);
    const queue = centres.flatMap((edge) => [ends[2 * edge], ends[2 * edge + 1]]);
    for (let next = 0, left = 2 * size; next < queue.length && left > 0; next++) {
      const vertex = queue[next];
      if (isSeen[vertex]) continue;
      isSeen[vertex] = 1;
      for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++, left--) {
        visit(arcs[slot] >> 1);
        queue.push(ends[arcs[slot] ^ 1]);
      }
    }
  }
}
