import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { comparing, type Comparison } from '../../damage/outbreak/estimate';
import { withSettled } from '../../damage/outbreak/spending';
import type { Candidate } from '../search';
import type { OutbreakProblem } from './problem';

/** A race that is this precise ends, however much work it may take. */
const PRECISION = 0.0001;
/** A smaller gain is a rounding error. */
const LEAST_GAIN = 1e-12;

export interface Race extends Comparison {
  readonly isWon: boolean;
}

/**
 * The best answer so far. Another replaces it by winning a race on fresh samples. Its objective only ranks: it is the
 * first answer's, times the ratio in each race since.
 */
export class Incumbent {
  constructor(
    private readonly problem: OutbreakProblem,
    private readonly random: Random,
    public best: Candidate,
  ) {}

  /** The challenger must lead by `errors` standard errors. Races may be interleaved. */
  *racing(challenger: Int32Array, work: number, errors: number): Steps<Race> {
    const { contacts, spending } = this.problem;
    const holder = this.best;
    if (haveSameElements(holder.removed, challenger))
      return { held: holder.objective, gain: 0, standardError: 0, isWon: false };
    const sampling = { stream: this.random.bits(), work, precision: PRECISION };
    const [held, challenging] = [holder.removed, challenger].map((removed) => withSettled(spending, removed));
    const race = yield* comparing(contacts, held, challenging, sampling);
    const isWon = race.gain > errors * race.standardError + LEAST_GAIN * race.held;
    if (isWon && this.best !== holder) return yield* this.racing(challenger, work, errors);
    if (isWon) this.best = { objective: holder.objective * (1 - race.gain / race.held), removed: challenger };
    return { ...race, isWon };
  }
}

function haveSameElements(one: Int32Array, other: Int32Array): boolean {
  if (one.length !== other.length) return false;
  const [first, second] = [one.slice().sort(), other.slice().sort()];
  return first.every((element, place) => element === second[place]);
}
