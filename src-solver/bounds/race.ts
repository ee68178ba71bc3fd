import type { Work } from './problem';
import type { Proof } from './proof';

/** A method leads once it has closed this share of the gap, and then has this many times the others' time. */
const LEADING_GAIN = 0.1;
const LEADER_TIME = 15;

/** Shares the time among methods of which it is not known beforehand which will do better. `now` is any steady clock. */
export function* racing(methods: Work[], proof: Proof, now: () => number): Work {
  const entries = methods.map((work) => ({ work, time: 0 }));
  let leader: (typeof entries)[number] | undefined;
  let leadBound = proof.unroundedBound;
  while (entries.length > 0) {
    const entry = entries.reduce((least, other) => (other.time < least.time ? other : least));
    const [begun, before] = [now(), proof.unroundedBound];
    if (entry.work.next().done) entries.splice(entries.indexOf(entry), 1);
    entry.time += (now() - begun) / (entry === leader ? LEADER_TIME : 1);
    const bound = proof.unroundedBound;
    if (bound > before && bound - leadBound >= LEADING_GAIN * (proof.cutoff - leadBound))
      [leader, leadBound] = [entry, bound];
    yield;
  }
}
