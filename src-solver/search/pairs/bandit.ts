import type { Random } from '../../basics/random';

/** Rewards older than about this many draws of an option fade out. */
const MEMORY = 20;
/** An untried option counts as having earned this once: the first of its parameter, and any other. */
const FIRST_PRIOR = 0.5;
const OTHER_PRIOR = 0.38;
/** No option's worth falls below this, so each is still tried now and then. */
const FLOOR = 0.03;

export type Options<Parameters> = { readonly [Name in keyof Parameters]: readonly Parameters[Name][] };

/** Draws one option per parameter, and learns from rewards between 0 and 1 which options pay on this graph. */
export class Bandit<Parameters extends object> {
  /** For each option of each parameter in turn: its rewards, then its draws. */
  readonly tallies: number[];
  private readonly options: [string, readonly unknown[]][];

  /** Tallies saved for other options are ignored. */
  constructor(options: Options<Parameters>, savedTallies: number[] = []) {
    this.options = Object.entries(options);
    const priors = this.options.flatMap(([, values]) =>
      values.flatMap((_, index) => [index === 0 ? FIRST_PRIOR : OTHER_PRIOR, 1]),
    );
    this.tallies = savedTallies.length === priors.length ? savedTallies : priors;
  }

  /**
   * The odds of an option are its worth to the power of `greed`. `places` are those of the drawn options in the tallies.
   * A large graph gets few draws, so the first ones try each option of the first parameter, with the others' first.
   */
  draw(greed: number, random: Random): { parameters: Parameters; places: number[] } {
    const untried = this.options[0][1].findIndex((_, index) => this.tallies[2 * index + 1] === 1);
    const places: number[] = [];
    let first = 0;
    const entries = this.options.map(([name, values]) => {
      const odds = values.map(
        (_, index) => (FLOOR + this.tallies[first + 2 * index] / this.tallies[first + 2 * index + 1]) ** greed,
      );
      let lot = random.fraction() * odds.reduce((sum, each) => sum + each);
      const byOdds = Math.max(
        0,
        odds.findIndex((each) => (lot -= each) < 0),
      );
      const drawn = untried < 0 ? byOdds : first === 0 ? untried : 0;
      places.push(first + 2 * drawn);
      first += 2 * values.length;
      return [name, values[drawn]];
    });
    return { parameters: Object.fromEntries(entries), places };
  }

  reward(places: readonly number[], reward: number): void {
    for (const place of places) {
      this.tallies[place] = this.tallies[place] * (1 - 1 / MEMORY) + reward;
      this.tallies[place + 1] = this.tallies[place + 1] * (1 - 1 / MEMORY) + 1;
    }
  }
}
