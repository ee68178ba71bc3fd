import type { Steps } from '../../basics/steps';
import { Hierarchy } from '../multilevel/hierarchy';
import { annealStage } from './annealing-stage';
import { HeldPairs } from './held-pairs';
import { KnownCuts } from './known-cuts';
import type { Operators } from './operators';
import type { AnnealingParameters } from './parameters';

/** The cycles number the root of the work, in so many passes over the graph. */
const PASSES_PER_CYCLE = 5.5;
const MAX_CYCLES = 12;
/** Up to so many more follow while the spending misses the budget by more than this. */
const EXTRA_CYCLES = 2;
const TOLERATED_MISS = 0.15;
/** A state that misses it by more has the wrong parts, and the next cycle starts afresh. */
const USABLE_MISSES = { least: -0.5, most: 1, mostAfterMending: 0.3 };
/** Without a parent this share of the cycles starts afresh, since no later cycle mends a poor core. */
const FRESH_SHARE = 0.6;
/** Shares of the work: for the clusters within a cycle, and for the choice among known cuts. */
const CLUSTER_SHARE = 0.4;
const CHOICE_SHARE = 0.2;
/** Coarsening ends when all nets cost this share of the budget. */
const DEPTH = 0.7;
/** A cluster weighs at most this share of a component that holds all the pairs. */
const HEAVIEST_CLUSTER = 0.7;
const PASSES_PER_STAGE = 7;
const END_HEAT = 0.1;
/** A frozen state overrates the price. So the elasticity is at most this times the logarithm of all that is gained. */
const ELASTICITY_PER_GAIN = 2.3;
/** The weight of the latest cycle in the elasticity. */
const SMOOTHING = 0.35;

/** Removed nodes that need not fit the budget. */
export interface State {
  readonly nodes: Int32Array;
  readonly pairs: number;
  readonly spent: number;
}

export interface Incumbent {
  pairs(): number;
  /** Repairs the nodes, and keeps them if they are better. */
  offer(nodes: Int32Array): void;
}

/**
 * Cycles that each coarsen the graph, and anneal it from the coarsest clusters down to single nodes. A cycle holds the
 * pairs at a level and spends as little as it can; what it spends beside the budget sets the level of the next.
 */
export class MultilevelStart {
  /** By how many percent the pairs fall for one percent more budget; 0 before the first cycle. */
  elasticity = 0;
  private readonly knownCuts: KnownCuts;

  constructor(
    private readonly operators: Operators,
    private readonly incumbent: Incumbent,
  ) {
    this.knownCuts = new KnownCuts(operators);
  }

  /** The first cycle keeps the components of the parents apart. */
  *cycling(parameters: AnnealingParameters, work: number, parents: Int32Array[]): Steps<State> {
    const { operators, incumbent, knownCuts } = this;
    const count = Math.min(MAX_CYCLES, Math.round(Math.sqrt(work / operators.size / PASSES_PER_CYCLE)) || 1);
    const freshCount = parents.length > 0 ? 0 : Math.round(FRESH_SHARE * count);
    let best = parents.length > 0 ? this.stateOf(parents[0]) : undefined;
    let mates = parents.slice(1);
    let mostMiss = USABLE_MISSES.most;
    for (let cycle = 0; !best || cycle < count + (Math.abs(this.missOf(best)) > TOLERATED_MISS ? EXTRA_CYCLES : 0);) {
      const miss = best ? this.missOf(best) : 0;
      const isUsable = cycle++ >= freshCount && miss > USABLE_MISSES.least && miss < mostMiss;
      const kept = best && isUsable ? [best.nodes, ...mates] : [];
      const level = best
        ? Math.min(this.shifted(best.pairs, Math.max(-1, Math.min(1.5, miss))), this.shifted(incumbent.pairs(), 0.1))
        : undefined;
      const found = yield* this.cycle(parameters, work / count, kept, level);
      mostMiss = kept.length > 0 ? USABLE_MISSES.mostAfterMending : USABLE_MISSES.most;
      if (knownCuts.isWorthwhile) knownCuts.add(found.nodes);
      // A repair takes long, and rarely saves a state that overspends.
      const margin = found.spent > operators.budget ? this.missOf(found) + 0.2 : 0;
      if (this.shifted(found.pairs, margin) < incumbent.pairs()) incumbent.offer(found.nodes);
      const isBetter =
        !best || best.nodes === parents[0] || this.valueOf(found) < this.shifted(this.valueOf(best), 0.01);
      mates = kept.length > 0 || !best ? [] : [isBetter ? best.nodes : found.nodes];
      if (isBetter) best = found;
    }
    if (!knownCuts.isWorthwhile) return best;
    const chosen = this.stateOf(yield* knownCuts.choosing(incumbent.pairs(), CHOICE_SHARE * work));
    if (chosen.pairs < incumbent.pairs()) incumbent.offer(chosen.nodes);
    return best.spent > operators.budget || chosen.pairs < this.valueOf(best) ? chosen : best;
  }

