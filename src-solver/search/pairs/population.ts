import type { Candidate } from '../search';

/** Each tier's annealings are this many times as long as those below. */
export const GROWTH = 3;
/**
 * How many solutions of a tier are combined into one parent for the next, by what a longer annealing gains on its
 * parent. The more that is, the more length pays beside variety.
 */
const TIER_SIZES = [
  { fromGain: 0.05, size: 1 },
  { fromGain: 0.015, size: 2 },
  { fromGain: 0.003, size: 3 },
  { fromGain: -Infinity, size: 4 },
];
/** Fresh solutions decide which basin the long annealings will work in, so there is always a choice. */
const LEAST_FRESH = 2;
/** A fresh annealing is as long as it can be while the search has already run for so many of them. */
const AGE_IN_FRESH_ANNEALINGS = 4;
/** A tier that lies far above the incumbent is as little worth filling. This share of its gap counts as such a gain. */
const GAP_SHARE = 0.1;
const ELITE_SIZE = 10;

const byObjective = (first: Candidate, second: Candidate): number => first.objective - second.objective;

/**
 * Solutions in tiers by age. Fresh annealings join the entry tier. When a tier is full its solutions are combined, annealed for
 * longer, and replaced by one in the tier above. The members of a tier share no ancestor, so they stay varied however
 * long the search runs.
 */
export class Population {
  tiers: Candidate[][] = [];
  /** The best solutions seen, no two of one value. */
  elite: Candidate[] = [];
  /** The length of all annealings so far, in those of tier 0. */
  age = 0;

  /** It rises with age, because one long annealing finds basins that no choice among short ones does. */
  get entryTier(): number {
    return Math.max(0, Math.floor(Math.log(this.age / AGE_IN_FRESH_ANNEALINGS) / Math.log(GROWTH)));
  }

  /**
   * The tier that gets the next solution, and its parents, best first: the lowest full tier, or none for a fresh one.
   * `gains` tells by tier what a promotion to it usually gains.
   */
  nextTier(incumbent: Candidate, gains: readonly number[]): { tier: number; members: Candidate[] } {
    const { entryTier } = this;
    const full = this.tiers.findIndex((members, tier) => {
      const gap = Math.min(...members.map(({ objective }) => objective)) / incumbent.objective - 1;
      const gain = Math.max(GAP_SHARE * gap, tier > entryTier ? (gains[tier] ?? 0) : 0);
      const size = TIER_SIZES.find(({ fromGain }) => gain >= fromGain)?.size ?? 1;
      return members.length >= Math.max(size, tier === entryTier ? LEAST_FRESH : 1);
    });
    if (full < 0) return { tier: entryTier, members: [] };
    return { tier: full + 1, members: this.tiers[full].slice().sort(byObjective) };
  }

  place(solution: Candidate, tier: number, isPromoted: boolean): void {
    while (this.tiers.length <= tier) this.tiers.push([]);
    this.tiers[tier].push(solution);
    if (isPromoted) this.tiers[tier - 1] = [];
  }

  offerToElite(solution: Candidate): void {
    if (this.elite.some((other) => other.objective === solution.objective)) return;
    this.elite = [...this.elite, solution].sort(byObjective).slice(0, ELITE_SIZE);
  }
}
