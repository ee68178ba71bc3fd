import type { Random } from '../../basics/random';
import { costOf } from '../../damage/problem';
import { ArticulationFinder } from '../cuts/articulation-finder';
import { Branches } from '../cuts/branches';
import type { Candidate } from '../search';
import { LabelledGraph } from '../state/labelled-graph';
import { ResidualGraph } from '../state/residual-graph';
import type { WeightedGraph } from '../state/weighted-graph';
import { BranchAnnealer } from './branch-annealer';
import { Crossover } from './crossover';
import { FlowAnnealer } from './flow-annealer';
import { Greedy } from './greedy';
import { LabelAnnealer } from './label-annealer';
import type { Parts } from './parts';
import { SoftBudget } from './soft-budget';
import { USUAL } from './strategies';

/** Which size makes a good anchor is unknown, so it is drawn between this and ten times this. */
const SMALLEST_ANCHOR = 30;

const SIZE_PER_REMOVED_NODE = 3000;
/** From this many nodes and edges on, restoring all hubs takes seconds, so a greedy start removes only some budgets' worth. */
const LARGE_SIZE = 300_000;
const LARGE_OVERSIZE = 3;

export function hubBudgetOf({ graph }: WeightedGraph, budget: number): number {
  return graph.nodeCount + graph.edgeCount < LARGE_SIZE ? Infinity : LARGE_OVERSIZE * budget;
}

/** Of two equal ones, the first. */
export function better(first: Candidate, second: Candidate): Candidate {
  return second.objective < first.objective ? second : first;
}

/** One graph with the tools that work on it, all allocated once. */
export class Operators {
  readonly residual: ResidualGraph;
  readonly labelled: LabelledGraph;
  readonly greedy: Greedy;
  readonly branchAnnealer: BranchAnnealer;
  readonly labelAnnealer: LabelAnnealer;
  readonly flowAnnealer: FlowAnnealer;
  readonly softBudget: SoftBudget;
  /** What a greedy start spends on hubs before it restores the cheapest. */
  readonly hubBudget: number;
  /** The work of one pass over the graph. */
  readonly size: number;
  /** With nothing removed. */
  readonly intactPairs: number;
  /** Moves of nodes get only this share of their work where the borders are a tiny part of the graph. */
  readonly nodeShare: number;
  /** The share of the remaining weight that lay in small components when the last stage began. */
  smallShare = 0;
  strategy = USUAL;
  private readonly crossover: Crossover;
  private readonly cheapestCost: number;

  constructor(
    readonly weighted: WeightedGraph,
    readonly budget: number,
    readonly typicalCost: number,
    readonly random: Random,
    readonly parts: Parts,
  ) {
    const { graph, costs } = weighted;
    this.residual = new ResidualGraph(weighted);
    this.labelled = new LabelledGraph({ ...weighted, innerPairs: this.residual.innerPairs });
    const cuts = new ArticulationFinder(this.residual);
    this.greedy = new Greedy(this.residual, cuts, random);
    this.branchAnnealer = new BranchAnnealer(this.residual, new Branches(this.residual, cuts));
    this.labelAnnealer = new LabelAnnealer(this.labelled);
    this.flowAnnealer = new FlowAnnealer(this.labelled);
    this.softBudget = new SoftBudget(budget, typicalCost, graph.nodeCount);
    this.crossover = new Crossover(this.residual, this.labelled);
    this.hubBudget = hubBudgetOf(weighted, budget);
    this.size = graph.nodeCount + 2 * graph.edgeCount;
    this.nodeShare = Math.min(1, (SIZE_PER_REMOVED_NODE * budget) / typicalCost / this.size);
    this.intactPairs = this.residual.pairs;
    this.cheapestCost = costs.reduce((cheapest, cost) => Math.min(cheapest, cost), Infinity);
  }

  get work(): number {
    return this.residual.work + this.labelled.work;
  }

  /** Makes any set of removable nodes a solution that uses up the budget. */
  repair(nodes: Int32Array): Candidate {
    const { residual, greedy, budget, softBudget } = this;
    residual.reset(nodes);
    greedy.restoreDownTo(budget);
    // After many restores the running sum of fractional costs has drifted.
    while ((residual.spent = costOf(residual.costs, residual.removed.copy())) > budget) greedy.restoreDownTo(budget);
    greedy.removeUpTo(budget, this.cheapestCost);
    // Once the heavy nodes are parted, the pairs of the light ones may be far below 1.
    if (residual.pairs > 0) softBudget.lowestPrice = Math.min(softBudget.lowestPrice, residual.pairs / budget / 4);
    return { objective: residual.pairs, removed: residual.removed.copy() };
  }

  /** The best of a solution and its crossovers with other nodes, which need not fit the budget. */
  improve(solution: Candidate, other: Int32Array): Candidate {
    if (!this.parts.crossover) return better(solution, this.repair(other));
    let best = solution;
    for (const hasAnchors of this.strategy.anchors) {
      const anchorSize = hasAnchors ? SMALLEST_ANCHOR * 10 ** this.random.fraction() : Infinity;
      const nodes = this.crossover.combine(best.removed, other, this.budget, anchorSize);
      if (nodes !== best.removed) best = better(this.repair(nodes), best);
    }
    return best;
  }

  /** Like `improve`, for two solutions. */
  recombine(first: Candidate, second: Candidate): Candidate {
    return first.objective < second.objective
      ? this.improve(first, second.removed)
      : this.improve(second, first.removed);
  }
}
