import type { Flow, SupplySystem } from '../../damage/supply/system';

/**
 * What the searches and the prover see. Forced elements have failed already and are paid for, and one that may not be
 * removed costs Infinity. The objective is the demand served.
 */
export interface SupplyProblem {
  readonly goal: { readonly kind: 'supply'; readonly budget: number; readonly flow: Flow };
  readonly system: SupplySystem;
  readonly costs: Float64Array;
}
