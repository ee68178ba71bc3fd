import { formatCount, formatNumber, formatRoughly, formatShare } from '../../basics/format';
import { done, type Steps } from '../../basics/steps';
import { connectedPairs, sharedComponents, weightedPairs } from '../../graph/components';
import type { NodeAttribute } from '../../graph/graph';
import { budgetRules, whichWithin } from '../budget';
import type { Damage, GoalOnly } from '../damage';
import { componentsWithout, elementsOf } from '../elements';
import { firstBudget } from '../offer';
import type { Problem } from '../problem';
import type { Described, Explanation, GoalRules } from '../rules';
import { pairsAfterEach } from './singles';

/** Fewest connected pairs, removing elements that cost at most `budget` together. */
export type Pairs = GoalOnly<{ readonly kind: 'pairs'; readonly budget: number }>;

export const pairs: Damage<Pairs> = {
  title: 'connected pairs',
  goalFields: { budget: 'number' },
  inputs: {},
  figures: {},
  options: {},
  offer: (graph) => ({
    title: 'What splits the network?',
    detail: 'Leaves the fewest pairs connected.',
    fit: 'any',
    question: { budget: firstBudget(graph.nodeCount) },
  }),
  pose: ({ budget }) => ({ goal: { kind: 'pairs', budget: budget() } }),
  rules: ({ budget }) => pairsRules(budget),
};

export function pairsRules(budget: number): GoalRules {
  return {
    ...budgetRules(budget),
    judge: (_, _removed, measures) => done({ objective: measures.weightedPairs ?? measures.connectedPairs }),
    intactObjective: ({ graph, weights }) =>
      weights ? weightedPairs(sharedComponents(graph), weights) : connectedPairs(graph),
    worths: (problem, removed) => done(elementsOf(problem).worths(removed)),
    singles: pairsAfterEach,
    explain: explainSplit,
    words: {
      goal: `budget ${formatNumber(budget)}`,
      unit: ({ weights }) => (weights ? 'weighted pairs' : 'connected pairs'),
      question: (problem) => fewestPairsQuestion(problem, budget, 'connected'),
      definitions: ({ weights }) =>
        `Two nodes are connected if a path joins them, and a component is a group of nodes that are all connected.${weights ? ' Each node has a weight, and a pair counts for the product of its two.' : ''}`,
      outcome: (described) => describeRemoval(described, describeFewerPairs(described)),
      headline: (described) => headlineOf(described, brieflyFewerPairs(described)),
      worth: (scope) =>
        `the ${scope.weights ? 'weighted ' : ''}pairs that would reconnect if that ${elementsOf(scope).noun} alone were restored`,
      worthColumn: 'pairs_if_restored',
      leavesOut: ({ graph }) =>
        graph.supplyModel
          ? 'This counts connection alone, and knows nothing of sources or demand: --goal supply finds who loses supply.'
          : 'This counts connection alone: no direction, capacity or flow.',
    },
  };
}

export function fewestPairsQuestion(problem: Problem, budget: number, left: string): string {
  const weighted = problem.weights ? 'weighted ' : '';
  return `${whichWithin(problem, budget)} should be removed to leave the fewest ${weighted}pairs of nodes ${left}?`;
}

/** `effect` goes on from "Removing 5 of 34 nodes". */
export function describeRemoval({ whole, outcome, remove, answer }: Described, effect: string): string {
  const { removedCount, cost, largestComponent, heaviestComponent } = outcome;
  const price = cost === removedCount ? '' : `, at a cost of ${formatNumber(cost)},`;
  // A run without its graph knows the edges, but not the links.
  const count = answer ? elementsOf(answer.problem).count : (whole[remove] ?? NaN);
  const removing = `Removing ${formatNumber(removedCount)} of ${formatNumber(count)} ${remove}${price}`;
  const heaviest =
    heaviestComponent === undefined
      ? ''
      : `, and the heaviest weighs ${formatNumber(heaviestComponent)}${unitOfWeights(answer?.problem)}`;
  return `${removing} ${effect}. The largest remaining component has ${formatCount(largestComponent, 'node')}${heaviest}.`;
}

/** With a space before it. Weights have the unit of the attribute that holds just them. */
function unitOfWeights(problem: Problem | undefined): string {
  const holdsWeights = ({ values }: NodeAttribute): boolean =>
    values.every((value, node) => Math.max(0, Number(value)) === problem?.weights?.[node]);
  const unit = problem?.graph.attributes.find((attribute) => attribute.unit && holdsWeights(attribute))?.unit;
  return unit ? ` ${unit}` : '';
}

/** `effect` goes on from "Without these 5 nodes,". */
export function headlineOf({ outcome, remove, answer }: Described, effect: string): string {
  const { removedCount, largestComponent, heaviestComponent } = outcome;
  const these = removedCount === 1 ? `this ${remove.slice(0, -1)}` : `these ${formatNumber(removedCount)} ${remove}`;
  const largest =
    heaviestComponent === undefined
      ? `The largest part has ${formatCount(largestComponent, 'node')}`
      : `The heaviest part weighs ${formatRoughly(heaviestComponent)}${unitOfWeights(answer?.problem)}`;
  return `${removedCount === 0 ? 'With nothing removed' : `Without ${these}`}, ${effect}. ${largest}.`;
}

function brieflyFewerPairs(described: Described): string {
  const { before, after, isWeighted } = pairsOf(described);
  const pairs = `${isWeighted ? 'weighted ' : ''}pairs`;
  if (after >= before) return `all ${pairs} stay as they were`;
  return after === 0
    ? 'no pair stays connected'
    : `${formatShare(1 - after / before)} of the ${pairs} lose their connection`;
}

function pairsOf({ whole, outcome }: Described): { before: number; after: number; isWeighted: boolean } {
  const isWeighted = whole.weightedPairs !== undefined && outcome.weightedPairs !== undefined;
  const [before, after] = isWeighted
    ? [whole.weightedPairs, outcome.weightedPairs]
    : [whole.connectedPairs, outcome.connectedPairs];
  return { before, after, isWeighted };
}

export function describeFewerPairs(described: Described): string {
  const { before, after, isWeighted } = pairsOf(described);
  // Only an answer without any pairs may read as 100%.
  const share = before === 0 ? 0 : Math.min(after > 0 ? 99.9 : 100, Number((100 * (1 - after / before)).toFixed(1)));
  return `cuts the ${isWeighted ? 'weighted ' : ''}connected pairs from ${formatNumber(before)} to ${formatNumber(after)} (−${share}%)`;
}

function explainSplit(problem: Problem, removed: ArrayLike<number>): Steps<Explanation> {
  const before = sharedComponents(problem.graph);
  const after = componentsWithout(problem, removed);
  const partOf = new Int32Array(before.sizes.length).fill(-1);
  let splitsAnything = false;
  let leavesPairs = false;
  after.componentOf.forEach((part, node) => {
    if (part < 0 || problem.weights?.[node] === 0) return;
    const whole = before.componentOf[node];
    if (partOf[whole] < 0) partOf[whole] = part;
    else if (partOf[whole] === part) leavesPairs = true;
    else splitsAnything = true;
  });
  if (removed.length === 0 || splitsAnything || !leavesPairs) return done({});
  const nodes = problem.weights ? 'nodes with a weight' : 'nodes';
  return done({
    caveats: [
      `Nothing splits: the remaining ${nodes} are connected as before, so many other choices would do as well. A larger budget may split the graph.`,
    ],
  });
}
