import type { Random } from '../../basics/random';
import type { WeightedGraph } from '../state/weighted-graph';

/** A node near another is up to this many edges away. */
const MAX_WALK = 3;

/** The order with one node moved, dropped, added, or replaced by one nearby. It may no longer reach the cap. */
export function mutated(order: Int32Array, weighted: WeightedGraph, random: Random): Int32Array {
  const { nodeCount, offsets, neighbours } = weighted.graph;
  const nodes = Array.from(order);
  const place = random.below(nodes.length);
  const kind = random.below(8);
  let node = kind === 0 ? random.below(nodeCount) : nodes[place];
  const walk = kind >= 4 ? 1 + random.below(MAX_WALK) : 0;
  for (let step = 0; step < walk && offsets[node + 1] > offsets[node]; step++) {
    node = neighbours[offsets[node] + random.below(offsets[node + 1] - offsets[node])];
  }
  if (weighted.costs[node] === Infinity) return order;
  const isReplacing = kind >= 5;
  if (isReplacing) nodes.splice(place, 1);
  if (nodes.includes(node)) nodes.splice(nodes.indexOf(node), 1);
  // Short distances are the likelier to do no harm.
  const distance = Math.round((nodes.length + 1) ** random.fraction()) * (random.below(2) ? 1 : -1);
  if (kind !== 1) nodes.splice(isReplacing ? place : Math.max(0, place + distance), 0, node);
  const changed = Int32Array.from(nodes);
  // Some orders reach the cap again only after a second change.
  return nodes.length > 0 && random.below(8) === 0 ? mutated(changed, weighted, random) : changed;
}
