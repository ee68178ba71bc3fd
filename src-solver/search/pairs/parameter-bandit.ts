import type { Random } from '../../basics/random';
import type { SearchMemory } from '../search';
import { Bandit } from './bandit';
import type { AnnealingParameters, Purpose } from './parameters';
import type { Strategy } from './strategies';

/** A fresh annealing is ranked among this many earlier ones. */
const REMEMBERED_RESULTS = 30;
/** The weight of the latest gain in a tier's typical gain. */
const GAIN_SMOOTHING = 0.2;
/** A longer annealing has more to lose, so each tier keeps closer to what has paid. */
const GREED = 2;
const GREED_PER_TIER = 1;

export interface Draw {
  readonly purpose: Purpose;
  readonly tier: number;
  readonly places: number[];
}

/** Chooses the parameters of each annealing by how earlier ones of its purpose fared on this graph. */
export class ParameterBandit {
  /** Each is made at its first draw, because the options are not known yet when a checkpoint is loaded. */
  private readonly bandits = new Map<Purpose, Bandit<AnnealingParameters>>();
  private loadedTallies: SearchMemory['numbers'] = {};
  /** All of one tier, since longer annealings always rank higher. */
  private freshResults: number[] = [];
  private freshTier = 0;
  /** By the tier promoted to. Place 0 is for intensifying. */
  typicalGain: number[] = [];

  draw(
    { options }: Strategy,
    purpose: Purpose,
    tier: number,
    random: Random,
  ): Draw & { parameters: AnnealingParameters } {
    const bandit = this.bandits.get(purpose) ?? new Bandit(options[purpose], this.loadedTallies[purpose]);
    this.bandits.set(purpose, bandit);
    return { purpose, tier, ...bandit.draw(GREED + GREED_PER_TIER * tier, random) };
  }

  /** A fresh result counts by its rank, and any other by its gain on the parent beside the usual gain. */
  reward({ purpose, tier, places }: Draw, objective: number, parentObjective?: number): void {
    const bandit = this.bandits.get(purpose);
    if (parentObjective === undefined) {
      const earlier = tier === this.freshTier ? this.freshResults.slice(-REMEMBERED_RESULTS) : [];
      this.freshResults = [...earlier, objective];
      this.freshTier = tier;
      const beaten = this.freshResults.filter((other) => other > objective).length;
      return bandit?.reward(places, ((beaten + 0.5) / this.freshResults.length) ** 2);
    }
    const gain = parentObjective > 0 ? 1 - objective / parentObjective : 0;
    const place = purpose === 'promoting' ? tier : 0;
    while (this.typicalGain.length <= place) this.typicalGain.push(gain);
    const typical = this.typicalGain[place];
    if (gain + typical > 0) bandit?.reward(places, gain / (gain + typical));
    this.typicalGain[place] = typical + GAIN_SMOOTHING * (gain - typical);
  }

  save(): SearchMemory['numbers'] {
    const { freshResults, freshTier, typicalGain } = this;
    const tallies = Array.from(this.bandits, ([purpose, bandit]) => [purpose, bandit.tallies]);
    return { ...this.loadedTallies, ...Object.fromEntries(tallies), freshResults, freshTier: [freshTier], typicalGain };
  }

  load(numbers: SearchMemory['numbers']): void {
    const { fresh = [], promoting = [], intensifying = [] } = numbers;
    this.loadedTallies = { fresh, promoting, intensifying };
    this.freshTier = numbers.freshTier?.[0] ?? 0;
    this.freshResults = numbers.freshResults ?? [];
    this.typicalGain = numbers.typicalGain ?? [];
  }
}
