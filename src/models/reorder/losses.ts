import type { Distribution } from "../../shared/distributions";
import { findRoot } from "../../shared/numerics/roots";
import type { Lattice } from "../../shared/surplus/lattice";

/** What the reorder models need of the demand Y over some span of time. */
export type Losses = Pick<Distribution, "mean" | "sd" | "sf" | "loss" | "secondLoss">;

/** E[(level − Y)⁺]: the stock that is left of a level. */
export function stockLeft(law: Losses, level: number): number {
  return Math.max(level - law.mean + law.loss(level), 0);
}

/** Two levels between which P(Y > level) passes `chance`, by Cantelli's inequality. */
export function bracketOf({ mean, sd }: Losses, chance: number): [number, number] {
  const odds = Math.sqrt(chance / Math.max(1 - chance, Number.EPSILON));
  return [mean - 1.01 * sd * odds, mean + (1.01 * sd) / odds];
}

/** The level at which P(Y > level) passes `chance`. */
export function levelExceeded(law: Losses, chance: number): number {
  return findRoot((level) => law.sf(level) - chance, ...bracketOf(law, chance), 1e-12 * law.sd);
}

/**
 * A law given by P(Y > x) at rising levels, the last of which it never exceeds. Between them that chance falls evenly
 * if the law `isSmooth`, and otherwise stays as it is.
 */
export class LossTable implements Losses {
  readonly mean: number;
  readonly sd: number;
  private readonly losses: number[];
  private readonly secondLosses: number[];

  constructor(
    private readonly levels: readonly number[],
    private readonly tails: readonly number[],
    private readonly isSmooth: boolean,
  ) {
    this.losses = tails.slice();
    this.secondLosses = tails.slice();
    for (let i = levels.length - 2; i >= 0; i--) {
      this.losses[i] = this.lossIn(i, levels[i]);
      this.secondLosses[i] = this.secondLossIn(i, levels[i]);
    }
    this.mean = levels[0] + this.losses[0];
    this.sd = Math.sqrt(Math.max(2 * this.secondLosses[0] - this.losses[0] ** 2, 0));
  }

  sf(x: number): number {
    if (x < this.levels[0]) return 1;
    return x < this.levels[this.levels.length - 1] ? this.sfIn(this.cellOf(x), x) : 0;
  }

  loss(x: number): number {
    if (x < this.levels[0]) return this.mean - x;
    return x < this.levels[this.levels.length - 1] ? this.lossIn(this.cellOf(x), x) : 0;
  }

  secondLoss(x: number): number {
    if (x < this.levels[0]) return ((this.mean - x) ** 2 + this.sd ** 2) / 2;
    return x < this.levels[this.levels.length - 1] ? this.secondLossIn(this.cellOf(x), x) : 0;
  }

  /** The last level at or below x. Where the levels are evenly spaced, the first guess is right. */
  private cellOf(x: number): number {
    const { levels } = this;
    let low = Math.floor((x - levels[0]) / (levels[1] - levels[0]));
    let high = levels.length - 1;
    if (low < high && levels[low] <= x && x < levels[low + 1]) return low;
    for (low = 0; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (levels[middle] <= x) low = middle;
      else high = middle;
    }
    return low;
  }

  private sfIn(i: number, x: number): number {
    const { levels, tails } = this;
    if (!this.isSmooth) return tails[i];
    return tails[i] + ((tails[i + 1] - tails[i]) * (x - levels[i])) / (levels[i + 1] - levels[i]);
  }

  private lossIn(i: number, x: number): number {
    const atEnd = this.tails[this.isSmooth ? i + 1 : i];
    return this.losses[i + 1] + ((this.levels[i + 1] - x) * (this.sfIn(i, x) + atEnd)) / 2;
  }

  private secondLossIn(i: number, x: number): number {
    const gap = this.levels[i + 1] - x;
    const atEnd = this.tails[this.isSmooth ? i + 1 : i];
    return this.secondLosses[i + 1] + gap * (this.losses[i + 1] + (gap * (this.sfIn(i, x) + 2 * atEnd)) / 6);
  }
}

/** For each cell, the chance of lying above it. The chances need not add up to 1. */
export function tailsOf(chances: ArrayLike<number>): number[] {
  const tails = new Array<number>(chances.length);
  let above = 0;
  for (let i = chances.length - 1; i >= 0; i--) {
    tails[i] = above;
    above += Math.max(chances[i], 0);
  }
  for (let i = 0; i < tails.length; i++) tails[i] /= above;
  return tails;
}

/** A law whose values are exactly the steps of a lattice. */
export function stepTable(origin: number, step: number, chances: ArrayLike<number>): Losses {
  const tails = tailsOf(chances);
  return new LossTable(
    tails.map((_, i) => origin + i * step),
    tails,
    false,
  );
}

/** A lattice that stands for a continuous law, up to the level `ceiling`. */
export interface Tier {
  readonly lattice: Lattice;
  readonly step: number;
  readonly ceiling: number;
}

/**
 * A continuous law from ever coarser lattices, each used above the ceiling of the one before.
 * Sharing a term between steps adds step²/6 to the variance, and spreading each cell over its step adds step²/12.
 * The table is shrunk towards the mean to take that out again.
 */
export function smoothTable(tiers: readonly Tier[], terms: number, { mean, sd }: Pick<Losses, "mean" | "sd">): Losses {
  const [finest] = tiers;
  const levels = [(finest.lattice.first - 0.5) * finest.step];
  const tails = [1];
  for (const { lattice, step, ceiling } of tiers)
    tailsOf(lattice.chances).forEach((tail, i) => {
      const level = (lattice.first + i + 0.5) * step;
      if (level <= levels[levels.length - 1] || level > ceiling) return;
      levels.push(level);
      tails.push(Math.min(tail, tails[tails.length - 1]));
    });
  tails[tails.length - 1] = 0;
  const shrink = sd / Math.hypot(sd, finest.step * Math.sqrt(terms / 6 + 1 / 12));
  return new LossTable(
    levels.map((level) => mean + shrink * (level - mean)),
    tails,
    true,
  );
}
