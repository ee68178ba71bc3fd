import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { branchingVertex } from './branching';
import { OpenBranches, type Branch, type Choice } from './open-branches';
import { Relaxation, type PricedCut } from './relaxation';
import { elementsOfEdge, type Subproblem } from './subproblem';

/** Pricing ends once the best price could close less than this share of the gap. */
const PRICING_PRECISION = 0.03;
const MAX_PRICES = 30;
/** Narrowing a subproblem and choosing a branch, in passes over its arcs. */
const BRANCH_PASSES = 8;

/** The best answer, in whole amounts. */
export interface Incumbent {
  readonly loss: number;
  /** A better answer loses at least this much more. */
  readonly step: number;
  /** Removing these edges of the root loses at least this much. */
  offer(loss: number, edges: readonly number[]): void;
}

export interface TreeOptions {
  readonly random?: Random;
  /** Hears of each cut that a flow finds, whether or not the budget pays for it. */
  readonly onCut?: (problem: Subproblem, cut: PricedCut) => void;
  readonly branches?: OpenBranches;
}

/**
 * Branch and bound for the worst failure. The relaxation alone is weak where a budget falls just short of a great cut, since
 * it may buy a part of that. Branching on whether a vertex is short mends that soon: either the vertex uses up the budget, or
 * it becomes a source in the middle of the great cut's side. Each bound also settles much of the graph, so branches are small.
 */
export class CutTree {
  branchCount = 0;
  private readonly relaxation: Relaxation;
  private readonly branches: OpenBranches;
  private branchWork = 0;
  private currentBound = -Infinity;

  constructor(
    root: Subproblem,
    private readonly incumbent: Incumbent,
    private readonly options: TreeOptions = {},
  ) {
    this.relaxation = new Relaxation(root);
    this.branches = options.branches ?? new OpenBranches(root);
    this.branches.add({ bound: root.demand, price: root.demand / (8 * root.budget || 1) });
  }

  /** Arcs looked at so far. */
  get work(): number {
    return this.relaxation.work + this.branchWork;
  }

  /** No answer loses more, in whole amounts. */
  get bound(): number {
    return Math.max(this.target - 1, this.currentBound, this.branches.highestBound);
  }

  *solving(): Steps<void> {
    for (let branch; (branch = this.branches.take()); this.currentBound = -Infinity) {
      if (branch.bound < this.target) continue;
      this.currentBound = branch.bound;
      const problem = this.branches.subproblemOf(branch);
      if (!problem) continue;
      this.branchCount++;
      this.branchWork += BRANCH_PASSES * (100 + problem.ends.length);
      yield* this.bounding(problem, branch);
    }
  }

  private get target(): number {
    return this.incumbent.loss + this.incumbent.step;
  }

  /** The bound is convex in the price, and each cut gives a tangent to it. */
  private *bounding(problem: Subproblem, branch: Branch): Steps<void> {
    const { incumbent } = this;
    const { budget } = problem;
    let within: PricedCut | undefined;
    let over: PricedCut | undefined;
    for (let price = Relaxation.usablePrice(problem, branch.price), count = 1; ; count++) {
      const cut = yield* this.relaxation.cutting(problem, price);
      this.offer(problem, cut);
      this.currentBound = Math.min(this.currentBound, cut.bound);
      yield 0;
      if (this.currentBound < this.target) return;
      if (cut.cost > budget) over = cut;
      else within = cut;
      const toBeat = incumbent.loss;
      const next =
        over && within
          ? (over.loss - within.loss) / (over.cost - within.cost)
          : (cut.loss - toBeat) / (cut.cost - budget);
      const least = over && within ? within.loss + next * (budget - within.cost) : -Infinity;
      price = Relaxation.usablePrice(problem, next || 0);
      const isPriced = least >= this.target && cut.bound - least <= PRICING_PRECISION * (least - toBeat);
      if (isPriced || price === cut.price || count === MAX_PRICES)
        return this.split(problem, branch, cut, within, over);
    }
  }

  private split(problem: Subproblem, parent: Branch, last: PricedCut, within?: PricedCut, over?: PricedCut): void {
    const inherited = this.relaxation.narrow(problem, last.price, last.bound - this.target);
    const add = (choices: Choice[], item: number, rootItems: number[]): void => {
      for (const choice of choices) {
        const decision = { choice, item, rootItems, earlier: parent.decision };
        this.branches.add({ decision, inherited, bound: this.currentBound, price: last.price });
      }
    };
    const vertex = over ? branchingVertex(problem, within, over, this.options.random) : -1;
    if (vertex >= 0) return add(['supplied', 'short'], vertex, [problem.origins[vertex]]);
    const edge =
      over?.edges.find((each) => !within?.edges.includes(each)) ?? problem.costs.findIndex((cost) => cost < Infinity);
    // Where nothing can be removed, the cut that was offered is the only answer.
    if (edge >= 0) add(['kept', 'removed'], edge, Array.from(elementsOfEdge(problem, edge)));
  }

  /** Of a cut that is too dear, the edges that carry most for their cost. */
  private offer(problem: Subproblem, cut: PricedCut): void {
    this.options.onCut?.(problem, cut);
    const { capacity, costs, ends } = problem;
    let { loss, edges } = cut;
    if (loss <= this.incumbent.loss) return;
    if (cut.cost > problem.budget) {
      const inflow = (edge: number): number => capacity[2 * edge + cut.isShort[ends[2 * edge]]];
      const ranked = edges.slice().sort((one, other) => inflow(other) / costs[other] - inflow(one) / costs[one] || 0);
      let left = problem.budget;
      edges = [];
      for (const edge of ranked) {
        if (costs[edge] > left) {
          loss -= inflow(edge);
          continue;
        }
        left -= costs[edge];
        edges.push(edge);
      }
    }
    if (loss > this.incumbent.loss)
      this.incumbent.offer(loss, [
        ...problem.removed,
        ...edges.flatMap((edge) => Array.from(elementsOfEdge(problem, edge))),
      ]);
  }
}
