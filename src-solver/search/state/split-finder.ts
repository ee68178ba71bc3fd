import { highestDegreeOf, type Adjacency } from '../../graph/graph';
import { Stamps } from './stamps';

/**
 * Finds the pieces that fall off a component when a node leaves it. One search starts from each neighbour, all in one
 * queue, and searches that meet are joined. The last one alive is the rest of the component, which is never traversed.
 */
export class SplitFinder {
  /** `reached[0 … reachedCount)` holds every node of a fallen piece, and some of the rest. */
  readonly reached: Int32Array;
  reachedCount = 0;
  private readonly seen: Stamps;
  private readonly searchOf: Int32Array;
  private readonly joinedTo: Int32Array;
  /** Per search, its nodes still in the queue. */
  private readonly waiting: Int32Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly componentOf: Int32Array,
  ) {
    this.reached = new Int32Array(graph.nodeCount);
    this.seen = new Stamps(graph.nodeCount);
    this.searchOf = new Int32Array(graph.nodeCount);
    this.joinedTo = new Int32Array(highestDegreeOf(graph));
    this.waiting = new Int32Array(this.joinedTo.length);
  }

  /** Searches around a node just marked as removed. Returns the number of fallen pieces. */
  explore(removedNode: number): number {
    const { offsets, neighbours } = this.graph;
    const { componentOf, reached, searchOf, joinedTo, waiting } = this;
    const seen = this.seen.of;
    const stamp = this.seen.next();
    let tail = 0;
    for (let slot = offsets[removedNode], end = offsets[removedNode + 1]; slot < end; slot++) {
      const neighbour = neighbours[slot];
      if (componentOf[neighbour] < 0) continue;
      seen[neighbour] = stamp;
      searchOf[neighbour] = joinedTo[tail] = tail;
      waiting[tail] = 1;
      reached[tail++] = neighbour;
    }
    let fallen = 0;
    for (let head = 0, alive = tail; alive > 1; head++) {
      const node = reached[head];
      const search = this.rootOf(searchOf[node]);
      let stillWaiting = waiting[search] - 1;
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const neighbour = neighbours[slot];
        if (seen[neighbour] !== stamp) {
          if (componentOf[neighbour] < 0) continue;
          seen[neighbour] = stamp;
          searchOf[neighbour] = search;
          reached[tail++] = neighbour;
          stillWaiting++;
        } else if (searchOf[neighbour] !== search) {
          const other = this.rootOf(searchOf[neighbour]);
          if (other === search) continue;
          joinedTo[other] = search;
          stillWaiting += waiting[other];
          alive--;
        }
      }
      waiting[search] = stillWaiting;
      if (stillWaiting > 0) continue;
      alive--;
      fallen++;
    }
    this.reachedCount = tail;
    return fallen;
  }

  /** The fallen piece of a reached node, named by one of its nodes, or -1 for the rest of the component. */
  pieceOf(node: number): number {
    const search = this.rootOf(this.searchOf[node]);
    return this.waiting[search] === 0 ? this.reached[search] : -1;
  }

  private rootOf(search: number): number {
    const joinedTo = this.joinedTo;
    let root = search;
    while (joinedTo[root] !== root) {
      joinedTo[root] = joinedTo[joinedTo[root]];
      root = joinedTo[root];
    }
    return root;
  }
}
