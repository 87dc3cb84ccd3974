import { StandardGamma } from "../numerics/incomplete-gamma";
import { BaseDistribution } from "./base";
import { checkPositiveMoments, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

/** The gamma law with a given mean and standard deviation: its shape is (mean/sd)², and its scale sd²/mean. */
export function gamma(mean: number, sd: number): Distribution {
  checkPositiveMoments("gamma", mean, sd);
  return hasNoSpread(mean, sd) ? constant(mean) : new Gamma(mean, sd);
}

class Gamma extends BaseDistribution {
  readonly family = "gamma";
  private readonly standard: StandardGamma;
  private readonly scale: number;

  constructor(mean: number, sd: number) {
    super(mean, sd, 0, Infinity);
    this.standard = new StandardGamma((mean / sd) ** 2);
    this.scale = mean / this.standard.shape;
  }

  protected pdfInside(x: number): number {
    if (x > 0) return this.standard.kernel(x / this.scale) / x;
    const { shape } = this.standard;
    return shape > 1 ? 0 : shape < 1 ? Infinity : 1 / this.scale;
  }

  protected cdfInside(x: number): number {
    return this.standard.cdf(x / this.scale);
  }

  protected sfInside(x: number): number {
    return this.standard.sf(x / this.scale);
  }

  protected quantileInside(p: number): number {
    return this.scale * this.standard.quantile(p);
  }

  protected lossInside(x: number): number {
    return (this.mean - x) * this.sfInside(x) + this.scale * this.standard.kernel(x / this.scale);
  }

  protected secondLossInside(x: number): number {
    const gap = this.mean - x;
    const edge = this.scale * this.standard.kernel(x / this.scale);
    return ((gap * gap + this.sd * this.sd) * this.sfInside(x) + (gap + this.scale) * edge) / 2;
  }
}
