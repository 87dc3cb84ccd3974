import type { Distribution, Family } from "./distribution";

/** Answers for everything outside a law's range, so that each family gives its formulas only for min ≤ x < max. */
export abstract class BaseDistribution implements Distribution {
  abstract readonly family: Family;
  // Declared only: a field that starts as undefined would slow every law that a long list makes.
  declare readonly mean: number;
  declare readonly sd: number;
  declare readonly min: number;
  declare readonly max: number;

  constructor(mean: number, sd: number, min: number, max: number) {
    this.mean = mean;
    this.sd = sd;
    this.min = min;
    this.max = max;
  }

  get corners(): readonly number[] {
    return [this.min, this.max].filter(Number.isFinite);
  }

  pdf(x: number): number {
    return x < this.min || x > this.max ? 0 : this.pdfInside(x);
  }

  cdf(x: number): number {
    return x < this.min ? 0 : x >= this.max ? 1 : this.cdfInside(x);
  }

  sf(x: number): number {
    return x < this.min ? 1 : x >= this.max ? 0 : this.sfInside(x);
  }

  quantile(p: number): number {
    return p <= 0 ? this.min : p >= 1 ? this.max : this.quantileInside(p);
  }

  loss(x: number): number {
    return x <= this.min ? this.mean - x : x >= this.max ? 0 : Math.max(0, this.lossInside(x));
  }

  secondLoss(x: number): number {
    if (x <= this.min) return ((this.mean - x) ** 2 + this.sd ** 2) / 2;
    return x >= this.max ? 0 : Math.max(0, this.secondLossInside(x));
  }

  protected abstract pdfInside(x: number): number;
  protected abstract cdfInside(x: number): number;
  protected abstract sfInside(x: number): number;
  protected abstract quantileInside(p: number): number;
  protected abstract lossInside(x: number): number;
  protected abstract secondLossInside(x: number): number;
}

export abstract class DiscreteDistribution extends BaseDistribution {
  override get corners(): readonly number[] {
    return [];
  }

  protected pdfInside(): number {
    return 0;
  }
}
