import type { Steps } from '../../basics/steps';
import { componentWeights, connectedPairs, sharedComponents, weightedPairs } from '../../graph/components';
import type { Adjacency } from '../../graph/graph';
import { edgeIndexOf } from '../../network/edges';
import { edgeSetFor, elementsOf } from '../elements';
import type { Problem } from '../problem';
import type { Singles } from '../rules';

const NODES_PER_STEP = 50_000;
const UNSEEN = -1;
/** Later than any visit, so that it lowers nothing. */
const REMOVED = 2 ** 31 - 1;

/** The pairs after each further removal, all from one depth-first search. */
export function pairsAfterEach(problem: Problem): Singles {
  const { graph } = problem;
  const elements = elementsOf(problem);
  const weights = problem.weights ? Float64Array.from(problem.weights) : new Float64Array(graph.nodeCount).fill(1);
  return function* (removed) {
    const residual = elements.without(removed);
    const components = sharedComponents(residual.graph, residual.removedNodes);
    const pairs = problem.weights
      ? weightedPairs(components, problem.weights)
      : connectedPairs(residual.graph, residual.removedNodes);
    const tree = yield* searching(residual.graph, residual.removedNodes);
    const { size, nodeAt, parentAt, lowest } = tree;
    const totals = componentWeights(components, problem.weights);
    const { below, parted, pairsParted } = subtreeWeights(tree, weights);
    const soleElement = elements.noun === 'node' ? undefined : soleElements(problem, removed);
    const edges = soleElement && edgeIndexOf(graph);
    const objectives = new Float64Array(elements.count).fill(pairs);
    for (let visit = 0, total = 0; visit < size; visit++) {
      const node = nodeAt[visit];
      if (parentAt[visit] < 0) total = totals[components.componentOf[node]];
      if (!edges) {
        const others = total - weights[node];
        const lost = weights[node] * others + pairsParted[visit] + parted[visit] * (others - parted[visit]);
        objectives[node] = Math.max(0, pairs - lost);
      } else if (parentAt[visit] >= 0 && lowest[visit] === visit) {
        const bridge = soleElement[edges.between(node, nodeAt[parentAt[visit]])];
        if (bridge >= 0) objectives[bridge] = Math.max(0, pairs - below[visit] * (total - below[visit]));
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

/** The lists go by the order of the visits, which keeps a subtree together in memory. */
interface SearchTree {
  readonly size: number;
  readonly nodeAt: Int32Array;
  /** -1 for the first of a component. */
  readonly parentAt: Int32Array;
  /** The earliest visit that its subtree reaches without the edge to its parent. */
  readonly lowest: Int32Array;
}

function* searching({ nodeCount, offsets, neighbours }: Adjacency, removed: ArrayLike<number>): Steps<SearchTree> {
  const visitOf = new Int32Array(nodeCount).fill(UNSEEN);
  for (let place = 0; place < removed.length; place++) visitOf[removed[place]] = REMOVED;
  const [nodeAt, parentAt, lowest, nextSlot, endSlot] = Array.from({ length: 5 }, () => new Int32Array(nodeCount));
  let size = 0;
  const enter = (node: number, parent: number): number => {
    nodeAt[size] = node;
    parentAt[size] = parent;
    nextSlot[size] = offsets[node];
    endSlot[size] = offsets[node + 1];
    visitOf[node] = lowest[size] = size;
    return size++;
  };
  for (let root = 0; root < nodeCount; root++) {
    if (visitOf[root] !== UNSEEN) continue;
    for (let visit = enter(root, -1); visit >= 0;) {
      const parent = parentAt[visit];
      if (nextSlot[visit] === endSlot[visit]) {
        if (parent >= 0) lowest[parent] = Math.min(lowest[parent], lowest[visit]);
        visit = parent;
        continue;
      }
      const next = neighbours[nextSlot[visit]++];
      if (visitOf[next] === UNSEEN) {
        visit = enter(next, visit);
        if (size % NODES_PER_STEP === 0) yield size / nodeCount;
      } else if (visitOf[next] !== parent) lowest[visit] = Math.min(lowest[visit], visitOf[next]);
    }
  }
  return { size, nodeAt, parentAt, lowest };
}

/** By visit: the weight of its subtree, that of the subtrees that hang on it alone, and the pairs between those. */
function subtreeWeights(
  { size, nodeAt, parentAt, lowest }: SearchTree,
  weights: Float64Array,
): Record<'below' | 'parted' | 'pairsParted', Float64Array> {
  const [below, parted, pairsParted] = Array.from({ length: 3 }, () => new Float64Array(size));
  for (let visit = size - 1; visit >= 0; visit--) {
    const parent = parentAt[visit];
    below[visit] += weights[nodeAt[visit]];
    if (parent < 0) continue;
    below[parent] += below[visit];
    if (lowest[visit] < parent) continue;
    pairsParted[parent] += parted[parent] * below[visit];
    parted[parent] += below[visit];
  }
  return { below, parted, pairsParted };
}
