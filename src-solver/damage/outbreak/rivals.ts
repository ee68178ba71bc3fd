import { LastMade } from '../../basics/last-made';
import { Random } from '../../basics/random';
import { shared, within, type Steps } from '../../basics/steps';
import type { Problem } from '../problem';
import type { Contacts } from './contacts';
import { estimating, FEWEST_SAMPLES, FOR_FIGURES, type Estimate, type Sampling } from './estimate';
import { modelOf, type Model } from './model';
import { atRandom, byDegree, byExposure, byMostContact } from './rules-of-thumb';
import { STREAMS } from './sample';
import { spendingOf, withSettled, type Spending } from './spending';
import { Tally } from './tally';

/** Choosing at random is the mean of so many choices, each with its share of the samples. */
const RANDOM_CHOICES = { fewest: 3, most: 40 };

export type RuleName = 'degree' | 'contactTime' | 'exposure' | 'random';
export type Outbreaks = Partial<Record<RuleName, Pick<Estimate, 'mean' | 'standardError'>>>;

/** What the rules of thumb make of the same budget. */
export class Rivals {
  /** At the problem's own chances, and on the samples of its figures. */
  readonly outbreaks: () => Steps<Outbreaks>;
  private readonly choosing = shared(this.choosingOnce());

  constructor(
    private readonly model: Model,
    private readonly spending: Spending,
  ) {
    this.outbreaks = shared(this.judging(model.contacts, FOR_FIGURES));
  }

  /** The same choices on contacts with other chances. */
  *judging(contacts: Contacts, sampling: Sampling): Steps<Outbreaks> {
    const choices = Object.entries(yield* this.choosing());
    const outbreaks: Outbreaks = {};
    const parts = choices.length + 1;
    for (const [place, [name, chosen]] of choices.entries()) {
      const steps = estimating(contacts, withSettled(this.spending, chosen), sampling);
      outbreaks[name as RuleName] = yield* within(steps, place / parts, (place + 1) / parts);
    }
    return { ...outbreaks, random: yield* within(this.judgingRandom(contacts, sampling), 1 - 1 / parts, 1) };
  }

  private *choosingOnce(): Steps<Partial<Record<RuleName, Int32Array>>> {
    const { spending } = this;
    const { contacts } = this.model;
    const degree = byDegree(contacts, spending);
    yield 0;
    const contactTime = byMostContact(contacts, spending, contacts.amounts);
    yield 0;
    return { degree, contactTime, ...(contacts.cases && { exposure: byExposure(contacts, spending) }) };
  }

  private *judgingRandom(contacts: Contacts, sampling: Sampling): Steps<Tally> {
    const { spending, model } = this;
    const { sampleCount } = yield* model.unchecked();
    const passes = sampleCount > 1 ? sampleCount / FEWEST_SAMPLES : FOR_FIGURES.work / (10 * contacts.ends.length + 1);
    const affordable = Math.floor((passes * sampling.work) / FOR_FIGURES.work);
    const count = Math.min(RANDOM_CHOICES.most, Math.max(RANDOM_CHOICES.fewest, affordable));
    const work = sampling.work / count;
    const random = new Random(0);
    const outbreak = new Tally();
    while (outbreak.count < count) {
      const chosen = withSettled(spending, atRandom(spending, random));
      const steps = estimating(contacts, chosen, { ...sampling, work, stream: STREAMS.randomChoices - outbreak.count });
      outbreak.add((yield* within(steps, outbreak.count / count, (outbreak.count + 1) / count)).mean);
      yield outbreak.count / count;
    }
    return outbreak;
  }
}

const known = new WeakMap<Model, LastMade<Rivals>>();

export function rivalsOf(problem: Problem): Rivals {
  const model = modelOf(problem);
  const spending = spendingOf(problem);
  const last = known.get(model) ?? new LastMade();
  known.set(model, last);
  return last.for([[spending.budget], spending.costs, spending.settled], () => new Rivals(model, spending));
}
