import { sumOf } from '../../../basics/sum';
import type { Contacts } from '../contacts';
import { linkTableOf, type LinkTable } from '../link-table';
import type { Sample } from '../sample';
import type { WorthPass } from './worth-pass';

const NONE = -1;

/**
 * Any index case, without directions: the worths come from the articulation points or the bridges of the live links.
 * It takes time for the live links only. The two halves of the live link at place p are numbered 2p and 2p + 1.
 */
export class CutPass implements WorthPass {
  work = 0;
  readonly period = 1;
  readonly constantWorths: Float64Array | undefined;
  private readonly links: LinkTable;
  private readonly live: Int32Array;
  /** Twice a pair's weight, over all people, is what it adds to the outbreak. */
  private readonly perPair: number;
  /** Each node's halves form a list. A link to a removed node is listed at that node alone. */
  private readonly firstHalf: Int32Array;
  private readonly nextHalf: Int32Array;
  private readonly headOfHalf: Int32Array;
  /** The nodes that have a list. */
  private readonly listed: Int32Array;
  private listedCount = 0;
  /** By node: its place in the depth-first order, or NONE. */
  private readonly placeOf: Int32Array;
  /** The rest goes by that place. */
  private readonly nodeAt: Int32Array;
  private readonly parent: Int32Array;
  private readonly enteredBy: Int32Array;
  private readonly earliest: Int32Array;
  private readonly subtree: Float64Array;
  /** The people who would be parted from the rest with this node, and the pairs among them that would be parted too. */
  private readonly hanging: Float64Array;
  private readonly hangingPairs: Float64Array;
  private readonly rootOf: Int32Array;
  private readonly countedFor: Int32Array;
  private placeCount = 0;

  constructor(private readonly contacts: Contacts) {
    const { nodeCount, weights, elementOfLink } = contacts;
    const { size } = (this.links = linkTableOf(contacts, 'whole'));
    const population = sumOf(weights) || 1;
    this.perPair = 2 / population;
    this.constantWorths = elementOfLink ? undefined : weights.map((weight) => (weight * weight) / population);
    this.live = new Int32Array(size);
    this.nextHalf = new Int32Array(2 * size);
    this.headOfHalf = new Int32Array(2 * size);
    this.firstHalf = new Int32Array(nodeCount).fill(NONE);
    this.listed = new Int32Array(nodeCount + 1);
    this.placeOf = new Int32Array(nodeCount).fill(NONE);
    this.nodeAt = new Int32Array(nodeCount);
    this.parent = new Int32Array(nodeCount);
    this.enteredBy = new Int32Array(nodeCount);
    this.earliest = new Int32Array(nodeCount);
    this.subtree = new Float64Array(nodeCount);
    this.hanging = new Float64Array(nodeCount);
    this.hangingPairs = new Float64Array(nodeCount);
    this.rootOf = new Int32Array(nodeCount);
    this.countedFor = new Int32Array(nodeCount);
  }

  add(sample: Sample, _: number, isRemoved: Uint8Array, worths: Float64Array): void {
    const { listed, placeOf, nodeAt } = this;
    const removesNodes = !this.contacts.elementOfLink;
    const liveCount = this.links.draw(0, sample, this.live, 0);
    this.list(liveCount, isRemoved, removesNodes);
    this.placeCount = 0;
    for (let next = 0; next < this.listedCount; next++) {
      const node = listed[next];
      if (placeOf[node] === NONE && !(removesNodes && isRemoved[node])) this.searchFrom(node);
    }
    if (removesNodes) this.addNodeWorths(isRemoved, worths);
    else this.addLinkWorths(liveCount, isRemoved, worths);
    for (let place = 0; place < this.placeCount; place++) placeOf[nodeAt[place]] = NONE;
    this.work += 3 * (liveCount + this.placeCount) + 4;
  }

  private list(liveCount: number, isRemoved: Uint8Array, removesNodes: boolean): void {
    const { live, firstHalf, nextHalf, headOfHalf, listed } = this;
    const { tails, heads, blockers } = this.links;
    let listedCount = 0;
    for (let place = 0; place < liveCount; place++) {
      const slot = live[place];
      const tail = tails[slot];
      const head = heads[slot];
      if (!isRemoved[blockers[slot]]) {
        listed[listedCount] = tail;
        listedCount += firstHalf[tail] >>> 31;
        nextHalf[2 * place] = firstHalf[tail];
        headOfHalf[(firstHalf[tail] = 2 * place)] = head;
      }
      if (!isRemoved[removesNodes ? tail : blockers[slot]]) {
        listed[listedCount] = head;
        listedCount += firstHalf[head] >>> 31;
        nextHalf[2 * place + 1] = firstHalf[head];
        headOfHalf[(firstHalf[head] = 2 * place + 1)] = tail;
      }
    }
    this.listedCount = listedCount;
  }

