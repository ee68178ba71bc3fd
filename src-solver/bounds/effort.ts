/** Some milliseconds, in states or edges looked at. */
const WORK_PER_SLICE = 200_000;

/** Counts a method's work, so that it knows without a clock when to yield and when to give up. */
export class Effort {
  spent = 0;
  private pauseAt = WORK_PER_SLICE;

  /** Adds the work, and says whether it is time to yield. */
  isDueAfter(work: number): boolean {
    if ((this.spent += work) < this.pauseAt) return false;
    this.pauseAt = this.spent + WORK_PER_SLICE;
    return true;
  }
}
