import { DisjointSets } from '../../basics/disjoint-sets';
import type { LabelledGraph } from '../state/labelled-graph';

/** Nodes that move at once across the border of one label, the host. Afterwards no edge joins the host to another label. */
export interface BorderChange {
  readonly host: number;
  readonly toHost: number[];
  readonly toRemoved: number[];
  /** They join the other labels around them, or form new ones. */
  readonly toOutside: number[];
}

const movedBy = ({ toHost, toRemoved, toOutside }: BorderChange): number[] => [...toHost, ...toRemoved, ...toOutside];

export function extraCostOf({ componentOf, costs }: LabelledGraph, change: BorderChange): number {
  let extraCost = 0;
  for (const node of movedBy(change)) if (componentOf[node] < 0) extraCost -= costs[node];
  for (const node of change.toRemoved) extraCost += costs[node];
  return extraCost;
}

/** The pairs that the change would add, or more. */
export function extraPairsOf(labelled: LabelledGraph, change: BorderChange): number {
  const { componentOf, componentSize, weights, graph } = labelled;
  const { host, toHost, toRemoved, toOutside } = change;
  // The sets are first the nodes that go outside, and then the labels that change.
  const sizes = toOutside.map((node) => weights[node]);
  const setOfNode = new Map(movedBy(change).map((node) => [node, -1]));
  toOutside.forEach((node, set) => setOfNode.set(node, set));
  const setOfLabel = new Map<number, number>();
  let extraPairs = 0;
  const setOf = (label: number): number => {
    if (!setOfLabel.has(label)) {
      setOfLabel.set(label, sizes.push(componentSize[label]) - 1);
      extraPairs -= componentSize[label] ** 2 / 2;
    }
    return setOfLabel.get(label) as number;
  };
  for (const node of setOfNode.keys()) {
    if (componentOf[node] < 0) extraPairs -= labelled.ownShare(node);
    else sizes[setOf(componentOf[node])] -= weights[node];
  }
  for (const node of toHost) sizes[setOf(host)] += weights[node];
  for (const node of toRemoved) extraPairs += labelled.ownShare(node);

  const links: number[] = [];
  toOutside.forEach((node, set) => {
    for (let slot = graph.offsets[node]; slot < graph.offsets[node + 1]; slot++) {
      const neighbour = graph.neighbours[slot];
      const other = setOfNode.get(neighbour) ?? (componentOf[neighbour] < 0 ? -1 : setOf(componentOf[neighbour]));
      if (other > set) links.push(set, other);
    }
    labelled.work += 3 * (graph.offsets[node + 1] - graph.offsets[node]);
  });
  const sets = new DisjointSets(Float64Array.from(sizes));
  for (let place = 0; place < links.length; place += 2) sets.join(links[place], links[place + 1]);
  for (let set = 0; set < sizes.length; set++) if (sets.rootOf(set) === set) extraPairs += sets.weights[set] ** 2 / 2;
  labelled.work += 100 + 20 * sizes.length;
  return extraPairs;
}

export function applyChange(labelled: LabelledGraph, change: BorderChange): void {
  // A protected node that changes sides is removed on the way, at an infinite cost.
  const spent = labelled.spent + extraCostOf(labelled, change);
  for (const node of movedBy(change)) if (!labelled.isRemoved(node)) labelled.remove(node);
  for (const node of [...change.toHost, ...change.toOutside]) labelled.restore(node);
  labelled.spent = spent;
}
