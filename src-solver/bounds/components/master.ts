import type { Random } from '../../basics/random';
import { KEPT } from '../branch-and-bound';
import { listsOf, transposed, type Lists } from './cliques';
import type { Column, ComponentModel, Cut, Duals } from './model';

/** The budget's row holds every column, so its penalty is this many times a row's, over the sum of the squared costs. */
const BUDGET_PENALTY = 5;
/** So many sweeps look only at the columns in use, and at those whose reduced cost is below this share of the penalty. */
const SWEEPS = 8;
const NEAR = 0.05;

/** The columns and cuts at hand, with their values and duals. */
export interface MasterState {
  readonly columns: readonly Column[];
  readonly values: Float64Array;
  readonly duals: Duals;
}

/**
 * The linear program over the columns at hand, solved by the alternating direction method of multipliers. Its duals move
 * little by little, which steadies column generation. No bound depends on how well it converges.
 * Rows are the cliques, the cuts, and then one for each node, which counts if the node is kept.
 */
export class Master {
  readonly reducedCosts: Float64Array;
  private readonly values: Float64Array;
  private readonly rows: Lists;
  private readonly firstNodeRow: number;
  /** A row's multiplier plus its penalty times its violation, and the same with the wrong sign cut off. */
  private readonly shifted: Float64Array;
  private readonly prices: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly pairs: Float64Array;
  private readonly costs: Float64Array;
  private readonly inUse: Int32Array;
  private readonly budgetPenalty: number;
  private budgetMultiplier: number;
  private budgetShifted: number;

  constructor(
    model: ComponentModel,
    decisions: Uint8Array,
    private readonly start: MasterState,
    private readonly penalty: number,
  ) {
    const { columns, duals } = start;
    const { count } = model.cliques;
    this.firstNodeRow = count + duals.cuts.length;
    this.rows = rowsOf(columns, count, duals.cuts, decisions);
    this.values = start.values.slice();
    this.pairs = Float64Array.from(columns, ({ pairs }) => pairs);
    this.costs = Float64Array.from(columns, ({ cost }) => cost);
    this.reducedCosts = new Float64Array(columns.length);
    this.inUse = new Int32Array(columns.length);
    this.multipliers = new Float64Array(this.firstNodeRow + model.nodeCount);
    this.multipliers.set(duals.ofCliques);
    this.multipliers.set(duals.ofCuts, count);
    duals.ofKept.forEach((prize, node) => (this.multipliers[this.firstNodeRow + node] = -prize));
    this.budgetPenalty =
      (BUDGET_PENALTY * this.penalty) / (model.costs.reduce((sum, cost) => sum + cost * cost, 0) || 1);
    this.shifted = this.multipliers.map((multiplier, row) =>
      row < this.firstNodeRow || decisions[row - this.firstNodeRow] === KEPT ? multiplier - this.penalty : 0,
    );
    this.prices = this.shifted.map((value, row) => (row < this.firstNodeRow ? Math.max(0, value) : Math.min(0, value)));
    this.budgetMultiplier = duals.ofBudget;
    this.budgetShifted =
      duals.ofBudget + this.budgetPenalty * (model.costs.reduce((sum, cost) => sum + cost, 0) - model.budget);
    this.values.forEach((value, column) => value > 0 && this.shiftRows(column, value));
  }

  iterate(random: Random): void {
    const { inUse, values } = this;
    let count = 0;
    for (let column = 0; column < values.length; column++) {
      if (values[column] > 0 || this.reducedCostOf(column) < this.penalty * NEAR) inUse[count++] = column;
    }
    const order = inUse.subarray(0, count);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      // In a fixed order the method oscillates.
      random.shuffle(order);
      for (let place = 0; place < count; place++) this.descend(order[place]);
      this.updateMultipliers();
    }
  }

  state(): MasterState {
    const { multipliers, firstNodeRow } = this;
    const { columns, duals } = this.start;
    const cliqueCount = duals.ofCliques.length;
    return {
      columns,
      values: this.values.slice(),
      duals: {
        ofBudget: this.budgetMultiplier,
        ofCliques: multipliers.slice(0, cliqueCount),
        cuts: duals.cuts,
        ofCuts: multipliers.slice(cliqueCount, firstNodeRow),
        ofKept: multipliers.slice(firstNodeRow).map((multiplier) => -multiplier),
      },
    };
  }

  private reducedCostOf(column: number): number {
    const { offsets, items } = this.rows;
    const { prices } = this;
    let reducedCost = this.pairs[column] - Math.max(0, this.budgetShifted) * this.costs[column];
    for (let place = offsets[column], end = offsets[column + 1]; place < end; place++)
      reducedCost += prices[items[place]];
    return (this.reducedCosts[column] = reducedCost);
  }

  private descend(column: number): void {
    const { offsets } = this.rows;
    const { values } = this;
    const cost = this.costs[column];
    const end = offsets[column + 1];
    const reducedCost = this.reducedCostOf(column);
    const curvature = this.penalty * (end - offsets[column]) + this.budgetPenalty * cost * cost;
    const change = Math.max(-values[column], -reducedCost / curvature);
    if (change !== 0) this.shiftRows(column, change);
    values[column] += change;
  }

  private shiftRows(column: number, change: number): void {
    const { offsets, items } = this.rows;
    const { shifted, prices, firstNodeRow } = this;
    const shift = this.penalty * change;
    for (let place = offsets[column], end = offsets[column + 1]; place < end; place++) {
      const row = items[place];
      const value = (shifted[row] += shift);
      prices[row] = (row < firstNodeRow ? value + Math.abs(value) : value - Math.abs(value)) / 2;
    }
    this.budgetShifted -= this.budgetPenalty * this.costs[column] * change;
  }

  private updateMultipliers(): void {
    const { shifted, prices, multipliers, firstNodeRow } = this;
    for (let row = 0; row < multipliers.length; row++) {
      const value = (shifted[row] += prices[row] - multipliers[row]);
      multipliers[row] = prices[row];
      prices[row] = (row < firstNodeRow ? value + Math.abs(value) : value - Math.abs(value)) / 2;
    }
    const price = Math.max(0, this.budgetShifted);
    this.budgetShifted += price - this.budgetMultiplier;
    this.budgetMultiplier = price;
  }
}

function rowsOf(columns: readonly Column[], cliqueCount: number, cuts: readonly Cut[], decisions: Uint8Array): Lists {
  const cutsAt = transposed(listsOf(cuts), cliqueCount);
  const metBy = new Int32Array(cuts.length).fill(-1);
  const offsets = new Int32Array(columns.length + 1);
  const items: number[] = [];
  columns.forEach(({ cliques, nodes }, column) => {
    for (const clique of cliques) {
      items.push(clique);
      for (let place = cutsAt.offsets[clique]; place < cutsAt.offsets[clique + 1]; place++) {
        const cut = cutsAt.items[place];
        if (metBy[cut] === 2 * column) items.push(cliqueCount + cut);
        metBy[cut] = metBy[cut] < 2 * column ? 2 * column : 2 * column + 1;
      }
    }
    for (const node of nodes) if (decisions[node] === KEPT) items.push(cliqueCount + cuts.length + node);
    offsets[column + 1] = items.length;
  });
  return { offsets, items: Int32Array.from(items) };
}
