import { FREE, KEPT, nodesDecided, REMOVED, type Relaxation, type Relaxed } from '../branch-and-bound';
import type { Row } from '../lp/dual-bound';
import { LinearProgram, type Basis, type Solved } from '../lp/linear-program';
import { offering } from '../objective';
import { MAX_BYTES, type BudgetBoundProblem, type Work } from '../problem';
import type { Proof } from '../proof';
import type { PathColumns } from './path-columns';
import { PathCuts } from './path-cuts';
import { budgetLeft, roundedRemoval } from './spending';
import { StabilisedCuts } from './stabilised-cuts';

/**
 * Cutting stops when what it can still gain is this share of the gap to the cutoff. The root goes further, since what it
 * decides holds everywhere.
 */
const ROOT_TAIL = 0.1;
const BRANCH_TAIL = 0.8;
/** The root's first cuts are taken at its centre. A branch's solution is near its parent's, and can be trusted more. */
const FIRST_BRANCH_STEP = 0.9;
/** A cut goes once it has been slack for this many rounds. */
const MAX_SLACK_ROUNDS = 2;
/** Open subproblems keep their starts up to this. Later ones start from the root's. */
const MAX_START_BYTES = MAX_BYTES / 2;
/** A row's objects, apart from its entries. */
const BYTES_PER_ROW = 500;

/** Where a subproblem ended. Its cuts rest on its decisions, so they hold only below it. */
export interface PathStart {
  readonly basis: Basis;
  readonly centre: Float32Array;
  readonly bytes: number;
  branchesLeft: number;
}

/** The path model's linear program, solved by adding cuts. */
export class PathRelaxation implements Relaxation<PathStart> {
  private readonly cuts: PathCuts;
  private readonly program: LinearProgram;
  private readonly budgetRow: Row;
  private readonly removal: Float64Array;
  private rootStart: PathStart | undefined;
  private startBytes = 0;

  constructor(
    private readonly problem: BudgetBoundProblem,
    private readonly proof: Proof,
    private readonly columns: PathColumns,
    decisions: Uint8Array,
  ) {
    const { nodes, groups, unit } = columns;
    const zeros = new Float64Array(nodes.length + groups.length);
    // No answer that matters leaves a group more pairs than the incumbent has in all.
    const upper = zeros.map((_, column) => (column < nodes.length ? 1 : proof.incumbent.objective / unit));
    this.cuts = new PathCuts(problem, columns);
    this.removal = new Float64Array(decisions.length);
    this.budgetRow = {
      columns: nodes.map((_, column) => column),
      values: Float64Array.from(nodes, (node) => -problem.costs[node]),
      lower: -budgetLeft(problem, decisions),
    };
    this.program = new LinearProgram({ costs: zeros.slice().fill(1, nodes.length), lower: zeros, upper });
    this.program.addRows([this.budgetRow]);
  }

  /** Comes first. It moves the centre, and ends early once no more than `fewFree` nodes are free. */
  *solvingRoot(decisions: Uint8Array, centre: Float32Array, fewFree: number): Work {
    const { proof } = this;
    const raise = (bound: number): void => proof.raise(Math.min(bound, proof.cutoff));
    const cuts = new StabilisedCuts(this.cuts, this.columns.unit, centre, 0);
    raise(yield* this.cutting(decisions, cuts, ROOT_TAIL, raise, fewFree));
    this.rootStart = this.startAt(centre);
  }

  *solve(
    decisions: Uint8Array,
    start: PathStart | undefined,
    onBound: (bound: number) => void,
  ): Work<Relaxed<PathStart>> {
    const { removal } = this;
    const from = start ?? (this.rootStart as PathStart);
    if (start && --start.branchesLeft === 0) this.startBytes -= start.bytes;
    this.program.restore(from.basis);
    const cuts = new StabilisedCuts(this.cuts, this.columns.unit, from.centre.slice(), FIRST_BRANCH_STEP);
    const bound = yield* this.cutting(decisions, cuts, BRANCH_TAIL, onBound);
    if (bound >= this.proof.cutoff || this.startBytes > MAX_START_BYTES) return { bound, removal };
    const next = this.startAt(cuts.centre);
    this.startBytes += next.bytes;
    return { bound, removal, start: next };
  }

  dispose(): void {
    this.program.dispose();
  }

  /** Returns the subproblem's bound. */
  private *cutting(
    decisions: Uint8Array,
    cuts: StabilisedCuts,
    tail: number,
    onBound: (bound: number) => void,
    fewFree = 0,
  ): Work<number> {
    const { problem, program, proof, removal } = this;
    const { nodes, unit } = this.columns;
    const lastTight = new Map<Row, number>();
    let bound = 0;
    for (let round = 0; this.applyDecisions(decisions) > fewFree; round++) {
      const solved = yield* program.solving(proof.cutoff / unit);
      const hasRisen = solved.bound * unit > bound;
      if (hasRisen) onBound((bound = solved.bound * unit));
      if (bound >= proof.cutoff) return bound;
      nodes.forEach((node, column) => (removal[node] = Math.min(1, Math.max(0, solved.values[column] || 0))));
      this.fixByReducedCosts(solved, decisions);
      if (!solved.isOptimal || program.isFull || cuts.estimate - bound < tail * (proof.cutoff - bound)) break;
      const violated = yield* cuts.violatedBy(solved.values, decisions);
      if (violated.length === 0) break;
      program.rows.forEach((row, place) => {
        if (solved.duals[place] !== 0 || !lastTight.has(row) || row === this.budgetRow) lastTight.set(row, round);
      });
      // Dropping cuts while the bound stands still could go round in circles.
      if (hasRisen) program.deleteRows((row) => round - (lastTight.get(row) as number) >= MAX_SLACK_ROUNDS);
      program.addRows(violated);
    }
    const freeCount = this.applyDecisions(decisions);
    yield* offering(problem, proof, roundedRemoval(problem, decisions, removal));
    return freeCount > 0 ? bound : Infinity;
  }

  /** Keeps the nodes that no longer fit the budget, and limits the columns. Returns the number of free nodes. */
  private applyDecisions(decisions: Uint8Array): number {
    const left = budgetLeft(this.problem, decisions);
    this.columns.nodes.forEach((node, column) => {
      if (decisions[node] === FREE && this.problem.costs[node] > left) decisions[node] = KEPT;
      this.program.setLimits(column, Number(decisions[node] === REMOVED), Number(decisions[node] !== KEPT));
    });
    return nodesDecided(decisions, FREE).length;
  }

  private fixByReducedCosts({ bound, reducedCosts }: Solved, decisions: Uint8Array): void {
    const cutoff = this.proof.cutoff / this.columns.unit;
    this.columns.nodes.forEach((node, column) => {
      if (decisions[node] === FREE && bound + Math.abs(reducedCosts[column]) >= cutoff) {
        decisions[node] = reducedCosts[column] > 0 ? KEPT : REMOVED;
      }
    });
  }

  private startAt(centre: Float32Array): PathStart {
    const basis = this.program.basis(this.budgetRow);
    const bytes = basis.rows.reduce(
      (sum, { columns, values }) => sum + BYTES_PER_ROW + columns.byteLength + values.byteLength,
      centre.byteLength + basis.colStatus.byteLength,
    );
    return { basis, centre, bytes, branchesLeft: 2 };
  }
}
