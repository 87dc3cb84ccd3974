import { mustBe, showNumber } from "../input-error";
import { BaseDistribution } from "./base";
import { checkFinite, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

export function uniform(min: number, max: number): Distribution {
  checkFinite("uniform min", min);
  checkFinite("uniform max", max);
  if (max < min) throw mustBe("uniform max", max, `at least its min (${showNumber(min)})`);
  return hasNoSpread(min, max - min)
    ? constant(min)
    : new Uniform((min + max) / 2, (max - min) / Math.sqrt(12), min, max);
}

class Uniform extends BaseDistribution {
  readonly family = "uniform";

  protected pdfInside(): number {
    return 1 / (this.max - this.min);
  }

  protected cdfInside(x: number): number {
    return (x - this.min) / (this.max - this.min);
  }

  protected sfInside(x: number): number {
    return (this.max - x) / (this.max - this.min);
  }

  protected quantileInside(p: number): number {
    return this.min + p * (this.max - this.min);
  }

  protected lossInside(x: number): number {
    return ((this.max - x) * this.sfInside(x)) / 2;
  }

  protected secondLossInside(x: number): number {
    return ((this.max - x) ** 2 * this.sfInside(x)) / 6;
  }
}
