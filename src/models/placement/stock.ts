/** How much safety stock a stage needs for its net time t: factor·σ·√t, as in Wang's (A.24). */
import type { Curve } from "./timing";

/** ψ and φ are known at whole periods. Between them they are linear, and below one period they are that of one. */
const periodBefore = (netTime: number): number => Math.max(1, Math.floor(netTime));

function stockBetween(netTime: number, whole: number, factor: number, next: number): number {
  return (netTime > whole ? factor + (netTime - whole) * (next - factor) : factor) * Math.sqrt(netTime);
}

/** Safety stock in standard deviations, for a net time in periods. */
export function stockOver(netTime: number, factorAt: (periods: number) => number): number {
  if (netTime <= 0) return 0;
  const whole = periodBefore(netTime);
  return stockBetween(netTime, whole, factorAt(whole), factorAt(netTime > whole ? whole + 1 : whole));
}

/** The same by ticks, up to some number of periods, for stages that share their factors. */
export class StockTable {
  private readonly factors: Float64Array;
  /** The ticks at which the stock stops falling. */
  readonly dips: number[] = [];

  constructor(
    factorAt: (periods: number) => number,
    longest: number,
    private readonly ticksPerPeriod: number,
  ) {
    const factors = Float64Array.from({ length: Math.ceil(longest) + 2 }, (_, periods) => factorAt(periods));
    this.factors = factors;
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

  at(ticks: number): number {
    const netTime = ticks / this.ticksPerPeriod;
    const whole = Math.min(periodBefore(netTime), this.factors.length - 2);
    return stockBetween(netTime, whole, this.factors[whole], this.factors[whole + 1]);
  }
}

/**
 * One stage's stock for the solvers, which need a cost that never falls. With a large surplus downstream, ψ and φ are
 * negative over short times, and a stage is better off with a longer net time than it has to have. It can always take
 * one, up to its longest, so what a net time needs is the least of it and all longer ones.
 */
export class StockCurve implements Curve {
  /** The least stock at any net time, from which `at` is measured. */
  readonly least: number;

  constructor(
    private readonly table: StockTable,
    private readonly longest: number,
  ) {
    this.least = table.at(this.bestFrom(0));
  }

  at(ticks: number): number {
    return this.table.at(this.bestFrom(ticks)) - this.least;
  }

  /** The net time of at least `ticks` that needs the least stock. */
  bestFrom(ticks: number): number {
    const { table } = this;
    let best = ticks;
    for (let index = 0; index < table.dips.length; index++) {
      const longer = Math.min(table.dips[index], this.longest);
      if (longer > best && table.at(longer) < table.at(best)) best = longer;
    }
    return best;
  }
}
