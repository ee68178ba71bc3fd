import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { degreeOf } from '../../graph/graph';
import type { Partition } from '../state/partition';

/** The inverse temperature, for a typical node. */
const COLDNESS = 14;
const MAX_EXPONENT = 50;
const FIRST_SWEEPS = 5;

/**
 * Nodes without which the graph is a forest, by belief propagation and decimation (BPD, after Mugisha and Zhou). A graph
 * that is nearly random falls apart once its cycles are broken, and no local search finds so few nodes for that.
 */
export class Decycling {
  /** In rising order, which pairs each slot with that of the other direction. */
  private readonly neighbours: Int32Array;
  private readonly twinOf: Int32Array;
  // By slot, for the neighbour without this node: its chance to be removed or a root, and its odds to remain beside those.
  private readonly free: Float32Array;
  private readonly remaining: Float32Array;
  /** Within the 2-core of what remains; 0 outside of it. */
  private readonly degrees: Int32Array;
  private readonly chances: Float64Array;

  /** No two protected nodes may be neighbours. The partition only counts the work. */
  constructor(
    private readonly partition: Partition,
    private readonly typicalCost: number,
  ) {
    const { graph } = partition;
    const { nodeCount, offsets, neighbours } = graph;
    const nextSlot = offsets.slice();
    this.neighbours = new Int32Array(neighbours.length);
    for (let node = 0; node < nodeCount; node++)
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
        this.neighbours[nextSlot[neighbours[slot]]++] = node;
    nextSlot.set(offsets);
    this.twinOf = this.neighbours.map((neighbour) => nextSlot[neighbour]++);
    this.free = new Float32Array(neighbours.length).fill(0.6);
    this.remaining = new Float32Array(neighbours.length).fill(1);
    this.degrees = new Int32Array(nodeCount).map((_, node) => degreeOf(graph, node));
    this.chances = new Float64Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) if (this.degrees[node] === 1) this.peel(node);
  }

  /** After each sweep this share of the core goes, the likeliest nodes. It gives up once they cost more than the limit. */
  *decimating(share: number, mostCost: number, random: Random): Steps<Int32Array | undefined> {
    const { degrees, chances } = this;
    const removed: number[] = [];
    let spent = 0;
    let core = random.shuffle(degrees.map((_, node) => node));
    for (let sweep = 1; (core = core.filter((node) => degrees[node] > 0)).length > 0; sweep++) {
      for (const node of core) this.tellNeighbours(node);
      yield 0;
      if (sweep <= FIRST_SWEEPS) continue;
      let left = Math.ceil(share * core.length);
      const least = new Float64Array(core.length).map((_, place) => chances[core[place]]).sort()[core.length - left];
      for (const node of core) {
        if (chances[node] < Math.max(0, least) || degrees[node] === 0 || left-- <= 0) continue;
        if ((spent += this.partition.costs[node]) > mostCost) return undefined;
        removed.push(node);
        this.peel(node);
      }
    }
    return Int32Array.from(removed);
  }

  private tellNeighbours(node: number): void {
    const { neighbours, twinOf, free, remaining, degrees, partition } = this;
    const first = partition.graph.offsets[node];
    const end = partition.graph.offsets[node + 1];
    let product = 1;
    let sum = 0;
    for (let slot = first; slot < end; slot++) {
      if (degrees[neighbours[slot]] === 0) continue;
      product *= free[slot];
      sum += remaining[slot];
    }
    const gone = Math.exp(-Math.min(MAX_EXPONENT, (COLDNESS * partition.costs[node]) / this.typicalCost));
    this.chances[node] = partition.costs[node] < Infinity ? gone / (gone + product * (1 + sum)) : -1;
    for (let slot = first; slot < end; slot++) {
      if (degrees[neighbours[slot]] === 0) continue;
      const root = product / free[slot];
      const kept = root * (1 + Math.max(0, sum - remaining[slot]));
      free[twinOf[slot]] = (gone + root) / (gone + kept);
      remaining[twinOf[slot]] = kept / (gone + root);
    }
    partition.work += 20 + 2 * (end - first);
  }

  /** Takes a node out of the core, and all that then lie on no cycle. */
  private peel(first: number): void {
    const { neighbours, degrees } = this;
    const { offsets } = this.partition.graph;
    degrees[first] = 0;
    for (const stack = [first]; stack.length > 0;) {
      const node = stack.pop() as number;
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const neighbour = neighbours[slot];
        if (degrees[neighbour] === 0 || --degrees[neighbour] > 1) continue;
        degrees[neighbour] = 0;
        stack.push(neighbour);
      }
    }
  }
}
