import type { Steps } from '../../basics/steps';
import { CoarseGraph } from '../multilevel/coarse-graph';
import { Hierarchy, type Stage } from '../multilevel/hierarchy';
import { WORK_PER_STEP, type Candidate, type Search } from '../search';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';

/** On a flat network the price of a node falls about with this power of the spending. */
const PRICE_ELASTICITY = 1.5;
/** The price is steered by stage and not by sweep, or it would outrun the few moves of a coarse level. */
const STEERINGS_PER_STAGE = 2;
/** A level whose nets cost this many budgets gets a whole search of its own, if it is so many times smaller than the graph. */
const SEARCHED_DEPTH = 60;
const MIN_SHRINKAGE = 3;
/** With more nets that search would not get far, and would take much memory. */
const MAX_SEARCHED_NETS = 60_000;
/** That search may overspend up to this factor, since the finer levels make its cuts cheaper. They need little heat. */
const MAX_SEARCHED_OVERSIZE = 1.15;
const HEAT_AFTER_SEARCH = 0.12;
/** Its work, and that of the finer levels, as shares of the start's. Coarsening a large graph is dear, so it gets more than all. */
const SEARCHED_SHARE = 1.5;
const SHARE_AFTER_SEARCH = 0.3;

interface Effort {
  readonly work: number;
  /** What a unit of budget is worth, if that is known. */
  readonly price?: number;
}

/** Coarsens the graph within the components of the parents, and solves it from the coarsest level back to the finest. */
export function* multilevelStart(
  operators: Operators,
  parameters: AnnealingParameters,
  { work, price }: Effort,
  parents: Int32Array[],
): Steps<Int32Array> {
  const { residual, budget, typicalCost, random, createSearch, weighted } = operators;
  const searchedNets = (SEARCHED_DEPTH * budget) / typicalCost;
  const isBudgetSmall = searchedNets < Math.min(MAX_SEARCHED_NETS, weighted.graph.nodeCount / MIN_SHRINKAGE);
  if (!parameters.searchesCoarsest || !isBudgetSmall || !createSearch) {
    const hierarchy = new Hierarchy(residual, parents, random);
    yield* hierarchy.coarsening({ netCost: parameters.depth * budget, clusterWeight: Infinity });
    return yield* hierarchy.refining(
      hierarchy.parentLabels.at(0),
      work,
      typicalCost,
      stageAnnealer(operators, parameters, price),
    );
  }

  // Coarsening blurs narrow passages, so the minimum cuts that are known are kept whole.
  const hierarchy = new Hierarchy(residual, [...parents, operators.knownCuts.nodes()], random);
  yield* hierarchy.coarsening({ netCost: SEARCHED_DEPTH * budget, clusterWeight: Infinity });
  const oversize = Math.min(parameters.oversize, MAX_SEARCHED_OVERSIZE);
  const coarse = new CoarseGraph(hierarchy.coarsest, oversize * budget);
  const search = createSearch({ ...coarse.weighted, goal: { kind: 'pairs', budget: oversize * budget } });
  for (const labels of hierarchy.parentLabels) search.adopt(coarse.cutNets(labels));
  const labels = coarse.labelsWithout(yield* running(search, SEARCHED_SHARE * work, operators));
  const anneal = stageAnnealer(
    operators,
    { ...parameters, oversize: 1, clusterHeat: HEAT_AFTER_SEARCH },
    price,
    oversize * budget,
  );
  return yield* hierarchy.refining(labels, SHARE_AFTER_SEARCH * work, typicalCost, anneal);
}

function stageAnnealer(
  operators: Operators,
  parameters: AnnealingParameters,
  firstPrice?: number,
  ceiling = Infinity,
): (stage: Stage) => void {
  const { softBudget, budget, typicalCost, random } = operators;
  const priceAt = (spent: number): number => softBudget.priceAt(spent);
  let price = firstPrice;
  return ({ annealer, coarseness, heat, workEnd }) => {
    softBudget.price = price ?? (annealer.pairs / budget) * Math.max(1, annealer.spent / budget) ** PRICE_ELASTICITY;
    softBudget.target = budget * (1 + (parameters.oversize - 1) * coarseness);
    softBudget.stiffness = parameters.stiffness / Math.sqrt(budget * typicalCost);
    softBudget.heat = parameters.clusterHeat * heat;
    const energy = { pairFactor: 1, cap: Infinity, ceiling, temperature: softBudget.temperature, priceAt };
    while (annealer.work < workEnd) annealer.sweep(energy, random);
    for (let steering = 0; steering < STEERINGS_PER_STAGE; steering++) softBudget.steer(annealer.spent);
    price = softBudget.price;
  };
}

function* running(search: Search, work: number, { residual }: Operators): Steps<Int32Array> {
  for (let done = 0; done < work; done += WORK_PER_STEP) {
    search.step();
    search.takeFinds();
    residual.work += WORK_PER_STEP;
    yield done / work;
  }
  return (search.best() as Candidate).removed;
}
