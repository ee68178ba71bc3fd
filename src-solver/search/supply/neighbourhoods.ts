import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { Narrowing } from './narrowing';
import { NaturalCuts } from './natural-cuts';
import { RegionGrowth } from './region-growth';
import { SHORT, SUPPLIED, type Subproblem } from './subproblem';

/** The number of edges that a neighbourhood adds is drawn between these, evenly on a log scale. */
const FEWEST_EDGES = 100;
const MOST_EDGES = 8000;
/** In passes over the root's arcs: contracting it, growing regions for one neighbourhood, and solving that. */
const DRAW_PASSES = 3;
const GROWTH_PASSES = 4;
const SOLVING_PASSES = 5;
const LEAST_SOLVING_WORK = 3_000_000;
/** One neighbourhood in so many combines all known cuts, after drawing so many natural ones, with so much more work. */
const ROUND = 4;
const CUTS_PER_ROUND = 3;
const COMBINING_FACTOR = 15;

/**
 * Small problems in which most edges may not be removed, so that most of the graph contracts. What may be removed is the best
 * answer's edges, some edges of other cuts that the flows have found, and the edges around a few of these or around a region
 * that has been grown.
 */
export class Neighbourhoods {
  /** Edges of the root that some good cut has had. */
  readonly pool: number[] = [];
  private readonly isInPool: Uint8Array;
  private readonly growth: RegionGrowth;
  private naturalCuts: NaturalCuts | undefined;
  private drawCount = 0;
  private drawWork = 0;

  constructor(
    private readonly root: Subproblem,
    private readonly random: Random,
  ) {
    this.isInPool = new Uint8Array(root.costs.length);
    this.growth = new RegionGrowth(root, random);
  }

  /** Arcs looked at so far. */
  get work(): number {
    return this.drawWork + this.growth.work + (this.naturalCuts?.work ?? 0);
  }

  remember(edge: number): void {
    if (!this.isInPool[edge]) this.pool.push(edge);
    this.isInPool[edge] = 1;
  }

  /** `best` loses `loss`. The work is what the neighbourhood deserves. */
  *drawing(best: readonly number[], loss: number): Steps<{ part: Subproblem; work: number }> {
    const { root, random, pool } = this;
    const combines = this.drawCount++ % ROUND === 0;
    if (combines && this.drawCount > 1) {
      for (let count = 0; count < CUTS_PER_ROUND; count++)
        for (const edge of yield* (this.naturalCuts ??= new NaturalCuts(root, random)).drawing()) this.remember(edge);
    }
    const narrowing = new Narrowing(root);
    narrowing.costs.fill(Infinity);
    const free = (edge: number): void => void (narrowing.costs[edge] = root.costs[edge]);
    const size = best.length + FEWEST_EDGES * (MOST_EDGES / FEWEST_EDGES) ** random.fraction();
    best.forEach(free);
    if (combines || random.below(2))
      pool.slice(-Math.round(combines ? MOST_EDGES + 4 * best.length : size)).forEach(free);
    if (!combines) this.spread(this.drawCentres(best, loss), size, free);
    if (combines) for (const arc of root.arcs.subarray(0, root.offsets[SUPPLIED + 1])) free(arc >> 1);
    this.drawWork += DRAW_PASSES * (100 + root.ends.length);
    const work = Math.max(LEAST_SOLVING_WORK, SOLVING_PASSES * root.ends.length * (combines ? COMBINING_FACTOR : 1));
    // Nothing is short yet, so nothing can contradict.
    return { part: narrowing.result() as Subproblem, work };
  }

  private drawCentres(best: readonly number[], loss: number): number[] {
    const { random, root } = this;
    const share = random.below(2) ? 1 : random.fraction();
    const centres = best.filter(() => random.fraction() < share);
    if (centres.length > 0 && random.below(2)) return centres;
    const border =
      this.growth.bestRegion((1 + loss) / root.budget, GROWTH_PASSES * root.ends.length)?.border ?? centres;
    for (const edge of border) this.remember(edge);
    return border;
  }

  /** Breadth first, and not through SUPPLIED, whose edges lie all over the graph. */
  private spread(centres: number[], size: number, visit: (edge: number) => void): void {
    const { vertexCount, ends, offsets, arcs } = this.root;
    const isSeen = new Uint8Array(vertexCount).fill(1, SUPPLIED, SHORT + 1);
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
