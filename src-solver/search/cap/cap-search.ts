import { findComponents } from '../../graph/components';
import { costOf } from '../../graph/problem';
import { foldLeaves, type Reduction } from '../reduce/reduction';
import { hubStart } from '../starts/hubs';
import { CoolingCycles } from '../annealing/cooling-cycles';
import type { Random } from '../random';
import type { Candidate, CapProblem } from '../search';
import { CappedGraph } from './capped-graph';

/** Temperatures, as shares of the cost of a typical removed node. */
const START_HEATS = [0.2, 0.3, 0.45];
const END_HEAT = 0.1;

/** The cheapest nodes whose removal leaves no component over a cap, by annealing labels that always keep to it. */
export class CapSearch extends CoolingCycles {
  private readonly leaves: Reduction;
  private readonly capped: CappedGraph;
  private readonly typicalCost: number;

  constructor({ graph, costs, goal }: CapProblem, random: Random) {
    super(random, {
      firstCycleWork: 300 * (graph.nodeCount + graph.edgeCount),
      startHeats: START_HEATS,
      endHeat: END_HEAT,
    });
    this.leaves = foldLeaves(graph, costs);
    this.capped = new CappedGraph(this.leaves, goal.maxComponent, random);
    this.capped.repair(hubStart(this.leaves, Infinity, random));
    this.keepIfBest();
    this.typicalCost = this.incumbent.objective / this.capped.labelled.removed.size || 1;
  }

  protected current(): Int32Array {
    return this.leaves.toNodes(this.capped.labelled.removed.copy());
  }

  protected moveTo(removed: Int32Array): void {
    this.capped.repair(this.leaves.toGroups(removed).filter((node) => this.leaves.costs[node] < Infinity));
    this.crossWithIncumbent();
  }

  protected endCycle(): Candidate {
    this.capped.repair(this.capped.labelled.removed.copy());
    const ended = { objective: this.capped.labelled.spent, removed: this.current() };
    this.crossWithIncumbent();
    return ended;
  }

  protected anneal(heat: number, work: number): number {
    const { labelled } = this.capped;
    const before = labelled.work;
    labelled.relabel(labelled.removed.copy());
    // Relabelling a large graph costs more than the work asked for, and should not take most of the time.
    for (const end = before + Math.max(work, 5 * (labelled.work - before)); labelled.work < end;) {
      this.capped.sweep(heat * this.typicalCost);
      if (labelled.spent < this.incumbent.objective) this.keepIfBest();
    }
    return labelled.work - before;
  }

  /** Without the nodes that both solutions remove the graph falls into regions, and the cheaper is taken in each. */
  private crossWithIncumbent(): void {
    const { labelled } = this.capped;
    const { graph, costs } = this.leaves;
    const ours = labelled.removed.copy();
    const theirs = this.leaves.toGroups(this.incumbent.removed);
    const { componentOf: regionOf, sizes } = findComponents(
      graph,
      theirs.filter((node) => labelled.isRemoved(node)),
    );
    const saving = new Float64Array(sizes.length);
    for (const node of theirs) if (regionOf[node] >= 0) saving[regionOf[node]] += costs[node];
    for (const node of ours) if (regionOf[node] >= 0) saving[regionOf[node]] -= costs[node];
    const isOurs = (node: number): boolean => regionOf[node] < 0 || saving[regionOf[node]] >= 0;
    this.keepIfBest(Int32Array.from([...ours.filter(isOurs), ...theirs.filter((node) => !isOurs(node))]));
  }

  private keepIfBest(groups = this.capped.labelled.removed.copy()): void {
    const objective = costOf(this.leaves.costs, groups);
    if (objective < this.incumbent.objective) this.incumbent = { objective, removed: this.leaves.toNodes(groups) };
  }
}
