import { Random } from '../../src-solver/basics/random';
import type { Adjacency } from '../../src-solver/graph/graph';
import { distancesFrom } from '../../src-solver/layout/pivot-mds';

/** The mean of (drawn distance / path length − 1)² over sampled connected pairs, at the scale that makes it least. */
export function sampledStress(graph: Adjacency, positions: ArrayLike<number>, roots = 100, targets = 500) {
  const random = new Random(1);
  let [count, sum, squares] = [0, 0, 0];
  for (let sample = 0; sample < roots; sample++) {
    const root = random.below(graph.nodeCount);
    const distances = distancesFrom(graph, root);
    for (let target = 0; target < targets; target++) {
      const node = random.below(graph.nodeCount);
      if (distances[node] <= 0) continue;
      const [dx, dy] = [0, 1].map((axis) => positions[2 * node + axis] - positions[2 * root + axis]);
      const ratio = Math.hypot(dx, dy) / distances[node];
      [count, sum, squares] = [count + 1, sum + ratio, squares + ratio ** 2];
    }
  }
  return 1 - sum ** 2 / (count * squares);
}
