/** The running mean of some values and its standard error, by Welford's method. */
export class Tally {
  count = 0;
  mean = 0;
  private squaredDeviations = 0;

  add(value: number): void {
    const deviation = value - this.mean;
    this.mean += deviation / ++this.count;
    this.squaredDeviations += deviation * (value - this.mean);
  }

  get standardError(): number {
    return this.count < 2 ? 0 : Math.sqrt(this.squaredDeviations / (this.count - 1) / this.count);
  }
}
