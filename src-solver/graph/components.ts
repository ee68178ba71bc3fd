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

/**
 * The components that remain without the removed nodes, found from scratch and numbered by their lowest nodes. Union-find
 * reads the edges in their order, where a traversal of a large graph would wait for memory at each node.
 */
export function findComponents(graph: Adjacency, removed: ArrayLike<number> = []): Components {
  const { nodeCount, offsets, neighbours } = graph;
  // A lower node of the same component, or the node itself if none is known.
  const lower = new Int32Array(nodeCount);
  for (let index = 0; index < removed.length; index++) lower[removed[index]] = -1;
  for (let node = 0; node < nodeCount; node++) {
    if (lower[node] < 0) continue;
    let root = (lower[node] = node);
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      let other = neighbours[slot];
      if (other > node || lower[other] < 0) continue;
      while (lower[other] !== other) other = lower[other] = lower[lower[other]];
      lower[Math.max(root, other)] = Math.min(root, other);
      root = Math.min(root, other);
    }
  }
  const componentOf = lower;
  const sizes: number[] = [];
  for (let node = 0; node < nodeCount; node++) {
    if (lower[node] < 0) continue;
    componentOf[node] = lower[node] === node ? sizes.push(0) - 1 : componentOf[lower[node]];
    sizes[componentOf[node]]++;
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
