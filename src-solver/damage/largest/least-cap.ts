import { InputError } from '../../basics/errors';
import { componentWeights } from '../../graph/components';
import { componentsWithout, elementsOf, type Scope } from '../elements';
import { spendingLimit } from '../problem';

/** The heaviest component that is left once all is removed that may be. No cap below its weight can be met. */
export function heaviestUnbreakable(scope: Scope): { weight: number; size: number; node: number } {
  const elements = elementsOf(scope);
  const isProtected = new Set(Array.from(elements.protected));
  const removable = new Int32Array(elements.count)
    .map((_, element) => element)
    .filter((each) => !isProtected.has(each));
  const components = componentsWithout(scope, removable);
  const totals = componentWeights(components, scope.weights);
  const heaviest = totals.reduce((best, total, component) => (total > totals[best] ? component : best), 0);
  const node = components.componentOf.indexOf(heaviest);
  return { weight: totals[heaviest] ?? 0, size: components.sizes[heaviest] ?? 0, node };
}

export function checkReachable(scope: Scope, cap: number): void {
  const { graph, weights } = scope;
  const { noun, protected: protectedOnes } = elementsOf(scope);
  if (!weights && protectedOnes.length < cap) return;
  const { weight, size, node } = heaviestUnbreakable(scope);
  if (weight <= spendingLimit(cap)) return;
  const group = noun === 'node' ? 'connected protected nodes' : 'nodes joined by protected edges';
  const fact = size === 1 ? `weighs ${weight}` : `is one of ${size} ${group}${weights ? ` that weigh ${weight}` : ''}`;
  throw new InputError(
    `${noun === 'node' ? 'protected ' : ''}node "${graph.ids[node]}" ${fact}, so no answer keeps to a cap of ${cap}; the least cap that can be met is ${weight}`,
  );
}
