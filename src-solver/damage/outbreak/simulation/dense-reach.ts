import type { Steps } from '../../../basics/steps';
import type { Adjacency } from '../../../graph/graph';
import { plainRows, WORDS_PER_ROW } from '../../hops/bit-rows';
import { simdRows } from '../../hops/bit-rows-simd';
import { SOURCES_PER_BATCH, SourceWeights } from '../../hops/source-weights';
import type { Digraph } from './strong-components';

const SOURCES_PER_PASS = WORDS_PER_ROW * SOURCES_PER_BATCH;

/** What `reachingDensely` costs, in links followed one by one. */
export function denseWorkOf({ offsets }: Digraph, count: number): number {
  return (count / SOURCES_PER_PASS) * (offsets[count] + WORDS_PER_ROW * count) * 0.25;
}

/**
 * For each of the first `count` nodes, the people at all that reach it, itself included. Every link must lead to a lower
 * number. Each node has a row of one bit for each of 256 sources, and one pass from the top joins it with the rows above.
 */
export function* reachingDensely(
  links: Digraph,
  count: number,
  people: Float64Array,
  arriving: Float64Array,
): Steps<void> {
  const upward = turnedOver(links, count);
  const table = simdRows(upward) ?? plainRows(upward);
  const { rows } = table;
  const nodeAt = new Int32Array(count).map((_, place) => count - 1 - place);
  const weights = Array.from({ length: WORDS_PER_ROW }, () => new SourceWeights());
  arriving.fill(0);
  for (let first = 0; first < count; first += SOURCES_PER_PASS) {
    const end = Math.min(count, first + SOURCES_PER_PASS);
    const wordCount = Math.ceil((end - first) / SOURCES_PER_BATCH);
    rows.fill(0);
    for (let place = first; place < end; place++) rows[WORDS_PER_ROW * place + ((place - first) >> 5)] = 1 << place;
    for (let word = 0, from = first; word < wordCount; word++, from += SOURCES_PER_BATCH)
      weights[word].set(nodeAt, from, Math.min(end, from + SOURCES_PER_BATCH), people);
    table.spread(rows, rows);
    for (let place = first; place < count; place++) {
      let sum = 0;
      for (let word = 0; word < wordCount; word++) sum += weights[word].sumOf(rows[WORDS_PER_ROW * place + word]);
      arriving[count - 1 - place] += sum;
    }
    yield end / count;
  }
}

/** The nodes in reverse, each with those that lead to it. These then come before it, so one pass in place does all. */
function turnedOver(links: Digraph, nodeCount: number): Adjacency {
  const edgeCount = links.offsets[nodeCount];
  const last = nodeCount - 1;
  const offsets = new Int32Array(nodeCount + 1);
  for (let slot = 0; slot < edgeCount; slot++) offsets[last - links.heads[slot] + 1]++;
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const nextSlot = offsets.slice();
  const neighbours = new Int32Array(edgeCount);
  for (let tail = 0; tail < nodeCount; tail++) {
    for (let slot = links.offsets[tail]; slot < links.offsets[tail + 1]; slot++)
      neighbours[nextSlot[last - links.heads[slot]]++] = last - tail;
  }
  return { nodeCount, edgeCount, offsets, neighbours };
}
