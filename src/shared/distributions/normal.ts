import { normalCdf, normalLoss, normalPdf, normalQuantile, normalSecondLoss, normalSf } from "../numerics/normal";
import { BaseDistribution } from "./base";
import { checkFinite, checkNotNegative, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

/** The normal law. It is not cut off at 0. */
export function normal(mean: number, sd: number): Distribution {
  checkFinite("normal mean", mean);
  checkNotNegative("normal sd", sd);
  return hasNoSpread(mean, sd) ? constant(mean) : new Normal(mean, sd, -Infinity, Infinity);
}

class Normal extends BaseDistribution {
  readonly family = "normal";

  protected pdfInside(x: number): number {
    return normalPdf((x - this.mean) / this.sd) / this.sd;
  }

  protected cdfInside(x: number): number {
    return normalCdf((x - this.mean) / this.sd);
  }

  protected sfInside(x: number): number {
    return normalSf((x - this.mean) / this.sd);
  }

  protected quantileInside(p: number): number {
    return this.mean + this.sd * normalQuantile(p);
  }

  protected lossInside(x: number): number {
    return this.sd * normalLoss((x - this.mean) / this.sd);
  }

  protected secondLossInside(x: number): number {
    return this.sd ** 2 * normalSecondLoss((x - this.mean) / this.sd);
  }
}
