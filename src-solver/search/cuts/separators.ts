import type { Random } from '../../basics/random';
import { buildAdjacency, type Adjacency } from '../../graph/graph';
import type { Partition } from '../state/partition';
import { VertexFlow } from './vertex-flow';

/** The sources and sinks each begin as this share of a component's nodes, and the smaller side grows by as much. */
const TERMINAL_STEP = 0.07;
/** A cut this even ends the growth. */
const EVEN_SHARE = 0.45;

export interface Separator {
  readonly nodes: Int32Array;
  readonly cost: number;
  /** The pairs that it parts, or fewer. */
  readonly gain: number;
}

/** Finds small cuts across one component, by flows between two of its ends. */
export class SeparatorFinder {
  private readonly members: Int32Array;
  private readonly graph: Adjacency;
  private readonly costs: Float64Array;
  private readonly weights: Float64Array;
  private readonly totalWeight: number;

  /** Copies the component of `root`. `placeOf` has a place for each node, and is all -1 before and after. */
  constructor(
    private readonly partition: Partition,
    root: number,
    placeOf: Int32Array,
  ) {
    const { componentOf, graph } = partition;
    const members = [root];
    const edgeEnds: number[] = [];
    placeOf[root] = 0;
    for (let place = 0; place < members.length; place++) {
      for (let slot = graph.offsets[members[place]]; slot < graph.offsets[members[place] + 1]; slot++) {
        const neighbour = graph.neighbours[slot];
        if (componentOf[neighbour] < 0) continue;
        if (placeOf[neighbour] < 0) placeOf[neighbour] = members.push(neighbour) - 1;
        if (placeOf[neighbour] > place) edgeEnds.push(place, placeOf[neighbour]);
      }
    }
    this.members = Int32Array.from(members);
    this.costs = new Float64Array(members.length);
    this.weights = new Float64Array(members.length);
    members.forEach((node, place) => {
      placeOf[node] = -1;
      this.costs[place] = partition.costs[node];
      this.weights[place] = partition.weights[node];
    });
    this.graph = buildAdjacency(members.length, edgeEnds);
    this.totalWeight = partition.componentSize[componentOf[root]];
    partition.work += 200 + 6 * (members.length + edgeEnds.length);
  }

  /** Cuts of rising cost and evenness, all along one random direction, until the partition's work reaches `workEnd`. */
  separators(mostCost: number, workEnd: number, random: Random): Separator[] {
    const { graph, weights, totalWeight, members } = this;
    const order = this.orderAlong(random.below(graph.nodeCount), random.below(graph.nodeCount));
    const flow = new VertexFlow(graph, this.costs);
    const pass = 2 * (2 * graph.nodeCount + graph.neighbours.length);
    const step = Math.ceil(TERMINAL_STEP * graph.nodeCount * (0.5 + random.fraction()));
    const found: Separator[] = [];
    for (let first = 0, last = graph.nodeCount, share = NaN; first + 2 * step <= last;) {
      if (!(share > 0.5)) for (const end = first + step; first < end;) flow.addSource(order[first++]);
      if (!(share <= 0.5)) for (const end = last - step; last > end;) flow.addSink(order[--last]);
      if (!flow.maximise(mostCost, workEnd - this.partition.work)) break;
      const { nodes, weightBefore } = flow.cut(weights);
      const weightAfter = nodes.reduce((weight, node) => weight - weights[node], totalWeight - weightBefore);
      const gain = (totalWeight ** 2 - weightBefore ** 2 - weightAfter ** 2) / 2;
      const cost = nodes.reduce((sum, node) => sum + this.costs[node], 0);
      if (cost <= mostCost) found.push({ nodes: Int32Array.from(nodes, (node) => members[node]), cost, gain });
      share = weightBefore / totalWeight;
      if (Math.min(share, 1 - share) > EVEN_SHARE) break;
    }
    this.partition.work += 200 + flow.work + 2 * pass;
    return found;
  }

  /** The nodes from near one node to near another, by the difference of the two distances. */
  private orderAlong(one: number, other: number): Int32Array {
    const { nodeCount } = this.graph;
    const [fromOne, fromOther] = [this.distancesFrom(one), this.distancesFrom(other)];
    const apart = fromOne[other];
    const nextPlace = new Int32Array(2 * apart + 2);
    for (let node = 0; node < nodeCount; node++) nextPlace[fromOne[node] - fromOther[node] + apart + 1]++;
    for (let key = 1; key < nextPlace.length; key++) nextPlace[key] += nextPlace[key - 1];
    const order = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) order[nextPlace[fromOne[node] - fromOther[node] + apart]++] = node;
    return order;
  }

  private distancesFrom(root: number): Int32Array {
    const { nodeCount, offsets, neighbours } = this.graph;
    const distances = new Int32Array(nodeCount).fill(-1);
    const queue = new Int32Array(nodeCount);
    distances[(queue[0] = root)] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      for (let slot = offsets[queue[head]]; slot < offsets[queue[head] + 1]; slot++) {
        if (distances[neighbours[slot]] < 0) distances[(queue[tail++] = neighbours[slot])] = distances[queue[head]] + 1;
      }
    }
    return distances;
  }
}
