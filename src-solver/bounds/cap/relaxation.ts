import { Random } from '../../basics/random';
import { FREE, KEPT, REMOVED, type Relaxation, type Relaxed } from '../branch-and-bound';
import { Effort } from '../effort';
import type { Row } from '../lp/dual-bound';
import { LinearProgram, type Solved } from '../lp/linear-program';
import { offerUnderCap } from '../objective';
import type { CapBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { RowFinder } from './row-finder';

/** A row is added if it is shorter than this. Those just below 1 gain next to nothing. */
const VIOLATED = 0.99;
/** The solver takes smaller entries for 0. A larger share leaves a row valid. */
const LEAST_SHARE = 1e-6;
/** A round adds rows until they have this many entries per node. */
const ENTRIES_PER_NODE = 10;
/** A row goes after this many solutions in a row that did not need it. */
const MAX_IDLE_SOLVES = 30;
/** A subproblem is divided once a round closes less than this share of its gap. The root's rows serve all. */
const LEAST_GAIN = { atRoot: 0.002, below: 0.1 };
/** The first programs are degenerate, so the root is allowed this many rounds without a gain. */
const ROOT_PATIENCE = 5;
/** A deletion makes the solver start up anew, so it waits until this share of the rows can go. */
const RETIRED_SHARE = 0.2;
/** A row that is found lengthens its nodes by this share of what it lacks, so that the next ones differ from it. */
const LENGTHENING = 0.5;
const INTEGRAL = 1e-6;

interface AgingRow extends Row {
  idleSolves: number;
}

/** The linear program over the rows of `RowFinder`, which are added as they are violated. A column is a node. */
export class CapRelaxation implements Relaxation {
  private readonly program: LinearProgram<AgingRow>;
  private readonly effort = new Effort();
  private readonly finder: RowFinder;
  private readonly random = new Random(1);
  private readonly roots: Int32Array;
  private isAtRoot = true;

  constructor(
    private readonly problem: CapBoundProblem,
    private readonly proof: Proof,
  ) {
    const { costs } = problem;
    this.finder = new RowFinder(problem, this.effort);
    this.roots = new Int32Array(costs.length).map((_, node) => node);
    this.program = new LinearProgram({
      costs: costs.map((cost) => (cost < Infinity ? cost : 0)),
      lower: new Float64Array(costs.length),
      upper: new Float64Array(costs.length),
    });
  }

  *solve(decisions: Uint8Array, _: undefined, onBound: (bound: number) => void): Work<Relaxed<undefined>> {
    const { program, proof } = this;
    const leastGain = this.isAtRoot ? LEAST_GAIN.atRoot : LEAST_GAIN.below;
    let patience = this.isAtRoot ? ROOT_PATIENCE : 1;
    decisions.forEach((decision, node) =>
      program.setLimits(node, Number(decision === REMOVED), Number(decision !== KEPT)),
    );
    for (let bound = 0; ;) {
      const solved = yield* program.solving(proof.cutoff);
      const removal = solved.values.map((value) => Math.min(1, Math.max(0, value)));
      const hasGained = solved.bound - bound > leastGain * (proof.cutoff - bound);
      onBound((bound = Math.max(bound, solved.bound)));
      const isIntegral = removal.every((value) => Math.min(value, 1 - value) < INTEGRAL);
      if (bound < proof.cutoff && solved.isOptimal) {
        if (isIntegral) this.offer((node) => removal[node] > 0.5);
        this.retireRows(solved.duals);
        const goesOn = hasGained || isIntegral || --patience > 0;
        if (goesOn && !program.isFull && (yield* this.addingRows(removal))) continue;
      }
      this.isAtRoot = false;
      this.decideByReducedCosts(decisions, solved);
      if (decisions.includes(FREE)) return { bound, removal };
      this.offer((node) => decisions[node] === REMOVED);
      return { bound: Infinity, removal };
    }
  }

  dispose(): void {
    this.program.dispose();
  }

  private offer(isRemoved: (node: number) => boolean): void {
    offerUnderCap(this.problem, this.proof, this.roots.filter(isRemoved));
  }

  private decideByReducedCosts(decisions: Uint8Array, { bound, reducedCosts }: Solved): void {
    const { cutoff } = this.proof;
    reducedCosts.forEach((reducedCost, node) => {
      if (decisions[node] !== FREE || bound + Math.abs(reducedCost) < cutoff) return;
      decisions[node] = reducedCost > 0 ? KEPT : REMOVED;
    });
  }

  private retireRows(duals: Float64Array): void {
    const { program } = this;
    const isRetired = (row: AgingRow): boolean => row.idleSolves > MAX_IDLE_SOLVES;
    program.rows.forEach((row, place) => (row.idleSolves = duals[place] > 0 ? 0 : row.idleSolves + 1));
    if (program.rows.filter(isRetired).length > RETIRED_SHARE * program.rows.length) program.deleteRows(isRetired);
  }

  /** Says whether any row is violated. */
  private *addingRows(removal: Float64Array): Work<boolean> {
    const { finder, effort } = this;
    const lengths = removal.slice();
    const rows: AgingRow[] = [];
    let entriesLeft = ENTRIES_PER_NODE * lengths.length;
    for (const root of this.random.shuffle(this.roots)) {
      if (effort.isDueAfter(1)) yield;
      const length = finder.findRow(root, lengths, 1, VIOLATED);
      if (length >= VIOLATED) continue;
      const row = this.foundRow();
      rows.push(row);
      const norm = row.values.reduce((sum, share) => sum + share * share, 0);
      row.columns.forEach((node, entry) => (lengths[node] += (LENGTHENING * (1 - length) * row.values[entry]) / norm));
      if ((entriesLeft -= row.columns.length) < 0) break;
    }
    this.program.addRows(rows);
    return rows.length > 0;
  }

  private foundRow(): AgingRow {
    const { nodes, shares, size } = this.finder;
    const isEntry = (_: number, place: number): boolean =>
      shares[place] > 0 && this.problem.costs[nodes[place]] < Infinity;
    return {
      columns: nodes.subarray(0, size).filter(isEntry),
      values: shares
        .subarray(0, size)
        .filter(isEntry)
        .map((share) => Math.max(LEAST_SHARE, share)),
      lower: 1,
      idleSolves: 0,
    };
  }
}