  /** Uses up the lists of a component. */
  private searchFrom(rootNode: number): void {
    const { firstHalf, nextHalf, headOfHalf, placeOf, nodeAt, parent, enteredBy, earliest } = this;
    const { subtree, hanging, hangingPairs } = this;
    const root = this.enter(rootNode, NONE, NONE, this.placeCount);
    for (let place = root; ;) {
      const node = nodeAt[place];
      let half = firstHalf[node];
      let lowest = earliest[place];
      const back = enteredBy[place] ^ 1;
      for (; half !== NONE; half = nextHalf[half]) {
        const seenAt = placeOf[headOfHalf[half]];
        if (seenAt === NONE) break;
        if (seenAt < lowest && half !== back) lowest = seenAt;
      }
      earliest[place] = lowest;
      if (half !== NONE) {
        firstHalf[node] = nextHalf[half];
        place = this.enter(headOfHalf[half], place, half, root);
        continue;
      }
      firstHalf[node] = NONE;
      if (place === root) return;
      const above = parent[place];
      subtree[above] += subtree[place];
      if (lowest < earliest[above]) earliest[above] = lowest;
      if (lowest >= above) {
        hangingPairs[above] += hanging[above] * subtree[place];
        hanging[above] += subtree[place];
      }
      place = above;
    }
  }

  private enter(node: number, parent: number, half: number, root: number): number {
    const place = this.placeCount++;
    this.placeOf[node] = this.earliest[place] = place;
    this.nodeAt[place] = node;
    this.parent[place] = parent;
    this.enteredBy[place] = half;
    this.subtree[place] = this.hanging[place] = this.contacts.weights[node];
    this.hangingPairs[place] = 0;
    this.rootOf[place] = root;
    this.countedFor[place] = NONE;
    return place;
  }

  private addNodeWorths(isRemoved: Uint8Array, worths: Float64Array): void {
    const { nodeAt, rootOf, subtree, hanging, hangingPairs, perPair, listed } = this;
    for (let place = 0; place < this.placeCount; place++) {
      const rest = subtree[rootOf[place]] - hanging[place];
      worths[nodeAt[place]] += perPair * (hangingPairs[place] + hanging[place] * rest);
    }
    for (let next = 0; next < this.listedCount; next++) {
      if (isRemoved[listed[next]]) worths[listed[next]] += perPair * this.pairsIfRestored(listed[next]);
    }
  }

  private pairsIfRestored(node: number): number {
    const { firstHalf, nextHalf, headOfHalf, subtree, countedFor } = this;
    let joined = this.contacts.weights[node];
    let pairs = 0;
    for (let half = firstHalf[node]; half !== NONE; half = nextHalf[half]) {
      const root = this.componentOf(headOfHalf[half]);
      if (countedFor[root] === node) continue;
      countedFor[root] = node;
      pairs += joined * subtree[root];
      joined += subtree[root];
    }
    firstHalf[node] = NONE;
    return pairs;
  }

  private addLinkWorths(liveCount: number, isRemoved: Uint8Array, worths: Float64Array): void {
    const { live, rootOf, subtree, earliest, enteredBy, perPair } = this;
    const { tails, heads, blockers } = this.links;
    for (let place = 0; place < this.placeCount; place++) {
      if (earliest[place] < place || rootOf[place] === place) continue;
      const rest = subtree[rootOf[place]] - subtree[place];
      worths[blockers[live[enteredBy[place] >> 1]]] += perPair * subtree[place] * rest;
    }
    for (let place = 0; place < liveCount; place++) {
      const slot = live[place];
      if (!isRemoved[blockers[slot]]) continue;
      const one = this.componentOf(tails[slot]);
      const other = this.componentOf(heads[slot]);
      if (one !== other) worths[blockers[slot]] += perPair * subtree[one] * subtree[other];
    }
  }

  /** The place of its root. A node without a list becomes a component of its own. */
  private componentOf(node: number): number {
    const place = this.placeOf[node];
    return place === NONE ? this.enter(node, NONE, NONE, this.placeCount) : this.rootOf[place];
  }
}
