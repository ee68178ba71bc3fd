import type { Steps } from '../../../basics/steps';
import { isCertain, removalMask, type Contacts } from '../contacts';
import { FEWEST_SAMPLES, FOR_FIGURES, type Sampling } from '../estimate';
import { Sample } from '../sample';
import { CutPass } from './cut-pass';
import { CasesPass, IndexCasePass } from './dominator-passes';
import type { WorthPass } from './worth-pass';

/** A small network would spend its work on far more than anybody needs. */
const MOST_PERIODS = 50_000;
const WORK_PER_PAUSE = 100_000;

export interface Effort extends Pick<Sampling, 'stream' | 'work'> {
  /** In place of the work: just the samples of an estimate, where the pass draws them as that does. */
  readonly sampleCount?: number;
  /** The work limits even a pass that could be exact. */
  readonly mayBeRough?: boolean;
}

export function worthPassOf(contacts: Contacts): WorthPass {
  if (contacts.cases) return new CasesPass(contacts, contacts.cases);
  return contacts.isDirected ? new IndexCasePass(contacts) : new CutPass(contacts);
}

/** Set up once, it tells for any removal what each element is worth. Exact where every chance is 0 or 1. */
export class Worths {
  private readonly pass: WorthPass;
  private readonly isCertain: boolean;

  constructor(private readonly contacts: Contacts) {
    this.pass = worthPassOf(contacts);
    this.isCertain = isCertain(contacts);
  }

  /** By element: how many more people are infected with it than without it, while all others stay as they are. */
  *beside(removed: ArrayLike<number>, effort: Effort = FOR_FIGURES): Steps<Float64Array> {
    const { pass, contacts, isCertain } = this;
    const { stream, work, sampleCount, mayBeRough } = effort;
    const fixedCount = pass.period === 1 ? sampleCount : undefined;
    const isBounded = fixedCount === undefined && (mayBeRough || !isCertain);
    const isRemoved = removalMask(contacts, removed);
    const worths = new Float64Array(contacts.elementCount);
    const sample = new Sample();
    const start = pass.work;
    let limit = fixedCount ?? pass.period * (isCertain ? 1 : MOST_PERIODS);
    const pauseWork = Math.min(isBounded ? work : Infinity, WORK_PER_PAUSE);
    let count = 0;
    for (let pauseAt = start + pauseWork; count < limit; count++) {
      pass.add(sample.moveTo(stream, count), count, isRemoved, worths);
      if (pass.work < pauseAt) continue;
      pauseAt = pass.work + pauseWork;
      const share = isBounded ? (pass.work - start) / work : 0;
      // Every index case gets the same number of turns, or at most one.
      if (share >= 1 && count >= FEWEST_SAMPLES)
        limit = count < pass.period ? count + 1 : Math.ceil((count + 1) / pass.period) * pass.period;
      yield Math.min(1, Math.max(share, count / limit));
    }
    for (let element = 0; element < worths.length; element++)
      worths[element] = worths[element] / count + (pass.constantWorths?.[element] ?? 0);
    return worths;
  }
}
