import { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { degreeOf, type Adjacency } from '../../graph/graph';

const DAMPING = 0.85;
const PAGERANK_ROUNDS = 40;
/** Betweenness is exact while nodes × edges is below this, and sampled to about this much work above it. */
const BETWEENNESS_WORK = 50_000_000;
const MIN_SOURCES = 16;

export function* pageRank(graph: Adjacency): Steps<Float64Array> {
  const { nodeCount, offsets, neighbours } = graph;
  const ranks = new Float64Array(nodeCount).fill(1);
  for (let round = 0; round < PAGERANK_ROUNDS; round++) {
    yield round / PAGERANK_ROUNDS;
    const shares = ranks.map((rank, node) => rank / degreeOf(graph, node));
    for (let node = 0; node < nodeCount; node++) {
      let inflow = 0;
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) inflow += shares[neighbours[slot]];
      ranks[node] = 1 - DAMPING + DAMPING * inflow;
    }
  }
  return ranks;
}

/** Brandes's algorithm, over ordered pairs of the nodes from `firstEnd` on. A pair counts for the product of its weights. */
export function* betweenness(
  { nodeCount, edgeCount, offsets, neighbours }: Adjacency,
  weights: Float64Array,
  firstEnd = 0,
): Steps<Float64Array> {
  const sourceCount = Math.max(MIN_SOURCES, Math.floor(BETWEENNESS_WORK / (nodeCount + edgeCount)));
  const sources = new Random(1)
    .shuffle(new Int32Array(nodeCount - firstEnd).map((_, place) => firstEnd + place))
    .subarray(0, sourceCount);
  const scores = new Float64Array(nodeCount);
  const distance = new Int32Array(nodeCount);
  // Path counts in a lattice overflow a double, so they are capped.
  const mostPaths = 1e300;
  const paths = new Float64Array(nodeCount);
  const dependency = new Float64Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  for (const [place, source] of sources.entries()) {
    yield place / sources.length;
    distance.fill(-1)[source] = 0;
    paths.fill(0)[source] = 1;
    dependency.fill(0);
    queue[0] = source;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const node = queue[head];
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const next = neighbours[slot];
        if (distance[next] < 0) distance[(queue[reached++] = next)] = distance[node] + 1;
        if (distance[next] > distance[node]) paths[next] = Math.min(mostPaths, paths[next] + paths[node]);
      }
    }
    while (--reached > 0) {
      const node = queue[reached];
      scores[node] += weights[source] * dependency[node];
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const before = neighbours[slot];
        if (distance[before] < distance[node])
          dependency[before] += (paths[before] / paths[node]) * (weights[node] + dependency[node]);
      }
    }
  }
  return scores;
}
