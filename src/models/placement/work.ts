/**
 * An allowance of elementary steps. Searches are limited by this and never by the clock, so that every machine gives
 * the same answer.
 */
export class Work {
  constructor(
    public left: number,
    private readonly whole?: Work,
  ) {}

  get exhausted(): boolean {
    return this.left <= 0;
  }

  spend(steps: number): void {
    this.left -= steps;
    this.whole?.spend(steps);
  }

  /** A share of what is left. What it does not use stays here. */
  share(fraction: number): Work {
    return new Work(this.left * fraction, this);
  }
}
