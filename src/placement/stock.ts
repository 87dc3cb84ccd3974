/** How much safety stock a stage needs for its net time t: factor·σ·√t, as in Wang's (A.24). */
import type { Curve } from "./timing";

/** Safety stock in standard deviations, by net time in periods. */
export type StockRule = (netTime: number) => number;

/** For ψ or φ, which are known at whole periods: linear between them, and below one period that of one. */
export function ruleOf(factorAt: (periods: number) => number): StockRule {
  return (netTime) => {
    if (netTime <= 0) return 0;
    const whole = Math.max(1, Math.floor(netTime));
    const factor = factorAt(whole);
    const between = netTime > whole ? (netTime - whole) * (factorAt(whole + 1) - factor) : 0;
    return (factor + between) * Math.sqrt(netTime);
  };
}

/**
 * A stock rule by ticks, for the solvers, which need a cost that never falls. With a large surplus downstream, ψ and φ
 * are negative over short times, and a stage is better off with a longer net time than it has to have. It can always
 * take one, up to its longest, so what a net time costs is the least of it and all longer ones.
 */
export class StockCurve {
  private readonly rule: StockRule;
  /** The ticks at which the stock stops falling. */
  private readonly dips: number[] = [];

  constructor(
    factorAt: (periods: number) => number,
    longest: number,
    private readonly ticksPerPeriod: number,
  ) {
    const factors = Float64Array.from({ length: Math.ceil(longest) + 2 }, (_, periods) => factorAt(periods));
    this.rule = ruleOf((periods) => factors[periods]);
    const turns = [0];
    for (let whole = 1; whole < factors.length - 1; whole++) {
      // (a + b·t)·√t turns at t = −a/(3b).
      const turn = (whole - factors[whole] / (factors[whole + 1] - factors[whole])) / 3;
      turns.push(Math.round(whole * ticksPerPeriod));
      if (turn > whole && turn < whole + 1) turns.push(Math.round(turn * ticksPerPeriod));
    }
    for (let index = 1; index < turns.length; index++) {
      if (this.at(turns[index]) >= this.at(turns[index - 1])) continue;
      if (this.dips.at(-1) === turns[index - 1]) this.dips.pop();
      this.dips.push(turns[index]);
    }
  }

  readonly at = (ticks: number): number => this.rule(ticks / this.ticksPerPeriod);

  /** The net time from `ticks` to `longest` that needs the least stock. */
  bestFrom(ticks: number, longest: number): number {
    let best = ticks;
    for (const dip of this.dips) {
      const longer = Math.min(dip, longest);
      if (longer > best && this.at(longer) < this.at(best)) best = longer;
    }
    return best;
  }

  /** The least stock of a stage with the given longest net time. */
  least(longest: number): number {
    return this.at(this.bestFrom(0, longest));
  }

  /** What each net time adds to that. */
  upTo(longest: number): Curve {
    const least = this.least(longest);
    return this.dips.length === 0 ? this.at : (ticks) => this.at(this.bestFrom(ticks, longest)) - least;
  }
}
