import type { SupplyProblem } from '../search/supply/problem';
import { provingCap } from './cap/prove-cap';
import { provingByComponents } from './components/component-bound';
import { FlowBound } from './flow/flow-bound';
import { provingForestHops } from './forest/hops';
import { provingForestPairs } from './forest/pairs';
import { kernelForBounds } from './kernel';
import { provingByPaths } from './paths/path-bound';
import type { BoundProblem, Work } from './problem';
import type { Proof } from './proof';
import { racing } from './race';
import { provingSupply } from './supply/prove-supply';

/** The flow makes way for the stronger methods once it gains less than this share of the answer. */
const FIRST_FLOW_GAIN = 0.002;
const LAST_FLOW_GAIN = 0.0001;
/** The paths alone prove a smaller graph sooner. */
const FEW_NODES = 50;

/** What the prover's thread takes: plain data with a goal, a granularity and a resolution. */
export type ProverProblem = BoundProblem | (SupplyProblem & { readonly granularity: 0 });

export function usesHighs(problem: ProverProblem): boolean {
  return !('system' in problem);
}

/** Raises the proof's bound with each method that suits the problem, the quickest first, until none can do more. */
export function* proving(problem: ProverProblem, proof: Proof): Work {
  if ('system' in problem) return yield* provingSupply(problem, proof);
  yield* tryingEach(problem, proof);
  if (!proof.isComplete || proof.provesOptimum) return;
  // Coming near is much quicker where answers tie, so that bound is had before the last digits are looked at.
  proof.resolution = problem.resolution ?? 0;
  yield* tryingEach(problem, proof);
}

function* tryingEach(problem: BoundProblem, proof: Proof): Work {
  for (const method of methodsFor(problem, proof)) {
    while (!proof.isComplete && !method.next().done) yield;
    if (proof.isComplete) return;
  }
}

/** Each is made only when its turn comes. */
function* methodsFor(problem: BoundProblem, proof: Proof): Generator<Work> {
  const { goal } = problem;
  if (goal.kind === 'cap') {
    yield provingCap({ ...problem, goal }, proof);
    return;
  }
  if (goal.kind === 'pairs') yield provingForestPairs({ ...problem, goal }, proof);
  if (goal.kind === 'hops') yield provingForestHops({ ...problem, goal }, proof);
  const kernel = kernelForBounds({ ...problem, goal });
  const flow = new FlowBound({ ...problem, goal }, kernel, proof);
  const exact = [provingByPaths({ ...problem, goal }, proof)];
  if (kernel.reduced.graph.nodeCount >= FEW_NODES) {
    yield flow.improving(FIRST_FLOW_GAIN);
    if (goal.kind === 'pairs') exact.unshift(provingByComponents({ ...problem, goal }, kernel, proof));
  }
  yield racing(exact, proof, () => performance.now());
  yield flow.improving(LAST_FLOW_GAIN);
}
