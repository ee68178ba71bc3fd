import type { BoundGoal, BoundProblem } from '../../bounds/problem';
import { withoutEdgesAt } from '../../damage/elements';
import { rulesOf } from '../../damage/list';
import { costOf, spendingLimit, type Problem } from '../../damage/problem';
import type { Candidate } from '../../search/search';
import { asNodeRemoval } from './node-removal';
import { ScaledAmounts } from './scaled-amounts';

/**
 * A problem as the prover sees it, and the way between its figures and the user's. The searches' problem will not do: it is
 * rounded so that its answers are safe, which is the wrong way for a bound.
 */
export class PreparedBound {
  readonly forProver: BoundProblem;
  /** The objective is a sum of costs, or of products of two weights. */
  private readonly summed: { amounts: ScaledAmounts; power: 1 | 2 };
  /** What the settled nodes add to every objective. */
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
    const weights = new ScaledAmounts(trueWeights);
    const isCap = rules.cap !== undefined;
    const { amounts, power } = (this.summed = isCap ? { amounts: costs, power: 1 } : { amounts: weights, power: 2 });
    this.settledObjective = isCap ? settledCost : 0;
    const limit =
      rules.cap === undefined ? costs.limit(Math.max(0, spendable)) : weights.limit(spendingLimit(rules.cap));
    this.forProver = {
      graph: withoutEdgesAt(graph, settled),
      costs: costs.values,
      weights: weights.values,
      goal: rules.rescaled(edgeLength, limit) as BoundGoal,
      granularity: amounts.granularity(power, amounts.toValue(objective, power)),
    };
  }

  toProver({ objective, removed }: Candidate): Candidate {
    const { amounts, power } = this.summed;
    const { costs, granularity } = this.forProver;
    const nodes = removed.filter((node) => costs[node] < Infinity);
    const value = power === 1 ? costOf(costs, nodes) : amounts.toValue(objective, power);
    return { objective: granularity > 0 ? Math.round(value / granularity) * granularity : value, removed: nodes };
  }

  fromProver(bound: number): number {
    return this.summed.amounts.toAmount(bound, this.summed.power) + this.settledObjective;
  }
}
