import { within, type Steps } from '../../../basics/steps';
import { sumOf } from '../../../basics/sum';
import type { Contacts } from '../contacts';
import { linkTableOf, type LinkTable } from '../link-table';
import { Sample, STREAMS } from '../sample';
import { denseWorkOf, reachingDensely } from './dense-reach';
import type { Simulation } from './simulation';
import { StrongComponents, type Digraph } from './strong-components';

const WORK_PER_PAUSE = 200_000;
/** So many index cases show what following all of them would cost. */
const PILOT_INDEX_CASES = 256;
/** Following the index cases may cost this many times the rest of a sample. */
const FOLLOWING_SHARE = 2;

/**
 * Any index case, along directions: it infects all that it reaches. The strong components of the live links are
 * contracted, and what the heaviest one reaches is counted once for all that reach it (Ohsaka and others, 2014). The
 * rest is followed from each index case. That can take quadratic time, so a sample follows only every so many of them,
 * who then stand for the others. An exact result needs all, and then takes 256 at once if that is quicker.
 */
export class ByReach implements Simulation {
  work = 0;
  private followingWork = 0;
  private stride: number | undefined;
  private readonly links: LinkTable;
  private readonly live: Digraph;
  private readonly contracted: Digraph;
  private readonly components: StrongComponents;
  /** 0 at a removed node. */
  private readonly weights: Float64Array;
  private readonly population: number;
  /** These go by component: its people, the index cases that start in it, and those whose outbreak comes to it. */
  private readonly people: Float64Array;
  private readonly starting: Float64Array;
  private readonly arriving: Float64Array;
  private readonly reachesHub: Uint8Array;
  private readonly isBelowHub: Uint8Array;
  private readonly reachedFrom: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly contacts: Contacts,
    private readonly isRemoved: Uint8Array,
    private readonly isExact: boolean,
  ) {
    const { nodeCount } = contacts;
    const { size } = (this.links = linkTableOf(contacts, 'outgoing'));
    this.live = { offsets: new Int32Array(nodeCount + 1), heads: new Int32Array(size) };
    this.contracted = { offsets: new Int32Array(nodeCount + 1), heads: new Int32Array(size) };
    this.components = new StrongComponents(nodeCount);
    this.weights = contacts.weights.map((weight, node) => (!contacts.elementOfLink && isRemoved[node] ? 0 : weight));
    this.population = sumOf(contacts.weights) || 1;
    this.people = new Float64Array(nodeCount);
    this.starting = new Float64Array(nodeCount);
    this.arriving = new Float64Array(nodeCount);
    this.reachesHub = new Uint8Array(nodeCount);
    this.isBelowHub = new Uint8Array(nodeCount);
    this.reachedFrom = new Int32Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
  }

  *run(sample: Sample, risks?: Float64Array): Steps<number> {
    if (this.isExact) yield* this.followingAll(sample);
    else {
      this.stride ??= yield* this.choosingStride();
      this.draw(sample);
      yield* this.following(sample, this.stride);
    }
    return this.count(risks);
  }

  /** A power of two, so that two answers follow the same index cases as far as possible. */
  private *choosingStride(): Steps<number> {
    const { widestStride } = this;
    if (widestStride === 1) return 1;
    const pilot = new Sample().moveTo(STREAMS.pilots, 0);
    this.draw(pilot);
    yield* this.following(pilot, widestStride);
    const affordable = (widestStride * this.followingWork) / (FOLLOWING_SHARE * (this.work - this.followingWork));
    return Math.min(widestStride, 2 ** Math.max(0, Math.ceil(Math.log2(affordable))));
  }

  private get widestStride(): number {
    return 2 ** Math.max(0, Math.floor(Math.log2(this.contacts.nodeCount / PILOT_INDEX_CASES)));
  }

  private *followingAll(sample: Sample): Steps<void> {
    const { widestStride, contracted, components } = this;
    this.draw(sample);
    yield 0;
    yield* within(this.following(sample, widestStride), 0, 0);
    if (widestStride === 1) return;
    if (2 * widestStride * this.followingWork < denseWorkOf(contracted, components.count))
      yield* this.following(sample, 1);
    else yield* reachingDensely(contracted, components.count, this.people, this.arriving);
  }

  private draw(sample: Sample): void {
    this.drawLinks(sample);
    this.components.find(this.live);
    this.contract();
  }

  private *following(sample: Sample, stride: number): Steps<void> {
    const { components, starting, weights } = this;
    this.spreadThroughHub();
    starting.fill(0);
    for (let node = Math.floor(sample.fractionAt(-1) * stride); node < weights.length; node += stride)
      starting[components.componentOf[node]] += stride * weights[node];
    this.reachedFrom.fill(-1);
    for (let next = 0; (next = this.followUntilPause(next)) < components.count;) yield next / components.count;
  }

  private drawLinks(sample: Sample): void {
    const { links, isRemoved } = this;
    const { nodeCount, elementOfLink } = this.contacts;
    const { offsets, heads } = this.live;
    for (let node = 0, count = 0; node < nodeCount; node++) {
      const drawn = !elementOfLink && isRemoved[node] ? count : links.draw(node, sample, heads, count);
      for (let place = count; place < drawn; place++) {
        if (!isRemoved[links.blockers[heads[place]]]) heads[count++] = links.heads[heads[place]];
      }
      offsets[node + 1] = count;
    }
    this.work += 3 * (nodeCount + offsets[nodeCount]);
  }

  private contract(): void {
    const { live, contracted, people, weights } = this;
    const { count, componentOf, members, firstMember } = this.components;
    const linkedFrom = this.reachedFrom.fill(-1);
    for (let component = 0, linkCount = 0; component < count; component++) {
      people[component] = 0;
      linkedFrom[component] = component;
      for (let place = firstMember[component]; place < firstMember[component + 1]; place++) {
        const node = members[place];
        people[component] += weights[node];
        for (let slot = live.offsets[node]; slot < live.offsets[node + 1]; slot++) {
          const head = componentOf[live.heads[slot]];
          if (linkedFrom[head] !== component) contracted.heads[linkCount++] = head;
          linkedFrom[head] = component;
        }
      }
      contracted.offsets[component + 1] = linkCount;
    }
  }

  private spreadThroughHub(): void {
    const { people, arriving, reachesHub, isBelowHub } = this;
    const { offsets, heads } = this.contracted;
    const { count } = this.components;
    let hub = 0;
    for (let component = 1; component < count; component++) if (people[component] > people[hub]) hub = component;
    reachesHub.fill(0)[hub] = isBelowHub.fill(0)[hub] = 1;
    let above = 0;
    for (let component = hub; component < count; component++) {
      for (let slot = offsets[component]; slot < offsets[component + 1]; slot++)
        reachesHub[component] |= reachesHub[heads[slot]];
      if (reachesHub[component]) above += people[component];
    }
    arriving.fill(0);
    for (let component = hub; component >= 0; component--) {
      if (!isBelowHub[component]) continue;
      arriving[component] = above;
      for (let slot = offsets[component]; slot < offsets[component + 1]; slot++) isBelowHub[heads[slot]] = 1;
    }
  }

  /** Returns the component to go on with. */
  private followUntilPause(first: number): number {
    const { people, starting, arriving, reachesHub, isBelowHub, reachedFrom, queue } = this;
    const { offsets, heads } = this.contracted;
    let source = first;
    let work = 0;
    for (; source < this.components.count && work < WORK_PER_PAUSE; source++) {
      const passesHub = reachesHub[source];
      if (passesHub & isBelowHub[source]) continue;
      arriving[source] += people[source];
      if (starting[source] === 0) continue;
      queue[0] = source;
      for (let next = 0, count = 1; next < count; next++) {
        const end = offsets[queue[next] + 1];
        for (let slot = offsets[queue[next]]; slot < end; slot++, work++) {
          const head = heads[slot];
          if (reachedFrom[head] === source || passesHub & isBelowHub[head]) continue;
          reachedFrom[head] = source;
          arriving[head] += starting[source];
          queue[count++] = head;
        }
      }
    }
    // Such a step is much cheaper than drawing a link.
    this.followingWork += work >> 1;
    this.work += work >> 1;
    return source;
  }

  private count(risks?: Float64Array): number {
    const { people, arriving, population } = this;
    const { count, componentOf } = this.components;
    let pairs = 0;
    for (let component = 0; component < count; component++) pairs += people[component] * arriving[component];
    for (let node = 0; risks && node < risks.length; node++) risks[node] += arriving[componentOf[node]] / population;
    return pairs / population;
  }
}
