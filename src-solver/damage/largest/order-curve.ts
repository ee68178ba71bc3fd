import { CompensatedSum } from '../../basics/compensated-sum';
import { DisjointSets } from '../../basics/disjoint-sets';
import { edgeSetFor, elementsOf, type Scope } from '../elements';
import { spendingLimit } from '../problem';

/** How a graph falls apart along an order of removal. Place t is after t removals, so place 0 is the whole graph. */
export interface OrderCurve {
  /** The nodes of the largest component; with weights, the most that a component weighs. */
  readonly largest: Float64Array;
  /** The connected pairs, weighted if the problem is. */
  readonly pairs: Float64Array;
  /** The cost of the removals so far. */
  readonly spent: Float64Array;
  /** Of all nodes, and of all elements. */
  readonly totalWeight: number;
  readonly totalCost: number;
}

/** Puts the distinct elements back from the last to the first, in O(nodes + edges). */
export function curveOf(scope: Scope, order: ArrayLike<number>): OrderCurve {
  const { graph, costs, remove } = scope;
  const elements = elementsOf(scope);
  const residual = elements.without(order);
  const weights = scope.weights ? Float64Array.from(scope.weights) : new Float64Array(graph.nodeCount).fill(1);
  const components = new DisjointSets(weights.slice());
  const isPresent = new Uint8Array(graph.nodeCount);
  const pairsSoFar = new CompensatedSum();
  let largestSoFar = 0;
  const join = (one: number, other: number): void => {
    const first = components.rootOf(one);
    const second = components.rootOf(other);
    if (first === second) return;
    pairsSoFar.add(components.weights[first] * components.weights[second]);
    largestSoFar = Math.max(largestSoFar, components.weights[first] + components.weights[second]);
    components.join(first, second);
  };
  const restoreNode = (node: number): void => {
    const { offsets, neighbours } = residual.graph;
    isPresent[node] = 1;
    largestSoFar = Math.max(largestSoFar, weights[node]);
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (isPresent[neighbours[slot]]) join(node, neighbours[slot]);
    }
  };
  const isRemoved = new Uint8Array(graph.nodeCount);
  for (const node of Array.from(residual.removedNodes)) isRemoved[node] = 1;
  for (let node = 0; node < graph.nodeCount; node++) if (!isRemoved[node]) restoreNode(node);

  const [largest, pairs, spent] = [0, 1, 2].map(() => new Float64Array(order.length + 1));
  for (let place = order.length; place >= 0; place--) {
    largest[place] = largestSoFar;
    pairs[place] = pairsSoFar.value;
    if (place === 0) break;
    if (remove === 'edges') join(...edgeSetFor(scope).endsOf(order[place - 1]));
    else restoreNode(order[place - 1]);
  }
  const spentSoFar = new CompensatedSum();
  for (let place = 0; place < order.length; place++) {
    spentSoFar.add(costs?.[order[place]] ?? 1);
    spent[place + 1] = spentSoFar.value;
  }
  return { largest, pairs, spent, totalWeight: totalOf(weights), totalCost: costs ? totalOf(costs) : elements.count };
}

/** The largest component's share after each removal, times that removal's share of all costs, until the cap holds. */
export function areaOf({ largest, spent, totalWeight, totalCost }: OrderCurve, cap: number): number {
  const area = new CompensatedSum();
  // Powers of two change no digit, and keep the product of a tiny weight and a tiny cost from reading as 0.
  const [perWeight, perCost] = [totalWeight, totalCost].map(
    (total) => 2 ** Math.min(1000, -Math.round(Math.log2(total))),
  );
  for (let place = 1; place < largest.length && largest[place - 1] > spendingLimit(cap); place++) {
    area.add(largest[place] * perWeight * ((spent[place] - spent[place - 1]) * perCost));
  }
  return area.value === 0 ? 0 : area.value / (totalWeight * perWeight) / (totalCost * perCost);
}

function totalOf(values: ArrayLike<number>): number {
  const total = new CompensatedSum();
  for (let index = 0; index < values.length; index++) total.add(values[index]);
  return total.value;
}
