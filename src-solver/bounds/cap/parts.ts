import { costOf } from '../../damage/problem';
import { buildAdjacency } from '../../graph/graph';
import type { Candidate } from '../../search/search';
import { KEPT } from '../branch-and-bound';
import { neverRemoved } from '../dominance';
import { Effort } from '../effort';
import { offerUnderCap } from '../objective';
import type { CapBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { roundedDown } from '../rounding';
import { peelLeaves, type Peeled } from './peeling';

/** An update takes about as long for this many parts as the shortest step of a method. */
const PARTS_PER_STEP = 50;

/** A component of the peeled graph that is over the cap, numbered breadth first so that neighbours lie close in memory. */
export interface Part {
  readonly problem: CapBoundProblem;
  readonly proof: Proof;
  /** Its nodes' numbers in the whole. */
  readonly nodes: Int32Array;
}

/**
 * Under a cap each component is a problem of its own, and one search tree for all would multiply theirs. This keeps their
 * proofs in step with that of the whole.
 */
export class Parts {
  /** The smallest first. */
  readonly all: Part[] = [];
  private readonly peeled: Peeled;
  private readonly forcedCost: number;
  private shared: Candidate | undefined;
  private stepsSinceUpdate = 0;

  constructor(
    private readonly whole: CapBoundProblem,
    private readonly proof: Proof,
  ) {
    this.peeled = peelLeaves(whole);
    this.forcedCost = costOf(whole.costs, this.peeled.forced);
  }

  *dividing(): Work {
    const { graph, costs, goal, granularity } = this.whole;
    const { weights, isGone } = this.peeled;
    const { nodeCount, offsets, neighbours } = graph;
    const effort = new Effort();
    const queue = new Int32Array(nodeCount);
    const placeOf = new Int32Array(nodeCount).fill(-1);
    for (let root = 0; root < nodeCount; root++) {
      if (placeOf[root] >= 0 || isGone[root]) continue;
      const ends: number[] = [];
      let size = 1;
      placeOf[(queue[0] = root)] = 0;
      for (let head = 0; head < size; head++) {
        const node = queue[head];
        for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
          const neighbour = neighbours[slot];
          if (placeOf[neighbour] < 0 && !isGone[neighbour]) queue[(placeOf[neighbour] = size++)] = neighbour;
          if (placeOf[neighbour] > head) ends.push(head, placeOf[neighbour]);
        }
        if (effort.isDueAfter(10 + offsets[node + 1] - offsets[node])) yield;
      }
      const nodes = queue.slice(0, size);
      if (costOf(weights, nodes) <= goal.maxComponent) continue;
      const problem = {
        graph: buildAdjacency(size, ends),
        costs: Float64Array.from(nodes, (node) => costs[node]),
        weights: Float64Array.from(nodes, (node) => weights[node]),
        goal,
        granularity,
      };
      neverRemoved(problem).forEach((decision, place) => {
        if (decision === KEPT) problem.costs[place] = Infinity;
      });
      this.all.push({ problem, nodes, proof: this.proof.forPart({ objective: Infinity, removed: nodes }) });
    }
    this.all.sort((first, second) => first.nodes.length - second.nodes.length);
    this.update();
  }

  /** Runs a method on one part until that is proven. */
  *running({ proof }: Part, method: Work): Work {
    try {
      while (!proof.isComplete && !method.next().done) {
        this.updateIfDue();
        yield;
      }
    } finally {
      method.return();
    }
    this.updateIfDue();
    yield;
  }

  /** Hands a new answer down, and the parts' finds and bounds up. */
  update(): void {
    const { all, proof, whole } = this;
    if (this.shared !== proof.incumbent) this.share(proof.incumbent);
    if (all.length === 0 || all.some((part) => part.proof.find)) {
      const removed = all.flatMap(({ proof, nodes }) => Array.from(proof.incumbent.removed, (place) => nodes[place]));
      offerUnderCap(whole, proof, Int32Array.from(removed.concat(this.peeled.forced)));
      for (const part of all) part.proof.find = undefined;
    }
    const sum = all.reduce((total, part) => total + part.proof.lowerBound, this.forcedCost);
    proof.raise(whole.granularity > 0 ? sum : roundedDown(sum, sum, all.length));
    this.stepsSinceUpdate = 0;
  }

  /** An update goes through all parts, so with thousands of them it cannot follow every step. */
  private updateIfDue(): void {
    if (++this.stepsSinceUpdate * PARTS_PER_STEP >= this.all.length) this.update();
  }

  private share(answer: Candidate): void {
    const { costs } = this.whole;
    const isRemoved = new Uint8Array(costs.length);
    for (const node of answer.removed) isRemoved[node] = 1;
    for (const { leaf, neighbour } of this.peeled.folds) isRemoved[neighbour] |= isRemoved[leaf];
    for (const { nodes, proof } of this.all) {
      const removed = nodes.map((_, place) => place).filter((place) => isRemoved[nodes[place]]);
      const objective = costOf(
        costs,
        removed.map((place) => nodes[place]),
      );
      // The parts' best answers together can beat every answer of the search.
      proof.offer({ objective, removed });
    }
    this.shared = answer;
  }
}
