import { pairsAmong } from '../../graph/components';
import { Annealing } from './annealing';
import { bisectionStart } from './bisection';
import { Chooser } from './chooser';
import { hubStart, regionStart } from './starts';
import type { Workshop } from './workshop';

/** How one annealing begins. */
export interface Recipe {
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

export function freshRecipes(): Chooser<Recipe> {
  return new Chooser<Recipe>({
    start: ['bisection', 'hubs', 'regions'],
    oversize: [1, 1.2, 1.6],
    heat: [0.3, 0.15, 0.6, 1.2],
    ...common,
  });
}

export function refiningRecipes(): Chooser<Recipe> {
  return new Chooser<Recipe>({
    start: ['parent', 'overlay', 'split'],
    oversize: [1, 1.04, 1.2],
    heat: [0.1, 0.07, 0.14, 0.2, 0.4, 0.9],
    ...common,
  });
}

/** Sets up an annealing. The starts that refine need a parent, and `overlay` a rival as well. */
export function beginAnnealing(workshop: Workshop, recipe: Recipe, work: number, parents: Int32Array[]): Annealing {
  const { residual, greedy, budget } = workshop;
  const startTarget = budget * recipe.oversize;
  residual.reset(startingNodes(workshop, recipe, parents));
  const keepsSurplus = recipe.start !== 'hubs' && recipe.start !== 'overlay';
  if (!keepsSurplus) greedy.restoreDownTo(startTarget);
  // Between large regions any one node holds back a merger, and is worth far more than a node's share of a border.
  const borderPrice = (2 * residual.pairs) / (residual.spent || budget);
  const price = Math.max(1 / workshop.typicalCost, Math.min(greedy.priceAtRank(0.05), borderPrice));
  const schedule = {
    work,
    startHeat: recipe.heat,
    stiffness: recipe.stiffness,
    removals: recipe.removals,
    price,
    progress: 0,
  };
  return new Annealing(
    workshop,
    { ...schedule, startTarget: Math.max(startTarget, residual.spent) },
    residual.removed.copy(),
  );
}

function startingNodes(workshop: Workshop, recipe: Recipe, [parent, rival]: Int32Array[]): Int32Array {
  const { weighted, random } = workshop;
  switch (recipe.start) {
    case 'hubs':
      return hubStart(weighted, Infinity, random);
    case 'regions':
      return regionStart(weighted, randomRegionCount(workshop), random);
    case 'bisection':
      return bisectionStart(workshop.residual, workshop.budget * recipe.oversize, random);
    case 'parent':
      return parent;
    case 'overlay':
      return Int32Array.from(new Set([...parent, ...rival]));
    case 'split':
      return splitComponent(workshop, parent);
  }
}

function randomRegionCount({ budget, typicalCost, random, weighted }: Workshop): number {
  const most = Math.min(weighted.graph.nodeCount, budget / typicalCost) / 8;
  return Math.max(2, Math.round(2 * most ** random.fraction()));
}

/** The nodes of one of the parent's components, drawn by its pairs. */
function drawComponent({ residual, random }: Workshop, parent: Int32Array): Int32Array {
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
function splitComponent(workshop: Workshop, parent: Int32Array): Int32Array {
  const { weighted, random } = workshop;
  const members = drawComponent(workshop, parent);
  return Int32Array.from(new Set([...parent, ...regionStart(weighted, 2 + random.below(2), random, members)]));
}
