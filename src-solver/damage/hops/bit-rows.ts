import type { Adjacency } from '../../graph/graph';

/** Both versions of `spreadRows` are written out for this many. */
export const WORDS_PER_ROW = 8;

/** Two tables with a row of bits for each node. */
export interface BitRows {
  readonly rows: Int32Array;
  readonly nextRows: Int32Array;
  /** Writes into one table each row of the other, joined with its neighbours' rows. Returns whether they then differ. */
  spread(from: Int32Array, to: Int32Array): boolean;
}

export function plainRows(graph: Adjacency): BitRows {
  const rows = new Int32Array(WORDS_PER_ROW * graph.nodeCount);
  return { rows, nextRows: rows.slice(), spread: (from, to) => spreadRows(graph, from, to) };
}

function spreadRows({ nodeCount, offsets, neighbours }: Adjacency, from: Int32Array, to: Int32Array): boolean {
  for (let node = 0; node < nodeCount; node++) {
    const own = WORDS_PER_ROW * node;
    let word0 = from[own];
    let word1 = from[own + 1];
    let word2 = from[own + 2];
    let word3 = from[own + 3];
    let word4 = from[own + 4];
    let word5 = from[own + 5];
    let word6 = from[own + 6];
    let word7 = from[own + 7];
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const other = neighbours[slot] << 3;
      word0 |= from[other];
      word1 |= from[other | 1];
      word2 |= from[other | 2];
      word3 |= from[other | 3];
      word4 |= from[other | 4];
      word5 |= from[other | 5];
      word6 |= from[other | 6];
      word7 |= from[other | 7];
    }
    to[own] = word0;
    to[own + 1] = word1;
    to[own + 2] = word2;
    to[own + 3] = word3;
    to[own + 4] = word4;
    to[own + 5] = word5;
    to[own + 6] = word6;
    to[own + 7] = word7;
  }
  return from.some((word, place) => word !== to[place]);
}
