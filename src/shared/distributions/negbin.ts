import betainc from "@stdlib/math-base-special-betainc";
import { mustBe, showNumber } from "../input-error";
import { deviance, logKernelPeak } from "../numerics/incomplete-gamma";
import { leastWholePassing } from "../numerics/roots";
import { DiscreteDistribution } from "./base";
import { beta, LARGE_SHAPE } from "./beta";
import { checkPositiveMoments, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Atoms, Distribution } from "./distribution";
import { poisson } from "./poisson";

/** Bounds the mean, and the variance over the mean, so that the whole numbers in the tail can still be told apart. */
export const LARGEST_NEGBIN = 1e12;
/** A variance within this share of the mean is a Poisson's, printed to six digits. */
const ROUNDING = 3e-5;
const NEGLIGIBLE = 1e-15;
/** Up to this many values, each is an atom. */
const MOST_SINGLE_ATOMS = 20_000;
/** Beyond that, an atom stands for a run of values whose length is this share of its distance from the first. */
const RUN_SHARE = 1 / 1000;

/** The negative binomial with a given mean and standard deviation: a count that varies more than a Poisson. */
export function negbin(mean: number, sd: number): Distribution {
  checkPositiveMoments("negbin", mean, sd);
  if (hasNoSpread(mean, sd)) return constant(mean);
  if (mean > LARGEST_NEGBIN) throw mustBe("negbin mean", mean, "at most 1e12");
  const dispersion = (sd * sd) / mean;
  if (dispersion < 1 - ROUNDING)
    throw mustBe("negbin sd", sd, `at least the square root of its mean (${showNumber(Math.sqrt(mean))})`);
  if (dispersion > LARGEST_NEGBIN)
    throw mustBe("negbin sd", sd, `at most ${showNumber(Math.sqrt(LARGEST_NEGBIN * mean))} for its mean`);
  return dispersion <= 1 + ROUNDING ? poisson(mean) : new NegativeBinomial(mean, sd, dispersion);
}

/** The number of failures before success number `size`, where a trial succeeds with chance `p` and fails with `q`. */
class NegativeBinomial extends DiscreteDistribution {
  readonly family = "negbin";
  private readonly size: number;
  private readonly p: number;
  private readonly q: number;
  private madeAtoms?: Atoms;

  constructor(mean: number, sd: number, dispersion: number) {
    super(mean, sd, 0, Infinity);
    this.size = mean / (dispersion - 1);
    this.p = 1 / dispersion;
    this.q = (dispersion - 1) / dispersion;
  }

  get atoms(): Atoms {
    if (this.madeAtoms) return this.madeAtoms;
    const first = this.quantile(NEGLIGIBLE);
    const last = Math.max(1, this.quantile(1 - NEGLIGIBLE));
    const runShare = last - first < MOST_SINGLE_ATOMS ? 0 : RUN_SHARE;
    const [values, weights]: number[][] = [[], []];
    for (let start = first; start <= last;) {
      const reach = Math.floor(((start - first) * runShare) / 2);
      const middle = start + reach;
      values.push(middle);
      weights.push(((2 * reach + 1) * this.excessAbove(middle)) / (middle + this.size));
      start = middle + reach + 1;
    }
    const total = weights.reduce((sum, weight) => sum + weight);
    const chances = Float64Array.from(weights, (weight) => weight / total);
    return (this.madeAtoms = { values: Float64Array.from(values), chances });
  }

  /** E[X − mean; X > k] for a whole number k, which is P(X = k)·(k + size)·q/p. */
  private excessAbove(k: number): number {
    const { size, p, q } = this;
    const trials = size + k + 1;
    const logPeak = logKernelPeak(size) + logKernelPeak(k + 1) - logKernelPeak(trials);
    return Math.exp(logPeak - deviance(size, trials * p) - deviance(k + 1, trials * q)) / p;
  }

  /** P(X ≤ k) is the incomplete beta function I(p; size, k + 1). The smaller of p and q is known more exactly. */
  private tail(x: number, upper: boolean): number {
    const { size, p, q } = this;
    const failures = Math.floor(x) + 1;
    const [chance, a, b, isUpper] = p < q ? [p, size, failures, upper] : [q, failures, size, !upper];
    if (Math.min(a, b) < LARGE_SHAPE) return betainc(chance, a, b, true, isUpper);
    const law = beta(a / (a + b), Math.sqrt((a * b) / (a + b + 1)) / (a + b));
    return isUpper ? law.sf(chance) : law.cdf(chance);
  }

  /** Whether x is so far out that nothing lies above it, and the formulas would overflow. */
  private isBeyond(x: number): boolean {
    return x > this.mean + 60 * this.sd + 1500 / this.p;
  }

  protected cdfInside(x: number): number {
    return this.isBeyond(x) ? 1 : this.tail(x, false);
  }

  protected sfInside(x: number): number {
    return this.isBeyond(x) ? 0 : this.tail(x, true);
  }

  protected quantileInside(chance: number): number {
    const passes = (n: number) => (chance > 0.999 ? this.sf(n) <= 1 - chance : this.cdf(n) >= chance);
    let high = Math.ceil(this.mean + 2 * this.sd);
    while (!passes(high)) high = Math.ceil(2 * high - this.mean);
    return leastWholePassing(passes, Math.max(0, Math.floor(this.mean - 40 * this.sd)), high);
  }

  protected lossInside(x: number): number {
    return this.isBeyond(x) ? 0 : (this.mean - x) * this.sfInside(x) + this.excessAbove(Math.floor(x));
  }

  protected secondLossInside(x: number): number {
    if (this.isBeyond(x)) return 0;
    const [k, gap] = [Math.floor(x), this.mean - x];
    const edge = (gap + k + 1 - x + this.q / this.p) * this.excessAbove(k);
    return ((gap * gap + this.sd * this.sd) * this.sfInside(x) + edge) / 2;
  }
}
