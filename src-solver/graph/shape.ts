import { createHash } from 'node:crypto';
import type { Adjacency } from './graph';

const ROUNDS = 4;

/** A hash of the structure alone, the same under any numbering: each round colours a node by its neighbours' colours. */
export function shapeOf({ nodeCount, offsets, neighbours }: Adjacency): string {
  let colours = new Int32Array(nodeCount).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    const mixed = colours
      .map((colour) => Math.imul(colour ^ (colour >>> 15), 0x2c1b3c6d))
      .map((colour) => colour ^ (colour >>> 13));
    colours = mixed.map((own, node) =>
      neighbours.subarray(offsets[node], offsets[node + 1]).reduce((sum, other) => (sum + mixed[other]) | 0, 31 * own),
    );
  }
  return createHash('sha256').update(colours.sort().join()).digest('hex').slice(0, 16);
}
