import { Random } from '../../../basics/random';
import { sumOf } from '../../../basics/sum';
import type { Contacts } from '../contacts';
import { linkTableOf } from '../link-table';
import type { Sample } from '../sample';
import { TracedOutbreak } from './traced-outbreak';
import type { WorthPass } from './worth-pass';

/** The worths from the outbreak of the known cases. */
export class CasesPass implements WorthPass {
  readonly period = 1;
  private readonly outbreak: TracedOutbreak;

  constructor(
    contacts: Contacts,
    private readonly cases: Int32Array,
  ) {
    this.outbreak = new TracedOutbreak(contacts, linkTableOf(contacts, 'outgoing'));
  }

  get work(): number {
    return this.outbreak.work;
  }

  add(sample: Sample, _: number, isRemoved: Uint8Array, worths: Float64Array): void {
    this.outbreak.trace(this.cases, sample, isRemoved);
    this.outbreak.addWorths(worths, 1);
  }
}

/** Any index case, along directions: each sample has one of them, in turn. */
export class IndexCasePass implements WorthPass {
  readonly period: number;
  private readonly outbreak: TracedOutbreak;
  /** Shuffled, since a file's order is seldom random and a large network is not gone through whole. */
  private readonly turns: Int32Array;
  private readonly indexCase = new Int32Array(1);
  private readonly meanWeight: number;

  constructor(private readonly contacts: Contacts) {
    this.period = contacts.nodeCount;
    this.outbreak = new TracedOutbreak(contacts, linkTableOf(contacts, 'outgoing'));
    this.turns = new Random(0).shuffle(new Int32Array(this.period).map((_, node) => node));
    this.meanWeight = sumOf(contacts.weights) / this.period || 1;
  }

  get work(): number {
    return this.outbreak.work;
  }

  add(sample: Sample, index: number, isRemoved: Uint8Array, worths: Float64Array): void {
    const node = (this.indexCase[0] = this.turns[index % this.period]);
    this.outbreak.trace(this.indexCase, sample, isRemoved);
    this.outbreak.addWorths(worths, this.contacts.weights[node] / this.meanWeight);
  }
}
