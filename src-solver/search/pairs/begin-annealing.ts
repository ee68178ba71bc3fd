import type { Steps } from '../../basics/steps';
import { bisectionStart } from '../starts/bisection';
import { hubStart } from '../starts/hubs';
import { Annealing } from './annealing';
import { multilevelStart } from './multilevel-start';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';
import { Recutting } from './recutting';

/** The share of the work that a start by clusters or by flows takes. */
const START_SHARE = 0.55;
/** Flows take a pass for each node of a cut, so a fresh start under a larger budget cuts by clusters instead. */
const MAX_FRESH_CUT = 300;
/** More heat than this would melt the borders that such a start has found. */
const MAX_HEAT_AFTER_START = 0.3;
/** An annealing of a good solution starts at no less than this share of the price that is known to suit the graph. */
const KNOWN_PRICE_SHARE = 0.7;

/** Sets up an annealing. The starts that refine need a parent, and `overlay` and `combine` a second one. */
export function* beginAnnealing(
  operators: Operators,
  parameters: AnnealingParameters,
  work: number,
  parents: Int32Array[],
): Steps<Annealing> {
  const { residual, greedy, budget } = operators;
  const { start, heat, stiffness, removals, branchShare, flowShare } = parameters;
  const schedule = { stiffness, removals, branchShare, flowShare, progress: 0 };
  const searching = searchedStart(operators, parameters, START_SHARE * work, parents);
  if (searching) {
    const nodes = yield* searching;
    residual.reset(nodes);
    const rest = {
      work: (1 - START_SHARE) * work,
      startHeat: Math.min(heat, MAX_HEAT_AFTER_START),
      startTarget: budget,
    };
    return new Annealing(operators, { ...schedule, ...rest, price: estimatePrice(operators, true) }, [nodes]);
  }
  const target = budget * parameters.oversize;
  residual.reset(startingNodes(operators, start, parents));
  greedy.restoreDownTo(target);
  const price = estimatePrice(operators, parents.length > 0 && residual.spent < 1.01 * budget);
  const whole = { work, startHeat: heat, startTarget: Math.max(target, residual.spent), price };
  return new Annealing(operators, { ...schedule, ...whole }, [residual.removed.copy()]);
}

/** The starts that move whole borders, and take a share of the work for it. */
function searchedStart(
  operators: Operators,
  parameters: AnnealingParameters,
  work: number,
  parents: Int32Array[],
): Steps<Int32Array> | undefined {
  const { start } = parameters;
  const isTooMuchToCut = parents.length === 0 && operators.budget > MAX_FRESH_CUT * operators.typicalCost;
  if (start === 'flows' && !isTooMuchToCut)
    return new Recutting(operators).improving(parents[0] ?? new Int32Array(0), work);
  if (start !== 'multilevel' && start !== 'combine' && start !== 'flows') return undefined;
  operators.residual.reset(parents[0] ?? []);
  const price = parents.length > 0 ? estimatePrice(operators, true) : undefined;
  return multilevelStart(operators, parameters, { work, price }, parents.slice(0, start === 'combine' ? 2 : 1));
}

/** What a unit of budget is worth in the residual graph as it is. */
function estimatePrice(
  { residual, greedy, budget, softBudget, knownPrice }: Operators,
  isGoodSolution: boolean,
): number {
  // Between large regions any one node holds back a merger, and is worth far more than a node's share of a border.
  const borderPrice = (2 * residual.pairs) / (residual.spent || budget);
  const least = Math.max(softBudget.lowestPrice, isGoodSolution ? KNOWN_PRICE_SHARE * knownPrice : 0);
  return Math.max(least, Math.min(greedy.priceAtRank(0.05), borderPrice));
}

function startingNodes(
  operators: Operators,
  start: AnnealingParameters['start'],
  [parent, mate]: Int32Array[],
): Int32Array {
  const { weighted, residual, budget, hubBudget, random } = operators;
  if (parent) return start === 'overlay' ? Int32Array.from(new Set([...parent, ...mate])) : parent;
  return start === 'halving' ? bisectionStart(residual, budget, random) : hubStart(weighted, hubBudget, random);
}
