import { arcsOf, type Arcs } from '../../damage/supply/arcs';
import type { SupplySystem } from '../../damage/supply/system';
import { buildAdjacency } from '../../graph/graph';
import { edgeEndsOf } from '../../network/edges';

/**
 * The costs, with Infinity for the elements of trees and chains that some optimum does without, since one that costs no more
 * cuts off as much. It looks only at passive nodes: those with no supply, whose links are all two-way and without limit.
 */
export function withoutDominated(system: SupplySystem, costs: Float64Array): Float64Array {
  const { supply, ends, capacity, isOneWay, elementOfLink } = system;
  const isPassive = Uint8Array.from(supply, (amount) => Number(amount === 0));
  for (let link = 0; link < capacity.length; link++) {
    if (isOneWay[link] || capacity[link] < Infinity) isPassive[ends[2 * link]] = isPassive[ends[2 * link + 1]] = 0;
  }
  const left = costs.slice();
  if (!isPassive.includes(1)) return left;
  if (!elementOfLink) {
    const pairs = edgeEndsOf(buildAdjacency(supply.length, ends));
    dropNodes(new Peeling(arcsOf(supply.length, pairs), isPassive), system.demand.slice(), costs, left);
    return left;
  }
  const elementEnds = new Int32Array(2 * costs.length);
  for (let end = 0; end < ends.length; end++) elementEnds[2 * elementOfLink[end >> 1] + (end & 1)] = ends[end];
  dropEdges(new Peeling(arcsOf(supply.length, elementEnds), isPassive), costs, left);
  return left;
}

/** Takes passive leaves off a graph, one after the other. */
class Peeling {
  private readonly degrees: Int32Array;
  readonly isPeeled: Uint8Array;

  constructor(
    readonly graph: Arcs,
    private readonly isPassive: Uint8Array,
  ) {
    this.degrees = graph.offsets.subarray(1).map((end, node) => end - graph.offsets[node]);
    this.isPeeled = new Uint8Array(graph.vertexCount);
  }

  /** `takes` is given the arc from a leaf to its parent, and says whether the leaf goes. */
  peel(takes: (arc: number) => boolean): void {
    const { vertexCount, ends } = this.graph;
    for (let start = 0; start < vertexCount; start++) {
      for (let leaf = start; this.isPassive[leaf] && this.degrees[leaf] === 1;) {
        const arc = this.otherArc(leaf, -1);
        if (!takes(arc)) break;
        this.isPeeled[leaf] = 1;
        this.degrees[leaf] = 0;
        this.degrees[(leaf = ends[arc ^ 1])]--;
      }
    }
  }

  isInChain(node: number): boolean {
    return this.isPassive[node] > 0 && this.degrees[node] === 2;
  }

  /** One that leads from the node to one that is not peeled. */
  otherArc(node: number, except: number): number {
    const { ends, offsets, arcs } = this.graph;
    let slot = offsets[node];
    while (arcs[slot] === except || this.isPeeled[ends[arcs[slot] ^ 1]]) slot++;
    return arcs[slot];
  }
}

/** An edge of a tree makes way for the one above it, and an edge of a chain for the one on the side that has supply. */
function dropEdges(peeling: Peeling, costs: Float64Array, left: Float64Array): void {
  const { ends, offsets, arcs } = peeling.graph;
  peeling.peel((upward) => {
    for (let slot = offsets[ends[upward]]; slot < offsets[ends[upward] + 1]; slot++) {
      if (arcs[slot] !== upward && costs[arcs[slot] >> 1] >= costs[upward >> 1]) left[arcs[slot] >> 1] = Infinity;
    }
    return true;
  });
  const hasCheaperNext = (arc: number): boolean =>
    peeling.isInChain(ends[arc]) && costs[peeling.otherArc(ends[arc], arc) >> 1] <= costs[arc >> 1];
  for (let edge = 0; edge < costs.length; edge++) {
    if (hasCheaperNext(2 * edge) && hasCheaperNext(2 * edge + 1)) left[edge] = Infinity;
  }
}

/**
 * A leaf makes way for its parent, which takes on its demand. A node of a chain makes way for the neighbour that has supply;
 * and if both have, for a node nearer the chain's end that has as much demand.
 */
function dropNodes(peeling: Peeling, demand: Float64Array, costs: Float64Array, left: Float64Array): void {
  const { ends } = peeling.graph;
  peeling.peel((arc) => {
    const [leaf, parent] = [ends[arc], ends[arc ^ 1]];
    if (costs[parent] > costs[leaf]) return false;
    left[leaf] = Infinity;
    demand[parent] += demand[leaf];
    return true;
  });
  const isWalked = new Uint8Array(demand.length);
  for (let first = 0; first < ends.length; first++) {
    if (peeling.isInChain(ends[first]) || peeling.isPeeled[ends[first]]) continue;
    let most = demand[ends[first]];
    for (let arc = first; peeling.isInChain(ends[arc ^ 1]) && !isWalked[ends[arc ^ 1]];) {
      const [before, node] = [ends[arc], ends[arc ^ 1]];
      isWalked[node] = 1;
      arc = peeling.otherArc(node, arc ^ 1);
      if (costs[before] > costs[node]) most = -1;
      if (demand[node] <= most && costs[ends[arc ^ 1]] <= costs[node]) left[node] = Infinity;
      most = Math.max(most, demand[node]);
    }
  }
}
