import { Random } from '../../src-solver/basics/random';
import { edgeEndsOf } from '../../src-solver/damage/elements';
import { graphFromEdges, type Adjacency } from '../../src-solver/graph/graph';

/** About `edgeCount` edges between uniformly drawn nodes. */
export function randomGraph(nodeCount: number, edgeCount: number, seed: number) {
  const random = new Random(seed);
  return graphFromEdges(
    nodeCount,
    Int32Array.from({ length: 2 * edgeCount }, () => random.below(nodeCount)),
  );
}

export function pathGraph(nodeCount: number) {
  return graphFromEdges(
    nodeCount,
    Int32Array.from({ length: 2 * (nodeCount - 1) }, (_, end) => (end + 1) >> 1),
  );
}

export function gridGraph(width: number, height = width) {
  const ends: number[] = [];
  for (let node = 0; node < width * height; node++) {
    if ((node + 1) % width > 0) ends.push(node, node + 1);
    if (node + width < width * height) ends.push(node, node + width);
  }
  return graphFromEdges(width * height, ends);
}

/** Preferential attachment: each new node links to the ends of `links` random earlier edges. */
export function scaleFreeGraph(nodeCount: number, links: number, seed: number) {
  const random = new Random(seed);
  const ends = [0, 1];
  for (let node = 2; node < nodeCount; node++) {
    const earlier = ends.length;
    for (let link = 0; link < links; link++) ends.push(node, ends[random.below(earlier)]);
  }
  return graphFromEdges(nodeCount, ends);
}

/** Overlapping cliques of two to five nodes, like a collaboration network: rich in twins and leaves. */
export function cliqueGraph(nodeCount: number, cliqueCount: number, seed: number) {
  const random = new Random(seed);
  const ends: number[] = [];
  for (let clique = 0; clique < cliqueCount; clique++) {
    const members = Array.from({ length: 2 + random.below(4) }, () => random.below(nodeCount));
    for (const first of members) for (const second of members) ends.push(first, second);
  }
  return graphFromEdges(nodeCount, ends);
}

/** A lattice with a third of its streets missing and a few diagonals: flat, sparse and wide, like a road network. */
export function roadGraph(width: number, seed: number) {
  const random = new Random(seed);
  const ends: number[] = [];
  for (let node = 0; node < width * width; node++) {
    const [hasRight, hasBelow] = [(node + 1) % width > 0, node + width < width * width];
    if (hasRight && random.fraction() < 0.66) ends.push(node, node + 1);
    if (hasBelow && random.fraction() < 0.66) ends.push(node, node + width);
    if (hasRight && hasBelow && random.fraction() < 0.05) ends.push(node, node + width + 1);
  }
  return graphFromEdges(width * width, ends);
}

/** As the searches take a graph whose costs and weights are all 1. */
export function unweighted(graph: Adjacency) {
  return {
    graph,
    costs: new Float64Array(graph.nodeCount).fill(1),
    weights: new Float64Array(graph.nodeCount).fill(1),
  };
}

/** The same graph with its nodes in a random order. `placeOf` gives each node's new number. */
export function shuffled(graph: Adjacency, seed: number) {
  const placeOf = new Random(seed, 7).shuffle(new Int32Array(graph.nodeCount).map((_, node) => node));
  return {
    graph: graphFromEdges(
      graph.nodeCount,
      edgeEndsOf(graph).map((node) => placeOf[node]),
    ),
    placeOf,
  };
}
