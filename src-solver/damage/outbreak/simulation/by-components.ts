import { DisjointSets } from '../../../basics/disjoint-sets';
import { sumOf } from '../../../basics/sum';
import type { Contacts } from '../contacts';
import { linkTableOf, type LinkTable } from '../link-table';
import type { Sample } from '../sample';
import type { Simulation } from './simulation';

/** Any index case, without directions: it infects its component of the live links. */
export class ByComponents implements Simulation {
  work = 0;
  private readonly links: LinkTable;
  private readonly live: Int32Array;
  private readonly components: DisjointSets;
  /** 0 at a removed node. */
  private readonly weights: Float64Array;
  private readonly population: number;
  /** The sum of the squared weights of the components, if no link is live. */
  private readonly loneSquares: number;

  constructor(
    private readonly contacts: Contacts,
    private readonly isRemoved: Uint8Array,
  ) {
    this.links = linkTableOf(contacts, 'whole');
    this.live = new Int32Array(this.links.size);
    this.weights = contacts.weights.map((weight, node) => (!contacts.elementOfLink && isRemoved[node] ? 0 : weight));
    this.components = new DisjointSets(this.weights.slice());
    this.population = sumOf(contacts.weights) || 1;
    this.loneSquares = this.weights.reduce((sum, weight) => sum + weight * weight, 0);
  }

  run(sample: Sample, risks?: Float64Array): number {
    const { links, live, components, isRemoved, population } = this;
    const { tails, heads, blockers } = links;
    const { nodeCount, elementOfLink } = this.contacts;
    const tailBlockers = elementOfLink ? blockers : tails;
    const liveCount = links.draw(0, sample, live, 0);
    this.work += 2 * liveCount + ((nodeCount + links.size) >> 4) + 4;
    components.reset(this.weights);
    let squares = this.loneSquares;
    for (let place = 0; place < liveCount; place++) {
      const slot = live[place];
      if (isRemoved[blockers[slot]] | isRemoved[tailBlockers[slot]]) continue;
      const one = components.rootOf(tails[slot]);
      const other = components.rootOf(heads[slot]);
      if (one === other) continue;
      squares += 2 * components.weights[one] * components.weights[other];
      components.join(one, other);
    }
    for (let node = 0; risks && node < nodeCount; node++)
      risks[node] += components.weights[components.rootOf(node)] / population;
    return squares / population;
  }
}
