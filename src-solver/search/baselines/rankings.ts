import { degreeOf, type Adjacency } from '../../graph/graph';
import { hubStart } from '../starts/hubs';
import { Random } from '../random';
import { removableNodes } from '../state/removable';
import type { SearchProblem } from '../search';
import type { Baseline } from './names';

const DAMPING = 0.85;
const PAGERANK_ROUNDS = 40;
/** Betweenness is exact while nodes × edges is below this, and sampled to about this much work above it. */
const BETWEENNESS_WORK = 50_000_000;
const MIN_SOURCES = 16;

/** The order in which a rule of thumb would remove the nodes: by its score per unit of cost. */
export function rankNodes(baseline: Baseline, problem: Pick<SearchProblem, 'graph' | 'costs'>): Int32Array {
  const { graph, costs } = problem;
  if (baseline === 'adaptiveDegree') {
    return hubStart({ graph, costs, weights: new Int32Array(graph.nodeCount).fill(1) }, Infinity, new Random(1));
  }
  const degrees = (): Float64Array => costs.map((_, node) => degreeOf(graph, node));
  const scores = { degree: degrees, betweenness, pageRank }[baseline](graph).map((score, node) => score / costs[node]);
  return removableNodes(problem).sort((first, second) => scores[second] - scores[first] || first - second);
}

export function pageRank(graph: Adjacency): Float64Array {
  const { nodeCount, offsets, neighbours } = graph;
  const ranks = new Float64Array(nodeCount).fill(1);
  for (let round = 0; round < PAGERANK_ROUNDS; round++) {
    const shares = ranks.map((rank, node) => rank / degreeOf(graph, node));
    for (let node = 0; node < nodeCount; node++) {
      let inflow = 0;
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) inflow += shares[neighbours[slot]];
      ranks[node] = 1 - DAMPING + DAMPING * inflow;
    }
  }
  return ranks;
}

/** Brandes's algorithm, over ordered pairs. */
export function betweenness({ nodeCount, edgeCount, offsets, neighbours }: Adjacency): Float64Array {
  const sourceCount = Math.max(MIN_SOURCES, Math.floor(BETWEENNESS_WORK / (nodeCount + edgeCount)));
  const sources = new Random(1).shuffle(new Int32Array(nodeCount).map((_, node) => node)).subarray(0, sourceCount);
  const scores = new Float64Array(nodeCount);
  const distance = new Int32Array(nodeCount);
  // Path counts in a lattice overflow a double, so they are capped.
  const mostPaths = 1e300;
  const paths = new Float64Array(nodeCount);
  const dependency = new Float64Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  for (const source of sources) {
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
      scores[node] += dependency[node];
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const before = neighbours[slot];
        if (distance[before] < distance[node])
          dependency[before] += (paths[before] / paths[node]) * (1 + dependency[node]);
      }
    }
  }
  return scores;
}
