import {
  componentWeights,
  findComponents,
  pairsIfRestored,
  sharedComponents,
  type Components,
} from '../graph/components';
import { buildAdjacency, labelOf, type Adjacency } from '../graph/graph';
import { edgeSetOf, type EdgeSet } from '../network/edge-set';
import { edgeEndsOf } from '../network/edges';
import type { ElementKind, Goal, Problem } from './problem';

/** What a removal leaves: this graph without these nodes. Its nodes are numbered as the problem's. */
export interface Residual {
  readonly graph: Adjacency;
  readonly removedNodes: ArrayLike<number>;
}

/** What a problem removes: its nodes, or its edges. Code that goes through this serves both. */
export interface Elements {
  readonly noun: 'node' | 'edge';
  readonly count: number;
  readonly protected: ArrayLike<number>;
  readonly forced: ArrayLike<number>;
  /** For a list, such as `Ely`, `pipe 7`, or `Ely to Rye` for an edge without a name. */
  label(element: number): string;
  /** For a message, such as `node "Ely"`. */
  describe(element: number): string;
  without(removed: ArrayLike<number>): Residual;
  /** For each removed element, the pairs that would reconnect if it alone were restored, weighted if the problem is. */
  worths(removed: ArrayLike<number>): Float64Array;
}

/** A problem that may lack its goal. Separate links are numbered by whether it is directed, so that must then be said. */
export type Scope = Omit<Problem, 'goal' | 'separateLinks'> &
  (
    | { readonly goal?: Goal; readonly separateLinks?: undefined }
    | { readonly goal: Goal; readonly separateLinks?: boolean }
    | { readonly goal?: undefined; readonly separateLinks?: boolean; readonly directed: boolean }
  );

/** The edges, or the links, by which a problem goes if it removes edges. A goal with `directed` parts the two ways. */
export function edgeSetFor(scope: Scope): EdgeSet {
  const asked: object = scope.goal ?? scope;
  const isDirected = 'directed' in asked && asked.directed;
  return edgeSetOf(scope.graph, !scope.separateLinks ? 'merged' : isDirected ? 'directed' : 'separate');
}

export function elementsOf(problem: Scope): Elements {
  return problem.remove === 'edges' ? edgesOfProblem(problem) : nodesOfProblem(problem);
}

export function componentsWithout(problem: Scope, removed: ArrayLike<number>): Components {
  const { graph, removedNodes } = elementsOf(problem).without(removed);
  return sharedComponents(graph, removedNodes);
}

/** Protected and forced elements, under the names that a problem has for them. An empty list is left out. */
export function rolesFor(
  remove: ElementKind | undefined,
  protectedOnes: number[] | undefined,
  forcedOnes: number[] | undefined,
): Partial<Record<`${'protected' | 'forced'}${'Nodes' | 'Edges'}`, number[]>> {
  const [kept, taken] = [protectedOnes, forcedOnes].map((list) => (list?.length ? list : undefined));
  return remove === 'edges'
    ? { protectedEdges: kept, forcedEdges: taken }
    : { protectedNodes: kept, forcedNodes: taken };
}

function nodesOfProblem({ graph, weights, protectedNodes = [], forcedNodes = [] }: Scope): Elements {
  return {
    noun: 'node',
    count: graph.nodeCount,
    protected: protectedNodes,
    forced: forcedNodes,
    label: (node) => labelOf(graph, node),
    describe: (node) => `node "${graph.ids[node]}"`,
    without: (removedNodes) => ({ graph, removedNodes }),
    worths: (removed) => pairsIfRestored(graph, removed, weights),
  };
}

function edgesOfProblem(scope: Scope): Elements {
  const { weights, protectedEdges = [], forcedEdges = [] } = scope;
  const edges = edgeSetFor(scope);
  return {
    noun: 'edge',
    count: edges.count,
    protected: protectedEdges,
    forced: forcedEdges,
    label: (edge) => edges.label(edge),
    describe: (edge) => `edge "${edges.describe(edge)}"`,
    without: (removed) => ({ graph: withoutEdges(edges, removed), removedNodes: [] }),
    worths: (removed) => {
      const components = findComponents(withoutEdges(edges, removed));
      const totals = componentWeights(components, weights);
      return Float64Array.from(removed, (edge) => {
        const [one, other] = edges.endsOf(edge).map((node) => components.componentOf[node]);
        return one === other ? 0 : totals[one] * totals[other];
      });
    },
  };
}

export { edgeEndsOf };

/** Two nodes stay neighbours while any element between them is left. */
function withoutEdges(edges: EdgeSet, removed: ArrayLike<number>): Adjacency {
  const { graph } = edges;
  if (removed.length === 0) return graph;
  const ends = edges.ends.slice();
  // A self-loop is dropped.
  for (let index = 0; index < removed.length; index++) ends[2 * removed[index]] = ends[2 * removed[index] + 1];
  return buildAdjacency(graph.nodeCount, ends);
}

/** The graph with these nodes left alone. */
export function withoutEdgesAt(graph: Adjacency, nodes: Int32Array): Adjacency {
  const { nodeCount, edgeCount, offsets, neighbours } = graph;
  if (nodes.length === 0) return { nodeCount, edgeCount, offsets, neighbours };
  const isGone = new Uint8Array(nodeCount);
  for (const node of nodes) isGone[node] = 1;
  const edgeEnds = edgeEndsOf(graph);
  return buildAdjacency(
    nodeCount,
    edgeEnds.filter((node, end) => !isGone[node] && !isGone[edgeEnds[end ^ 1]]),
  );
}
