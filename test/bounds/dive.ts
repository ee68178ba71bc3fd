import { expect } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { FREE, KEPT, nodesDecided, REMOVED, type Relaxation } from '../../src-solver/bounds/branch-and-bound';
import type { BoundProblem, Work } from '../../src-solver/bounds/problem';
import { Proof } from '../../src-solver/bounds/proof';
import { withoutEdgesAt } from '../../src-solver/damage/elements';
import { costOf } from '../../src-solver/damage/problem';
import type { Candidate } from '../../src-solver/search/search';

const ROUNDING = 1e-12;

/**
 * A proof that knows some answers, which no bound may pass and no fixing may exclude. Its incumbent is only just worse than
 * the last of them, so that all that can be fixed is fixed. It ignores finds: a prover that finds the optimum early hides
 * a bound that is too high.
 */
export class Dive extends Proof {
  /** The subproblems that were bounded. */
  depth = 0;
  private bestOffered = Infinity;

  /** The best answer comes first. Those that leave the subproblem at hand are dropped. */
  constructor(
    granularity: number,
    private answers: Candidate[],
    /** From the problem's nodes to those that the method branches on. */
    private readonly branchedOn = (removed: Int32Array) => removed,
  ) {
    const { objective, removed } = answers[answers.length - 1];
    super(granularity, { objective: objective + (granularity || 1e-6 * objective), removed });
  }

  override raise(bound: number): void {
    super.raise(bound);
    const { objective } = this.answers[0];
    if (this.lowerBound > objective * (1 + ROUNDING))
      expect.fail(`the bound ${this.lowerBound} passes the answer ${objective} at depth ${this.depth}`);
  }

  override offer({ objective }: Candidate): void {
    this.bestOffered = Math.min(this.bestOffered, objective);
  }

  /** In place of branch and bound: takes only the branch that holds more of the answers, down to where all is decided. */
  *following<Start>(relaxation: Relaxation<Start>, atRoot: Uint8Array): Work {
    const decisions = atRoot.slice();
    this.answers = this.answers.map((answer) => ({ ...answer, removed: this.branchedOn(answer.removed) }));
    this.checkFixing(decisions);
    for (let start: Start | undefined; ;) {
      this.bestOffered = Infinity;
      const relaxed = yield* relaxation.solve(decisions, start, (bound) => this.raise(bound));
      this.depth++;
      this.checkFixing(decisions);
      const free = nodesDecided(decisions, FREE);
      // A subproblem that is all decided is closed, so its answer must have been handed in.
      if (free.length === 0)
        return expect(this.bestOffered).toBeLessThanOrEqual(this.answers[0].objective * (1 + ROUNDING));
      this.raise(relaxed.bound);
      const wholeness = (node: number) => Math.abs(relaxed.removal[node] - 0.5);
      const node = relaxed.branchNode ?? free.reduce((one, other) => (wholeness(other) < wholeness(one) ? other : one));
      if (node < 0) return;
      const removing = this.answers.filter(({ removed }) => removed.includes(node));
      const keeping = this.answers.filter(({ removed }) => !removed.includes(node));
      [decisions[node], this.answers] = removing.length >= keeping.length ? [REMOVED, removing] : [KEPT, keeping];
      start = relaxed.start;
    }
  }

  private checkFixing(decisions: Uint8Array): void {
    for (const { removed, objective } of this.answers) {
      const wrong = decisions.findIndex((decision, node) => decision === (removed.includes(node) ? KEPT : REMOVED));
      if (wrong >= 0)
        expect.fail(`the fixing of node ${wrong} excludes the answer ${objective} at depth ${this.depth}`);
    }
  }
}

/**
 * For a method that does not branch: the problem, and then what is left of it as ever more nodes are decided as the answer
 * has them. The bounds come ever closer to the answer on the way. Each comes with what is left of the answer.
 */
export function* subproblemsAlong<Problem extends BoundProblem>(problem: Problem, answer: Candidate, seed: number) {
  const { graph, goal, costs, weights } = problem;
  const order = new Random(seed).shuffle(Int32Array.from(costs.keys()));
  for (const share of [0, 0.3, 0.6, 0.9]) {
    const decided = order.subarray(0, Math.floor(share * order.length));
    const gone = answer.removed.filter((node) => decided.includes(node));
    const removed = answer.removed.filter((node) => !decided.includes(node));
    if (removed.length === 0) return;
    const budget = goal.kind === 'cap' ? Infinity : goal.budget - costOf(costs, gone);
    const subproblem: Problem = {
      ...problem,
      graph: withoutEdgesAt(graph, gone),
      costs: costs.map((cost, node) => (decided.includes(node) || cost > budget ? Infinity : cost)),
      weights: weights.map((weight, node) => (gone.includes(node) ? 0 : weight)),
      goal: goal.kind === 'cap' ? goal : { ...goal, budget },
    };
    yield { subproblem, rest: { removed, objective: goal.kind === 'cap' ? costOf(costs, removed) : answer.objective } };
  }
}
