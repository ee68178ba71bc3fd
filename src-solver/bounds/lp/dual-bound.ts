import { roundedDown } from '../rounding';

/** The sum of the values times their columns is at least `lower`. No column comes twice. */
export interface Row {
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly lower: number;
}

/** The sum of the costs times the columns is minimised. Every limit is finite. */
export interface Columns {
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface DualBound {
  /** No point within the rows and the limits costs less. */
  readonly bound: number;
  /**
   * A column with a positive one adds that much to the bound per unit above its lower limit; one with a negative, per unit
   * below its upper. The bound allows for the rounding of that sum too.
   */
  readonly reducedCosts: Float64Array;
}

/** Weak duality, which holds for any duals at all: so no bound rests on a solver's tolerances. */
export function dualBound({ costs, lower, upper }: Columns, rows: readonly Row[], duals: ArrayLike<number>): DualBound {
  const reducedCosts = costs.slice();
  const reach = lower.map((limit, column) => Math.max(Math.abs(limit), Math.abs(upper[column])));
  let [bound, magnitude, usedRows] = [0, 0, 0];
  for (let place = 0; place < rows.length; place++) {
    const dual = duals[place];
    if (!(dual > 0)) continue;
    const { columns, values, lower: least } = rows[place];
    usedRows++;
    bound += dual * least;
    magnitude += dual * Math.abs(least);
    for (let entry = 0; entry < columns.length; entry++) {
      reducedCosts[columns[entry]] -= dual * values[entry];
      magnitude += dual * Math.abs(values[entry]) * reach[columns[entry]];
    }
  }
  for (let column = 0; column < costs.length; column++) {
    bound += reducedCosts[column] * (reducedCosts[column] > 0 ? lower[column] : upper[column]);
    magnitude += Math.abs(costs[column]) * reach[column];
  }
  bound = roundedDown(bound, 2 * magnitude, usedRows + costs.length);
  return { bound: Number.isFinite(bound) ? bound : -Infinity, reducedCosts };
}
