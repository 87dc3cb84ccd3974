/** Seasonal factors for every period, past and future. Demand in a period is the item's level times its factor. */
export class Profile {
  private readonly totals: Float64Array;

  /** The last `cycle` of the `factors` repeat for ever. */
  constructor(
    readonly factors: Float64Array,
    readonly cycle: number,
  ) {
    this.totals = new Float64Array(factors.length + 1);
    for (let t = 0; t < factors.length; t++) this.totals[t + 1] = this.totals[t] + factors[t];
  }

  static flat(periods: number): Profile {
    return new Profile(new Float64Array(periods + 1).fill(1), 1);
  }

  get isSeasonal(): boolean {
    return this.cycle > 1;
  }

  /** The sum of the factors over `length` periods from `start`. Both may be fractions. */
  sum(start: number, length: number): number {
    return this.cycle > 1 ? this.before(start + length) - this.before(start) : length;
  }

  private before(time: number): number {
    const { factors, totals, cycle } = this;
    const end = factors.length;
    const cycles = time < end ? 0 : Math.floor((time - end) / cycle) + 1;
    const within = time - cycles * cycle;
    const whole = Math.min(Math.floor(within), end - 1);
    return cycles * (totals[end] - totals[end - cycle]) + totals[whole] + (within - whole) * factors[whole];
  }
}
