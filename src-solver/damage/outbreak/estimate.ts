import { within, type Steps } from '../../basics/steps';
import { isCertain, removalMask, type Contacts } from './contacts';
import { Sample, STREAMS } from './sample';
import { ByComponents } from './simulation/by-components';
import { ByReach } from './simulation/by-reach';
import { FromCases } from './simulation/from-cases';
import type { Simulation } from './simulation/simulation';
import { Tally } from './tally';

/** Which samples are drawn, and how many. No clock has a say, so a figure repeats. */
export interface Sampling {
  readonly stream: number;
  /** Sampling ends after this many nodes and links were looked at, */
  readonly work: number;
  /** or when the standard error is down to this share of the outbreak. */
  readonly precision: number;
}

/** Some tenths of a second, since a time limit waits for one figure. */
export const FOR_FIGURES: Sampling = { stream: STREAMS.figures, work: 8_000_000, precision: 0.001 };

/** Fewer say too little about their own error. */
export const FEWEST_SAMPLES = 12;
/** The precision is looked at seldom, so that a run of luck does not end the sampling. */
const SAMPLES_PER_LOOK = 5000;
/** A comparison looks at its error again and again, so only a difference of many errors ends it early. */
const DECISIVE_ERRORS = 5;
/** A rare large outbreak is missing from the error until it has been drawn, so this much of the work is always done. */
const LEAST_SHARE = 0.1;
const WORK_PER_PAUSE = 100_000;

export interface Estimate {
  readonly mean: number;
  readonly standardError: number;
  readonly sampleCount: number;
}

/** The expected number of people infected. Exact, from one sample, where every chance is 0 or 1. */
export function* estimating(
  contacts: Contacts,
  removed: ArrayLike<number>,
  sampling = FOR_FIGURES,
  /** Zeros, which become each node's chance of being infected. */
  risks?: Float64Array,
): Steps<Estimate> {
  const isExact = isCertain(contacts);
  const simulation = simulationOf(contacts, removed, isExact);
  const sample = new Sample();
  const outbreak = new Tally();
  for (let pauseAt = 0; ;) {
    const people = simulation.run(sample.moveTo(sampling.stream, outbreak.count), risks);
    const share = Math.min(1, simulation.work / sampling.work);
    outbreak.add(typeof people === 'number' ? people : yield* isExact ? people : within(people, share, share));
    if (isExact || isEnough(outbreak, outbreak.mean, simulation.work, sampling)) break;
    if (simulation.work < pauseAt) continue;
    pauseAt = simulation.work + WORK_PER_PAUSE;
    yield share;
  }
  risks?.forEach((sum, node) => (risks[node] = Math.min(1, sum / outbreak.count)));
  return { mean: outbreak.mean, standardError: outbreak.standardError, sampleCount: outbreak.count };
}

export interface Comparison {
  /** The outbreak that the holder leaves. */
  readonly held: number;
  /** How many fewer the challenger leaves, and the standard error of that. */
  readonly gain: number;
  readonly standardError: number;
}

/** Tries two answers on the same samples, whose noise then largely cancels. It yields after about equal amounts of work. */
export function* comparing(
  contacts: Contacts,
  holder: ArrayLike<number>,
  challenger: ArrayLike<number>,
  sampling: Sampling,
  /** Once this holds, a tenth of the work will do. */
  isHurried = (): boolean => false,
): Steps<Comparison> {
  const isExact = isCertain(contacts);
  const [first, second] = [holder, challenger].map((removed) => simulationOf(contacts, removed, isExact));
  const sample = new Sample();
  const [held, gain] = [new Tally(), new Tally()];
  for (let pauseAt = 0; ;) {
    const share = Math.min(1, (first.work + second.work) / sampling.work);
    const one = first.run(sample.moveTo(sampling.stream, gain.count));
    const before = typeof one === 'number' ? one : yield* within(one, share, share);
    const other = second.run(sample);
    held.add(before);
    gain.add(before - (typeof other === 'number' ? other : yield* within(other, share, share)));
    const work = first.work + second.work;
    const isPausing = work >= pauseAt;
    const mayEnd = isPausing && gain.count >= FEWEST_SAMPLES && work >= LEAST_SHARE * sampling.work;
    const isDecided = mayEnd && (isHurried() || Math.abs(gain.mean) > DECISIVE_ERRORS * gain.standardError);
    if (isExact || isDecided || isEnough(gain, held.mean, work, sampling))
      return { held: held.mean, gain: gain.mean, standardError: gain.standardError };
    if (!isPausing) continue;
    pauseAt = work + WORK_PER_PAUSE;
    yield share;
  }
}

function simulationOf(contacts: Contacts, removed: ArrayLike<number>, isExact: boolean): Simulation {
  const isRemoved = removalMask(contacts, removed);
  if (contacts.cases) return new FromCases(contacts, contacts.cases, isRemoved);
  return contacts.isDirected ? new ByReach(contacts, isRemoved, isExact) : new ByComponents(contacts, isRemoved);
}

function isEnough(tally: Tally, outbreak: number, work: number, sampling: Sampling): boolean {
  if (work >= sampling.work) return tally.count >= FEWEST_SAMPLES;
  if (work < LEAST_SHARE * sampling.work || tally.count % SAMPLES_PER_LOOK !== 0) return false;
  return tally.standardError <= sampling.precision * outbreak;
}
