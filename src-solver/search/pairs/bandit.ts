import type { Random } from '../random';

/** Rewards older than about this many draws of an option fade out. */
const MEMORY = 20;
/** An untried option counts as having earned this once. */
const OPTIMISM = 0.5;
/** No option's worth falls below this, so each is still tried now and then. */
const FLOOR = 0.03;

/** Draws one option per choice, and learns from rewards between 0 and 1 which options pay on this graph. */
export class Bandit<AnnealingParameters extends object> {
  /** For each option of each choice in turn: its rewards, then its draws. */
  tallies: number[];
  private readonly choices: [string, readonly unknown[]][];

  constructor(choices: { readonly [Name in keyof AnnealingParameters]: readonly AnnealingParameters[Name][] }) {
    this.choices = Object.entries(choices);
    this.tallies = this.choices.flatMap(([, options]) => options.flatMap(() => [OPTIMISM, 1]));
  }

  /** The place of each drawn option in the tallies. A large graph gets few draws, so the first takes the first options. */
  draw(random: Random): number[] {
    const isFirstDraw = this.tallies.every((tally, place) => place % 2 === 0 || tally === 1);
    let first = 0;
    return this.choices.map(([, options]) => {
      const places = options.map((_, index) => first + 2 * index);
      const odds = places.map((place) => (FLOOR + this.tallies[place] / this.tallies[place + 1]) ** 2);
      let lot = isFirstDraw ? 0 : random.fraction() * odds.reduce((sum, each) => sum + each);
      first += 2 * options.length;
      return places.find((_, index) => (lot -= odds[index]) < 0) ?? places[0];
    });
  }

  parameters(drawn: readonly number[]): AnnealingParameters {
    const entries = this.choices.flatMap(([name, options]) => options.map((option) => [name, option]));
    return Object.fromEntries(drawn.map((place) => entries[place / 2]));
  }

  /** Tallies saved for other choices are ignored. */
  load(tallies: number[] | undefined): void {
    if (tallies?.length === this.tallies.length) this.tallies = tallies;
  }

  reward(drawn: readonly number[], reward: number): void {
    for (const place of drawn) {
      this.tallies[place] = this.tallies[place] * (1 - 1 / MEMORY) + reward;
      this.tallies[place + 1] = this.tallies[place + 1] * (1 - 1 / MEMORY) + 1;
    }
  }
}
