import { CompensatedSum } from '../basics/compensated-sum';
import { InputError } from '../basics/errors';
import { elementsOf, type Scope } from './elements';

/** A number such as "50" or "2.5e6", or a share such as "1%". NaN for anything else. */
function parseLimit(text: string): { value: number; isShare: boolean } {
  const [, digits, percent] = /^\s*((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i.exec(text) ?? [];
  return { value: Number(digits), isShare: Boolean(percent) };
}

/** A share is rounded down, but not below 1. */
function parseCount(text: string, total: number): number {
  const { value, isShare } = parseLimit(text);
  return isShare && value > 0 ? Math.max(1, Math.floor((value * total) / 100 + 1e-9)) : value;
}

/** A count or a share of the elements; with costs, their sum. */
export function parseBudget(given: string | number, scope: Scope, name = 'the budget'): number {
  const text = String(given);
  const budget = parseCount(text, elementsOf(scope).count);
  if (scope.costs ? budget >= 0 && !text.includes('%') : Number.isInteger(budget)) return budget;
  const expected = scope.costs ? 'a sum of costs of 0 or more' : 'a whole number of 0 or more, or a share such as 5%';
  throw new InputError(`${name} must be ${expected}, not "${text}"`);
}

/** A count or a share of the nodes; with weights, a weight or a share of their total. `name` is for the error. */
export function parseCap(given: string | number, { graph, weights }: Scope, name: string): number {
  const text = String(given);
  const cap = weights ? parseWeight(text, weights) : parseCount(text, graph.nodeCount);
  if (cap > 0 && (weights || Number.isInteger(cap))) return cap;
  const expected = weights ? 'a weight above 0' : 'a whole number of 1 or more';
  throw new InputError(`${name} must be ${expected}, or a share such as 1%, not "${text}"`);
}

function parseWeight(text: string, weights: ArrayLike<number>): number {
  const { value, isShare } = parseLimit(text);
  if (!isShare) return value;
  const total = new CompensatedSum();
  for (let node = 0; node < weights.length; node++) total.add(weights[node]);
  return Number(((value * total.value) / 100).toPrecision(15));
}
