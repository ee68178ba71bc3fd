import type { Random } from '../random';
import type { SearchMemory } from '../search';
import { freshRecipes, refiningRecipes, type Recipe } from './recipes';

/** A fresh annealing is ranked among this many earlier ones. */
const REMEMBERED_RESULTS = 30;
/** The weight of the latest gain in a rung's typical gain. */
const GAIN_SMOOTHING = 0.2;

/** Chooses the recipe of each annealing by how earlier ones fared on this graph. */
export class Coach {
  private readonly fresh = freshRecipes();
  private readonly refining = refiningRecipes();
  private freshResults: number[] = [];
  private typicalGain: number[] = [];

  draw(hasParent: boolean, random: Random): number[] {
    return (hasParent ? this.refining : this.fresh).draw(random);
  }

  recipe(hasParent: boolean, drawn: readonly number[]): Recipe {
    return (hasParent ? this.refining : this.fresh).recipe(drawn);
  }

  judgeFresh(drawn: readonly number[], objective: number): void {
    this.freshResults = [...this.freshResults.slice(-REMEMBERED_RESULTS), objective];
    const beaten = this.freshResults.filter((other) => other > objective).length;
    this.fresh.reward(drawn, ((beaten + 0.5) / this.freshResults.length) ** 2);
  }

  /** `gain` is the share taken off the parent's value. It counts against the usual gain on that rung. */
  judgeRefining(drawn: readonly number[], rung: number, gain: number): void {
    while (this.typicalGain.length <= rung) this.typicalGain.push(gain);
    const typical = this.typicalGain[rung];
    if (gain + typical > 0) this.refining.reward(drawn, gain / (gain + typical));
    this.typicalGain[rung] = typical + GAIN_SMOOTHING * (gain - typical);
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
