import { sumOf } from '../../basics/sum';
import { costOf } from '../../damage/problem';
import type { Reduction } from '../../search/reduce/reduction';
import { FREE, KEPT, REMOVED, type Relaxation, type Relaxed } from '../branch-and-bound';
import { offering } from '../objective';
import { MAX_BYTES, type PairsBoundProblem, type Work } from '../problem';
import type { Proof } from '../proof';
import { Branching } from './branching';
import { ColumnGeneration, withColumns, withCuts } from './column-generation';
import type { MasterState } from './master';
import { ComponentModel, type Cut } from './model';
import { pricing } from './pricing';
import { violatedCuts } from './subset-rows';

const AT_ROOT = { rounds: 60, pricings: 12, cutRounds: 10 };
const BELOW_ROOT = { rounds: 8, pricings: 3, cutRounds: 1 };
/** A bound is good enough to branch from when it loses no more than this share of the estimate's distance to the cutoff. */
const LOSS_ALLOWED = 0.4;
const STEPS_PER_ROOT = { first: 10_000, growth: 4, most: 3_000_000 };
/** Pricing takes time exponential in the size that the duals favour. This many nodes are out of reach. */
const MAX_FAVOURED_SIZE = 40;
/** The bounds of the pricing cannot see cuts, so cutting ends once it takes this many more steps. */
const STEPS_WITH_CUTS = { times: 2, perNode: 30 };
const CUTS_PER_CLIQUE = 0.05;
const BYTES_PER_COLUMN = 200;

interface Solved {
  readonly state: MasterState;
  readonly estimate: number;
  /** Of the last exact pricing. */
  readonly steps: number;
}

/** Branch, cut and price: columns come from the local search until it finds no more, and then exact pricing gives the bound. */
export class ComponentRelaxation implements Relaxation<MasterState> {
  private readonly model: ComponentModel;
  private readonly generation: ColumnGeneration;
  private readonly branching: Branching;
  private stepsPerRoot = STEPS_PER_ROOT.first;
  /** 0 once cutting has ended. */
  private maxStepsWithCuts = 0;
  private rootState: MasterState | undefined;
  private storedBytes = 0;

  constructor(
    private readonly problem: PairsBoundProblem,
    private readonly kernel: Reduction,
    private readonly proof: Proof,
  ) {
    this.model = new ComponentModel(kernel.reduced, problem.goal.budget);
    this.generation = new ColumnGeneration(this.model, proof.incumbent.objective / problem.goal.budget);
    this.branching = new Branching(this.generation, this.model.nodeCount);
  }

  *solve(
    decisions: Uint8Array,
    start: MasterState | undefined,
    onBound: (bound: number) => void,
  ): Work<Relaxed<MasterState>> {
    const { model, proof } = this;
    if (start && start !== this.rootState) this.storedBytes -= (BYTES_PER_COLUMN * start.columns.length) / 2;
    const removal = new Float64Array(model.nodeCount);
    if (!(yield* this.hasChoices(decisions))) return { bound: Infinity, removal };
    let bound = 0;
    const raise = (value: number): number => {
      if (value > bound) onBound((bound = value));
      return bound;
    };
    const effort = start ? BELOW_ROOT : AT_ROOT;
    const first = start ?? this.generation.firstState(this.kernel.down(proof.incumbent.removed));
    let solved = yield* this.bounding(first, decisions, effort, Infinity, raise);
    if (!solved) return { bound, removal, branchNode: -1 };
    if (!start)
      this.maxStepsWithCuts = STEPS_WITH_CUTS.times * solved.steps + STEPS_WITH_CUTS.perNode * model.nodeCount;
    for (
      let round = 0;
      round < effort.cutRounds && bound < proof.cutoff && solved.steps < this.maxStepsWithCuts;
      round++
    ) {
      const cuts: Cut[] = yield* violatedCuts(
        solved.state,
        model.cliques.count,
        10 + CUTS_PER_CLIQUE * model.cliques.count,
      );
      if (cuts.length === 0) break;
      const tighter: Solved | undefined = yield* this.bounding(
        withCuts(solved.state, cuts),
        decisions,
        effort,
        this.maxStepsWithCuts,
        raise,
      );
      if (!tighter) this.maxStepsWithCuts = 0;
      solved = tighter ?? solved;
    }
    const { state } = solved;
    removal.fill(1);
    state.columns.forEach(({ nodes }, place) => nodes.forEach((node) => (removal[node] -= state.values[place])));
    yield* offering(
      this.problem,
      proof,
      this.kernel.up(this.nodesWhere((node) => decisions[node] !== KEPT && removal[node] > 0.5)),
    );
    if (bound >= proof.cutoff) return { bound, removal };
    const branchNode = yield* this.branching.choosing(solved, decisions, removal, proof.cutoff);
    return { bound, removal, branchNode, start: this.stored(state) };
  }

