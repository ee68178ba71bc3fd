import { SOURCES_PER_BATCH, SourceWeights } from '../../damage/hops/source-weights';
import type { Adjacency } from '../../graph/graph';
import { NodeSet } from '../state/node-set';
import { Stamps } from '../state/stamps';

/**
 * The removed nodes, and what one node is worth under a hop limit. A pair that depends on a node has an end within half
 * the limit of it, so only those ends are searched from: 32 at a time, one bit each.
 */
export class HopGraph {
  readonly removed: NodeSet;
  readonly isRemoved: Uint8Array;
  /** Edges looked at so far, roughly. */
  work = 0;
  /** The nodes within the limit of the node examined, nearest first. */
  private readonly ball: Int32Array;
  private readonly distance: Int32Array;
  private readonly inBall: Stamps;
  /** By node: the sources of the batch that reach it. All zero between batches. */
  private readonly reachedBy: Int32Array;
  private readonly arelite: Int32Array;
  private readonly frontier: Int32Array;
  private readonly frontierSources: Int32Array;
  private readonly nextFrontier: Int32Array;
  private readonly touched: Int32Array;
  /** By distance: the sources of the batch that are at most that far from the node examined. */
  private readonly sourcesWithin: Int32Array;
  private readonly sourceWeights = new SourceWeights();
  private readonly hops: number;

  constructor(
    private readonly graph: Adjacency,
    private readonly weights: Float64Array,
    hops: number,
  ) {
    const { nodeCount } = graph;
    this.hops = Math.min(hops, nodeCount);
    this.removed = new NodeSet(nodeCount);
    this.isRemoved = new Uint8Array(nodeCount);
    this.ball = new Int32Array(nodeCount);
    this.distance = new Int32Array(nodeCount);
    this.inBall = new Stamps(nodeCount);
    this.reachedBy = new Int32Array(nodeCount);
    this.arelite = new Int32Array(nodeCount);
    this.frontier = new Int32Array(nodeCount);
    this.frontierSources = new Int32Array(nodeCount);
    this.nextFrontier = new Int32Array(nodeCount);
    this.touched = new Int32Array(nodeCount);
    this.sourcesWithin = new Int32Array(this.hops + 1);
  }

  reset(removedNodes: Int32Array): void {
    while (this.removed.size > 0) this.toggle(this.removed.nodes[0]);
    for (const node of removedNodes) this.toggle(node);
  }

  toggle(node: number): void {
    if (this.isRemoved[node]) this.removed.delete(node);
    else this.removed.add(node);
    this.isRemoved[node] ^= 1;
  }

  /** The pairs that are within the limit with this node and not without it, whether or not it is removed now. */
  worthOf(node: number): number {
    const { ball, distance, isRemoved } = this;
    const wasRemoved = isRemoved[node];
    isRemoved[node] = 1;
    const ballSize = this.growBall(node);
    let sourceEnd = 1;
    while (sourceEnd < ballSize && distance[ball[sourceEnd]] <= this.hops >> 1) sourceEnd++;
    let halfPairs = 0;
    for (let first = 1; first < sourceEnd; first += SOURCES_PER_BATCH) {
      const touchedCount = this.spread(first, Math.min(sourceEnd, first + SOURCES_PER_BATCH));
      halfPairs += this.countMissed(ballSize, sourceEnd);
      for (let index = 0; index < touchedCount; index++) this.reachedBy[this.touched[index]] = 0;
    }
    isRemoved[node] = wasRemoved;
    let ballWeight = 0;
    for (let place = 1; place < ballSize; place++) ballWeight += this.weights[ball[place]];
    return this.weights[node] * ballWeight + halfPairs / 2;
  }

  private growBall(centre: number): number {
    const { offsets, neighbours } = this.graph;
    const { ball, distance, isRemoved } = this;
    const inBall = this.inBall.of;
    const stamp = this.inBall.next();
    ball[0] = centre;
    distance[centre] = 0;
    let size = 1;
    for (let head = 0; head < size && distance[ball[head]] < this.hops; head++) {
      const node = ball[head];
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const neighbour = neighbours[slot];
        if (inBall[neighbour] === stamp || isRemoved[neighbour]) continue;
        inBall[neighbour] = stamp;
        distance[neighbour] = distance[node] + 1;
        ball[size++] = neighbour;
      }
      this.work += 4 + offsets[node + 1] - offsets[node];
    }
    return size;
  }

  /** Searches from `ball[first … end)` for all hops but the last. Returns the number of nodes touched. */
  private spread(first: number, end: number): number {
    const { offsets, neighbours } = this.graph;
    const { ball, reachedBy, arelite, frontier, frontierSources, touched, isRemoved, sourcesWithin } = this;
    let frontierSize = 0;
    sourcesWithin.fill(0);
    this.sourceWeights.set(ball, first, end, this.weights);
    for (let place = first; place < end; place++) {
      const source = ball[place];
      touched[frontierSize] = frontier[frontierSize] = source;
      reachedBy[source] = frontierSources[frontierSize] = 1 << frontierSize;
      sourcesWithin[this.distance[source]] |= 1 << frontierSize++;
    }
    for (let hop = 1; hop <= this.hops; hop++) sourcesWithin[hop] |= sourcesWithin[hop - 1];
    let touchedCount = frontierSize;
    for (let hop = 1; hop < this.hops && frontierSize > 0; hop++) {
      let arrivalCount = 0;
      for (let index = 0; index < frontierSize; index++) {
        const node = frontier[index];
        const sources = frontierSources[index];
        for (let slot = offsets[node], last = offsets[node + 1]; slot < last; slot++) {
          const neighbour = neighbours[slot];
          const fresh = sources & ~reachedBy[neighbour];
          if (fresh === 0 || isRemoved[neighbour]) continue;
          if (reachedBy[neighbour] === 0) touched[touchedCount++] = neighbour;
          if (arelite[neighbour] === 0) this.nextFrontier[arrivalCount++] = neighbour;
          reachedBy[neighbour] |= fresh;
          arelite[neighbour] |= fresh;
        }
        this.work += 4 + offsets[node + 1] - offsets[node];
      }
      for (frontierSize = 0; frontierSize < arrivalCount; frontierSize++) {
        const node = (frontier[frontierSize] = this.nextFrontier[frontierSize]);
        frontierSources[frontierSize] = arelite[node];
        arelite[node] = 0;
      }
    }
    return touchedCount;
  }

  /** Takes the last hop backwards, and only where it matters. A pair of two sources is met twice, so it counts half. */
  private countMissed(ballSize: number, sourceEnd: number): number {
    const { offsets, neighbours } = this.graph;
    const { ball, distance, reachedBy, sourcesWithin, hops } = this;
    let halfPairs = 0;
    for (let place = 1; place < ballSize && distance[ball[place]] < hops; place++) {
      const node = ball[place];
      let missed = sourcesWithin[hops - distance[node]] & ~reachedBy[node];
      for (let slot = offsets[node], end = offsets[node + 1]; missed !== 0 && slot < end; slot++) {
        missed &= ~reachedBy[neighbours[slot]];
      }
      if (missed !== 0)
        halfPairs += this.sourceWeights.sumOf(missed) * this.weights[node] * (place < sourceEnd ? 1 : 2);
      this.work += 8;
    }
    return halfPairs;
  }
}
