import type { Candidate } from '../search';

/** The solutions of a rung that are combined into one parent for the next. */
const ENTRANTS = 3;
const MAX_RIVALS = 10;

const byObjective = (first: Candidate, second: Candidate): number => first.objective - second.objective;

/**
 * A tournament without end. Fresh annealings land on rung 0. When a rung is full its solutions are combined, annealed
 * for longer, and land one rung up. So short attempts never stop exploring, and the longest grow with the time spent.
 */
export class Ladder {
  rungs: Candidate[][] = [];
  /** The best solutions seen, no two of one value. */
  rivals: Candidate[] = [];

  /** Empties the lowest full rung and returns its solutions, best first, with the rung above. Rung 0 if none is full. */
  promote(): { rung: number; entrants: Candidate[] } {
    const full = this.rungs.findIndex((entrants) => entrants.length >= ENTRANTS);
    return { rung: full + 1, entrants: full < 0 ? [] : this.rungs[full].splice(0).sort(byObjective) };
  }

  place(solution: Candidate, rung: number): void {
    while (this.rungs.length <= rung) this.rungs.push([]);
    this.rungs[rung].push(solution);
  }

  offerRival(solution: Candidate): void {
    if (this.rivals.some((rival) => rival.objective === solution.objective)) return;
    this.rivals = [...this.rivals, solution].sort(byObjective).slice(0, MAX_RIVALS);
  }
}