  /** Keeps the nodes that the budget no longer pays for. A subproblem that has decided all is an answer. */
  private *hasChoices(decisions: Uint8Array): Work<boolean> {
    const { costs, budget } = this.model;
    const removed = this.nodesWhere((node) => decisions[node] === REMOVED);
    const left = budget * (1 + 4 * Number.EPSILON) - costOf(costs, removed);
    if (left < 0) return false;
    decisions.forEach((decision, node) => decision === FREE && costs[node] > left && (decisions[node] = KEPT));
    if (decisions.includes(FREE)) return true;
    yield* offering(this.problem, this.proof, this.kernel.up(removed));
    return false;
  }

  /** Returns nothing if the pricing is out of reach. */
  private *bounding(
    start: MasterState,
    decisions: Uint8Array,
    effort: typeof AT_ROOT,
    maxSteps: number,
    raise: (bound: number) => number,
  ): Work<Solved | undefined> {
    const { model, proof } = this;
    for (let state = start, count = 1; ; count++) {
      const settled = yield* this.generation.settling(state, decisions, proof.cutoff, effort.rounds);
      const { duals } = settled.state;
      if (effort === AT_ROOT && this.favouredSize(settled.state) > MAX_FAVOURED_SIZE) return undefined;
      const limits = { stepsPerRoot: this.stepsPerRoot, unsearched: proof.cutoff / 10, steps: maxSteps };
      const priced = yield* pricing(model, duals, decisions, limits);
      const bound = raise(priced.bound);
      const { estimate } = settled;
      state = withColumns(settled.state, priced.columns);
      const solved = { state, estimate, steps: priced.steps };
      if (bound >= proof.cutoff) return solved;
      if (priced.steps > maxSteps) return undefined;
      const gap = proof.cutoff - estimate;
      if (priced.unsearched > Math.abs(gap) / 20) {
        if (this.stepsPerRoot >= STEPS_PER_ROOT.most) return effort === AT_ROOT ? undefined : solved;
        this.stepsPerRoot = Math.min(STEPS_PER_ROOT.most, this.stepsPerRoot * STEPS_PER_ROOT.growth);
      } else if (estimate - priced.bound < LOSS_ALLOWED * gap || count >= effort.pricings) return solved;
    }
  }

  /** In nodes: the weight at which a set's profit peaks if all prizes are spread evenly. */
  private favouredSize({ duals }: MasterState): number {
    const { model } = this;
    const weight = sumOf(model.weights);
    const level = (sumOf(model.prizesUnder(duals)) - sumOf(duals.ofCliques)) / weight;
    return (level * model.weights.filter((each) => each > 0).length) / weight;
  }

  /** Once the memory is full, subproblems start from the root's state. */
  private stored(state: MasterState): MasterState {
    if (!this.rootState) return (this.rootState = state);
    if (this.storedBytes > MAX_BYTES / 2) return this.rootState;
    this.storedBytes += BYTES_PER_COLUMN * state.columns.length;
    return state;
  }

  private nodesWhere(isChosen: (node: number) => boolean): Int32Array {
    return new Int32Array(this.model.nodeCount).map((_, node) => node).filter(isChosen);
  }
}
