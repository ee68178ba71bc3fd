import type { DetachedModelData, Model } from 'highs';

/** In the program's units, where a node's mean demand is about 1. */
const NOISE = 1e-7;
const LEAST_PIVOT = 1e-7;
/** What a supply without limit offers to the others' reserve. */
const MOST_RESERVE = 1e3;

/** A supply or a demand, with its entry in the row of its node's balance. */
export interface Injection {
  readonly column: number;
  readonly row: number;
  readonly entry: number;
}

/** What a failure does to the program. */
export interface Outage {
  /** Of each link: its column, which must become 0, and the row of its law, which no longer binds. */
  readonly links: readonly { column: number; row: number }[];
  /** Those of one node, which must become 0. */
  readonly injections: readonly Injection[];
}

/** The supplies that can rise, or fall, at no cost; and how the basic columns follow when all of that room is used. */
interface Reserve {
  readonly roomAt: Float64Array;
  readonly room: number;
  readonly response: Float64Array;
}

/**
 * An optimal basis, which answers most single failures without a pivot. Shifting a link's angle until it carries nothing is
 * the same as taking it out. If the basic columns can follow that within their limits, the duals still hold, and so the
 * solution is still optimal. That takes one solve with the basis per link. It holds until the model changes.
 */
export class OptimalBasis {
  private readonly program: DetachedModelData;
  private readonly values: Float64Array;
  private readonly rowDuals: Float64Array;
  private readonly basics: Int32Array;
  /** By column; -1 for one that is not basic. */
  private readonly placeOf: Int32Array;
  private readonly reserves: Record<'rising' | 'falling', Reserve>;

  constructor(
    private readonly model: Model,
    supplies: readonly Injection[],
  ) {
    this.program = model.getLp();
    ({ colValue: this.values, rowDual: this.rowDuals } = model.getSolution());
    this.basics = model.getBasicVariables();
    this.placeOf = new Int32Array(this.values.length).fill(-1);
    this.basics.forEach((column, place) => column >= 0 && (this.placeOf[column] = place));
    const { colLower, colUpper } = this.program;
    this.reserves = { rising: this.reserveOf(supplies, colUpper), falling: this.reserveOf(supplies, colLower) };
  }

  /** What the outage adds to the objective; undefined if it takes the simplex method to say. */
  changeAfter({ links, injections }: Outage): number | undefined {
    const { values, rowDuals, placeOf } = this;
    if (links.some(({ column, row }) => placeOf[column] < 0 || Math.abs(rowDuals[row]) > NOISE)) return undefined;
    const dropped = injections.filter(({ column }) => placeOf[column] < 0 && values[column] !== 0);
    const moves = this.responseToDropping(dropped, injections[0]?.row);
    // A node's own angle shifts all its links at once, so one of them needs no shift.
    const shifts = links.slice(injections.length > 0 ? 1 : 0).map(({ row }) => this.responseTo(row, 1));
    // Gaussian elimination, with one shift for each link that a shift can still reach.
    for (const { column } of links) {
      const place = placeOf[column];
      shifts.sort((one, other) => Math.abs(one[place]) - Math.abs(other[place]));
      if (Math.abs(shifts.at(-1)?.[place] ?? 0) < LEAST_PIVOT) continue;
      const pivot = shifts.pop() as Float64Array;
      for (const other of shifts) addMultiple(other, pivot, -other[place] / pivot[place]);
      addMultiple(moves, pivot, -(values[column] + moves[place]) / pivot[place]);
    }
    const isZero = ({ column }: { column: number }): boolean =>
      placeOf[column] < 0 || Math.abs(values[column] + moves[placeOf[column]]) <= NOISE;
    if (!links.every(isZero) || !injections.every(isZero) || !this.isWithinLimits(moves)) return undefined;
    const { colCost } = this.program;
    let change = dropped.reduce((sum, { column }) => sum - colCost[column] * values[column], 0);
    this.basics.forEach((column, place) => column >= 0 && (change += colCost[column] * moves[place]));
    return change;
  }

  /** The reserve at the other nodes makes up for it, since the one basic supply seldom has the room. */
  private responseToDropping(dropped: readonly Injection[], row: number): Float64Array {
    const amount = dropped.reduce((sum, { column, entry }) => sum + entry * this.values[column], 0);
    if (amount === 0) return new Float64Array(this.basics.length);
    const { roomAt, room, response } = this.reserves[amount > 0 ? 'rising' : 'falling'];
    const share = Math.min(1, Math.abs(amount / (room - roomAt[row])));
    const moves = this.responseTo(row, amount + share * roomAt[row]);
    addMultiple(moves, response, -share);
    return moves;
  }

  private reserveOf(supplies: readonly Injection[], limits: ArrayLike<number>): Reserve {
    const roomAt = new Float64Array(this.basics.length);
    let room = 0;
    for (const { column, row } of supplies) {
      if (this.placeOf[column] >= 0 || Math.abs(this.rowDuals[row]) > NOISE) continue;
      room += roomAt[row] = Math.min(MOST_RESERVE, limits[column] - this.values[column]);
    }
    return { roomAt, room, response: this.model.getBasisSolve(roomAt).values };
  }

  private responseTo(row: number, amount: number): Float64Array {
    const side = new Float64Array(this.basics.length);
    side[row] = amount;
    return this.model.getBasisSolve(side).values;
  }

  private isWithinLimits(moves: Float64Array): boolean {
    const { basics, values } = this;
    const { colLower, colUpper, rowUpper } = this.program;
    for (let place = 0; place < basics.length; place++) {
      const column = basics[place];
      if (column < 0) {
        // A row is free, or an equation.
        if (rowUpper[-column - 1] === 0 && Math.abs(moves[place]) > NOISE) return false;
        continue;
      }
      const moved = values[column] + moves[place];
      if (!(moved >= colLower[column] - NOISE && moved <= colUpper[column] + NOISE)) return false;
    }
    return true;
  }
}

function addMultiple(target: Float64Array, added: Float64Array, factor: number): void {
  for (let place = 0; place < target.length; place++) target[place] += factor * added[place];
}
