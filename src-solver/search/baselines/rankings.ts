import { NodeHeap } from '../../basics/node-heap';
import { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { degreeOf, type Adjacency } from '../../graph/graph';
import { hubStart } from '../starts/hubs';
import { removableNodes } from '../state/removable';
import type { WeightedGraph } from '../state/weighted-graph';
import { betweenness, pageRank } from './centralities';
import type { Baseline } from './names';

/**
 * The order in which a rule of thumb would remove the nodes: by its score per unit of cost. The first `middleNodeCount`
 * nodes stand for edges. An edge has its own betweenness, and otherwise the sum of the scores of its ends.
 */
export function* rankingNodes(baseline: Baseline, problem: WeightedGraph, middleNodeCount = 0): Steps<Int32Array> {
  const { graph, costs, weights } = problem;
  if (baseline === 'adaptiveDegree') {
    if (middleNodeCount > 0) return yield* adaptiveEdgeOrder(problem);
    return hubStart({ graph, costs, weights: weights.map(() => 1) }, Infinity, new Random(1));
  }
  let scores: Float64Array = costs.map((_, node) => degreeOf(graph, node));
  if (baseline === 'pageRank') scores = yield* pageRank(graph);
  if (baseline === 'betweenness') scores = yield* betweenness(graph, weights, middleNodeCount);
  const isByEnds = middleNodeCount > 0 && baseline !== 'betweenness';
  const heap = new NodeHeap(graph.nodeCount);
  const ranked = removableNodes(problem);
  for (const node of ranked) heap.push(node, -(isByEnds ? sumAround(graph, node, scores) : scores[node]) / costs[node]);
  for (let place = 0; place < ranked.length; place++) {
    ranked[place] = heap.pop();
    if (place % NODES_PER_STEP === 0) yield place / ranked.length;
  }
  return ranked;
}

const NODES_PER_STEP = 10_000;

function sumAround({ offsets, neighbours }: Adjacency, node: number, values: Float64Array): number {
  let sum = 0;
  for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) sum += values[neighbours[slot]];
  return sum;
}

function* adaptiveEdgeOrder(problem: WeightedGraph): Steps<Int32Array> {
  const { graph, costs } = problem;
  const degrees = costs.map((_, node) => degreeOf(graph, node));
  const keyOf = (edge: number): number => -sumAround(graph, edge, degrees) / costs[edge];
  const heap = new NodeHeap(graph.nodeCount);
  const ranked = removableNodes(problem);
  for (const edge of ranked) heap.push(edge, keyOf(edge));
  for (let place = 0, pops = 0; heap.size > 0; pops++) {
    if (pops % NODES_PER_STEP === 0) yield place / ranked.length;
    const edge = heap.pop();
    // Each removal at a hub lowers all its other edges, so a key within 1% counts as the best.
    if (keyOf(edge) > 0.99 * heap.lowestKey()) {
      heap.push(edge, keyOf(edge));
      continue;
    }
    ranked[place++] = edge;
    for (let slot = graph.offsets[edge]; slot < graph.offsets[edge + 1]; slot++) degrees[graph.neighbours[slot]]--;
  }
  return ranked;
}
