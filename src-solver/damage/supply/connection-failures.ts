import { done, type Steps } from '../../basics/steps';
import { DominatorTree } from '../../graph/dominator-tree';
import { arcsOf, type Arcs } from './arcs';
import type { Failures } from './failures';
import { canCarry, groupsAmong, reachedNodes } from './reach';
import { isLinkOut, isNodeOut, marksOf, type SupplySystem } from './system';
import { WholeAmounts } from './whole-amounts';

/** A failure cuts off what it dominates, so one dominator tree from the sources gives the harm of every single one. */
export class ConnectionFailures implements Failures {
  private readonly links: Arcs;
  private readonly amounts: WholeAmounts;
  private readonly demand: Float64Array;
  private search: SourceSearch | undefined;

  constructor(private readonly system: SupplySystem) {
    this.links = arcsOf(system.demand.length, system.ends);
    const amounts = (this.amounts = new WholeAmounts(system));
    this.demand = system.demand.map((amount) => amounts.toWhole(amount));
  }

  serving(removed: ArrayLike<number>): Steps<number> {
    const isReached = reachedNodes(this.system, this.links, marksOf(this.system, removed));
    let served = 0;
    for (let node = 0; node < isReached.length; node++) served += isReached[node] * this.demand[node];
    return done(this.amounts.toAmount(served));
  }

  *singles(removed: ArrayLike<number>): Steps<Float64Array> {
    const search = (this.search ??= new SourceSearch(this.system, this.links, this.demand));
    const { tree, elementAt, demandAt } = search;
    search.run(marksOf(this.system, removed));
    yield 0.5;
    tree.find();
    for (let vertex = tree.size - 1; vertex > 0; vertex--) demandAt[tree.parent[vertex]] += demandAt[vertex];
    const served = new Float64Array(this.system.elementCount).fill(this.amounts.toAmount(demandAt[0]));
    for (let vertex = 1; vertex < tree.size; vertex++) {
      if (elementAt[vertex] >= 0) served[elementAt[vertex]] = this.amounts.toAmount(demandAt[0] - demandAt[vertex]);
    }
    for (let place = 0; place < removed.length; place++) served[removed[place]] = NaN;
    return served;
  }

  /** Supply spreads from each restored element. Where all links are two-way it takes each cut-off group in one step. */
  *worths(removed: ArrayLike<number>): Steps<Float64Array> {
    const { system, links } = this;
    const { ends, offsets, arcs } = links;
    const isRemoved = marksOf(system, removed);
    const isReached = reachedNodes(system, links, isRemoved);
    const isTwoWay = !system.isOneWay.includes(1);
    const groups = groupsAmong(
      system,
      isRemoved,
      isReached.map((reached) => Number(isTwoWay && !reached)),
    );
    const entries = this.entriesOf(isRemoved, isReached);
    const seenFor = new Int32Array(isReached.length).fill(-1);
    const worths = new Float64Array(removed.length);
    for (let place = 0; place < removed.length; place++) {
      isRemoved[removed[place]] = 0;
      for (const pending = entries.get(removed[place]) ?? []; pending.length > 0;) {
        const node = groups.rootOf(pending.pop() as number);
        if (isReached[node] || seenFor[node] === place) continue;
        seenFor[node] = place;
        worths[place] += groups.weights[node];
        if (isTwoWay && (system.elementOfLink || node !== removed[place])) continue;
        for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
          const arc = arcs[slot];
          if (canCarry(system, arc) && !isLinkOut(system, isRemoved, arc >> 1)) pending.push(ends[arc ^ 1]);
        }
      }
      isRemoved[removed[place]] = 1;
      yield place / removed.length;
    }
    return worths;
  }

  /** For each removed element that has supply at hand, the node that it would first bring that to. */
  private entriesOf(isRemoved: Uint8Array, isReached: Uint8Array): Map<number, number[]> {
    const { system } = this;
    const { ends, elementOfLink, supply } = system;
    const entries = new Map<number, number[]>();
    supply.forEach((amount, node) => amount > 0 && isNodeOut(system, isRemoved, node) && entries.set(node, [node]));
    for (let arc = 0; arc < ends.length; arc++) {
      const head = ends[arc ^ 1];
      if (isReached[ends[arc]] && !isReached[head] && canCarry(system, arc))
        entries.set(elementOfLink?.[arc >> 1] ?? head, [head]);
    }
    return entries;
  }
}

/**
 * A depth-first search from the vertex 0, which leads to every source. Where links fail, each one that the search follows
 * gets a vertex of its own; no other link can be the only way to a node.
 */
class SourceSearch {
  readonly tree: DominatorTree;
  /** By vertex of the tree. The element is -1 where there is none. */
  readonly elementAt: Int32Array;
  readonly demandAt: Float64Array;
  private readonly vertexOf: Int32Array;
  private readonly nextSlot: Int32Array;
  private readonly path: Int32Array;

  constructor(
    private readonly system: SupplySystem,
    private readonly links: Arcs,
    private readonly demand: Float64Array,
  ) {
    const mostVertices = 1 + demand.length * (system.elementOfLink ? 2 : 1);
    this.tree = new DominatorTree(mostVertices, links.ends.length + demand.length);
    this.elementAt = new Int32Array(mostVertices).fill(-1);
    this.demandAt = new Float64Array(mostVertices);
    this.vertexOf = new Int32Array(demand.length);
    this.nextSlot = new Int32Array(demand.length);
    this.path = new Int32Array(demand.length);
  }

  run(isRemoved: Uint8Array): void {
    const { system, tree, vertexOf } = this;
    tree.clear();
    vertexOf.fill(0);
    this.demandAt[0] = 0;
    for (let node = 0; node < vertexOf.length; node++) {
      if (system.supply[node] === 0 || isNodeOut(system, isRemoved, node)) continue;
      if (vertexOf[node] > 0) tree.addLink(0, vertexOf[node]);
      else this.searchFrom(node, isRemoved);
    }
  }

  private searchFrom(source: number, isRemoved: Uint8Array): void {
    const { system, tree, vertexOf, nextSlot, path, elementAt } = this;
    const { ends, offsets, arcs } = this.links;
    const { elementOfLink } = system;
    this.enter((path[0] = source), 0);
    for (let depth = 0; depth >= 0;) {
      const node = path[depth];
      if (nextSlot[node] === offsets[node + 1]) {
        depth--;
        continue;
      }
      const arc = arcs[nextSlot[node]++];
      const head = ends[arc ^ 1];
      if (!canCarry(system, arc) || isLinkOut(system, isRemoved, arc >> 1)) continue;
      if (vertexOf[head] === 0) {
        const parent = elementOfLink ? this.addVertex(vertexOf[node], elementOfLink[arc >> 1], 0) : vertexOf[node];
        this.enter((path[++depth] = head), parent);
      } else if (!elementOfLink || elementAt[tree.parent[vertexOf[head]]] !== elementOfLink[arc >> 1]) {
        tree.addLink(vertexOf[node], vertexOf[head]);
      }
    }
  }

  private enter(node: number, parent: number): void {
    this.vertexOf[node] = this.addVertex(parent, this.system.elementOfLink ? -1 : node, this.demand[node]);
    this.nextSlot[node] = this.links.offsets[node];
  }

  private addVertex(parent: number, element: number, demand: number): number {
    const vertex = this.tree.addVertex(parent);
    this.elementAt[vertex] = element;
    this.demandAt[vertex] = demand;
    return vertex;
  }
}
