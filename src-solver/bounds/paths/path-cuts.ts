import { NodeHeap } from '../../basics/node-heap';
import { WORK_PER_STEP } from '../../search/search';
import { FREE, REMOVED } from '../branch-and-bound';
import type { Row } from '../lp/dual-bound';
import type { BudgetBoundProblem, Work } from '../problem';
import { roundedDown } from '../rounding';
import type { PathColumns } from './path-columns';
import { PathTree } from './path-tree';
import { budgetLeft } from './spending';

/** Among equally short paths, those through fewer free nodes give the stronger cut. */
const MIN_FREE_LENGTH = 1e-6;
/** A larger cut is scaled down to this, which is as good for a bound and does not upset the solver. */
const MAX_CUT = 2 ** 20;

/**
 * Benders cuts of the path model. A source keeps its pair with each target in its tree unless a node on the path is removed,
 * so its pairs are at least the targets' weight less the loads of the removed nodes.
 */
export class PathCuts {
  private readonly tree: PathTree;
  private readonly lengths: Float64Array;
  private readonly byLoadPerCost: NodeHeap;
  /** The cut so far: the group's pairs are at least `pairs`, less `savings` for each removed node of `saving`. */
  private pairs = 0;
  private magnitude = 0;
  private readonly savings: Float64Array;
  private readonly saving: number[] = [];

  constructor(
    private readonly problem: BudgetBoundProblem,
    private readonly columns: PathColumns,
  ) {
    const { graph, weights, goal } = problem;
    this.tree = new PathTree(graph, weights, goal.kind === 'hops' ? goal.hops : Infinity);
    this.lengths = new Float64Array(graph.nodeCount);
    this.byLoadPerCost = new NodeHeap(graph.nodeCount);
    this.savings = new Float64Array(graph.nodeCount);
  }

  /** One cut per group, tight at this removal of the columns. They hold wherever these decisions do. */
  *separating(removal: Float32Array, decisions: Uint8Array): Work<Row[]> {
    const { tree, lengths } = this;
    const left = Math.max(0, budgetLeft(this.problem, decisions));
    decisions.forEach((decision, node) => {
      lengths[node] =
        decision === FREE
          ? Math.max(MIN_FREE_LENGTH, removal[this.columns.columnOf[node]])
          : Number(decision === REMOVED);
    });
    const cuts: Row[] = [];
    for (const sources of this.columns.groups) {
      for (const source of sources) {
        if (lengths[source] >= 1) continue;
        tree.grow(source, lengths);
        this.addTree(source, decisions, left);
        if (tree.work < WORK_PER_STEP) continue;
        tree.work = 0;
        yield;
      }
      cuts.push(this.takeCut(cuts.length));
    }
    return cuts;
  }

  /**
   * A removed source has no pairs, whatever else is removed. So the budget may be priced: a source that stays loses the
   * price of all of it, and each node saves only its load beyond its price.
   */
  private addTree(source: number, decisions: Uint8Array, left: number): void {
    const { reached, reachedCount, loads } = this.tree;
    const { costs, weights } = this.problem;
    const weight = weights[source];
    const price = decisions[source] === FREE ? this.bestPrice(source, left) : 0;
    const pairs = weight * (loads[source] - price * left);
    if (!(pairs > 0)) return;
    this.pairs += pairs;
    if (decisions[source] === FREE) this.addSaving(source, pairs);
    let magnitude = 2 * (loads[source] + price * left);
    for (let place = 1; place < reachedCount; place++) {
      const node = reached[place];
      if (decisions[node] !== FREE) continue;
      magnitude += loads[node];
      const saving = weight * (loads[node] - price * costs[node]);
      if (saving > 0) this.addSaving(node, Math.min(saving, pairs));
    }
    this.magnitude += weight * magnitude;
  }

  /** The price that makes the cut strongest: the nodes with more load per cost fit what a kept source may spend. */
  private bestPrice(source: number, left: number): number {
    const { lengths, byLoadPerCost } = this;
    const { reached, reachedCount, loads } = this.tree;
    const { costs } = this.problem;
    let [excess, price] = [-left * (1 - lengths[source]), 0];
    for (let place = 1; place < reachedCount; place++) {
      if (lengths[reached[place]] > MIN_FREE_LENGTH) excess += costs[reached[place]] * lengths[reached[place]];
    }
    if (excess <= 0) return 0;
    for (let place = 1; place < reachedCount; place++) {
      const node = reached[place];
      if (lengths[node] > MIN_FREE_LENGTH) byLoadPerCost.push(node, loads[node] / costs[node]);
    }
    while (excess > 0 && byLoadPerCost.size > 0) {
      price = byLoadPerCost.lowestKey();
      const node = byLoadPerCost.pop();
      excess -= costs[node] * lengths[node];
    }
    byLoadPerCost.size = 0;
    return price;
  }

  private addSaving(node: number, saving: number): void {
    if (this.savings[node] === 0) this.saving.push(node);
    this.savings[node] += saving;
  }

  /** The group's column comes first. */
  private takeCut(group: number): Row {
    const { savings, saving, pairs } = this;
    const { columnOf, nodes, unit } = this.columns;
    const scale = Math.min(1 / unit, MAX_CUT / pairs);
    const columns = new Int32Array(saving.length + 1);
    const values = new Float64Array(saving.length + 1);
    [columns[0], values[0]] = [nodes.length + group, 1];
    for (let place = 0; place < saving.length; place++) {
      columns[place + 1] = columnOf[saving[place]];
      values[place + 1] = scale * savings[saving[place]];
      savings[saving[place]] = 0;
    }
    const lower = scale * roundedDown(pairs, this.magnitude, 2 * savings.length);
    this.pairs = this.magnitude = saving.length = 0;
    return { columns, values, lower };
  }
}
