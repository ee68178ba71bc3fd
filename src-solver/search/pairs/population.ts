import type { Candidate } from '../search';

/** The solutions of a tier that are combined into one parent for the next. */
const TIER_SIZE = 3;
const ELITE_SIZE = 10;

const byObjective = (first: Candidate, second: Candidate): number => first.objective - second.objective;

/**
 * Solutions in tiers by age. Fresh annealings enter tier 0. When a tier is full its solutions are combined, annealed for
 * longer, and replaced by one in the tier above. The members of a tier share no ancestor, so they stay varied however
 * long the search runs.
 */
export class Population {
  tiers: Candidate[][] = [];
  /** The best solutions seen, no two of one value. */
  elite: Candidate[] = [];

  /** The tier that gets the next solution, and its parents, best first: the lowest full tier, or none for tier 0. */
  nextTier(): { tier: number; members: Candidate[] } {
    const full = this.tiers.findIndex((members) => members.length >= TIER_SIZE);
    return { tier: full + 1, members: full < 0 ? [] : this.tiers[full].slice().sort(byObjective) };
  }

  place(solution: Candidate, tier: number): void {
    while (this.tiers.length <= tier) this.tiers.push([]);
    this.tiers[tier].push(solution);
    if (tier > 0) this.tiers[tier - 1] = [];
  }

  offerToElite(solution: Candidate): void {
    if (this.elite.some((other) => other.objective === solution.objective)) return;
    this.elite = [...this.elite, solution].sort(byObjective).slice(0, ELITE_SIZE);
  }
}
