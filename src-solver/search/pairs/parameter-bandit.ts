import type { Random } from '../random';
import type { SearchMemory } from '../search';
import { freshParameters, refiningParameters, type AnnealingParameters } from './parameters';

/** A fresh annealing is ranked among this many earlier ones. */
const REMEMBERED_RESULTS = 30;
/** The weight of the latest gain in a tier's typical gain. */
const GAIN_SMOOTHING = 0.2;

/** Chooses the parameters of each annealing by how earlier ones fared on this graph. */
export class ParameterBandit {
  private readonly fresh = freshParameters();
  private readonly refining = refiningParameters();
  private freshResults: number[] = [];
  private typicalGain: number[] = [];

  draw(hasParent: boolean, random: Random): number[] {
    return (hasParent ? this.refining : this.fresh).draw(random);
  }

  parameters(hasParent: boolean, drawn: readonly number[]): AnnealingParameters {
    return (hasParent ? this.refining : this.fresh).parameters(drawn);
  }

  judgeFresh(drawn: readonly number[], objective: number): void {
    this.freshResults = [...this.freshResults.slice(-REMEMBERED_RESULTS), objective];
    const beaten = this.freshResults.filter((other) => other > objective).length;
    this.fresh.reward(drawn, ((beaten + 0.5) / this.freshResults.length) ** 2);
  }

  /** `gain` is the share taken off the parent's value. It counts against the usual gain on that tier. */
  judgeRefining(drawn: readonly number[], tier: number, gain: number): void {
    while (this.typicalGain.length <= tier) this.typicalGain.push(gain);
    const typical = this.typicalGain[tier];
    if (gain + typical > 0) this.refining.reward(drawn, gain / (gain + typical));
    this.typicalGain[tier] = typical + GAIN_SMOOTHING * (gain - typical);
  }

  save(): SearchMemory['numbers'] {
    const { fresh, refining, freshResults, typicalGain } = this;
    return { freshTallies: fresh.tallies, refiningTallies: refining.tallies, freshResults, typicalGain };
  }

  load({ freshTallies, refiningTallies, freshResults = [], typicalGain = [] }: SearchMemory['numbers']): void {
    this.fresh.load(freshTallies);
    this.refining.load(refiningTallies);
    this.freshResults = freshResults;
    this.typicalGain = typicalGain;
  }
}
