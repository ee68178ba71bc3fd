import type { Contacts } from '../contacts';
import { linkTableOf, type LinkTable } from '../link-table';
import type { Sample } from '../sample';
import type { Simulation } from './simulation';

/** Follows the outbreak from the known cases, and draws only the links that it comes to. */
export class FromCases implements Simulation {
  work = 0;
  private readonly links: LinkTable;
  private readonly live: Int32Array;
  private readonly infected: Int32Array;
  private readonly isInfected: Uint8Array;

  constructor(
    private readonly contacts: Contacts,
    private readonly cases: Int32Array,
    private readonly isRemoved: Uint8Array,
  ) {
    this.links = linkTableOf(contacts, 'outgoing');
    this.live = new Int32Array(this.links.size);
    this.infected = new Int32Array(contacts.nodeCount);
    this.isInfected = new Uint8Array(contacts.nodeCount);
  }

  run(sample: Sample, risks?: Float64Array): number {
    const { links, live, infected, isInfected, isRemoved, cases } = this;
    const { heads, blockers } = links;
    const { weights } = this.contacts;
    let count = 0;
    for (; count < cases.length; count++) isInfected[(infected[count] = cases[count])] = 1;
    for (let next = 0; next < count; next++) {
      const liveCount = links.draw(infected[next], sample, live, 0);
      this.work += 2 + 2 * liveCount;
      for (let place = 0; place < liveCount; place++) {
        const head = heads[live[place]];
        if (isInfected[head] || isRemoved[blockers[live[place]]]) continue;
        isInfected[head] = 1;
        infected[count++] = head;
      }
    }
    let people = 0;
    for (let place = 0; place < count; place++) {
      const node = infected[place];
      isInfected[node] = 0;
      people += weights[node];
      if (risks) risks[node]++;
    }
    return people;
  }
}
