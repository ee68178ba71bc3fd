import { DisjointSets } from '../../basics/disjoint-sets';
import { arcsOf } from './arcs';
import { isLinkOut, isNodeOut, type SupplySystem } from './system';

/** The arc `2 × link` runs as the link is given, and the next one against it. */
export function canCarry({ isOneWay, capacity }: SupplySystem, arc: number): boolean {
  return (arc & isOneWay[arc >> 1]) === 0 && capacity[arc >> 1] > 0;
}

/** A 1 for each node to which a path leads from a source. */
export function reachedNodes(system: SupplySystem, isRemoved: Uint8Array): Uint8Array {
  return system.isOneWay.includes(1) ? reachedAlongArcs(system, isRemoved) : reachedInGroups(system, isRemoved);
}

/** On a large network this is several times as quick as a traversal. */
function reachedInGroups(system: SupplySystem, isRemoved: Uint8Array): Uint8Array {
  const { supply } = system;
  const groups = groupsAmong(system, isRemoved);
  const isReached = new Uint8Array(supply.length);
  for (let node = 0; node < supply.length; node++)
    if (supply[node] > 0 && !isNodeOut(system, isRemoved, node)) isReached[groups.rootOf(node)] = 1;
  for (let node = 0; node < supply.length; node++) isReached[node] = isReached[groups.rootOf(node)];
  return isReached;
}

function reachedAlongArcs(system: SupplySystem, isRemoved: Uint8Array): Uint8Array {
  const { vertexCount, ends, offsets, arcs } = arcsOf(system.demand.length, system.ends);
  const isReached = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  let size = 0;
  for (let node = 0; node < vertexCount; node++) {
    if (system.supply[node] > 0 && !isNodeOut(system, isRemoved, node)) isReached[(queue[size++] = node)] = 1;
  }
  for (let next = 0; next < size; next++) {
    for (let slot = offsets[queue[next]]; slot < offsets[queue[next] + 1]; slot++) {
      const arc = arcs[slot];
      if (isReached[ends[arc ^ 1]] || !canCarry(system, arc) || isLinkOut(system, isRemoved, arc >> 1)) continue;
      isReached[(queue[size++] = ends[arc ^ 1])] = 1;
    }
  }
  return isReached;
}

/** The groups that the remaining links make of the marked nodes, or of all. Each weighs its demand. */
export function groupsAmong(system: SupplySystem, isRemoved: Uint8Array, isMember?: Uint8Array): DisjointSets {
  const { ends, capacity } = system;
  const groups = new DisjointSets(system.demand.slice());
  for (let link = 0; link < capacity.length; link++) {
    const isInside = !isMember || (isMember[ends[2 * link]] && isMember[ends[2 * link + 1]]);
    if (isInside && capacity[link] > 0 && !isLinkOut(system, isRemoved, link))
      groups.join(ends[2 * link], ends[2 * link + 1]);
  }
  return groups;
}
