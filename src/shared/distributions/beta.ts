import betainc from "@stdlib/math-base-special-betainc";
import { mustBe, showNumber } from "../input-error";
import { deviance, logKernelPeak } from "../numerics/incomplete-gamma";
import { normalPdf, normalSf } from "../numerics/normal";
import { findRoot } from "../numerics/roots";
import { BaseDistribution } from "./base";
import { checkPositiveMoments, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Distribution } from "./distribution";

/** When both shapes are above this, the library's continued fraction is slow and the saddlepoint formula is right. */
export const LARGE_SHAPE = 1e5;

/** The beta law on 0 to 1 with a given mean and standard deviation. */
export function beta(mean: number, sd: number): Distribution {
  if (!(mean >= 0 && mean <= 1)) throw mustBe("beta mean", mean, "from 0 to 1");
  checkPositiveMoments("beta", mean, sd);
  if (hasNoSpread(mean, sd)) return constant(mean);
  const size = (mean * (1 - mean)) / (sd * sd) - 1;
  if (!(size > 1e-12)) {
    const widest = Math.sqrt(mean * (1 - mean));
    throw mustBe(
      "beta sd",
      sd,
      `${widest > 0 ? "below " : ""}${showNumber(widest)} when its mean is ${showNumber(mean)}`,
    );
  }
  return new Beta(mean, sd, size);
}

class Beta extends BaseDistribution {
  readonly family = "beta";
  /** The two shapes. */
  private readonly a: number;
  private readonly b: number;
  private readonly logPeak: number;

  /** `size` is the sum of the shapes. */
  constructor(
    mean: number,
    sd: number,
    private readonly size: number,
  ) {
    super(mean, sd, 0, 1);
    this.a = mean * size;
    this.b = (1 - mean) * size;
    this.logPeak = logKernelPeak(this.a) + logKernelPeak(this.b) - logKernelPeak(size);
  }

  /** How far the logarithm of the kernel is below its peak, which is at the mean. */
  private drop(x: number): number {
    return deviance(this.a, this.size * x) + deviance(this.b, this.size * (1 - x));
  }

  /** xᵃ·(1 − x)ᵇ/B(a, b). */
  private kernel(x: number): number {
    return Math.exp(this.logPeak - this.drop(x));
  }

  private tail(x: number, upper: boolean): number {
    const { a, b, mean, size } = this;
    if (x === 0) return upper ? 1 : 0;
    if (Math.min(a, b) < LARGE_SHAPE) return betainc(x, a, b, true, upper);
    // Lugannani and Rice's formula. At the mean its correction is 0/0, and tends to a sixth of the skewness.
    const z = Math.sign(x - mean) * Math.sqrt(2 * this.drop(x));
    const spread = Math.sqrt((mean * (1 - mean)) / size);
    const skew = (1 - 2 * mean) / (3 * size * spread) - (z * (1 - mean * (1 - mean))) / (12 * size * mean * (1 - mean));
    const correction =
      normalPdf(z) * (Math.abs(x - mean) < 1e-4 * mean * (1 - mean) ? skew : 1 / z - spread / (x - mean));
    return Math.max(0, upper ? normalSf(z) - correction : normalSf(-z) + correction);
  }

  protected pdfInside(x: number): number {
    if (x > 0 && x < 1) return this.kernel(x) / (x * (1 - x));
    const shape = x === 0 ? this.a : this.b;
    return shape > 1 ? 0 : shape < 1 ? Infinity : this.size - 1;
  }

  protected cdfInside(x: number): number {
    return this.tail(x, false);
  }

  protected sfInside(x: number): number {
    return this.tail(x, true);
  }

  /** Searches in ln x, between the bounds that Cantelli's inequality gives for any law. */
  protected quantileInside(p: number): number {
    const low = Math.max(1e-300, this.mean - this.sd * Math.sqrt((1 - p) / p));
    const high = Math.min(1, this.mean + this.sd * Math.sqrt(p / (1 - p)));
    const excess = (x: number) => (p > 0.5 ? 1 - p - this.sf(x) : this.cdf(x) - p);
    if (excess(low) >= 0) return low;
    return high * Math.exp(findRoot((t) => excess(high * Math.exp(t)), Math.log(low / high), 0, 1e-16));
  }

  protected lossInside(x: number): number {
    return (this.mean - x) * this.sfInside(x) + this.kernel(x) / this.size;
  }

  protected secondLossInside(x: number): number {
    const gap = this.mean - x;
    const edge = this.kernel(x) / this.size;
    const lean = gap + (1 - 2 * this.mean + gap) / (this.size + 1);
    return ((gap * gap + this.sd * this.sd) * this.sfInside(x) + lean * edge) / 2;
  }
}
