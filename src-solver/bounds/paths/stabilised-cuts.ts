import type { Row } from '../lp/dual-bound';
import type { Work } from '../problem';
import type { PathCuts } from './path-cuts';

/** The step doubles when it finds a better centre, and otherwise halves, as far as this. */
const MIN_STEP = 1 / 8;
/** In a group's units. The solver's own tolerance is below it, so no cut is added twice. */
const MIN_VIOLATION = 1e-6;

/**
 * In-out separation for one subproblem. The program's solution leaps about, and cuts taken at it are dense and say little.
 * So they are taken a step towards it from the centre, which is the best removal so far.
 */
export class StabilisedCuts {
  /** The pairs that the cuts give at the centre: about the most that the bound can come to. */
  estimate = Infinity;

  constructor(
    private readonly cuts: PathCuts,
    private readonly unit: number,
    readonly centre: Float32Array,
    private step: number,
  ) {}

  /** Cuts that the program's solution violates; none if it is the relaxation's optimum. */
  *violatedBy(solution: Float64Array, decisions: Uint8Array): Work<Row[]> {
    const { centre } = this;
    for (;;) {
      const { step } = this;
      const point = centre.map((removal, column) => removal + step * (solution[column] - removal));
      const cuts = yield* this.cuts.separating(point, decisions);
      const pairs = this.unit * cuts.reduce((sum, cut) => sum + pairsAt(cut, point), 0);
      const violated = cuts.filter((cut) => pairsAt(cut, solution) > solution[cut.columns[0]] + MIN_VIOLATION);
      const isBetter = pairs < this.estimate || violated.length === 0;
      if (isBetter) centre.set(point);
      if (isBetter) this.estimate = pairs;
      this.step = Math.min(1, Math.max(MIN_STEP, isBetter ? 2 * step : step / 2));
      if (violated.length > 0 || step === 1) return violated;
    }
  }
}

function pairsAt({ columns, values, lower }: Row, removal: ArrayLike<number>): number {
  let pairs = lower;
  for (let entry = 1; entry < columns.length; entry++) pairs -= values[entry] * removal[columns[entry]];
  return pairs;
}
