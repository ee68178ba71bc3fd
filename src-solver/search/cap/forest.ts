import type { Steps } from '../../basics/steps';
import { rootForest } from '../../graph/forest';
import type { WeightedGraph } from '../state/weighted-graph';

/** Costs and weights make this a knapsack problem, which is given up past this many states. */
const MAX_STATES = 30_000_000;
/** Some milliseconds. */
const STATES_PER_STEP = 10_000;

/** Removed nodes, as a tree whose parts are shared between states. */
type Removed = number | readonly [Removed, Removed] | undefined;

/** One way to solve a subtree: the weight still joined to its root, and the cost. */
interface State {
  readonly weight: number;
  readonly cost: number;
  readonly removed: Removed;
}

/**
 * The cheapest nodes that bring a forest under the cap, by dynamic programming from the leaves. Each subtree keeps the
 * states that no other beats in both weight and cost; with equal costs those are two at most. Returns nothing for a
 * graph with a cycle.
 */
export function* cheapestInForest(
  { graph, costs, weights }: WeightedGraph,
  cap: number,
): Steps<Int32Array | undefined> {
  const rooted = rootForest(graph);
  if (!rooted) return undefined;
  const { order, parentOf } = rooted;
  // For each node, over the children merged so far: its states if it stays, by rising weight, and its one if it goes.
  const staying = new Map<number, State[]>();
  const going = new Map<number, State>();
  const stayingAt = (node: number): State[] =>
    staying.get(node) ?? (weights[node] > cap ? [] : [{ weight: weights[node], cost: 0, removed: undefined }]);
  const goingAt = (node: number): State => going.get(node) ?? { weight: 0, cost: costs[node], removed: node };
  let removed: Removed;
  let stateCount = 0;
  let pauseAt = STATES_PER_STEP;
  for (const node of order.reverse()) {
    if (stateCount >= pauseAt) {
      pauseAt = stateCount + STATES_PER_STEP;
      yield stateCount / MAX_STATES;
    }
    const states = undominated([goingAt(node), ...stayingAt(node)], Infinity);
    staying.delete(node);
    going.delete(node);
    const cheapest = states.at(-1);
    if (!cheapest) return undefined;
    const parent = parentOf[node];
    if (parent < 0) {
      removed = both(removed, cheapest.removed);
      continue;
    }
    const before = stayingAt(parent);
    if ((stateCount += before.length * states.length) > MAX_STATES) return undefined;
    const gone = { ...joined(goingAt(parent), cheapest), weight: 0 };
    const merged = before.flatMap((own) =>
      states.filter(({ weight }) => own.weight + weight <= cap).map((state) => joined(own, state)),
    );
    going.set(parent, gone);
    staying.set(
      parent,
      undominated(
        merged.sort((a, b) => a.weight - b.weight || a.cost - b.cost),
        gone.cost,
      ),
    );
  }
  return flattened(removed);
}

function undominated(byRisingWeight: State[], costLimit: number): State[] {
  let lowest = costLimit;
  return byRisingWeight.filter(({ cost }) => cost < lowest && (lowest = cost) >= 0);
}

function joined(first: State, second: State): State {
  return {
    weight: first.weight + second.weight,
    cost: first.cost + second.cost,
    removed: both(first.removed, second.removed),
  };
}

function both(first: Removed, second: Removed): Removed {
  return first === undefined || second === undefined ? (first ?? second) : [first, second];
}

function flattened(removed: Removed): Int32Array {
  const nodes: number[] = [];
  for (const stack = [removed]; stack.length > 0;) {
    const top = stack.pop();
    if (typeof top === 'number') nodes.push(top);
    else if (top) stack.push(...top);
  }
  return Int32Array.from(nodes);
}
