/** A longer silence between two readings means that the machine slept or the process was suspended. */
const LONGEST_GAP_MS = 2000;

/** Solving time. It is monotonic, so clock changes do not count; it must be read often, so sleep does not either. */
export class SolvingClock {
  private lastReading: number;

  constructor(
    private total: number,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.lastReading = now();
  }

  seconds(longestGapMs = LONGEST_GAP_MS): number {
    const reading = this.now();
    const gap = reading - this.lastReading;
    if (gap <= longestGapMs) this.total += gap / 1000;
    this.lastReading = reading;
    return this.total;
  }

  /** Counts work that keeps this thread from reading the clock. */
  during<Result>(work: () => Result): Result {
    this.seconds();
    const result = work();
    this.seconds(15 * LONGEST_GAP_MS);
    return result;
  }
}
