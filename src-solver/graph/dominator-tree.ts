const NONE = -1;

/**
 * The dominators of a graph that is given by a depth-first search from the vertex 0, by the semi-NCA method (Georgiadis,
 * 2005). A vertex dominates those to which every path leads through it.
 */
export class DominatorTree {
  size = 0;
  /** By vertex: its parent in the search. `find` makes that its nearest dominator. */
  readonly parent: Int32Array;
  /** The links beside the search tree, in a list for each head. */
  private readonly firstLink: Int32Array;
  private readonly nextLink: Int32Array;
  private readonly tailOfLink: Int32Array;
  private linkCount = 0;
  private readonly semidominator: Int32Array;
  /** A forest with path compression: the lowest semidominator on the way from a vertex up to its ancestor. */
  private readonly ancestor: Int32Array;
  private readonly lowest: Int32Array;
  private readonly path: Int32Array;

  constructor(mostVertices: number, mostLinks: number) {
    this.parent = new Int32Array(mostVertices);
    this.firstLink = new Int32Array(mostVertices);
    this.nextLink = new Int32Array(mostLinks);
    this.tailOfLink = new Int32Array(mostLinks);
    this.semidominator = new Int32Array(mostVertices);
    this.ancestor = new Int32Array(mostVertices);
    this.lowest = new Int32Array(mostVertices);
    this.path = new Int32Array(mostVertices);
  }

  /** Leaves the vertex 0 alone. */
  clear(): void {
    this.size = 1;
    this.linkCount = 0;
  }

  addVertex(parent: number): number {
    this.parent[this.size] = this.ancestor[this.size] = parent;
    this.firstLink[this.size] = NONE;
    return this.size++;
  }

  addLink(tail: number, head: number): void {
    this.tailOfLink[this.linkCount] = tail;
    this.nextLink[this.linkCount] = this.firstLink[head];
    this.firstLink[head] = this.linkCount++;
  }

  find(): void {
    const { size, parent, firstLink, nextLink, tailOfLink, semidominator, lowest } = this;
    if (this.linkCount === 0) return;
    for (let vertex = size - 1; vertex > 0; vertex--) {
      let earliest = parent[vertex];
      for (let link = firstLink[vertex]; link !== NONE; link = nextLink[link]) {
        const tail = tailOfLink[link];
        earliest = Math.min(earliest, tail <= vertex ? tail : this.lowestAbove(tail, vertex));
      }
      semidominator[vertex] = lowest[vertex] = earliest;
    }
    for (let vertex = 1; vertex < size; vertex++) {
      while (parent[vertex] > semidominator[vertex]) parent[vertex] = parent[parent[vertex]];
    }
  }

  /** Among a vertex and those of its ancestors that come after `limit`. */
  private lowestAbove(vertex: number, limit: number): number {
    const { ancestor, lowest, path } = this;
    let depth = 0;
    for (let step = vertex; ancestor[step] > limit; step = ancestor[step]) path[depth++] = step;
    while (depth > 0) {
      const step = path[--depth];
      lowest[step] = Math.min(lowest[step], lowest[ancestor[step]]);
      ancestor[step] = ancestor[ancestor[step]];
    }
    return lowest[vertex];
  }
}
