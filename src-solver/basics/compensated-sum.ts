/** Neumaier's sum: rounding errors are carried along, so neither the order nor the number of the terms shows. */
export class CompensatedSum {
  private total = 0;
  private lost = 0;

  /** The term must be 0 or more. */
  add(term: number): void {
    const next = this.total + term;
    this.lost += this.total >= term ? this.total - next + term : term - next + this.total;
    this.total = next;
  }

  get value(): number {
    return this.total + this.lost;
  }
}
