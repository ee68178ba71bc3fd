/** The most that one update adds to the logarithm of a length. */
const MAX_GROWTH = 0.75;
/** A length may pass 1, so that noise does not keep pulling a wholly removed node below it. */
const CEILING = 1.5;
/** No length falls below this share of the mean, so that it can grow again. */
const FLOOR = 1e-3;

/**
 * How much of each node is removed, from 0 to 1, at a cost of the whole budget. Flow takes the paths that are short under
 * these lengths, and the lengths grow where it crowds.
 */
export class Lengths {
  readonly of: Float64Array;
  private readonly removable: Int32Array;
  private readonly floor: number;

  /** Half of the budget starts on the nodes of an answer. */
  constructor(
    private readonly costs: Float64Array,
    private readonly budget: number,
    answer: Int32Array,
  ) {
    this.removable = new Int32Array(costs.length).map((_, node) => node).filter((node) => costs[node] < Infinity);
    const mean = Math.min(1, budget / this.removable.reduce((total, node) => total + costs[node], 0));
    this.floor = FLOOR * mean;
    this.of = costs.map((cost) => (cost < Infinity ? mean / 2 : 0));
    for (const node of answer) this.of[node] += 0.5;
    this.fitBudget();
  }

  /** Multiplicative weights: a node grows with its load per cost, beside the mean of those that are still growing. */
  update(loads: Float64Array, step: number): void {
    const { of: lengths, costs, removable } = this;
    let [paidLoad, spent] = [0, 0];
    for (const node of removable) {
      const share = lengths[node] < 1 ? lengths[node] : this.floor;
      paidLoad += share * loads[node];
      spent += share * costs[node];
    }
    if (!(paidLoad > 0)) paidLoad = removable.reduce((most, node) => Math.max(most, loads[node]), 0) * spent;
    if (!(paidLoad > 0)) return;
    const perMeanLoad = spent / paidLoad;
    for (const node of removable) {
      const overload = (loads[node] * perMeanLoad) / costs[node] - 1;
      lengths[node] = Math.max(this.floor, lengths[node] * Math.exp(Math.min(MAX_GROWTH, step * overload)));
    }
    this.fitBudget();
  }

  private fitBudget(): void {
    const { of: lengths, costs, removable } = this;
    let scale = 1;
    for (let round = 0; round < 4; round++) {
      let [whole, partial] = [0, 0];
      for (const node of removable) {
        if (lengths[node] * scale >= 1) whole += costs[node];
        else partial += costs[node] * lengths[node];
      }
      if (partial === 0) break;
      scale = Math.max(scale / 2, (this.budget - whole) / partial);
    }
    for (const node of removable) lengths[node] = Math.min(CEILING, lengths[node] * scale);
  }
}
