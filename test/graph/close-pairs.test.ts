import { afterEach, expect, it, vi } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { plainRows } from '../../src-solver/damage/hops/bit-rows';
import { simdRows } from '../../src-solver/damage/hops/bit-rows-simd';
import { pairsWithinHops } from '../../src-solver/damage/hops/close-pairs';
import { DenseSearch } from '../../src-solver/damage/hops/dense-search';
import { neighboursOf, type Adjacency } from '../../src-solver/graph/graph';
import { randomGraph } from '../support/graphs';

afterEach(() => (vi.unstubAllGlobals(), vi.restoreAllMocks()));

function oneSourceAtATime(graph: Adjacency, removed: number[], hops: number, weights: number[]) {
  let pairs = 0;
  for (let source = 0; source < graph.nodeCount; source++) {
    if (removed.includes(source)) continue;
    const distances = new Int32Array(graph.nodeCount).fill(-1);
    for (const node of [source, ...removed]) distances[node] = 0;
    const queue = [source];
    for (const node of queue) {
      if (distances[node] === hops) break;
      for (const next of neighboursOf(graph, node)) {
        if (distances[next] >= 0) continue;
        distances[next] = distances[node] + 1;
        queue.push(next);
        pairs += (weights[source] * weights[next]) / 2;
      }
    }
  }
  return pairs;
}

it.each([1, 2, 4, 1000])('counts the pairs within %i hops as one search per node does', (hops) => {
  const counting = vi.spyOn(DenseSearch.prototype, 'counting');
  const graph = randomGraph(700, 2000, hops);
  const random = new Random(hops);
  const removed = [3, 50, 699];
  for (const weights of [graph.ids.map(() => 1), graph.ids.map(() => random.below(5))])
    expect(pairsWithinHops(graph, removed, hops, weights)).toBe(oneSourceAtATime(graph, removed, hops, weights));
  if (hops >= 4) expect(counting).toHaveBeenCalled();
});

it('spreads rows with SIMD as without', () => {
  const graph = randomGraph(501, 600, 1);
  const [plain, simd] = [plainRows(graph), simdRows(graph)!];
  const random = new Random(1);
  plain.rows.set(plain.rows.map(() => (random.below(20) === 0 ? 1 << random.below(32) : 0)));
  simd.rows.set(plain.rows);
  let hops = 0;
  for (let hasChanged = true; hasChanged; hops++) {
    hasChanged = plain.spread(plain.rows, plain.nextRows);
    expect(simd.spread(simd.rows, simd.nextRows)).toBe(hasChanged);
    expect(simd.nextRows.join()).toBe(plain.nextRows.join());
    for (const { rows, nextRows } of [plain, simd]) rows.set(nextRows);
  }
  expect(hops).toBeGreaterThan(5);
});

it('counts the same where WebAssembly is not to be had', () => {
  const graph = randomGraph(4100, 12_000, 1);
  const pairs = pairsWithinHops(graph, [7], 5);
  vi.stubGlobal('WebAssembly', undefined);
  expect(simdRows(graph)).toBeUndefined();
  expect(pairsWithinHops(graph, [7], 5)).toBe(pairs);
});
