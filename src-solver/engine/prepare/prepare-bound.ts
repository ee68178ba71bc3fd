import type { BoundGoal, BoundProblem } from '../../bounds/problem';
import { withoutEdgesAt } from '../../damage/elements';
import { pairsWithinHops } from '../../damage/hops/close-pairs';
import { rulesOf } from '../../damage/list';
import { costOf, spendingLimit, type Problem } from '../../damage/problem';
import { findComponents, weightedPairs } from '../../graph/components';
import type { Adjacency } from '../../graph/graph';
import type { Candidate } from '../../search/search';
import type { PreparedProof } from '../methods';
import { asNodeRemoval, rescaledGoal } from './node-removal';
import { ScaledAmounts } from './scaled-amounts';

/**
 * A problem as the prover sees it, and the way between its figures and the user's. The searches' problem will not do: it is
 * rounded so that its answers are safe, which is the wrong way for a bound.
 */
export class PreparedBound implements PreparedProof {
  readonly forProver: BoundProblem;
  /** The objective is a sum of costs, or of products of two weights. */
  private readonly summed: { amounts: ScaledAmounts; power: 1 | 2 };
  /** What the settled nodes, or the pairs that no removal can part, add to every objective. */
  private readonly settledObjective: number;

  /** `objective` is that of any answer. */
  constructor(problem: Problem, objective: number) {
    const rules = rulesOf(problem.goal);
    const { graph, edgeLength, costs: trueCosts, weights: trueWeights, settled } = asNodeRemoval(problem);
    const settledCost = costOf(trueCosts, settled);
    const spendable = spendingLimit(rules.budget ?? Infinity) * (1 + 4 * Number.EPSILON) - settledCost;
    for (const node of settled) [trueCosts[node], trueWeights[node]] = [Infinity, 0];
    // A node that costs nothing and is not settled has no edge, so its removal changes nothing.
    const costs = new ScaledAmounts(trueCosts.map((cost) => (cost > 0 && cost <= spendable ? cost : Infinity)));
    const remaining = withoutEdgesAt(graph, settled);
    const isCap = rules.cap !== undefined;
    const hops = rules.hops && rules.hops * edgeLength;
    const fixedPairs = isCap || !problem.weights ? 0 : takeFixedPairs(remaining, costs.values, trueWeights, hops);
    const weights = new ScaledAmounts(trueWeights);
    const { amounts, power } = (this.summed = isCap ? { amounts: costs, power: 1 } : { amounts: weights, power: 2 });
    this.settledObjective = isCap ? settledCost : fixedPairs;
    const limit =
      rules.cap === undefined ? costs.limit(Math.max(0, spendable)) : weights.limit(spendingLimit(rules.cap));
    this.forProver = {
      graph: remaining,
      costs: costs.values,
      weights: weights.values,
      goal: rescaledGoal(problem.goal, edgeLength, limit) as BoundGoal,
      granularity: amounts.granularity(power, amounts.toValue(objective - (isCap ? 0 : fixedPairs), power)),
      resolution: amounts.resolution(power),
    };
  }

  toProver({ objective, removed }: Candidate): Candidate {
    const { amounts, power } = this.summed;
    const { costs, granularity } = this.forProver;
    const nodes = removed.filter((node) => costs[node] < Infinity);
    const value =
      power === 1 ? costOf(costs, nodes) : amounts.toValue(Math.max(0, objective - this.settledObjective), power);
    return { objective: granularity > 0 ? Math.round(value / granularity) * granularity : value, removed: nodes };
  }

  fromProver(bound: number): number {
    return this.summed.amounts.toAmount(bound, this.summed.power) + this.settledObjective;
  }
}

/**
 * Returns the pairs of the components in which nothing can be removed, and makes their weights 0. Heavy ones would
 * otherwise use up the digits that the proof needs for the rest.
 */
function takeFixedPairs(graph: Adjacency, costs: Float64Array, weights: Float64Array, hops?: number): number {
  const components = findComponents(graph);
  const { componentOf, sizes } = components;
  const canChange = new Uint8Array(sizes.length);
  componentOf.forEach((component, node) => costs[node] < Infinity && (canChange[component] = 1));
  const fixed = weights.map((weight, node) => (canChange[componentOf[node]] ? 0 : weight));
  fixed.forEach((weight, node) => weight > 0 && (weights[node] = 0));
  return hops === undefined ? weightedPairs(components, fixed) : pairsWithinHops(graph, [], hops, fixed);
}
