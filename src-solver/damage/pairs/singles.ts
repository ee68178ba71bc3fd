import type { Steps } from '../../basics/steps';
import { componentWeights, sharedComponents, weightedPairs } from '../../graph/components';
import type { Adjacency } from '../../graph/graph';
import { edgeIndexOf } from '../../network/edges';
import { edgeSetFor, elementsOf } from '../elements';
import type { Problem } from '../problem';
import type { Singles } from '../rules';

const NODES_PER_STEP = 50_000;

/** The pairs after each further removal, all from one depth-first search. */
export function pairsAfterEach(problem: Problem): Singles {
  const { graph } = problem;
  const elements = elementsOf(problem);
  const weights = problem.weights ? Float64Array.from(problem.weights) : new Float64Array(graph.nodeCount).fill(1);
  return function* (removed) {
    const residual = elements.without(removed);
    const components = sharedComponents(residual.graph, residual.removedNodes);
    const { componentOf } = components;
    const totals = componentWeights(components, problem.weights);
    const pairs = weightedPairs(components, weights);
    const { parentOf, below, partedAt, pairsPartedAt, isBridge } = yield* searching(
      residual.graph,
      componentOf,
      weights,
    );
    const objectives = new Float64Array(elements.count).fill(pairs);
    if (elements.noun === 'node') {
      for (let node = 0; node < graph.nodeCount; node++) {
        const others = totals[componentOf[node]] - weights[node];
        const lost = weights[node] * others + pairsPartedAt[node] + partedAt[node] * (others - partedAt[node]);
        objectives[node] = Math.max(0, pairs - lost);
      }
    } else {
      const soleElement = soleElements(problem, removed);
      for (let node = 0; node < graph.nodeCount; node++) {
        const element = isBridge[node] ? soleElement[edgeIndexOf(graph).between(node, parentOf[node])] : -1;
        if (element >= 0)
          objectives[element] = Math.max(0, pairs - below[node] * (totals[componentOf[node]] - below[node]));
      }
    }
    for (let place = 0; place < removed.length; place++) objectives[removed[place]] = NaN;
    return objectives;
  };
}

/** By edge: its one remaining element, or a negative number if it has none or several. */
function soleElements(problem: Problem, removed: ArrayLike<number>): Int32Array {
  const edges = edgeSetFor(problem);
  const isRemoved = new Uint8Array(edges.count);
  for (let place = 0; place < removed.length; place++) isRemoved[removed[place]] = 1;
  const sole = new Int32Array(problem.graph.edgeCount).fill(-1);
  for (let element = 0; element < edges.count; element++) {
    if (!isRemoved[element]) sole[edges.edgeOf(element)] = sole[edges.edgeOf(element)] === -1 ? element : -2;
  }
  return sole;
}

/** Each by node. */
interface SearchTree {
  readonly parentOf: Int32Array;
  /** The weight of its subtree. */
  readonly below: Float64Array;
  /** The weight of the subtrees that hang on it alone, and the pairs between them. */
  readonly partedAt: Float64Array;
  readonly pairsPartedAt: Float64Array;
  /** Whether its subtree hangs on the edge to its parent alone. */
  readonly isBridge: Uint8Array;
}

function* searching(graph: Adjacency, componentOf: Int32Array, weights: Float64Array): Steps<SearchTree> {
  const { nodeCount, offsets, neighbours } = graph;
  const [visitOf, lowest, parentOf] = [0, 0, -1].map((value) => new Int32Array(nodeCount).fill(value));
  const [partedAt, pairsPartedAt] = [0, 1].map(() => new Float64Array(nodeCount));
  const [below, nextSlot, isBridge] = [weights.slice(), offsets.slice(), new Uint8Array(nodeCount)];
  let visits = 0;
  for (let root = 0; root < nodeCount; root++) {
    if (visitOf[root] > 0 || componentOf[root] < 0) continue;
    visitOf[root] = lowest[root] = ++visits;
    for (let node = root; node >= 0;) {
      const parent = parentOf[node];
      if (nextSlot[node] < offsets[node + 1]) {
        const next = neighbours[nextSlot[node]++];
        if (componentOf[next] < 0 || next === parent) continue;
        if (visitOf[next] > 0) lowest[node] = Math.min(lowest[node], visitOf[next]);
        else {
          parentOf[next] = node;
          visitOf[next] = lowest[next] = ++visits;
          node = next;
          if (visits % NODES_PER_STEP === 0) yield visits / nodeCount;
        }
        continue;
      }
      if (parent >= 0) {
        below[parent] += below[node];
        lowest[parent] = Math.min(lowest[parent], lowest[node]);
        if (lowest[node] > visitOf[parent]) isBridge[node] = 1;
        if (lowest[node] >= visitOf[parent]) {
          pairsPartedAt[parent] += partedAt[parent] * below[node];
          partedAt[parent] += below[node];
        }
      }
      node = parent;
    }
  }
  return { parentOf, below, partedAt, pairsPartedAt, isBridge };
}
