import { CompensatedSum } from '../../basics/compensated-sum';
import { finish, type Steps } from '../../basics/steps';
import type { Adjacency } from '../../graph/graph';
import { withoutEdgesAt } from '../elements';
import { DenseSearch, SOURCES_PER_DENSE_BATCH } from './dense-search';
import { SOURCES_PER_BATCH, SourceWeights } from './source-weights';

/** When a batch looks at this share of the graph in a mean hop, so many dense batches follow it. */
const DENSE_SHARE = 0.03;
const DENSE_BATCHES = 32;

/** The pairs at most `hops` edges apart without the removed nodes; with weights, the sum of their products. */
export function pairsWithinHops(
  graph: Adjacency,
  removed: ArrayLike<number>,
  hops: number,
  weights?: ArrayLike<number>,
): number {
  return finish(countingPairsWithinHops(graph, removed, hops, weights));
}

/** One bounded search from every node, 32 at a time with one bit each. */
export function* countingPairsWithinHops(
  graph: Adjacency,
  removed: ArrayLike<number>,
  hops: number,
  weights: ArrayLike<number> = new Uint8Array(graph.nodeCount).fill(1),
): Steps<number> {
  const search = new BatchSearch(graph, removed, weights);
  const sources = search.sources();
  const orderedPairs = new CompensatedSum();
  let dense: DenseSearch | undefined;
  for (let first = 0; first < sources.length;) {
    search.begin(sources.subarray(first, (first += SOURCES_PER_BATCH)));
    let hop = 0;
    for (; hop < hops && search.frontierSize > 0; hop++) {
      search.advance(orderedPairs);
      yield (first - SOURCES_PER_BATCH) / sources.length;
    }
    if (search.slotCount < DENSE_SHARE * hop * (graph.nodeCount + graph.neighbours.length)) continue;
    for (let batch = 0; batch < DENSE_BATCHES && first + SOURCES_PER_DENSE_BATCH / 2 < sources.length; batch++) {
      dense ??= new DenseSearch(withoutEdgesAt(graph, Int32Array.from(removed)), weights);
      const done = first / sources.length;
      yield* dense.counting(sources.subarray(first, (first += SOURCES_PER_DENSE_BATCH)), hops, orderedPairs, done);
    }
  }
  return orderedPairs.value / 2;
}

/** A removed node looks already reached by every source. */
const ALL_SOURCES = -1;

class BatchSearch {
  frontierSize = 0;
  /** The edges that this batch has looked at. */
  slotCount = 0;
  private readonly sourceWeights = new SourceWeights();
  private readonly reachedBy: Int32Array;
  private readonly arrivals: Int32Array;
  private readonly frontierSources: Int32Array;
  private frontier: Int32Array;
  private nextFrontier: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(
    private readonly graph: Adjacency,
    removed: ArrayLike<number>,
    private readonly weights: ArrayLike<number>,
  ) {
    this.reachedBy = new Int32Array(graph.nodeCount);
    this.arrivals = new Int32Array(graph.nodeCount);
    this.frontierSources = new Int32Array(graph.nodeCount);
    this.frontier = new Int32Array(graph.nodeCount);
    this.nextFrontier = new Int32Array(graph.nodeCount);
    this.touched = new Int32Array(graph.nodeCount);
    for (let index = 0; index < removed.length; index++) this.reachedBy[removed[index]] = ALL_SOURCES;
  }

  /** The remaining nodes that have a weight and an edge. Neighbours of one node come together, and so share their searches. */
  sources(): Int32Array {
    const isListed = this.reachedBy.slice();
    return this.graph.neighbours.filter((node) => this.weights[node] > 0 && !isListed[node] && (isListed[node] = 1));
  }

  begin(sources: Int32Array): void {
    const { reachedBy, touched } = this;
    while (this.touchedCount > 0) reachedBy[touched[--this.touchedCount]] = 0;
    sources.forEach((source, bit) => {
      touched[bit] = this.frontier[bit] = source;
      reachedBy[source] = this.frontierSources[bit] = 1 << bit;
    });
    this.slotCount = 0;
    this.touchedCount = this.frontierSize = sources.length;
    this.sourceWeights.set(sources, 0, sources.length, this.weights);
  }

  /** Takes one hop, and adds the pairs that it finds. */
  advance(orderedPairs: CompensatedSum): void {
    const { offsets, neighbours } = this.graph;
    const { reachedBy, arrivals, frontier, frontierSources, nextFrontier, touched } = this;
    let arrivalCount = 0;
    for (let index = 0; index < this.frontierSize; index++) {
      const node = frontier[index];
      const sources = frontierSources[index];
      this.slotCount += offsets[node + 1] - offsets[node];
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const neighbour = neighbours[slot];
        const fresh = sources & ~reachedBy[neighbour];
        if (fresh === 0) continue;
        if (reachedBy[neighbour] === 0) touched[this.touchedCount++] = neighbour;
        if (arrivals[neighbour] === 0) nextFrontier[arrivalCount++] = neighbour;
        reachedBy[neighbour] |= fresh;
        arrivals[neighbour] |= fresh;
      }
    }
    for (let index = 0; index < arrivalCount; index++) {
      const node = nextFrontier[index];
      frontierSources[index] = arrivals[node];
      orderedPairs.add(this.weights[node] * this.sourceWeights.sumOf(arrivals[node]));
      arrivals[node] = 0;
    }
    this.frontier = nextFrontier;
    this.nextFrontier = frontier;
    this.frontierSize = arrivalCount;
  }
}
