import { InputError } from '../../basics/errors';
import { formatNumber } from '../../basics/format';
import { componentWeights } from '../../graph/components';
import { componentsWithout, elementsOf } from '../elements';
import { describeFewerPairs } from '../pairs/rules';
import { spendingLimit, type Problem } from '../problem';
import type { GoalRules } from '../rules';

/** Least cost so that no component has more than `cap` nodes, or with weights, more weight. */
export function capRules(cap: number): GoalRules {
  return {
    cap,
    check: (problem) => {
      const isValid = problem.weights ? Number.isFinite(cap) && cap > 0 : Number.isInteger(cap) && cap >= 1;
      const expected = problem.weights ? 'a weight above 0' : 'a whole number of 1 or more';
      if (!isValid) throw new InputError(`the size cap must be ${expected}, not ${cap}`);
      checkReachable(problem, cap);
    },
    violations: (_, { largestComponent, heaviestComponent }) => {
      if ((heaviestComponent ?? largestComponent) <= spendingLimit(cap)) return [];
      const extent = heaviestComponent === undefined ? `has ${largestComponent} nodes` : `weighs ${heaviestComponent}`;
      return [`a component ${extent}, over the cap of ${cap}`];
    },
    objective: (_, { cost }) => cost,
    rescaled: (_, limit) => ({ kind: 'cap', maxComponent: limit }),
    describe: () => `cap ${formatNumber(cap)}`,
    unit: ({ costs, remove = 'nodes' }) => (costs ? 'in costs' : `${remove} removed`),
    describeEffect: describeFewerPairs,
  };
}

function checkReachable(problem: Problem, cap: number): void {
  const { graph, weights } = problem;
  const elements = elementsOf(problem);
  if (!weights && elements.protected.length < cap) return;
  const isProtected = new Set(Array.from(elements.protected));
  const removable = new Int32Array(elements.count)
    .map((_, element) => element)
    .filter((each) => !isProtected.has(each));
  const components = componentsWithout(problem, removable);
  const totals = componentWeights(components, weights);
  const oversized = totals.findIndex((total) => total > spendingLimit(cap));
  if (oversized < 0) return;
  const node = `${elements.noun === 'node' ? 'protected ' : ''}node "${graph.ids[components.componentOf.indexOf(oversized)]}"`;
  const size = components.sizes[oversized];
  const group = elements.noun === 'node' ? 'connected protected nodes' : 'nodes joined by protected edges';
  const fact =
    size === 1
      ? `weighs ${totals[oversized]}`
      : `is one of ${size} ${group}${weights ? ` that weigh ${totals[oversized]}` : ''}`;
  throw new InputError(`${node} ${fact}, so no answer keeps to a cap of ${cap}`);
}
