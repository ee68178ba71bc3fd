import { buildAdjacency, type Adjacency } from '../graph/graph';

/** The edges among `nodes`, which are numbered by their place in that list. */
export function subgraphOf({ nodeCount, offsets, neighbours }: Adjacency, nodes: Int32Array): Adjacency {
  const placeOf = new Int32Array(nodeCount).fill(-1);
  nodes.forEach((node, place) => (placeOf[node] = place));
  const ends: number[] = [];
  nodes.forEach((node, place) => {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (placeOf[neighbours[slot]] > place) ends.push(place, placeOf[neighbours[slot]]);
    }
  });
  return buildAdjacency(nodes.length, ends);
}
