import type { Random } from '../random';
import type { SearchMemory } from '../search';
import { Bandit } from './bandit';
import { PARAMETER_OPTIONS, type AnnealingParameters, type Purpose } from './parameters';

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
  private readonly bandits = {
    fresh: new Bandit(PARAMETER_OPTIONS.fresh),
    promoting: new Bandit(PARAMETER_OPTIONS.promoting),
    intensifying: new Bandit(PARAMETER_OPTIONS.intensifying),
  };
  /** All of one tier, since longer annealings always rank higher. */
  private freshResults: number[] = [];
  private freshTier = 0;
  /** By the tier promoted to. Place 0 is for intensifying. */
  typicalGain: number[] = [];

  draw(purpose: Purpose, tier: number, random: Random): Draw & { parameters: AnnealingParameters } {
    return { purpose, tier, ...this.bandits[purpose].draw(GREED + GREED_PER_TIER * tier, random) };
  }

  /** A fresh result counts by its rank, and any other by its gain on the parent beside the usual gain. */
  reward({ purpose, tier, places }: Draw, objective: number, parentObjective?: number): void {
    const bandit = this.bandits[purpose];
    if (parentObjective === undefined) {
      const earlier = tier === this.freshTier ? this.freshResults.slice(-REMEMBERED_RESULTS) : [];
      this.freshResults = [...earlier, objective];
      this.freshTier = tier;
      const beaten = this.freshResults.filter((other) => other > objective).length;
      return bandit.reward(places, ((beaten + 0.5) / this.freshResults.length) ** 2);
    }
    const gain = parentObjective > 0 ? 1 - objective / parentObjective : 0;
    const place = purpose === 'promoting' ? tier : 0;
    while (this.typicalGain.length <= place) this.typicalGain.push(gain);
    const typical = this.typicalGain[place];
    if (gain + typical > 0) bandit.reward(places, gain / (gain + typical));
    this.typicalGain[place] = typical + GAIN_SMOOTHING * (gain - typical);
  }

  save(): SearchMemory['numbers'] {
    const { freshResults, typicalGain } = this;
    const tallies = Object.entries(this.bandits).map(([purpose, bandit]) => [purpose, bandit.tallies]);
    return { ...Object.fromEntries(tallies), freshResults, typicalGain };
  }

  load(numbers: SearchMemory['numbers']): void {
    for (const [purpose, bandit] of Object.entries(this.bandits)) bandit.load(numbers[purpose]);
    this.freshResults = numbers.freshResults ?? [];
    this.typicalGain = numbers.typicalGain ?? [];
  }
}
