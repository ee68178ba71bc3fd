import type { Model } from 'highs';
import { InputError } from '../../basics/errors';
import { highs, isHighsLoaded } from '../../basics/highs';
import type { Steps } from '../../basics/steps';
import { OptimalBasis } from './dc-basis';
import { DcLayout, type Dispatch } from './dc-layout';
import { isLinkOut, isNodeOut, type SupplySystem } from './system';

/** A slice's iterations times the number of rows: some tens of milliseconds. */
const WORK_PER_SLICE = 2_000_000;
const MIN_ITERATIONS_PER_SLICE = 50;
/** Per row. A solve that takes more is going round in circles. */
const MAX_ITERATIONS_PER_ROW = 20;
/**
 * All supplies are worth the same, and so are all demands, and among such ties the simplex method takes 10 to 40 times as
 * long. So a solve that is cold, or not done after so many slices, begins anew with the optimum of slightly uneven costs.
 */
const TIE_BREAK = 1e-4;
const WARM_SLICES = 2;
/** Each is tried if the one before runs into numerical trouble. 0 is no scaling, and 2 is HiGHS's usual one. */
const COLD_STARTS = [
  { scaling: 0, isFromPowerFlow: true },
  { scaling: 2, isFromPowerFlow: true },
  { scaling: 2, isFromPowerFlow: false },
];
/** The primal method where only the costs have changed, and else the dual. */
const CHOOSE_METHOD = 0;
/** Devex. The steepest edge would begin with one solve per row. */
const EDGE_WEIGHTS = 1;

/** The garbage collector does not see HiGHS's memory. */
const abandoned = new FinalizationRegistry<Model>((model) => model.dispose());

/**
 * The DC power flow that serves most, as a linear program that stays warm. A failure changes limits alone, so the last basis
 * is always a start. It needs `loadHighs`.
 */
export class DcProgram {
  /** Simplex iterations and set-ups so far, times the number of rows. */
  work = 0;
  private readonly model: Model;
  private readonly layout: DcLayout;
  private readonly isLinkOut: Uint8Array;
  private readonly isNodeOut: Uint8Array;
  /** It has an optimal basis, and the true costs. */
  private isWarm = false;

  constructor(private readonly system: SupplySystem) {
    if (!isHighsLoaded()) throw new InputError('DC flow needs its solver, which problemFor, solve and explain load');
    this.model = highs().createModel();
    abandoned.register(this, this.model, this);
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_strategy: CHOOSE_METHOD,
      simplex_dual_edge_weight_strategy: EDGE_WEIGHTS,
    });
    this.layout = new DcLayout(system);
    this.layout.fill(this.model);
    this.isLinkOut = new Uint8Array(system.capacity.length);
    this.isNodeOut = new Uint8Array(system.demand.length);
  }

  /** The demand that is served without the marked elements. */
  *serving(isRemoved: Uint8Array): Steps<number> {
    const { model, layout } = this;
    this.setFailures(isRemoved);
    let isSolved = this.isWarm && (yield* this.solving(WARM_SLICES));
    for (let attempt = 0; attempt < COLD_STARTS.length && !isSolved; attempt++) {
      const { scaling, isFromPowerFlow } = COLD_STARTS[attempt];
      this.isWarm = false;
      model.clearSolver();
      model.options.set('simplex_scale_strategy', scaling);
      layout.setCosts(model, TIE_BREAK);
      // If the solver refuses it, it finds one of its own.
      if (isFromPowerFlow) model.raw.setBasis(layout.powerFlowBasis(this.isLinkOut));
      if (!(yield* this.solving(Infinity, isFromPowerFlow))) continue;
      layout.setCosts(model, 0);
      isSolved = this.isWarm = yield* this.solving(Infinity, isFromPowerFlow);
    }
    if (isSolved) return Math.max(0, -model.getObjectiveValue() * layout.unit);
    throw new InputError(
      'the DC power flow cannot be solved; check for reactances or ratings of wildly different sizes',
    );
  }

  /** Of the last failure that was solved. */
  dispatch(): Dispatch {
    return this.layout.dispatchOf(this.model.getSolution());
  }

  /**
   * For the last failure that was solved, and until the next: what one more element's failure adds to the demand served.
   * Undefined where that takes a solve.
   */
  shortcuts(): (element: number) => number | undefined {
    const { layout } = this;
    const basis = new OptimalBasis(this.model, layout.supplies);
    return (element) => {
      const change = basis.changeAfter(layout.outageOf(element, this.isLinkOut));
      return change === undefined ? undefined : -change * layout.unit;
    };
  }

  dispose(): void {
    abandoned.unregister(this);
    this.model.dispose();
  }

  /** Whether it reaches the optimum. An objective of 0 on the way shows that HiGHS has dropped a singular basis. */
  private *solving(mostSlices: number, endsIfDropped = true): Steps<boolean> {
    const { model } = this;
    const { optimal, iterationLimit } = highs().constants.modelStatus;
    const { rowCount } = this.layout;
    const slice = Math.max(MIN_ITERATIONS_PER_SLICE, Math.ceil(WORK_PER_SLICE / rowCount));
    model.options.set('simplex_iteration_limit', slice);
    for (let left = Math.min(mostSlices, (MAX_ITERATIONS_PER_ROW * rowCount) / slice); left > 0; left--) {
      // The raw call reports numerical trouble without throwing.
      model.raw.run();
      this.work += rowCount * (10 + Math.max(0, Number(model.info.get('simplex_iteration_count'))));
      if (model.getModelStatus() !== iterationLimit) return model.getModelStatus() === optimal;
      if (endsIfDropped && model.getObjectiveValue() === 0) break;
      yield 0;
    }
    return false;
  }

  private setFailures(isRemoved: Uint8Array): void {
    const { system, model, layout } = this;
    for (let link = 0; link < this.isLinkOut.length; link++) {
      const isOut = Number(isLinkOut(system, isRemoved, link) || system.capacity[link] === 0);
      if (isOut !== this.isLinkOut[link]) layout.setLink(model, link, (this.isLinkOut[link] = isOut) > 0);
    }
    for (let node = 0; node < this.isNodeOut.length; node++) {
      const isOut = Number(isNodeOut(system, isRemoved, node));
      if (isOut !== this.isNodeOut[node]) layout.setNode(model, node, (this.isNodeOut[node] = isOut) > 0);
    }
  }
}
