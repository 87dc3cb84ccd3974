import { normalBand, normalCdf, normalPdf, normalQuantile, normalSf } from "../numerics/normal";
import { BaseDistribution } from "./base";
import { checkPositiveMoments, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

/** The lognormal law with a given mean and standard deviation: those of the quantity itself, not of its logarithm. */
export function lognormal(mean: number, sd: number): Distribution {
  checkPositiveMoments("lognormal", mean, sd);
  return hasNoSpread(mean, sd) ? constant(mean) : new Lognormal(mean, sd);
}

class Lognormal extends BaseDistribution {
  readonly family = "lognormal";
  private readonly logSd: number;

  constructor(mean: number, sd: number) {
    super(mean, sd, 0, Infinity);
    this.logSd = Math.sqrt(Math.log1p((sd / mean) ** 2));
  }

  private score(x: number): number {
    return Math.log(x / this.mean) / this.logSd + this.logSd / 2;
  }

  protected pdfInside(x: number): number {
    return x > 0 ? normalPdf(this.score(x)) / (x * this.logSd) : 0;
  }

  protected cdfInside(x: number): number {
    return normalCdf(this.score(x));
  }

  protected sfInside(x: number): number {
    return normalSf(this.score(x));
  }

  protected quantileInside(p: number): number {
    return this.mean * Math.exp(this.logSd * (normalQuantile(p) - this.logSd / 2));
  }

  /** The usual formula, regrouped so that it does not cancel when the spread is small. */
  protected lossInside(x: number): number {
    const z = this.score(x);
    return (this.mean - x) * normalSf(z) + this.mean * normalBand(-z, this.logSd);
  }

  protected secondLossInside(x: number): number {
    const { mean, sd, logSd } = this;
    const z = this.score(x);
    const bands = (mean * mean + sd * sd) * normalBand(-z, 2 * logSd) - 2 * x * mean * normalBand(-z, logSd);
    return (((mean - x) ** 2 + sd * sd) * normalSf(z) + bands) / 2;
  }
}
