import { pairsAmong } from '../../graph/components';
import { Annealing } from './annealing';
import { bisectionStart } from '../starts/bisection';
import { Bandit } from './bandit';
import { hubStart } from '../starts/hubs';
import { regionStart } from '../starts/regions';
import type { Operators } from './operators';

/** How one annealing begins. */
export interface AnnealingParameters {
  readonly start: 'hubs' | 'regions' | 'bisection' | 'parent' | 'overlay' | 'split';
  /** The first target as a multiple of the budget. More makes more, smaller components. */
  readonly oversize: number;
  readonly heat: number;
  readonly stiffness: number;
  /** Plain removals proposed per move of a removed node. */
  readonly removals: number;
  readonly mergeTwins: boolean;
}

const common = {
  stiffness: [0.3, 2],
  removals: [0.3, 2, 0.06],
  mergeTwins: [true, true, false],
};

export function freshParameters(): Bandit<AnnealingParameters> {
  return new Bandit<AnnealingParameters>({
    start: ['bisection', 'hubs', 'regions'],
    oversize: [1, 1.2, 1.6],
    heat: [0.3, 0.15, 0.6, 1.2],
    ...common,
  });
}

export function refiningParameters(): Bandit<AnnealingParameters> {
  return new Bandit<AnnealingParameters>({
    start: ['parent', 'overlay', 'split'],
    oversize: [1, 1.04, 1.2],
    heat: [0.1, 0.07, 0.14, 0.2, 0.4, 0.9],
    ...common,
  });
}

/** Sets up an annealing. The starts that refine need a parent, and `overlay` a mate as well. */
export function beginAnnealing(
  operators: Operators,
  parameters: AnnealingParameters,
  work: number,
  parents: Int32Array[],
): Annealing {
  const { residual, greedy, budget } = operators;
  const startTarget = budget * parameters.oversize;
  residual.reset(startingNodes(operators, parameters, parents));
  const keepsSurplus = parameters.start !== 'hubs' && parameters.start !== 'overlay';
  if (!keepsSurplus) greedy.restoreDownTo(startTarget);
  // Between large regions any one node holds back a merger, and is worth far more than a node's share of a border.
  const borderPrice = (2 * residual.pairs) / (residual.spent || budget);
  const price = Math.max(1 / operators.typicalCost, Math.min(greedy.priceAtRank(0.05), borderPrice));
  const schedule = {
    work,
    startHeat: parameters.heat,
    stiffness: parameters.stiffness,
    removals: parameters.removals,
    price,
    progress: 0,
  };
  return new Annealing(
    operators,
    { ...schedule, startTarget: Math.max(startTarget, residual.spent) },
    residual.removed.copy(),
  );
}

function startingNodes(
  operators: Operators,
  parameters: AnnealingParameters,
  [parent, mate]: Int32Array[],
): Int32Array {
  const { weighted, random } = operators;
  switch (parameters.start) {
    case 'hubs':
      return hubStart(weighted, Infinity, random);
    case 'regions':
      return regionStart(weighted, randomRegionCount(operators), random);
    case 'bisection':
      return bisectionStart(operators.residual, operators.budget * parameters.oversize, random);
    case 'parent':
      return parent;
    case 'overlay':
      return Int32Array.from(new Set([...parent, ...mate]));
    case 'split':
      return splitComponent(operators, parent);
  }
}

function randomRegionCount({ budget, typicalCost, random, weighted }: Operators): number {
  const most = Math.min(weighted.graph.nodeCount, budget / typicalCost) / 8;
  return Math.max(2, Math.round(2 * most ** random.fraction()));
}

/** The nodes of one of the parent's components, drawn by its pairs. */
function drawComponent({ residual, random }: Operators, parent: Int32Array): Int32Array {
  const { componentOf, componentSize } = residual;
  residual.reset(parent);
  let lot = random.fraction() * residual.pairs;
  const component = Math.max(
    0,
    componentSize.findIndex((size) => (lot -= pairsAmong(size)) < 0),
  );
  return componentOf.map((_, node) => node).filter((node) => componentOf[node] === component);
}

/** Cuts a component into two or three regions. */
function splitComponent(operators: Operators, parent: Int32Array): Int32Array {
  const { weighted, random } = operators;
  const members = drawComponent(operators, parent);
  return Int32Array.from(new Set([...parent, ...regionStart(weighted, 2 + random.below(2), random, members)]));
}
