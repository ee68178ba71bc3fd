import { DominatorTree } from '../../graph/dominator-tree';
import type { Arcs } from './arcs';
import { canCarry } from './reach';
import { isNodeOut, type SupplySystem } from './system';

const CLOSED = -1;

/**
 * A depth-first search from the vertex 0, which leads to every source, laid out for a dominator tree. Where links fail, each
 * one that the search follows gets a vertex of its own; no other link can be the only way to a node.
 */
export class SourceSearch {
  readonly tree: DominatorTree;
  /** By vertex of the tree. The element is -1 where there is none. */
  readonly elementAt: Int32Array;
  readonly demandAt: Float64Array;
  /** Two for each slot of the arcs, side by side for the cache: its head or CLOSED, and the element that takes it out. */
  private readonly slots: Int32Array;
  private readonly vertexOf: Int32Array;
  /** For each node on the way from the source: its vertex, its next slot and the end of its slots. */
  private readonly path: Int32Array;
  private reachedDemand = 0;

  constructor(
    private readonly system: SupplySystem,
    private readonly links: Arcs,
    private readonly demand: Float64Array,
  ) {
    const { ends, arcs } = links;
    const mostVertices = 1 + demand.length * (system.elementOfLink ? 2 : 1);
    this.tree = new DominatorTree(mostVertices, ends.length + demand.length);
    this.elementAt = new Int32Array(mostVertices).fill(-1);
    this.demandAt = new Float64Array(mostVertices);
    this.vertexOf = new Int32Array(demand.length);
    this.path = new Int32Array(3 * demand.length);
    const slots = (this.slots = new Int32Array(2 * arcs.length));
    for (let slot = 0; slot < arcs.length; slot++) {
      const arc = arcs[slot];
      slots[2 * slot] = canCarry(system, arc) ? ends[arc ^ 1] : CLOSED;
      slots[2 * slot + 1] = system.elementOfLink ? system.elementOfLink[arc >> 1] : ends[arc ^ 1];
    }
  }

  /** Returns the demand that it reaches. */
  run(isRemoved: Uint8Array): number {
    const { system, tree, vertexOf } = this;
    tree.clear();
    vertexOf.fill(0);
    this.demandAt[0] = this.reachedDemand = 0;
    for (let node = 0; node < vertexOf.length; node++) {
      if (system.supply[node] === 0 || isNodeOut(system, isRemoved, node)) continue;
      if (vertexOf[node] > 0) tree.addLink(0, vertexOf[node]);
      else this.searchFrom(node, isRemoved);
    }
    return this.reachedDemand;
  }

  private searchFrom(source: number, isRemoved: Uint8Array): void {
    const { tree, vertexOf, slots, path, elementAt } = this;
    const linksFail = this.system.elementOfLink !== undefined;
    this.enter(source, 0, 0);
    for (let top = 0; top >= 0;) {
      const slot = path[top + 1]++;
      if (slot === path[top + 2]) {
        top -= 3;
        continue;
      }
      const head = slots[2 * slot];
      const element = slots[2 * slot + 1];
      if (head === CLOSED || isRemoved[element]) continue;
      const known = vertexOf[head];
      if (known === 0) this.enter(head, linksFail ? this.addVertex(path[top], element, 0) : path[top], (top += 3));
      // Links that fail as one are one way in. The vertex of a node's link comes just before its own.
      else if (!linksFail || elementAt[known - 1] !== element) tree.addLink(path[top], known);
    }
  }

  private enter(node: number, parent: number, top: number): void {
    const { path, links, demand } = this;
    path[top] = this.vertexOf[node] = this.addVertex(parent, this.system.elementOfLink ? -1 : node, demand[node]);
    path[top + 1] = links.offsets[node];
    path[top + 2] = links.offsets[node + 1];
    this.reachedDemand += demand[node];
  }

  private addVertex(parent: number, element: number, demand: number): number {
    const vertex = this.tree.addVertex(parent);
    this.elementAt[vertex] = element;
    this.demandAt[vertex] = demand;
    return vertex;
  }
}
