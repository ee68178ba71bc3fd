import { costOf } from '../../graph/problem';
import { Annealing } from './annealing';
import { Chooser } from './chooser';
import { hubStart, regionStart } from './starts';
import type { Workshop } from './workshop';

/** How one annealing begins. */
export interface Recipe {
  readonly start: 'hubs' | 'regions' | 'fewRegions' | 'parent' | 'overlay' | 'split';
  /** The first target as a multiple of the budget. More makes more, smaller components. */
  readonly oversize: number;
  readonly heat: number;
  readonly stiffness: number;
  readonly mergeTwins: boolean;
}

const common = { stiffness: [0.3, 2], mergeTwins: [true, true, false] };

export function freshRecipes(): Chooser<Recipe> {
  return new Chooser<Recipe>({
    start: ['hubs', 'regions', 'fewRegions'],
    oversize: [1, 1.2, 1.6],
    heat: [0.15, 0.3, 0.6, 1.2],
    ...common,
  });
}

export function refiningRecipes(): Chooser<Recipe> {
  return new Chooser<Recipe>({
    start: ['parent', 'overlay', 'split'],
    oversize: [1, 1.04, 1.2],
    heat: [0.1, 0.17, 0.3, 0.6, 1.2],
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
  const price = Math.max(1, greedy.priceAtRank(0.05));
  const schedule = { work, startHeat: recipe.heat, stiffness: recipe.stiffness, price, progress: 0 };
  return new Annealing(workshop, { ...schedule, startTarget: Math.max(startTarget, residual.spent) }, residual.removed.copy());
}

function startingNodes(workshop: Workshop, recipe: Recipe, [parent, rival]: Int32Array[]): Int32Array {
  const { weighted, random } = workshop;
  switch (recipe.start) {
    case 'hubs':
      return hubStart(weighted, Infinity, random);
    case 'regions':
      return regionStart(weighted, randomRegionCount(workshop), random);
    case 'fewRegions':
      return regionsWithin(workshop, workshop.budget * recipe.oversize);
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

/** As many regions as the target pays for. In a flat network the borders grow with the root of their number. */
function regionsWithin({ weighted, random }: Workshop, target: number): Int32Array {
  let count = 8;
  let nodes = regionStart(weighted, count, random);
  for (let tries = 0; tries < 2; tries++) {
    const shortfall = Math.min(8, target / costOf(weighted.costs, nodes));
    const better = Math.round((1 + (Math.sqrt(count) - 1) * shortfall) ** 2);
    if (Math.max(2, better) === count) break;
    count = Math.max(2, Math.min(better, weighted.graph.nodeCount));
    nodes = regionStart(weighted, count, random);
  }
  return nodes;
}

/** Cuts one of the parent's larger components into two or three regions. */
function splitComponent({ weighted, residual, random }: Workshop, parent: Int32Array): Int32Array {
  const { componentOf, componentSize } = residual;
  residual.reset(parent);
  let lot = random.fraction() * residual.pairs;
  const component = componentSize.findIndex((size) => (lot -= (size * (size - 1)) / 2) < 0);
  const members = Int32Array.from(componentOf.keys()).filter((node) => componentOf[node] === component);
  return Int32Array.from(new Set([...parent, ...regionStart(weighted, 2 + random.below(2), random, members)]));
}
