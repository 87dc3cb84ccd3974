import { BaseDistribution } from "./base";
import { checkNotNegative, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

export function exponential(mean: number): Distribution {
  checkNotNegative("exponential mean", mean);
  return hasNoSpread(mean, mean) ? constant(mean) : new Exponential(mean, mean, 0, Infinity);
}

class Exponential extends BaseDistribution {
  readonly family = "exponential";

  protected pdfInside(x: number): number {
    return Math.exp(-x / this.mean) / this.mean;
  }

  protected cdfInside(x: number): number {
    return -Math.expm1(-x / this.mean);
  }

  protected sfInside(x: number): number {
    return Math.exp(-x / this.mean);
  }

  protected quantileInside(p: number): number {
    return -this.mean * Math.log1p(-p);
  }

  protected lossInside(x: number): number {
    return this.mean * Math.exp(-x / this.mean);
  }

  protected secondLossInside(x: number): number {
    return this.mean * this.mean * Math.exp(-x / this.mean);
  }
}
