import type { Contacts } from '../contacts';
import type { LinkTable } from '../link-table';
import type { Sample } from '../sample';
import { DominatorTree } from '../../../graph/dominator-tree';

const NONE = -1;

/**
 * One outbreak, with what each element is worth to it. Removing an element saves those whom it dominates (Xie and
 * others, 2024). Restoring one that stopped the outbreak infects whom it then reaches. Where links are removed, each
 * live link is a vertex of the dominator tree, between its ends.
 */
export class TracedOutbreak {
  work = 0;
  /** The people infected. */
  people = 0;
  /** After `trace`, the first `count` of these are the elements that matter, and their worths in people. */
  count = 0;
  readonly elements: Int32Array;
  readonly worths: Float64Array;
  private readonly tree: DominatorTree;
  /** By node; NONE unless it is infected. */
  private readonly vertexOf: Int32Array;
  /** The infected nodes, and after them those whom a restored element would infect. */
  private readonly infected: Int32Array;
  private infectedCount = 0;
  /** The live links that the search has yet to follow, and the vertices that they leave. */
  private readonly pending: Int32Array;
  private readonly pendingTails: Int32Array;
  /** The removed elements that stopped the outbreak, each with the node behind it. */
  private readonly stoppers: Int32Array;
  private readonly nodeBehind: Int32Array;
  private stopperCount = 0;

  constructor(
    private readonly contacts: Contacts,
    private readonly links: LinkTable,
  ) {
    const { nodeCount, elementCount, elementOfLink } = contacts;
    const mostVertices = 1 + nodeCount + (elementOfLink ? links.size : 0);
    this.tree = new DominatorTree(mostVertices, links.size + nodeCount);
    this.elements = new Int32Array(mostVertices);
    this.worths = new Float64Array(mostVertices);
    this.vertexOf = new Int32Array(nodeCount).fill(NONE);
    this.infected = new Int32Array(nodeCount);
    this.pending = new Int32Array(links.size);
    this.pendingTails = new Int32Array(links.size);
    this.stoppers = new Int32Array(elementCount);
    this.nodeBehind = new Int32Array(elementCount).fill(NONE);
  }

  trace(sources: Int32Array, sample: Sample, isRemoved: Uint8Array): void {
    const { tree, vertexOf, elements, worths, stoppers, nodeBehind, infected } = this;
    tree.clear();
    worths[0] = this.infectedCount = this.stopperCount = 0;
    for (let place = 0; place < sources.length; place++) {
      const source = sources[place];
      if (!this.contacts.elementOfLink && isRemoved[source]) this.stop(source, source);
      else if (vertexOf[source] === NONE) this.searchFrom(source, sample, isRemoved);
      else tree.addLink(0, vertexOf[source]);
    }
    tree.find();
    for (let vertex = tree.size - 1; vertex > 0; vertex--) worths[tree.parent[vertex]] += worths[vertex];
    this.people = worths[0];
    let count = 0;
    for (let vertex = 1; vertex < tree.size; vertex++) {
      if (elements[vertex] === NONE) continue;
      elements[count] = elements[vertex];
      worths[count++] = worths[vertex];
    }
    for (let place = 0; place < this.stopperCount; place++) {
      const element = (elements[count] = stoppers[place]);
      worths[count++] = this.peopleBehind(nodeBehind[element], sample, isRemoved);
      nodeBehind[element] = NONE;
    }
    this.count = count;
    for (let place = 0; place < this.infectedCount; place++) vertexOf[infected[place]] = NONE;
    this.work += 3 * tree.size;
  }

  addWorths(totals: Float64Array, scale: number): void {
    const { count, elements, worths } = this;
    for (let place = 0; place < count; place++) totals[elements[place]] += scale * worths[place];
  }

  private searchFrom(source: number, sample: Sample, isRemoved: Uint8Array): void {
    const { tree, vertexOf, pending, pendingTails } = this;
    const { heads, blockers } = this.links;
    const removesLinks = this.contacts.elementOfLink !== undefined;
    for (let pendingCount = this.infect(source, 0, sample, 0); pendingCount > 0; this.work += 2) {
      const slot = pending[--pendingCount];
      const head = heads[slot];
      if (isRemoved[blockers[slot]]) {
        if (vertexOf[head] === NONE) this.stop(blockers[slot], head);
        continue;
      }
      let tail = pendingTails[pendingCount];
      if (vertexOf[head] !== NONE) {
        // A second way to a node saves nobody when it is removed, so it needs no vertex.
        tree.addLink(tail, vertexOf[head]);
        continue;
      }
      if (removesLinks) tail = this.addVertex(tail, blockers[slot], 0);
      pendingCount = this.infect(head, tail, sample, pendingCount);
    }
  }

  /** Returns the new number of pending links. */
  private infect(node: number, parent: number, sample: Sample, pendingCount: number): number {
    const { weights, elementOfLink } = this.contacts;
    const vertex = (this.vertexOf[node] = this.addVertex(parent, elementOfLink ? NONE : node, weights[node]));
    this.infected[this.infectedCount++] = node;
    const count = this.links.draw(node, sample, this.pending, pendingCount);
    for (let place = pendingCount; place < count; place++) this.pendingTails[place] = vertex;
    return count;
  }

  private addVertex(parent: number, element: number, people: number): number {
    const vertex = this.tree.addVertex(parent);
    this.elements[vertex] = element;
    this.worths[vertex] = people;
    return vertex;
  }

  private stop(element: number, node: number): void {
    if (this.nodeBehind[element] === NONE) this.stoppers[this.stopperCount++] = element;
    this.nodeBehind[element] = node;
  }

  /** Those who are not infected, and would be through this node. */
  private peopleBehind(first: number, sample: Sample, isRemoved: Uint8Array): number {
    const { links, vertexOf, infected, infectedCount, pending } = this;
    const { heads, blockers } = links;
    if (vertexOf[first] !== NONE) return 0;
    let count = infectedCount;
    let people = 0;
    vertexOf[(infected[count++] = first)] = 0;
    for (let next = infectedCount; next < count; next++) {
      people += this.contacts.weights[infected[next]];
      const liveCount = links.draw(infected[next], sample, pending, 0);
      this.work += 2 + 2 * liveCount;
      for (let place = 0; place < liveCount; place++) {
        const head = heads[pending[place]];
        if (vertexOf[head] === NONE && !isRemoved[blockers[pending[place]]]) vertexOf[(infected[count++] = head)] = 0;
      }
    }
    for (let place = infectedCount; place < count; place++) vertexOf[infected[place]] = NONE;
    return people;
  }
}
