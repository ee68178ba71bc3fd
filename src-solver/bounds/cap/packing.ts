import { Random } from '../../basics/random';
import { degreeOf } from '../../graph/graph';
import { Effort } from '../effort';
import type { CapBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { roundedDown } from '../rounding';
import { RowFinder } from './row-finder';

/** A packed row lengthens its tightest node by this share at first. Later steps are shorter, and so less noisy. */
const FIRST_STEP = 1;
/** A root that has no short row shrinks all lengths by this share of what a packed row adds. */
const SHRINKAGE = 0.3;
/** A length stays above this share of the mean, so that it can soon come back. */
const LEAST_LENGTH = 0.01;
/** The gain is first judged after this many rounds, and then each time they have doubled. */
const FIRST_REVIEW = 8;
/** Working out the bound takes some twenty passes over the nodes, which this keeps to a tenth of the time. */
const WORK_PER_NODE_BETWEEN_BOUNDS = 200;
/** Enough to find the best scale to six digits. */
const HALVINGS = 20;

/**
 * A fractional packing of rows into the nodes' costs, by multiplicative weights in O(nodes) memory. An answer pays for
 * every row, so the amount packed, less what overflows the costs, is a bound. The lengths tend to the dual optimum.
 */
export class RowPacking {
  /** A row is short if it is below `radius`. Raising that shrinks all lengths at once. */
  private readonly lengths: Float64Array;
  private radius = 1;
  /** The sum of the costs times the lengths. Over the radius, it estimates the optimum of the relaxation. */
  private volume = 0;
  private readonly loads: Float64Array;
  private packed = 0;
  private rowCount = 0;
  private lastAmount = 0;
  private step = FIRST_STEP;
  /** What a row counts for in the loads. Later rows are better, and count for more. */
  private emphasis = 1;
  private readonly effort = new Effort();
  private readonly finder: RowFinder;
  private readonly removable: Int32Array;

  constructor(
    private readonly problem: CapBoundProblem,
    private readonly proof: Proof,
  ) {
    const { graph, costs } = problem;
    this.finder = new RowFinder(problem, this.effort);
    this.removable = new Int32Array(graph.nodeCount).map((_, node) => node).filter((node) => costs[node] < Infinity);
    this.loads = new Float64Array(graph.nodeCount);
    const perDegree = proof.incumbent.objective / (4 * graph.edgeCount);
    this.lengths = costs.map((cost, node) => Math.min(0.5, (perDegree * degreeOf(graph, node)) / cost));
    this.rescale();
    this.lastAmount = Math.min(1, this.volume);
  }

  /**
   * Ends when twice the rounds have raised the bound by less than `leastGain`, a share of it. A round ends when the lengths
   * have been renewed about once.
   */
  *raisingBound(leastGain: number): Work {
    const { proof, effort, lengths, finder } = this;
    const random = new Random(1);
    const roots = new Int32Array(lengths.length).map((_, node) => node);
    let [round, renewal, reviewAt, reviewedBound, boundAt] = [1, 0, FIRST_REVIEW, 0, 0];
    for (let turn = 0; !proof.isComplete; turn = (turn + 1) % roots.length) {
      if (turn === 0) random.shuffle(roots);
      const root = roots[turn];
      if (finder.findRow(root, lengths, this.radius, this.radius) < this.radius) this.packRow();
      else if (lengths[root] < this.radius || turn === 0) renewal += this.shrink();
      if (effort.spent >= boundAt) {
        boundAt = effort.spent + WORK_PER_NODE_BETWEEN_BOUNDS * lengths.length;
        proof.raise(this.bound());
      }
      if (effort.isDueAfter(10)) yield;
      if (renewal < 1) continue;
      renewal = 0;
      this.rescale();
      this.step = FIRST_STEP / Math.sqrt(++round);
      this.emphasis = round ** 2;
      if (round < reviewAt) continue;
      const bound = this.bound();
      proof.raise(bound);
      if (!(bound > reviewedBound * (1 + leastGain))) return;
      [reviewAt, reviewedBound] = [2 * round, bound];
    }
  }

  private packRow(): void {
    const { lengths, loads, step, emphasis } = this;
    const { costs } = this.problem;
    const { nodes, shares, size } = this.finder;
    let amount = Infinity;
    for (let place = 0; place < size; place++) amount = Math.min(amount, costs[nodes[place]] / shares[place]);
    const counted = emphasis * step * amount;
    for (let place = 0; place < size; place++) {
      const node = nodes[place];
      const added = step * amount * shares[place] * lengths[node];
      loads[node] += counted * shares[place];
      lengths[node] += added / costs[node];
      this.volume += added;
    }
    this.packed += counted;
    this.lastAmount = amount;
    this.rowCount++;
  }

  /** Returns by what share. A row through a very cheap node packs next to nothing, and must not bring this to a halt. */
  private shrink(): number {
    const ofVolume = Math.min(1, (this.lastAmount * this.radius) / this.volume);
    const share = SHRINKAGE * this.step * Math.max(1 / this.lengths.length, ofVolume || 0);
    this.radius *= 1 + share;
    return share;
  }

  private rescale(): void {
    const { lengths, removable, radius } = this;
    const { costs } = this.problem;
    const least = (LEAST_LENGTH * removable.reduce((sum, node) => sum + lengths[node], 0)) / removable.length;
    this.volume = 0;
    for (const node of removable)
      this.volume += costs[node] * (lengths[node] = Math.max(least, lengths[node]) / radius);
    this.radius = 1;
  }

  /** The packing is scaled to where more of it would overflow as fast as it adds. */
  private bound(): number {
    const { loads, removable, packed } = this;
    const { costs } = this.problem;
    let fits = Infinity;
    for (const node of removable) fits = Math.min(fits, costs[node] / loads[node]);
    if (fits === Infinity) return 0;
    let overflows = Math.max(fits, this.proof.incumbent.objective / packed) * 2;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const scale = Math.sqrt(fits * overflows);
      let overflowing = 0;
      for (const node of removable) if (scale * loads[node] > costs[node]) overflowing += loads[node];
      if (overflowing > packed) overflows = scale;
      else fits = scale;
    }
    let [overflow, magnitude] = [0, fits * packed];
    for (const node of removable) {
      overflow += Math.max(0, fits * loads[node] - costs[node]);
      magnitude += fits * loads[node];
    }
    return roundedDown(fits * packed - overflow, magnitude, this.rowCount + removable.length);
  }
}
