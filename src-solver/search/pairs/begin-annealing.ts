import type { Steps } from '../../basics/steps';
import { bisectionStart } from '../starts/bisection';
import { hubStart } from '../starts/hubs';
import { Annealing } from './annealing';
import type { MultilevelStart } from './multilevel-start';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';
import { regrouping } from './regrouping';

/** The share of the work that a multilevel start takes. */
const START_SHARE = 0.6;
/** More heat than this would melt the borders that such a start has found. */
const MAX_HEAT_AFTER_START = 0.3;

/** Sets up an annealing. The starts that refine need a parent, and `overlay` and `combine` a second one. */
export function* beginAnnealing(
  operators: Operators,
  multilevel: MultilevelStart,
  parameters: AnnealingParameters,
  work: number,
  parents: Int32Array[],
): Steps<Annealing> {
  const { residual, greedy, budget } = operators;
  const { start, heat, stiffness, removals, branchShare, flowShare } = parameters;
  const schedule = { stiffness, removals, branchShare, flowShare, progress: 0 };
  const nodeWork = work * operators.nodeShare;
  if ((start === 'multilevel' || start === 'combine') && operators.parts.multilevel) {
    const kept = parents.slice(0, start === 'combine' ? 2 : 1);
    const { nodes, pairs, spent } = yield* multilevel.cycling(parameters, START_SHARE * work, kept);
    const price = Math.max(operators.softBudget.lowestPrice, (multilevel.elasticity * pairs) / budget);
    const rest = { work: (1 - START_SHARE) * nodeWork, startHeat: Math.min(heat, MAX_HEAT_AFTER_START), price };
    return new Annealing(operators, { ...schedule, ...rest, startTarget: spent }, [nodes]);
  }
  if (start === 'regroup' && operators.parts.multilevel) {
    residual.reset(parents[0]);
    const effort = { work: START_SHARE * work, price: estimatePrice(operators) };
    const nodes = yield* regrouping(operators, parameters, effort, parents);
    residual.reset(nodes);
    const rest = { work: (1 - START_SHARE) * nodeWork, startHeat: Math.min(heat, MAX_HEAT_AFTER_START) };
    return new Annealing(operators, { ...schedule, ...rest, startTarget: budget, price: estimatePrice(operators) }, [
      nodes,
    ]);
  }
  const target = budget * parameters.oversize;
  residual.reset(startingNodes(operators, start, parents));
  greedy.restoreDownTo(target);
  const price = estimatePrice(operators);
  const whole = { work: nodeWork, startHeat: heat, startTarget: Math.max(target, residual.spent), price };
  return new Annealing(operators, { ...schedule, ...whole }, [residual.removed.copy()]);
}

/** What a unit of budget is worth in the residual graph as it is. */
function estimatePrice({ residual, greedy, budget, softBudget }: Operators): number {
  // Between large regions any one node holds back a merger, and is worth far more than a node's share of a border.
  const borderPrice = (2 * residual.pairs) / (residual.spent || budget);
  return Math.max(softBudget.lowestPrice, Math.min(greedy.priceAtRank(0.05), borderPrice));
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
