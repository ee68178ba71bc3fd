import { degreeOf, type Adjacency } from '../graph/graph';

/** A graph whose nodes stand for `masses` nodes each, and whose edges have `weights` (by slot). */
export interface Level extends Adjacency {
  readonly masses: Float32Array;
  readonly weights: Float32Array;
  /** For each node, one of the nodes that it stands for. */
  readonly representatives: Int32Array;
}

/** An edge between two hubs weighs less, so that a dense core does not shrink to a dot. */
export function finestLevel(graph: Adjacency): Level {
  const { nodeCount, edgeCount, offsets, neighbours } = graph;
  const weights = new Float32Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
      weights[slot] = 1 / Math.sqrt(Math.min(degreeOf(graph, node), degreeOf(graph, neighbours[slot])));
  }
  const masses = new Float32Array(nodeCount).fill(1);
  const representatives = new Int32Array(nodeCount).map((_, node) => node);
  return { nodeCount, edgeCount, offsets, neighbours, masses, weights, representatives };
}

/** Merges neighbours of a connected graph, which leaves at most half of the nodes. O(nodes + edges). */
export function coarsen(fine: Level): { coarse: Level; parentOf: Int32Array } {
  const { nodeCount, offsets, neighbours, masses, weights } = fine;
  const parentOf = new Int32Array(nodeCount).fill(-1);
  const parentMasses: number[] = [];
  /** Strong ties and light partners come first, which keeps the clusters compact and alike. */
  const partnerOf = (node: number, isMerged: boolean): number => {
    let [partner, bestTie] = [-1, 0];
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const other = neighbours[slot];
      if (parentOf[other] >= 0 !== isMerged) continue;
      const tie = weights[slot] / (isMerged ? parentMasses[parentOf[other]] : masses[other]);
      if (tie <= bestTie) continue;
      partner = other;
      bestTie = tie;
    }
    return partner;
  };
  for (let node = 0; node < nodeCount; node++) {
    const partner = parentOf[node] < 0 ? partnerOf(node, false) : -1;
    if (partner >= 0) parentOf[node] = parentOf[partner] = parentMasses.push(masses[node] + masses[partner]) - 1;
  }
  // A matching alone hardly shrinks a star, so those left over join a pair.
  for (let node = 0; node < nodeCount; node++) {
    if (parentOf[node] >= 0) continue;
    parentOf[node] = parentOf[partnerOf(node, true)];
    parentMasses[parentOf[node]] += masses[node];
  }
  return { coarse: contract(fine, parentOf, Float32Array.from(parentMasses)), parentOf };
}

function contract(fine: Level, parentOf: Int32Array, masses: Float32Array): Level {
  const nodeCount = masses.length;
  const firstChild = new Int32Array(nodeCount).fill(-1);
  const nextSibling = new Int32Array(fine.nodeCount);
  parentOf.forEach((parent, child) => {
    nextSibling[child] = firstChild[parent];
    firstChild[parent] = child;
  });
  const offsets = new Int32Array(nodeCount + 1);
  const neighbours = new Int32Array(fine.neighbours.length);
  const weights = new Float32Array(fine.neighbours.length);
  const slotOf = new Int32Array(nodeCount).fill(-1);
  let slotCount = 0;
  for (let parent = 0; parent < nodeCount; parent++) {
    for (let child = firstChild[parent]; child >= 0; child = nextSibling[child]) {
      for (let slot = fine.offsets[child]; slot < fine.offsets[child + 1]; slot++) {
        const other = parentOf[fine.neighbours[slot]];
        if (other === parent) continue;
        if (slotOf[other] < offsets[parent]) neighbours[(slotOf[other] = slotCount++)] = other;
        weights[slotOf[other]] += fine.weights[slot];
      }
    }
    offsets[parent + 1] = slotCount;
  }
  const edges = { neighbours: neighbours.slice(0, slotCount), weights: weights.slice(0, slotCount) };
  const representatives = firstChild.map((child) => fine.representatives[child]);
  return { nodeCount, edgeCount: slotCount / 2, offsets, masses, representatives, ...edges };
}
