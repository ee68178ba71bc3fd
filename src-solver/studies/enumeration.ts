import type { Steps } from '../basics/steps';
import type { FailureJudge } from './failure-judge';

/** Without a time limit: the most that an enumeration may take, in nodes and edges looked at. */
const MAX_WORK = 5e7;
const MAX_PASSES = 1e7;
/** Its pace is trusted after this share of its time. */
const TRIAL_SHARE = 0.1;

export interface Visitor {
  /** Only a failure below this is of interest. */
  readonly threshold: number;
  offering(members: number[], objective: number): Steps<void>;
}

export interface Allowance {
  /** Infinity where only work counts, so that the same is decided every time. */
  readonly seconds: number;
  now(): number;
}

/**
 * Goes through every failure of these candidates within the budget, with one pass over the graph for all that differ in
 * their last member. Returns false as soon as it is clear that the allowance will not do.
 */
export function* enumerating(
  judge: FailureJudge,
  given: readonly number[],
  visitor: Visitor,
  allowance: Allowance,
): Steps<boolean> {
  const cheapestFirst = given.map((element) => judge.costOf(element)).sort((first, second) => first - second);
  const passCount = passesFor(cheapestFirst, judge.leftBeside([]));
  const { nodeCount, edgeCount } = judge.problem.graph;
  if (passCount > (allowance.seconds < Infinity ? MAX_PASSES : MAX_WORK / (nodeCount + edgeCount))) return false;
  const startedAt = allowance.now();
  let passes = 0;
  let candidates = given;

  function* extending(members: number[], objective: number, from: number): Steps<boolean> {
    const singles = yield* judge.singles(members);
    // The most harmful first, so that the threshold falls early.
    if (members.length === 0) candidates = [...given].sort((first, second) => singles[first] - singles[second]);
    const taken = allowance.now() - startedAt;
    if (
      ++passes < passCount &&
      taken > TRIAL_SHARE * allowance.seconds &&
      (taken / passes) * passCount > allowance.seconds
    )
      return false;
    yield passes / passCount;
    for (let place = from; place < candidates.length; place++) {
      const single = singles[candidates[place]];
      if (judge.isBelow(single, Math.min(objective, visitor.threshold)))
        yield* visitor.offering([...members, candidates[place]], single);
    }
    const left = judge.leftBeside(members) - cheapestFirst[0];
    for (let place = from; place < candidates.length - 1 && left >= cheapestFirst[0]; place++) {
      const element = candidates[place];
      if (judge.costOf(element) <= left && !(yield* extending([...members, element], singles[element], place + 1)))
        return false;
    }
    return true;
  }
  return yield* extending([], judge.intact.objective, 0);
}

/** At most this many sets can take a further member. */
function passesFor(cheapestFirst: number[], budget: number): number {
  let [passes, ofSize, spent] = [1, 1, cheapestFirst[0]];
  for (let size = 1; (spent += cheapestFirst[size]) <= budget && passes <= MAX_PASSES; size++)
    passes += ofSize *= (cheapestFirst.length - size) / size;
  return passes;
}
