import type { Random } from '../../basics/random';
import { pairsWithinHops } from '../../damage/hops/close-pairs';
import { costOf } from '../../damage/problem';
import { CoolingCycles } from '../annealing/cooling-cycles';
import { EXPONENTIAL_NOISE, NOISE_MASK } from '../annealing/noise';
import type { Candidate, HopsProblem } from '../search';
import { hubStart } from '../starts/hubs';
import { HopGraph } from './hop-graph';
import { Shortlist } from './shortlist';

/** Temperatures, as shares of what a cheap removed node is worth. */
const START_HEATS = [0.03, 0.08, 0.2, 0.5];
const END_HEAT = 0.01;
/** Restoring a node is dear to weigh, so several replacements are tried for it. */
const TRIES_PER_RESTORE = 4;
const NEIGHBOUR_SHARE = 0.3;
/** Two nodes with the same neighbours are each worth little until the other is gone, so some swaps remove both. */
const PARTNER_SHARE = 0.25;

/** Fewest pairs within a hop limit, by annealed swaps: restore nodes, and spend what that frees on others. */
export class HopSearch extends CoolingCycles {
  private readonly hopGraph: HopGraph;
  private readonly shortlist: Shortlist;
  /** The nodes toggled by the move under way. */
  private readonly toggled: Int32Array;
  private toggledCount = 0;
  private pairs = 0;
  private spent = 0;
  /** A running low quantile of what the removed nodes are worth. */
  private cheapWorth = 0;

  constructor(
    private readonly problem: HopsProblem,
    random: Random,
  ) {
    const { graph, weights, goal } = problem;
    super(random, {
      firstCycleWork: 200 * (graph.nodeCount + graph.edgeCount),
      cycleGrowth: 1.25,
      startHeats: START_HEATS,
      endHeat: END_HEAT,
    });
    this.hopGraph = new HopGraph(graph, weights, goal.hops);
    this.shortlist = new Shortlist(problem);
    this.toggled = new Int32Array(2 * graph.nodeCount);
    this.moveTo(hubStart(problem, goal.budget, random));
  }

  protected current(): Int32Array {
    return this.hopGraph.removed.copy();
  }

  protected moveTo(removed: Int32Array): void {
    const { graph, costs, weights, goal } = this.problem;
    let spent = 0;
    const nodes = removed.filter((node) => spent + costs[node] <= goal.budget && (spent += costs[node]) > 0);
    this.hopGraph.reset(nodes);
    this.spent = spent;
    this.pairs = pairsWithinHops(graph, nodes, goal.hops, weights);
    this.keepIfBest();
  }

  protected endCycle(): Candidate {
    return { objective: this.pairs, removed: this.current() };
  }

  protected anneal(heat: number, work: number): number {
    const { hopGraph } = this;
    const before = hopGraph.work;
    this.spent = costOf(this.problem.costs, this.current());
    while (hopGraph.work < before + work && this.pairs > 0) {
      this.swap(heat);
      hopGraph.work += 50;
    }
    if (this.random.below(this.shortlist.ranked.length) * 20 < work) this.shortlist.rank();
    return hopGraph.work - before;
  }

  private swap(heat: number): void {
    const { hopGraph, random } = this;
    const { costs, goal } = this.problem;
    const { removed } = hopGraph;
    const before = this.pairs;
    this.toggledCount = 0;
    const restored = removed.size > 0 ? this.restoreAny() : -1;
    const opened = { pairs: this.pairs, spent: this.spent, toggledCount: this.toggledCount };
    const worth = opened.pairs - before;
    this.cheapWorth += (worth - this.cheapWorth) * (worth < this.cheapWorth || this.cheapWorth === 0 ? 0.3 : 0.02);
    for (let tries = 0; tries < TRIES_PER_RESTORE; tries++) {
      const added = this.drawCandidate(restored);
      if (added === restored || hopGraph.isRemoved[added] || costs[added] > goal.budget) continue;
      const partner = random.fraction() < PARTNER_SHARE ? this.shortlist.partnerOf(added) : added;
      const isPair = partner !== added && !hopGraph.isRemoved[partner] && costs[added] + costs[partner] <= goal.budget;
      const cost = costs[added] + (isPair ? costs[partner] : 0);
      while (this.spent + cost > goal.budget && removed.size > 0) this.restoreAny();
      this.toggle(added);
      if (isPair) this.toggle(partner);
      this.spendLeftover(added);
      const allowance = heat * (this.cheapWorth + 1) * EXPONENTIAL_NOISE[random.bits() & NOISE_MASK];
      if (this.pairs <= before + allowance) return this.keepIfBest();
      this.undoDownTo(opened.toggledCount, opened.pairs);
    }
    this.undoDownTo(0, before);
  }

  private spendLeftover(near: number): void {
    const { costs, goal } = this.problem;
    for (let misses = 0; misses < TRIES_PER_RESTORE && this.spent < goal.budget;) {
      const node = this.drawCandidate(near);
      if (this.hopGraph.isRemoved[node] || this.spent + costs[node] > goal.budget) misses++;
      else this.toggle(node);
    }
  }

  private drawCandidate(near: number): number {
    const { random } = this;
    const { offsets, neighbours } = this.problem.graph;
    if (near < 0 || random.fraction() >= NEIGHBOUR_SHARE)
      return this.shortlist.draw(this.hopGraph.removed.size + 4, random);
    const stepFrom = (node: number): number =>
      neighbours[offsets[node] + random.below(offsets[node + 1] - offsets[node])];
    const neighbour = stepFrom(near);
    return this.problem.costs[neighbour] < Infinity ? neighbour : stepFrom(neighbour);
  }

  private restoreAny(): number {
    const { nodes, size } = this.hopGraph.removed;
    const node = this.shortlist.lesserOf(nodes[this.random.below(size)], nodes[this.random.below(size)]);
    this.toggle(node);
    return node;
  }

  private toggle(node: number): void {
    const worth = this.hopGraph.worthOf(node);
    this.shortlist.note(node, worth);
    this.pairs += this.hopGraph.isRemoved[node] ? worth : -worth;
    this.flip(node);
    this.toggled[this.toggledCount++] = node;
  }

  private undoDownTo(toggledCount: number, pairs: number): void {
    while (this.toggledCount > toggledCount) this.flip(this.toggled[--this.toggledCount]);
    this.pairs = pairs;
  }

  private flip(node: number): void {
    this.spent += (this.hopGraph.isRemoved[node] ? -1 : 1) * this.problem.costs[node];
    this.hopGraph.toggle(node);
  }

  private keepIfBest(): void {
    if (this.pairs >= this.incumbent.objective) return;
    const removed = this.current();
    if (costOf(this.problem.costs, removed) <= this.problem.goal.budget)
      this.incumbent = { objective: this.pairs, removed };
  }
}
