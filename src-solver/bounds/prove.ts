import { provingCap } from './cap/prove-cap';
import { FlowBound } from './flow/flow-bound';
import { provingForestHops } from './forest/hops';
import { provingForestPairs } from './forest/pairs';
import { kernelForBounds } from './kernel';
import { provingByPaths } from './paths/path-bound';
import type { BoundProblem, Work } from './problem';
import type { Proof } from './proof';

/** The flow makes way for the stronger methods once it gains less than this share of the answer. */
const FIRST_FLOW_GAIN = 0.002;
const LAST_FLOW_GAIN = 0.0001;
/** The exact methods bound a smaller graph sooner. */
const MIN_FLOW_NODES = 50;

/** Raises the proof's bound with each method that suits the problem, the quickest first, until none can do more. */
export function* proving(problem: BoundProblem, proof: Proof): Work {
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
  if (kernel.reduced.graph.nodeCount >= MIN_FLOW_NODES) yield flow.improving(FIRST_FLOW_GAIN);
  yield provingByPaths({ ...problem, goal }, proof);
  yield flow.improving(LAST_FLOW_GAIN);
}
