import { finish } from '../../basics/steps';
import type { Contacts } from '../../damage/outbreak/contacts';
import { estimating } from '../../damage/outbreak/estimate';
import { modelOf } from '../../damage/outbreak/model';
import { spendingOf, withSettled } from '../../damage/outbreak/spending';
import { costOf, type Problem } from '../../damage/problem';
import type { OutbreakProblem } from '../../search/outbreak/problem';
import { firstStart } from '../../search/outbreak/starts';
import type { PreparedSearch } from '../methods';

export function prepareOutbreak(problem: Problem): PreparedSearch {
  const spending = spendingOf(problem);
  const forSearch: OutbreakProblem = { goal: { kind: 'outbreak' }, contacts: modelOf(problem).contacts, spending };
  return {
    forSearch,
    isExact: false,
    toSearch: (removed) => Int32Array.from(removed).filter((element) => spending.costs[element] < Infinity),
    fromSearch: (removed) => withSettled(spending, removed).sort(),
    toObjective: (claimed) => claimed,
    quickAnswer: () => firstStart(forSearch),
    obviousOptimum: () => obviousOptimum(forSearch),
  };
}

/** Where the budget pays for all that can help. */
function obviousOptimum({ contacts, spending }: OutbreakProblem): Int32Array | undefined {
  const { costs, budget } = spending;
  const removable = new Int32Array(costs.length)
    .map((_, element) => element)
    .filter((element) => costs[element] < Infinity);
  const helpful = contacts.cases
    ? ringAroundCases(contacts, withSettled(spending, removable)).filter((element) => costs[element] < Infinity)
    : removable;
  return costOf(costs, helpful) <= budget ? helpful : undefined;
}

/** Those of the removed elements that an outbreak can still come up against. */
function ringAroundCases(contacts: Contacts, removed: Int32Array): Int32Array {
  const { nodeCount, ends, chances, isDirected, elementOfLink, elementCount } = contacts;
  const isReached = new Float64Array(nodeCount);
  finish(estimating({ ...contacts, chances: chances.map(Math.ceil) }, removed, undefined, isReached));
  const isInRing = new Uint8Array(elementCount);
  for (let end = 0; end < ends.length; end += isDirected ? 2 : 1) {
    if (chances[end >> 1] > 0 && isReached[ends[end]] && !isReached[ends[end ^ 1]])
      isInRing[elementOfLink ? elementOfLink[end >> 1] : ends[end ^ 1]] = 1;
  }
  return removed.filter((element) => isInRing[element]);
}
