import type { Model, Solution } from 'highs';
import { highs } from '../../basics/highs';
import { MAX_BYTES, type Work } from '../problem';
import { dualBound, type Columns, type DualBound, type Row } from './dual-bound';

/** HiGHS keeps several copies of the matrix and its factors, and dozens of vectors. These leave room to spare. */
const BYTES_PER_ENTRY = 128;
const BYTES_PER_LINE = 1024;
/** A slice's iterations times the program's size. Each slice sets the solver up anew, which takes as long as dozens. */
const WORK_PER_SLICE = 20_000_000;
const MIN_ITERATIONS_PER_SLICE = 100;
/** Per row and column. A solve that takes more is going round in circles. */
const MAX_ITERATIONS_PER_LINE = 50;

export interface Solved extends DualBound {
  /** Otherwise the values mean little. The bound holds in any case, and is Infinity if there is surely no solution. */
  readonly isOptimal: boolean;
  readonly values: Float64Array;
  /** One per row. */
  readonly duals: Float64Array;
}

/** Rows, and which of them and of the columns are basic. */
export interface Basis<SomeRow extends Row = Row> {
  readonly rows: readonly SomeRow[];
  readonly rowStatus: Int32Array;
  readonly colStatus: Int32Array;
}

/**
 * A linear program that keeps its basis between changes. It needs `loadHighs` before, and `dispose` after. Whoever fills it
 * asks `isFull`.
 */
export class LinearProgram<SomeRow extends Row = Row> {
  private currentRows: SomeRow[] = [];
  private entryCount = 0;
  /** HiGHS gives a basis only until the next change. */
  private lastBasis: Basis<SomeRow> = { rows: [], rowStatus: new Int32Array(), colStatus: new Int32Array() };
  private readonly columns: Columns;
  private readonly model: Model;

  constructor({ costs, lower, upper }: Columns) {
    this.columns = { costs, lower: lower.slice(), upper: upper.slice() };
    this.model = highs().createModel();
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
    if (costs.length === 0) return;
    this.model.addVars(lower, upper);
    this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
  }

  /** Whether a program of this size stays within MAX_BYTES. */
  static fits(rowsAndColumns: number, entries: number): boolean {
    return rowsAndColumns * BYTES_PER_LINE + entries * BYTES_PER_ENTRY <= MAX_BYTES;
  }

  get rows(): readonly SomeRow[] {
    return this.currentRows;
  }

  get isFull(): boolean {
    return !LinearProgram.fits(this.lineCount, this.entryCount);
  }

  addRows(rows: readonly SomeRow[]): void {
    if (rows.length === 0) return;
    const starts = new Int32Array(rows.length + 1);
    rows.forEach((row, place) => (starts[place + 1] = starts[place] + row.columns.length));
    const indices = new Int32Array(starts[rows.length]);
    const values = new Float64Array(indices.length);
    rows.forEach((row, place) => {
      indices.set(row.columns, starts[place]);
      values.set(row.values, starts[place]);
      this.currentRows.push(row);
    });
    this.entryCount += indices.length;
    this.model.addRows({
      lower: Float64Array.from(rows, (row) => row.lower),
      upper: new Float64Array(rows.length).fill(Infinity),
      matrix: { format: 'csr', numRows: rows.length, numCols: this.columns.costs.length, starts, indices, values },
    });
  }

  /** The others keep their order. The basis survives if only slack rows go. */
  deleteRows(isDeleted: (row: SomeRow, place: number) => boolean): void {
    const mask = Int32Array.from(this.currentRows, (row, place) => Number(isDeleted(row, place)));
    if (!mask.includes(1)) return;
    this.currentRows = this.currentRows.filter((_, place) => !mask[place]);
    this.entryCount = this.currentRows.reduce((count, row) => count + row.columns.length, 0);
    this.model.deleteRows({ kind: 'mask', mask });
  }

  /** The last solve's basis, with the rows that are tight in it and one that must stay. */
  basis(mustStay: SomeRow): Basis<SomeRow> {
    const { rows, rowStatus, colStatus } = this.lastBasis;
    const { basic } = highs().constants.basisStatus;
    const stays = (_: unknown, place: number): boolean => rowStatus[place] !== basic || rows[place] === mustStay;
    return { rows: rows.filter(stays), rowStatus: rowStatus.filter(stays), colStatus };
  }

  /** Goes back to a basis, with its rows and no others. */
  restore({ rows, rowStatus, colStatus }: Basis<SomeRow>): void {
    this.deleteRows(() => true);
    this.addRows(rows);
    // If the solver refuses it, it finds one of its own.
    this.model.raw.setBasis({ rowStatus, colStatus });
  }

  /** Costs nothing if they are the column's limits already. */
  setLimits(column: number, lower: number, upper: number): void {
    if (this.columns.lower[column] === lower && this.columns.upper[column] === upper) return;
    this.columns.lower[column] = lower;
    this.columns.upper[column] = upper;
    this.model.changeColBounds(column, lower, upper);
  }

  /** The dual simplex method. It may end early once the bound reaches `cutoff`, or after `maxIterations`. */
  *solving(cutoff = Infinity, maxIterations = MAX_ITERATIONS_PER_LINE * this.lineCount): Work<Solved> {
    const { model } = this;
    const { optimal, empty, infeasible, iterationLimit } = highs().constants.modelStatus;
    const slice = Math.max(
      MIN_ITERATIONS_PER_SLICE,
      Math.ceil(WORK_PER_SLICE / (1 + this.lineCount + this.entryCount)),
    );
    for (let left = maxIterations; ; left -= slice) {
      model.options.set('simplex_iteration_limit', Math.min(slice, left));
      // The raw call reports numerical trouble without throwing.
      const hasFailed = model.raw.run().status < 0;
      const status = model.getModelStatus();
      const { colValue: values, rowDual: duals } = this.takeSolution();
      const { bound, reducedCosts } = dualBound(this.columns, this.currentRows, duals);
      if (hasFailed) model.clearSolver();
      yield;
      if (status === iterationLimit && bound < cutoff && left > slice) continue;
      const hasNoSolution = status === infeasible && this.isSurelyInfeasible();
      const isOptimal = status === optimal || status === empty;
      return { isOptimal, values, duals, reducedCosts, bound: hasNoSolution ? Infinity : bound };
    }
  }

  dispose(): void {
    this.model.dispose();
  }

  private get lineCount(): number {
    return this.columns.costs.length + this.currentRows.length;
  }

  /** Notes the basis too. All 0 if the solver has none. */
  private takeSolution(): Pick<Solution, 'colValue' | 'rowDual'> {
    const { model, columns } = this;
    const rows = this.currentRows.slice();
    const { notSet, empty } = highs().constants.modelStatus;
    if (model.getModelStatus() === notSet || model.getModelStatus() === empty) {
      const rowStatus = new Int32Array(rows.length).fill(highs().constants.basisStatus.basic);
      this.lastBasis = { rows, rowStatus, colStatus: new Int32Array(columns.costs.length) };
      return { colValue: new Float64Array(columns.costs.length), rowDual: new Float64Array(rows.length) };
    }
    this.lastBasis = { rows, ...model.getBasis() };
    return model.getSolution();
  }

  /** Farkas's lemma: with no costs, a bound above 0 is a contradiction. */
  private isSurelyInfeasible(): boolean {
    const ray = this.model.raw.getDualRay().value?.values;
    const costless = { ...this.columns, costs: new Float64Array(this.columns.costs.length) };
    return ray !== undefined && dualBound(costless, this.currentRows, ray).bound > 0;
  }
}
