import { done, type Steps } from '../../basics/steps';
import { arcsOf, type Arcs } from './arcs';
import type { Failures } from './failures';
import { canCarry, groupsAmong, reachedNodes } from './reach';
import { SourceSearch } from './source-search';
import { isLinkOut, isNodeOut, marksOf, type SupplySystem } from './system';
import { WholeAmounts } from './whole-amounts';

/** A failure cuts off what it dominates, so one dominator tree from the sources gives the harm of every single one. */
export class ConnectionFailures implements Failures {
  private readonly links: Arcs;
  private readonly amounts: WholeAmounts;
  /** In whole amounts, so that equal harms are equal numbers. */
  private readonly demand: Float64Array;
  private readonly search: SourceSearch;

  constructor(private readonly system: SupplySystem) {
    this.links = arcsOf(system.demand.length, system.ends);
    const amounts = (this.amounts = new WholeAmounts(system));
    this.demand = system.demand.map((amount) => amounts.toWhole(amount));
    this.search = new SourceSearch(system, this.links, this.demand);
  }

  serving(removed: ArrayLike<number>): Steps<number> {
    return done(this.amounts.toAmount(this.search.run(marksOf(this.system, removed))));
  }

  *singles(removed: ArrayLike<number>): Steps<Float64Array> {
    const { tree, elementAt, demandAt } = this.search;
    this.search.run(marksOf(this.system, removed));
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
    const isReached = reachedNodes(system, isRemoved);
    const isTwoWay = !system.isOneWay.includes(1);
    const groups = groupsAmong(
      { ...system, demand: this.demand },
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
    return worths.map((worth) => this.amounts.toAmount(worth));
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
