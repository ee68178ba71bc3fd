import { expect } from 'vitest';
import { InputError } from '../../src-solver/basics/errors';
import { Random } from '../../src-solver/basics/random';
import type { BoundGoal, BoundProblem, Work } from '../../src-solver/bounds/problem';
import { Proof } from '../../src-solver/bounds/proof';
import { proving } from '../../src-solver/bounds/prove';
import { checkProblem } from '../../src-solver/damage/check-problem';
import { rolesFor } from '../../src-solver/damage/elements';
import { evaluate } from '../../src-solver/damage/evaluate';
import { isRefuted } from '../../src-solver/damage/gap';
import type { Problem } from '../../src-solver/damage/problem';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { PreparedBound } from '../../src-solver/engine/prepare/prepare-bound';
import { edgesOf, graphFromEdges } from '../../src-solver/graph/graph';
import { bruteForce } from '../support/brute-force';

export interface CaseOptions {
  /** Without it, one case in four is made a forest. */
  readonly isForest?: boolean;
  /** Brute force takes twice as long for each one more. */
  readonly maxElements?: number;
}

const pick = <Item>(random: Random, items: readonly Item[]) => items[random.below(items.length)];

/** The ways to draw a cost or a weight. */
const AMOUNTS: readonly ((random: Random) => number)[] = [
  (random) => 1 + random.below(5),
  (random) => (1 + random.below(30)) / 10,
  (random) => 0.1 + Math.PI * random.fraction(),
  (random) => (1 + random.below(6)) / 3,
  (random) => random.below(4),
  (random) => (1 + random.below(9)) * 1e-30,
  (random) => (1 + random.below(9)) * 1e30,
  (random) => pick(random, [0, 1e-7, 1, 1, 2.5, 1e7]),
];

/** A valid problem of a few elements, with any mix of costs, weights, edge removal, and protected and forced elements. */
export function smallCase(kind: BoundGoal['kind'], seed: number, options: CaseOptions = {}): Problem {
  const random = new Random(seed);
  for (;;) {
    const problem = drawCase(kind, random, options);
    try {
      checkProblem(problem);
      return problem;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}

function drawCase(kind: BoundGoal['kind'], random: Random, options: CaseOptions): Problem {
  const { isForest = random.below(4) === 0, maxElements = 9 } = options;
  const remove = random.below(3) === 0 ? 'edges' : 'nodes';
  const mostElements = maxElements - random.below(4);
  const nodeCount = remove === 'edges' && !isForest ? Math.max(3, mostElements - 1 - random.below(3)) : mostElements;
  const ends: number[] = [];
  for (let node = 1; node < nodeCount; node++) {
    if (random.below(10) > 0) ends.push(node, pick(random, [node - 1, random.below(node)]));
  }
  const edgeCount = remove === 'edges' ? mostElements : nodeCount + random.below(2 * nodeCount);
  while (!isForest && ends.length < 2 * edgeCount) ends.push(random.below(nodeCount));
  const placeOf = random.shuffle(new Int32Array(nodeCount).map((_, node) => node));
  const graph = graphFromEdges(
    nodeCount,
    ends.map((node) => placeOf[node]),
  );
  const elements = Array.from({ length: remove === 'edges' ? graph.edgeCount : nodeCount }, (_, element) => element);
  const drawAmounts = (length: number) => {
    const draw = pick(random, AMOUNTS);
    return random.below(2) ? Array.from({ length }, () => draw(random)) : undefined;
  };
  const [costs, weights] = [drawAmounts(elements.length), drawAmounts(nodeCount)];
  const drawElements = (oneIn: number) => (random.below(3) ? [] : elements.filter(() => random.below(oneIn) === 0));
  // A sum of some of the amounts, so that exact fits are common.
  const drawLimit = (amounts: number[] | undefined, most: number) => {
    const count = 1 + random.below(most);
    if (!amounts) return count;
    const sum = amounts.slice(0, count).reduce((total, amount) => total + amount, 0);
    return sum * pick(random, [1, 1, 0.5 + random.fraction()]);
  };
  const limit = kind === 'cap' ? drawLimit(weights, 4) : drawLimit(costs, 3);
  const goals = {
    pairs: { kind: 'pairs', budget: limit },
    hops: { kind: 'hops', budget: limit, hops: 1 + random.below(3) },
    cap: { kind: 'cap', maxComponent: limit },
  } as const;
  return { graph, goal: goals[kind], remove, costs, weights, ...rolesFor(remove, drawElements(4), drawElements(8)) };
}

/** The problem as the prover gets it, with the worst of answers: nothing removed within a budget, and all under a cap. */
export function poorStart(problem: Problem) {
  const answers = new PreparedProblem(problem);
  const { graph, goal } = answers.forSearch;
  const nodes = Array.from({ length: goal.kind === 'cap' ? graph.nodeCount : 0 }, (_, node) => node);
  const removed = answers.fromSearch(answers.toSearch(nodes));
  const { objective } = evaluate(problem, removed);
  const prepared = new PreparedBound(problem, objective);
  const proof = new Proof(prepared.forProver.granularity, prepared.toProver({ objective, removed }));
  return { answers, prepared, proof, objective };
}

/**
 * Runs a method from a poor start. Its bound must never pass the optimum, and each of its finds must be feasible and as
 * good as it claims. The figures returned are the user's.
 */
export function checkBounds<Goal extends BoundGoal>(
  problem: Problem,
  method: (problem: BoundProblem<Goal>, proof: Proof) => Work<unknown> = proving,
  optimum = bruteForce(problem),
) {
  const { answers, prepared, proof, objective: first } = poorStart(problem);
  const fail = (fault: string) => expect.fail(`${fault} in ${describeCase(problem)}`);
  const work = method(prepared.forProver as BoundProblem<Goal>, proof);
  let [objective, lowerBound] = [first, 0];
  for (let isDone = false; !isDone;) {
    isDone = work.next().done === true;
    lowerBound = prepared.fromProver(proof.lowerBound);
    if (!(lowerBound >= 0) || isRefuted(optimum, lowerBound)) fail(`the bound ${lowerBound} is above ${optimum}`);
    if (!proof.find) continue;
    const judged = evaluate(problem, answers.fromSearch(proof.find.removed));
    const claimed = prepared.fromProver(proof.find.objective);
    if (!judged.feasible) fail(`a find is infeasible (${judged.violations[0]})`);
    if (!(Math.abs(claimed - judged.objective) <= 1e-12 * claimed))
      fail(`${judged.objective} is claimed as ${claimed}`);
    [objective, proof.find] = [judged.objective, undefined];
  }
  if (proof.provesOptimum && isRefuted(optimum, objective)) fail(`${objective} is called optimal beside ${optimum}`);
  // One method by itself only comes near, where objectives have no unit.
  return { optimum, objective, lowerBound, isProven: method === proving ? proof.provesOptimum : proof.isComplete };
}

export const describeCase = ({ graph, ...rest }: Problem) =>
  graph.nodeCount > 30
    ? `a graph of ${graph.nodeCount} nodes with ${JSON.stringify(rest.goal)}`
    : JSON.stringify({ nodeCount: graph.nodeCount, edges: Array.from(edgesOf(graph)), ...rest });

/** The seeds from 1 to `count`. */
export const seeds = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
