import type { Steps } from '../../graph/steps';
import { hubStart } from '../starts/hubs';
import { regionStart } from '../starts/regions';
import { Annealing } from './annealing';
import { multilevelStart } from './multilevel-start';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';

/** An annealing of a good solution starts at no less than this share of the price that is known to suit the graph. */
const KNOWN_PRICE_SHARE = 0.7;
/** The share of the work that a multilevel start takes. */
const MULTILEVEL_SHARE = 0.6;
/** More heat than this would melt the borders that a multilevel start has found. */
const MAX_HEAT_AFTER_MULTILEVEL = 0.3;

/** Sets up an annealing. The starts that refine need a parent, and `overlay` and `combine` a second one. */
export function* beginAnnealing(
  operators: Operators,
  parameters: AnnealingParameters,
  work: number,
  parents: Int32Array[],
): Steps<Annealing> {
  const { residual, greedy, softBudget, budget } = operators;
  const { start, heat, stiffness, removals, branchShare } = parameters;
  const schedule = { work, startHeat: heat, stiffness, removals, branchShare, progress: 0 };
  if (start === 'multilevel' || start === 'combine') {
    if (parents.length > 0) {
      residual.reset(parents[0]);
      softBudget.price = Math.max(estimatePrice(operators), KNOWN_PRICE_SHARE * operators.knownPrice);
    }
    const nodes = yield* multilevelStart(
      operators,
      parameters,
      MULTILEVEL_SHARE * work,
      parents.slice(0, start === 'combine' ? 2 : 1),
    );
    residual.reset(nodes);
    const rest = { work: (1 - MULTILEVEL_SHARE) * work, startHeat: Math.min(heat, MAX_HEAT_AFTER_MULTILEVEL) };
    return new Annealing(
      operators,
      { ...schedule, ...rest, price: Math.max(estimatePrice(operators), KNOWN_PRICE_SHARE * operators.knownPrice), startTarget: budget },
      nodes,
    );
  }
  const startTarget = budget * parameters.oversize;
  residual.reset(startingNodes(operators, parameters, parents));
  if (start === 'hubs' || start === 'overlay') greedy.restoreDownTo(startTarget);
  const price = Math.max(estimatePrice(operators), parents.length > 0 && residual.spent < 1.01 * budget ? KNOWN_PRICE_SHARE * operators.knownPrice : 0);
  return new Annealing(
    operators,
    { ...schedule, price, startTarget: Math.max(startTarget, residual.spent) },
    residual.removed.copy(),
  );
}

/** What a unit of budget is worth in the residual graph as it is. */
function estimatePrice({ residual, greedy, budget, softBudget }: Operators): number {
  // Between large regions any one node holds back a merger, and is worth far more than a node's share of a border.
  const borderPrice = (2 * residual.pairs) / (residual.spent || budget);
  return Math.max(softBudget.lowestPrice, Math.min(greedy.priceAtRank(0.05), borderPrice));
}

function startingNodes(
  operators: Operators,
  { start }: AnnealingParameters,
  [parent, mate]: Int32Array[],
): Int32Array {
  const { weighted, random } = operators;
  switch (start) {
    case 'hubs':
      return hubStart(weighted, Infinity, random);
    case 'regions':
      return regionStart(weighted, randomRegionCount(operators), random);
    case 'overlay':
      return Int32Array.from(new Set([...parent, ...mate]));
    case 'split':
      return splitComponent(operators, parent);
    default:
      return parent;
  }
}

function randomRegionCount({ budget, typicalCost, random, weighted }: Operators): number {
  const most = Math.min(weighted.graph.nodeCount, budget / typicalCost) / 8;
  return Math.max(2, Math.round(2 * most ** random.fraction()));
}

/** Cuts one of the parent's components, drawn by its pairs, into two or three regions. */
function splitComponent({ weighted, residual, random }: Operators, parent: Int32Array): Int32Array {
  const { componentOf, componentSize } = residual;
  residual.reset(parent);
  let lot = random.fraction() * componentSize.reduce((sum, size) => sum + size * size, 0);
  const component = Math.max(
    0,
    componentSize.findIndex((size) => (lot -= size * size) < 0),
  );
  const members = componentOf.map((_, node) => node).filter((node) => componentOf[node] === component);
  return Int32Array.from(new Set([...parent, ...regionStart(weighted, 2 + random.below(2), random, members)]));
}
