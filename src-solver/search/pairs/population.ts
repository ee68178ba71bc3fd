import type { Candidate } from '../search';

/** The solutions of a tier that are combined into one parent for the next. */
const TIER_SIZE = 3;
const ELITE_SIZE = 10;

const byObjective = (first: Candidate, second: Candidate): number => first.objective - second.objective;

/**
 * A tournament without end. Fresh annealings land on tier 0. When a tier is full its solutions are combined, annealed
 * for longer, and land one tier up. So short attempts never stop exploring, and the longest grow with the time spent.
 */
export class Population {
  tiers: Candidate[][] = [];
  /** The best solutions seen, no two of one value. */
  elite: Candidate[] = [];

  /** Empties the lowest full tier and returns its solutions, best first, with the tier above. Rung 0 if none is full. */
  promote(): { tier: number; members: Candidate[] } {
    const full = this.tiers.findIndex((members) => members.length >= TIER_SIZE);
    return { tier: full + 1, members: full < 0 ? [] : this.tiers[full].splice(0).sort(byObjective) };
  }

  place(solution: Candidate, tier: number): void {
    while (this.tiers.length <= tier) this.tiers.push([]);
    this.tiers[tier].push(solution);
  }

  offerToElite(solution: Candidate): void {
    if (this.elite.some((mate) => mate.objective === solution.objective)) return;
    this.elite = [...this.elite, solution].sort(byObjective).slice(0, ELITE_SIZE);
  }
}