  private stateOf(nodes: Int32Array): State {
    const { residual } = this.operators;
    residual.reset(nodes);
    return { nodes, pairs: residual.pairs, spent: residual.spent };
  }

  /** Where the whole budget parts few pairs, all steps between levels are as much smaller. */
  private shifted(pairs: number, exponent: number): number {
    return pairs * Math.exp(exponent * Math.min(1, this.elasticity));
  }

  /** The shift of its pairs that would bring a state to the budget. */
  private missOf({ spent }: State): number {
    return Math.max(-2, Math.max(1, this.elasticity) * Math.log(spent / this.operators.budget));
  }

  /** Its pairs at the budget, by a cautious guess. */
  private valueOf(state: State): number {
    const miss = this.missOf(state);
    return this.shifted(state.pairs, miss + 0.3 * Math.abs(miss));
  }

  private *cycle(parameters: AnnealingParameters, work: number, parents: Int32Array[], given?: number): Steps<State> {
    const { operators, incumbent } = this;
    const { residual, budget, typicalCost, random } = operators;
    // Even where no cut is known yet, a node is worth its own pairs.
    const leastGain = (2 * budget) / typicalCost / residual.graph.nodeCount;
    const gain = Math.max(leastGain, Math.log(operators.intactPairs / incumbent.pairs()));
    // The first cycle knows only a greedy answer, aims far below it, and aims lower still while it spends too little.
    const isProbing = this.elasticity === 0;
    if (isProbing) this.elasticity = Math.min(2, 4 * gain);
    const highest = Math.max(given ?? this.shifted(incumbent.pairs(), isProbing ? -1 : -0.1), 1e-3 * incumbent.pairs());
    const hierarchy = new Hierarchy(residual, parents, random);
    yield* hierarchy.coarsening({ netCost: DEPTH * budget, clusterWeight: HEAVIEST_CLUSTER * Math.sqrt(2 * highest) });
    let level = highest;
    const clustered = yield* hierarchy.refining(CLUSTER_SHARE * work, typicalCost, (stage) => {
      const { annealer, coarseness, heat, netCost, workEnd } = stage;
      const undershoot = parents.length > 0 ? parameters.undershoot * coarseness : 0;
      const energy = new HeldPairs(this.shifted(level, -undershoot), this.elasticity, budget);
      energy.leastSpent = budget * (0.85 + 0.5 * coarseness);
      energy.temperature = parameters.clusterHeat * heat * typicalCost;
      while (annealer.work < workEnd) annealer.sweep(energy, random);
      if (!isProbing) return;
      // Borders on the coarsest level cost about twice what they will.
      const excess = Math.log(annealer.spent / Math.min(0.85 * netCost, budget * (1.15 + coarseness)));
      const steered = this.shifted(level, Math.max(-0.2, Math.min(0.2, 0.3 * excess)));
      level = Math.min(highest, Math.max(steered, this.shifted(annealer.pairs, -0.4)));
    });
    const energy = new HeldPairs(level, this.elasticity, budget);
    const found = yield* this.annealing(
      parameters,
      (1 - CLUSTER_SHARE) * work * operators.nodeShare,
      clustered,
      energy,
    );
    const measured = (energy.priceAt(found.pairs) * found.spent) / Math.max(found.pairs, 1e-3 * level);
    const mostElasticity = ELASTICITY_PER_GAIN * Math.max(gain, Math.log(operators.intactPairs / level));
    const bounded = Math.max(Math.min(1, gain), Math.min(mostElasticity, measured));
    this.elasticity *= (bounded / this.elasticity) ** SMOOTHING;
    return found;
  }

  private *annealing(parameters: AnnealingParameters, work: number, start: Int32Array, held: HeldPairs): Steps<State> {
    const { softBudget, budget, size } = this.operators;
    const { heat, removals } = parameters;
    const stages = Math.max(3, Math.round(work / (PASSES_PER_STAGE * size)));
    // As stiff as the hold, or the price would swing from sweep to sweep.
    const stiffness = (3 * Math.max(1, this.elasticity)) / budget;
    let nodes = start;
    for (let stage = 0; stage < stages; stage++) {
      Object.assign(softBudget, {
        held,
        stiffness,
        removals,
        heat: heat * (END_HEAT / heat) ** (stage / (stages - 1)),
      });
      nodes = annealStage(this.operators, nodes, work / stages, parameters).removed.copy();
      softBudget.held = undefined;
      yield 0;
    }
    return this.stateOf(nodes);
  }
}
