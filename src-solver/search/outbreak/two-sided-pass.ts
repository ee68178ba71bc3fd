import { Random } from '../../basics/random';
import { sumOf } from '../../basics/sum';
import type { Contacts } from '../../damage/outbreak/contacts';
import { linkTableOf } from '../../damage/outbreak/link-table';
import type { Sample } from '../../damage/outbreak/sample';
import { TracedOutbreak } from '../../damage/outbreak/worths/traced-outbreak';
import type { WorthPass } from '../../damage/outbreak/worths/worth-pass';

/** An element that stops two large outbreaks at most this far apart is a bottleneck, and no accident of their starts. */
const BOTTLENECK_GAP = 4;
/** The size of a large outbreak is forgotten at this rate, since it falls as the answer improves. */
const FORGETTING = 0.02;

/**
 * Estimates the worths where directed outbreaks are large, from any index case. Whatever lies between one index case and
 * the giant component is worth that whole outbreak, and so the plain pass needs many turns of every node. This one
 * leaves such terms out. It also follows the links backwards, and there meets the same pairs in small parts, on every
 * sample. That is far less noisy, and slightly biased.
 */
export class TwoSidedPass implements WorthPass {
  readonly period = 1;
  private readonly sides: Side[];
  private readonly meanWeight: number;
  private readonly start = new Int32Array(1);

  constructor(
    private readonly contacts: Contacts,
    private readonly random: Random,
  ) {
    this.sides = [new Side(contacts, 'outgoing'), new Side(contacts, 'incoming')];
    this.meanWeight = sumOf(contacts.weights) / contacts.nodeCount || 1;
  }

  get work(): number {
    return this.sides[0].outbreak.work + this.sides[1].outbreak.work;
  }

  add(sample: Sample, _: number, isRemoved: Uint8Array, worths: Float64Array): void {
    const { nodeCount, weights } = this.contacts;
    const node = (this.start[0] = this.random.below(nodeCount));
    for (const side of this.sides) {
      side.outbreak.trace(this.start, sample, isRemoved);
      side.addWorths(worths, weights[node] / this.meanWeight);
    }
  }
}

class Side {
  readonly outbreak: TracedOutbreak;
  private largest = 0;
  private largeCount = 0;
  /** By element: the number of the last large outbreak that it stopped, or would have. */
  private readonly lastStopped: Float64Array;

  constructor(contacts: Contacts, grouping: 'outgoing' | 'incoming') {
    this.outbreak = new TracedOutbreak(contacts, linkTableOf(contacts, grouping));
    this.lastStopped = new Float64Array(contacts.elementCount).fill(-Infinity);
  }

  addWorths(totals: Float64Array, scale: number): void {
    const { people, count, elements, worths } = this.outbreak;
    this.largest = Math.max(people, this.largest * (1 - FORGETTING));
    const large = this.largest / 2;
    if (people > large) this.largeCount++;
    // The pairs of a small outbreak are met from both sides.
    const share = people > large ? scale : scale / 2;
    for (let place = 0; place < count; place++) {
      const element = elements[place];
      if (worths[place] <= large) totals[element] += share * worths[place];
      else {
        if (this.largeCount - this.lastStopped[element] <= BOTTLENECK_GAP)
          totals[element] += (scale / 2) * worths[place];
        this.lastStopped[element] = this.largeCount;
      }
    }
  }
}
