import { CompensatedSum } from '../basics/compensated-sum';
import type { Adjacency } from './graph';

export interface Components {
  /** The component of each node, or -1 for a removed node. */
  readonly componentOf: Int32Array;
  readonly sizes: Int32Array;
}

export function pairsAmong(size: number): number {
  return (size * (size - 1)) / 2;
}

/** The components that remain without the removed nodes, found from scratch in O(nodes + edges). */
export function findComponents(graph: Adjacency, removed: ArrayLike<number> = []): Components {
  const { nodeCount, offsets, neighbours } = graph;
  const unseen = -2;
  const componentOf = new Int32Array(nodeCount).fill(unseen);
  for (let index = 0; index < removed.length; index++) componentOf[removed[index]] = -1;
  const queue = new Int32Array(nodeCount);
  const sizes: number[] = [];
  for (let root = 0; root < nodeCount; root++) {
    if (componentOf[root] !== unseen) continue;
    const component = sizes.length;
    componentOf[root] = component;
    queue[0] = root;
    let size = 1;
    for (let head = 0; head < size; head++) {
      const node = queue[head];
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const neighbour = neighbours[slot];
        if (componentOf[neighbour] !== unseen) continue;
        componentOf[neighbour] = component;
        queue[size++] = neighbour;
      }
    }
    sizes.push(size);
  }
  return { componentOf, sizes: Int32Array.from(sizes) };
}

const remembered = new WeakMap<Int32Array, { whole?: Components; removed?: Int32Array; rest?: Components }>();

/**
 * `findComponents` for callers that change nothing in the result. Those of the whole graph and of the last removal are
 * kept, since reading, storing, judging and explaining all ask for the same.
 */
export function sharedComponents(graph: Adjacency, removed: ArrayLike<number> = []): Components {
  const known = remembered.get(graph.offsets) ?? {};
  remembered.set(graph.offsets, known);
  if (removed.length === 0) return (known.whole ??= findComponents(graph));
  const isKnown =
    known.removed?.length === removed.length && known.removed.every((node, place) => node === removed[place]);
  if (!isKnown) [known.removed, known.rest] = [Int32Array.from(removed), findComponents(graph, removed)];
  return known.rest as Components;
}

export function connectedPairs(graph: Adjacency, removed: ArrayLike<number> = []): number {
  return sharedComponents(graph, removed).sizes.reduce((pairs, size) => pairs + pairsAmong(size), 0);
}

/** The total weight of each component; its size where there are no weights. */
export function componentWeights({ componentOf, sizes }: Components, weights?: ArrayLike<number>): Float64Array {
  if (!weights) return Float64Array.from(sizes);
  const totals = Array.from(sizes, () => new CompensatedSum());
  componentOf.forEach((component, node) => component >= 0 && totals[component].add(weights[node]));
  return Float64Array.from(totals, (total) => total.value);
}

/** The sum of w(u)·w(v) over the connected pairs. It only adds, so a heavy node cannot cancel the light ones' digits. */
export function weightedPairs({ componentOf, sizes }: Components, weights: ArrayLike<number>): number {
  const weightSoFar = Array.from(sizes, () => new CompensatedSum());
  const pairs = new CompensatedSum();
  componentOf.forEach((component, node) => {
    if (component < 0) return;
    pairs.add(weights[node] * weightSoFar[component].value);
    weightSoFar[component].add(weights[node]);
  });
  return pairs.value;
}

/** For each removed node, the pairs that would reconnect if it alone were restored. */
export function pairsIfRestored(
  graph: Adjacency,
  removed: ArrayLike<number>,
  weights?: ArrayLike<number>,
): Float64Array {
  const components = sharedComponents(graph, removed);
  const totals = componentWeights(components, weights);
  const countedFor = new Int32Array(totals.length).fill(-1);
  return Float64Array.from(removed, (node) => {
    let joined = weights?.[node] ?? 1;
    let pairs = 0;
    for (let slot = graph.offsets[node]; slot < graph.offsets[node + 1]; slot++) {
      const component = components.componentOf[graph.neighbours[slot]];
      if (component < 0 || countedFor[component] === node) continue;
      countedFor[component] = node;
      pairs += joined * totals[component];
      joined += totals[component];
    }
    return pairs;
  });
}
