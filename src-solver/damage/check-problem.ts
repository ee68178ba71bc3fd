import { InputError } from '../basics/errors';
import { elementsOf, type Elements } from './elements';
import { rulesOf } from './list';
import type { Problem } from './problem';

/** The square of the total weight must still be a number. */
const MAX_WEIGHT = 1e100;
/** A smaller product of two weights loses its digits, and then reads as 0. */
const LEAST_PRODUCT = 1e-290;

/** Refuses a problem that is malformed or has no feasible answer, naming the node or edge at fault. */
export function checkProblem(problem: Problem): void {
  const { graph, goal, costs, weights } = problem;
  const rules = rulesOf(goal);
  checkElementKind(problem);
  const elements = elementsOf(problem);
  if (costs) checkAmounts(elements, costs, 'cost', Number.MAX_VALUE);
  if (problem.hardenCosts) checkAmounts(elements, problem.hardenCosts, 'cost', Number.MAX_VALUE);
  if (weights) checkAmounts(elementsOf({ graph }), weights, 'weight', MAX_WEIGHT);
  if (weights) checkLightestPair(elementsOf({ graph }), weights);
  const isProtected = new Set(distinctElements(elements, elements.protected, 'protected'));
  const both = distinctElements(elements, elements.forced, 'forced').find((element) => isProtected.has(element));
  if (both !== undefined) throw new InputError(`${elements.describe(both)} is both protected and forced`);
  rules.check(problem);
}

/** The elements without repeats, in rising order, once each is known to be one. */
export function distinctElements({ noun, count }: Elements, given: ArrayLike<number>, role: string): Int32Array {
  const list = Array.from(given);
  const stray = list.findIndex((element) => !Number.isInteger(element) || element < 0 || element >= count);
  if (stray >= 0) throw new InputError(`${role} ${noun} ${JSON.stringify(list[stray])} is not an index below ${count}`);
  return Int32Array.from(new Set(list)).sort();
}

function checkElementKind(problem: Problem): void {
  const { remove = 'nodes' } = problem;
  if (remove !== 'nodes' && remove !== 'edges') {
    throw new InputError(`what to remove must be "nodes" or "edges", not ${JSON.stringify(remove)}`);
  }
  const others =
    remove === 'nodes' ? (['protectedEdges', 'forcedEdges'] as const) : (['protectedNodes', 'forcedNodes'] as const);
  const misplaced = others.find((name) => problem[name]?.length);
  if (misplaced) throw new InputError(`a problem that removes ${remove} cannot have ${misplaced}`);
}

function checkLightestPair(nodes: Elements, weights: ArrayLike<number>): void {
  let [lightest, least, nextLeast] = [0, Infinity, Infinity];
  for (let node = 0; node < nodes.count; node++) {
    const weight = weights[node];
    if (weight === 0 || weight >= nextLeast) continue;
    nextLeast = Math.max(least, weight);
    if (weight < least) [lightest, least] = [node, weight];
  }
  if (least * nextLeast >= LEAST_PRODUCT) return;
  throw new InputError(
    `${nodes.describe(lightest)} weighs ${least} and another ${nextLeast}, and their product is too small to compute with; give the weights in a smaller unit, or make such weights 0`,
  );
}

function checkAmounts(elements: Elements, amounts: ArrayLike<number>, name: 'cost' | 'weight', most: number): void {
  const { noun, count } = elements;
  if (amounts.length > count) throw new InputError(`${amounts.length} ${name}s for ${count} ${noun}s`);
  for (let element = 0; element < count; element++) {
    const amount = amounts[element];
    if (typeof amount !== 'number' || Number.isNaN(amount)) {
      throw new InputError(`${elements.describe(element)} has no ${name}`);
    }
    if (amount < 0 || amount > most) {
      const verb = name === 'cost' ? 'costs' : 'weighs';
      const limit = most < Number.MAX_VALUE ? `from 0 to ${most}` : 'finite and 0 or more';
      throw new InputError(`${elements.describe(element)} ${verb} ${amount}; a ${name} must be ${limit}`);
    }
  }
}
