import { CompensatedSum } from '../../basics/compensated-sum';
import type { DisjointSets } from '../../basics/disjoint-sets';
import { done, type Steps } from '../../basics/steps';
import { arcsOf, type Arcs } from './arcs';
import { shedding } from './dc-flow';
import { MaxFlow, UNLIMITED } from './max-flow';
import { canCarry, groupsAmong, reachedNodes } from './reach';
import { isLinkOut, marksOf, type SupplySystem } from './system';
import { WholeAmounts } from './whole-amounts';

/** Nodes that reach a source, and together get less than they need. Which of them goes without is the operator's choice. */
export interface ShortRegion {
  /** Those with a demand. */
  readonly nodes: number[];
  readonly demand: number;
  readonly lost: number;
}

export interface Shortage {
  readonly demand: number;
  readonly served: number;
  readonly lost: number;
  /** The nodes with a demand that are removed or reach no source, and so lose all of it. */
  readonly cutOff: number[];
  readonly cutOffDemand: number;
  /** The greatest loss first. */
  readonly regions: ShortRegion[];
  /** By node, with or without a demand. */
  readonly isReached: Uint8Array;
  readonly isShort?: Uint8Array;
}

/** Who may be short among the nodes that reach a source, in groups whose shortfall is the same however it is shared. */
export interface Shortfalls {
  readonly isShort: Uint8Array;
  readonly groups: DisjointSets;
  /** What each group gets, at its root. */
  readonly received: Float64Array;
}

/** Who loses what without these elements, from scratch. */
export function* findingShortage(system: SupplySystem, removed: ArrayLike<number>): Steps<Shortage> {
  const { demand } = system;
  const isRemoved = marksOf(system, removed);
  const isReached = reachedNodes(system, isRemoved);
  const shortfalls = yield* {
    connection: () => done(undefined),
    capacity: () => findingBottlenecks(system, isRemoved, isReached),
    dc: () => shedding(system, isRemoved, isReached),
  }[system.flow]();
  const [total, served, lost] = [new CompensatedSum(), new CompensatedSum(), new CompensatedSum()];
  const cutOff: number[] = [];
  const membersOf = new Map<number, number[]>();
  demand.forEach((amount, node) => {
    if (amount === 0) return;
    total.add(amount);
    if (!isReached[node]) {
      cutOff.push(node);
      lost.add(amount);
    } else if (shortfalls?.isShort[node]) {
      const root = shortfalls.groups.rootOf(node);
      if (!membersOf.get(root)?.push(node)) membersOf.set(root, [node]);
    } else served.add(amount);
  });
  const cutOffDemand = lost.value;
  const regions = Array.from(membersOf, ([root, nodes]) => {
    const needed = new CompensatedSum();
    for (const node of nodes) needed.add(demand[node]);
    const received = Math.min(needed.value, shortfalls?.received[root] ?? 0);
    served.add(received);
    lost.add(needed.value - received);
    return { nodes, demand: needed.value, lost: needed.value - received };
  });
  regions.sort((one, other) => other.lost - one.lost);
  const sums = { demand: total.value, served: served.value, lost: lost.value, cutOffDemand };
  return { ...sums, cutOff, regions, isReached, isShort: shortfalls?.isShort };
}

/**
 * The smallest set that is shortest of supply gets its own supply and what its border carries. The searches share the
 * maximum flow that finds it, so nothing rests on that: the set shows that this much is lost, and the flow is checked to
 * lose no more.
 */
function* findingBottlenecks(system: SupplySystem, isRemoved: Uint8Array, isReached: Uint8Array): Steps<Shortfalls> {
  const { demand, supply, ends } = system;
  const links = arcsOf(demand.length, ends);
  const amounts = new WholeAmounts(system);
  const need = demand.map((amount, node) =>
    isReached[node] ? amounts.toWhole(amount) - amounts.toWholeLimit(supply[node]) : 0,
  );
  const capacity = new Float64Array(ends.length);
  const isOpen = (arc: number): boolean =>
    isReached[ends[arc]] > 0 && canCarry(system, arc) && !isLinkOut(system, isRemoved, arc >> 1);
  for (let arc = 0; arc < ends.length; arc++) {
    if (isOpen(arc)) capacity[arc] = Math.min(UNLIMITED, amounts.toWholeLimit(system.capacity[arc >> 1]));
  }
  const flow = new Float64Array(ends.length / 2);
  yield* new MaxFlow(need.length, ends.length).running(links, need, capacity, flow);
  const isShort = shortSetOf(links, need, capacity, flow);
  const groups = groupsAmong(system, isRemoved, isShort);
  const received = new Float64Array(need.length);
  isShort.forEach((isIn, node) => isIn && (received[groups.rootOf(node)] += supply[node]));
  for (let arc = 0; arc < ends.length; arc++) {
    if (isShort[ends[arc ^ 1]] && !isShort[ends[arc]] && isOpen(arc))
      received[groups.rootOf(ends[arc ^ 1])] += system.capacity[arc >> 1];
  }
  return { isShort, groups, received };
}

/** The nodes that could pass more on to one whose need the flow does not meet. If none has any to spare, no flow meets more. */
function shortSetOf(
  { ends, offsets, arcs }: Arcs,
  need: Float64Array,
  capacity: Float64Array,
  flow: Float64Array,
): Uint8Array {
  const along = (arc: number): number => (arc & 1 ? -flow[arc >> 1] : flow[arc >> 1]);
  const lack = need.slice();
  for (let arc = 0; arc < ends.length; arc++) {
    if (along(arc) > capacity[arc]) throw new Error('a flow is above its capacity');
    lack[ends[arc]] += along(arc);
  }
  const isShort = new Uint8Array(need.length);
  const pending: number[] = [];
  lack.forEach((amount, node) => amount > 0 && (isShort[node] = 1) && pending.push(node));
  for (const node of pending) {
    if (lack[node] < 0) throw new Error('a flow is not the largest');
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const inward = arcs[slot] ^ 1;
      if (isShort[ends[inward]] || along(inward) === capacity[inward]) continue;
      isShort[ends[inward]] = 1;
      pending.push(ends[inward]);
    }
  }
  return isShort;
}
