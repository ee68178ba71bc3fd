import { arcsOf, type Arcs } from './arcs';
import type { SupplySystem } from './system';
import type { WholeAmounts } from './whole-amounts';

/**
 * The one model of `connection` and `capacity`. By max-flow min-cut, the loss is the largest value, over all sets of
 * vertices, of the set's needs less the capacities of the arcs that enter it. Such a set is called short.
 */
export interface CutGraph extends Arcs {
  /** All of it, in whole amounts. */
  readonly demand: number;
  /** Demand less supply, by vertex, in whole amounts; -Infinity where the supply has no limit. */
  readonly need: Float64Array;
  /** By arc, in whole amounts. */
  readonly capacity: Float64Array;
}

/**
 * The edge `e` is the element `e`, and edges beyond the elements cannot be removed. Where nodes are removed, the node `v`
 * is an edge from the vertex `v`, which has its supply and the arcs into it, to one with its demand and the arcs out of it.
 */
export function cutGraphOf(system: SupplySystem, amounts: WholeAmounts): CutGraph {
  const { demand, supply, elementOfLink } = system;
  const nodeCount = demand.length;
  const demandOffset = elementOfLink ? 0 : nodeCount;
  const need = new Float64Array(nodeCount + demandOffset);
  let total = 0;
  for (let node = 0; node < nodeCount; node++) {
    total += amounts.toWhole(demand[node]);
    need[node] -= amounts.toWholeLimit(supply[node]);
    need[node + demandOffset] += amounts.toWhole(demand[node]);
  }
  const { ends, capacity } = elementOfLink ? joinedLinks(system, elementOfLink, amounts) : splitNodes(system, amounts);
  return { ...arcsOf(need.length, ends), demand: total, need, capacity };
}

type Edges = Pick<CutGraph, 'ends' | 'capacity'>;

function joinedLinks(system: SupplySystem, elementOfLink: Int32Array, amounts: WholeAmounts): Edges {
  const ends = new Int32Array(2 * system.elementCount);
  const capacity = new Float64Array(ends.length);
  for (let link = 0; link < elementOfLink.length; link++) {
    const [from, to] = [system.ends[2 * link], system.ends[2 * link + 1]];
    const arc = 2 * elementOfLink[link] + Number(from > to);
    const limit = amounts.toWholeLimit(system.capacity[link]);
    ends[arc] = from;
    ends[arc ^ 1] = to;
    capacity[arc] += limit;
    if (!system.isOneWay[link]) capacity[arc ^ 1] += limit;
  }
  return { ends, capacity };
}

function splitNodes(system: SupplySystem, amounts: WholeAmounts): Edges {
  const nodeCount = system.demand.length;
  const ends = new Int32Array(2 * (nodeCount + system.ends.length));
  // The way back through a node carries only what came that way, so it changes no cut.
  const capacity = new Float64Array(ends.length).fill(Infinity, 0, 2 * nodeCount);
  let arc = 0;
  for (let node = 0; node < nodeCount; node++) {
    ends[arc++] = node;
    ends[arc++] = nodeCount + node;
  }
  for (let end = 0; end < system.ends.length; end++) {
    if (end & 1 && system.isOneWay[end >> 1]) continue;
    capacity[arc] = amounts.toWholeLimit(system.capacity[end >> 1]);
    ends[arc++] = nodeCount + system.ends[end];
    ends[arc++] = system.ends[end ^ 1];
  }
  return { ends: ends.subarray(0, arc), capacity: capacity.subarray(0, arc) };
}
