import { provingCap } from './cap/prove-cap';
import { provingForestPairs } from './forest/pairs';
import { provingByPaths } from './paths/path-bound';
import type { BoundProblem, Work } from './problem';
import type { Proof } from './proof';

/** Raises the proof's bound with each method that suits the problem, the quickest first, until none can do more. */
export function* proving(problem: BoundProblem, proof: Proof): Work {
  for (const method of methodsFor(problem, proof)) {
    while (!proof.isComplete && !method.next().done) yield;
  }
}

function methodsFor(problem: BoundProblem, proof: Proof): Work[] {
  const { goal } = problem;
  const methods: Work[] = [];
  if (goal.kind === 'pairs') methods.push(provingForestPairs({ ...problem, goal }, proof));
  if (goal.kind === 'cap') methods.push(provingCap({ ...problem, goal }, proof));
  if (goal.kind !== 'cap') methods.push(provingByPaths({ ...problem, goal }, proof));
  return methods;
}
