import { StandardGamma } from "../numerics/incomplete-gamma";
import { leastWholePassing } from "../numerics/roots";
import { mustBe } from "../input-error";
import { DiscreteDistribution } from "./base";
import { checkNotNegative, hasNoSpread } from "./checks";
import { constant } from "./constant";
import type { Atoms, Distribution } from "./distribution";

/** A little above this, neighbouring whole numbers can no longer be told apart. */
const LARGEST_MEAN = 1e15;
const MOST_ATOMS = 20_000;
const NEGLIGIBLE = 1e-15;

export function poisson(mean: number): Distribution {
  checkNotNegative("poisson mean", mean);
  if (mean > LARGEST_MEAN) throw mustBe("poisson mean", mean, "at most 1e15");
  return hasNoSpread(mean, mean) ? constant(mean) : new Poisson(mean, Math.sqrt(mean), 0, Infinity);
}

/** The time of the next arrival after the first ⌊x⌋. A Poisson count is at most x when that is later than its mean. */
const nextArrival = (x: number) => new StandardGamma(Math.floor(x) + 1);

class Poisson extends DiscreteDistribution {
  readonly family = "poisson";
  private madeAtoms?: Atoms;

  /** Above a mean of a million or so, each atom stands for a short run of whole numbers, at the middle one. */
  get atoms(): Atoms {
    if (this.madeAtoms) return this.madeAtoms;
    const first = this.quantile(NEGLIGIBLE);
    const span = Math.max(1, this.quantile(1 - NEGLIGIBLE)) - first + 1;
    const reach = Math.ceil((span / MOST_ATOMS - 1) / 2);
    const run = 2 * reach + 1;
    const values = Float64Array.from({ length: Math.ceil(span / run) }, (_, i) => first + i * run);
    const weights = values.map((value) => nextArrival(value).kernel(this.mean));
    const total = weights.reduce((sum, weight) => sum + weight);
    return (this.madeAtoms = { values, chances: weights.map((weight) => weight / total) });
  }

  protected cdfInside(x: number): number {
    return nextArrival(x).sf(this.mean);
  }

  protected sfInside(x: number): number {
    return nextArrival(x).cdf(this.mean);
  }

  protected quantileInside(p: number): number {
    const low = Math.max(0, Math.floor(this.mean - 40 * this.sd));
    const high = Math.ceil(this.mean + 10 * this.sd + 30);
    return leastWholePassing((n) => (p > 0.999 ? this.sf(n) <= 1 - p : this.cdf(n) >= p), low, high);
  }

  /** The kernel here is the mean times P(X = ⌊x⌋). */
  protected lossInside(x: number): number {
    const arrival = nextArrival(x);
    return (this.mean - x) * arrival.cdf(this.mean) + arrival.kernel(this.mean);
  }

  protected secondLossInside(x: number): number {
    const arrival = nextArrival(x);
    const gap = this.mean - x;
    const edge = (gap + arrival.shape - x) * arrival.kernel(this.mean);
    return ((gap * gap + this.mean) * arrival.cdf(this.mean) + edge) / 2;
  }
}
