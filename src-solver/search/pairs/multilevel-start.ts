import type { Steps } from '../../graph/steps';
import { CoarseGraph } from '../multilevel/coarse-graph';
import { Hierarchy } from '../multilevel/hierarchy';
import { WORK_PER_STEP, type Candidate } from '../search';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';

/** On a flat network the price of a node falls about with this power of the spending. */
const PRICE_ELASTICITY = 1.5;
/** The price is steered by stage and not by sweep, or it would outrun the few moves of a coarse level. */
const STEERINGS_PER_STAGE = 2;
/** A level whose nets cost this many budgets still holds most good cuts. */
const SEARCHED_DEPTH = 60;
/** Such a level gets a whole search of its own if it is at least this many times smaller than the graph. */
const MIN_SHRINKAGE = 3;
const SEARCHED_SHARE = 0.85;
/** The finer levels then only straighten its borders. */
const HEAT_AFTER_SEARCH = 0.1;

/** Whether the budget is so small beside the graph that a coarse level can stand in for it. */
export function hasSmallBudget({ weighted, budget, typicalCost }: Operators): boolean {
  return MIN_SHRINKAGE * SEARCHED_DEPTH * budget < typicalCost * weighted.graph.nodeCount;
}

/** Anneals ever finer clusters, for about this much work. With parents it starts at the soft budget's price. */
export function* multilevelStart(operators: Operators, parameters: AnnealingParameters, work: number, parents: Int32Array[]): Steps<Int32Array> {
  const { residual, softBudget, budget, typicalCost, random } = operators;
  const hierarchy = new Hierarchy(residual, parents, random);
  const createSearch = parameters.searchesCoarsest && hasSmallBudget(operators) && operators.createSearch;
  const isSearched = Boolean(createSearch);
  yield* hierarchy.coarsening({ netCost: (isSearched ? SEARCHED_DEPTH : parameters.depth) * budget, clusterWeight: Infinity });
  const labels = createSearch ? yield* searchCoarsest(operators, createSearch, hierarchy, SEARCHED_SHARE * work) : hierarchy.parentLabels.at(0);
  const [oversize, startHeat] = isSearched ? [1, HEAT_AFTER_SEARCH] : [parameters.oversize, parameters.clusterHeat];
  const priceAt = (spent: number): number => softBudget.priceAt(spent);
  let hasPrice = parents.length > 0;
  return yield* hierarchy.refining(labels, isSearched ? (1 - SEARCHED_SHARE) * work : work, typicalCost, ({ annealer, coarseness, heat, workEnd }) => {
    if (!hasPrice) softBudget.price = (annealer.pairs / budget) * Math.max(1, annealer.spent / budget) ** PRICE_ELASTICITY;
    hasPrice = true;
    softBudget.target = budget * (1 + (oversize - 1) * coarseness);
    softBudget.stiffness = parameters.stiffness / Math.sqrt(budget * typicalCost);
    softBudget.heat = startHeat * heat;
    const energy = { pairFactor: 1, cap: Infinity, ceiling: isSearched ? budget : Infinity, temperature: softBudget.temperature, priceAt };
    while (annealer.work < workEnd) annealer.sweep(energy, random);
    for (let steering = 0; steering < STEERINGS_PER_STAGE; steering++) softBudget.steer(annealer.spent);
  });
}

function* searchCoarsest({ budget, residual }: Operators, createSearch: NonNullable<Operators['createSearch']>, hierarchy: Hierarchy, work: number): Steps<Int32Array> {
  const coarse = new CoarseGraph(hierarchy.coarsest);
  const costs = coarse.weighted.costs.map((cost) => (cost <= budget ? cost : Infinity));
  const search = createSearch({ ...coarse.weighted, costs, goal: { kind: 'pairs', budget } });
  for (const labels of hierarchy.parentLabels) search.adopt(coarse.cutNets(labels));
  for (let done = 0; done < work; done += WORK_PER_STEP) {
    search.step();
    search.takeFinds();
    residual.work += WORK_PER_STEP;
    yield 0;
  }
  return coarse.labelsWithout((search.best() as Candidate).removed);
}
