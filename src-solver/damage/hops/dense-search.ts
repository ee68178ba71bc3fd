import type { CompensatedSum } from '../../basics/compensated-sum';
import type { Steps } from '../../basics/steps';
import type { Adjacency } from '../../graph/graph';
import { plainRows, WORDS_PER_ROW, type BitRows } from './bit-rows';
import { simdRows } from './bit-rows-simd';
import { SOURCES_PER_BATCH, SourceWeights } from './source-weights';

/** A smaller graph is done before WebAssembly has its memory. */
const LEAST_SIMD_NODES = 4000;

export const SOURCES_PER_DENSE_BATCH = WORDS_PER_ROW * SOURCES_PER_BATCH;

/**
 * Searches from 256 sources at once, where they reach much of the graph. Each node has a row of one bit per source, and
 * a hop joins it with its neighbours' rows. That takes a whole pass, but no queue and no branch.
 */
export class DenseSearch {
  private readonly tables: BitRows;
  private readonly sourceWeights = Array.from({ length: WORDS_PER_ROW }, () => new SourceWeights());

  /** The graph has no edges at removed nodes. */
  constructor(
    private readonly graph: Adjacency,
    private readonly weights: ArrayLike<number>,
  ) {
    this.tables = (graph.nodeCount >= LEAST_SIMD_NODES ? simdRows(graph) : undefined) ?? plainRows(graph);
  }

  /** Adds the pairs of a source and another node within so many hops. It yields `done` after each hop. */
  *counting(sources: Int32Array, hops: number, orderedPairs: CompensatedSum, done: number): Steps<void> {
    const { offsets, neighbours } = this.graph;
    let { rows, nextRows } = this.tables;
    const flip = (node: number, place: number): number => (rows[WORDS_PER_ROW * node + (place >> 5)] ^= 1 << place);
    rows.fill(0);
    sources.forEach((source, place) => {
      flip(source, place);
      for (let slot = offsets[source]; slot < offsets[source + 1]; slot++) flip(neighbours[slot], place);
    });
    for (let hop = 1; hop < hops && this.tables.spread(rows, nextRows); hop++) {
      [rows, nextRows] = [nextRows, rows];
      yield done;
    }
    sources.forEach(flip);
    this.tally(rows, sources, orderedPairs);
  }

  private tally(rows: Int32Array, sources: Int32Array, orderedPairs: CompensatedSum): void {
    const { sourceWeights, weights } = this;
    const words = Math.ceil(sources.length / SOURCES_PER_BATCH);
    for (let word = 0, first = 0; word < words; word++, first += SOURCES_PER_BATCH)
      sourceWeights[word].set(sources, first, Math.min(sources.length, first + SOURCES_PER_BATCH), weights);
    for (let node = 0; node < this.graph.nodeCount; node++) {
      let reached = 0;
      for (let word = 0; word < words; word++) reached += sourceWeights[word].sumOf(rows[WORDS_PER_ROW * node + word]);
      orderedPairs.add(weights[node] * reached);
    }
  }
}
