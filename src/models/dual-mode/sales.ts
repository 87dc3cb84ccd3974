/**
 * What an assembler sells when a share θ of the matching parts started come out good, and demand D is uncertain too.
 * Ma, Ying and Guan (2012). Demand below 0 counts as 0, and θ is kept within 0 and 1.
 */
import type { Distribution } from "../../shared/distributions/distribution";
import { integrate } from "../../shared/numerics/quadrature";
import { meanUpTo, sumOverDemands } from "./yields";

/** In standard deviations from the mean: where to split an integral, so that no narrow law is stepped over. */
const LANDMARKS = [-40, -8, -2, 2, 8, 40];

const landmarks = ({ mean, sd, corners }: Distribution): number[] => [
  ...corners,
  ...LANDMARKS.map((z) => mean + z * sd),
];

/** The sum of chance × f(value) over a discrete law's values with low < value ≤ high. */
function sumOver({ atoms }: Distribution, low: number, high: number, f: (value: number) => number): number {
  let sum = 0;
  for (let i = 0; atoms && i < atoms.values.length && atoms.values[i] <= high; i++) {
    if (atoms.values[i] > low) sum += atoms.chances[i] * f(atoms.values[i]);
  }
  return sum;
}

export class Market {
  /** E[D⁺]. */
  readonly meanDemand: number;
  /** E[θ]. */
  readonly meanYield: number;
  /** The range outside which demand all but never falls. */
  private readonly leastDemand: number;
  private readonly mostDemand: number;
  private readonly demandMarks: number[];
  private readonly yieldMarks: number[];

  constructor(
    readonly demand: Distribution,
    readonly yieldRate: Distribution,
  ) {
    this.meanDemand = demand.loss(0);
    this.meanYield = meanUpTo(yieldRate, 1);
    this.leastDemand = demand.quantile(1e-14);
    this.mostDemand = demand.quantile(1 - 1e-15);
    this.demandMarks = landmarks(demand);
    this.yieldMarks = landmarks(yieldRate);
  }

  /** P(θ > share). */
  yieldAbove(share: number): number {
    return share >= 1 ? 0 : this.yieldRate.sf(share);
  }

  /** E[min(Q₁, θ·Q₂, D)] = ∫₀^Q₁ P(D > x)·P(θ·Q₂ > x) dx. With Q₁ infinite, the demand that the matching part covers. */
  sales(keyQty: number, matchingQty: number): number {
    const { demand, yieldRate } = this;
    const most = Math.min(keyQty, matchingQty);
    if (most === 0) return 0;
    if (yieldRate.atoms) {
      const ratio = most / matchingQty;
      const short = sumOver(yieldRate, 0, ratio, (share) => meanUpTo(demand, share * matchingQty));
      return short + yieldRate.sf(ratio) * meanUpTo(demand, most);
    }
    if (demand.atoms) {
      const wantedLess = sumOverDemands(demand, yieldRate, { low: 0, high: most, matchingQty, lost: 0 });
      return matchingQty * (wantedLess + demand.sf(most) * meanUpTo(yieldRate, most / matchingQty));
    }
    const bothAbove = (share: number): number => demand.sf(share * matchingQty) * yieldRate.sf(share);
    const sure = Math.max(Math.min(this.leastDemand, most), 0) / matchingQty;
    const end = Math.min(most, this.mostDemand) / matchingQty;
    return matchingQty * (meanUpTo(yieldRate, sure) + this.overYields(bothAbove, sure, end, matchingQty));
  }

  /**
   * E[θ; low < θ ≤ high and θ·Q₂ < D]: the demand that one more matching part started covers, at those yields.
   * From 0 to Q₁/Q₂ it is the added sales, the double integral of equations (3), (6) and (11).
   */
  marginalCover(low: number, high: number, matchingQty: number): number {
    const { demand, yieldRate } = this;
    if (low >= 1) return 0;
    const top = Math.min(high, 1);
    const wantedAtTop = demand.sf(top * matchingQty);
    const capped = high >= 1 ? yieldRate.sf(1) * wantedAtTop : 0;
    if (yieldRate.atoms)
      return capped + sumOver(yieldRate, low, top, (share) => share * demand.sf(share * matchingQty));

    const below = this.partialYield(low);
    const upTo = (share: number): number => this.partialYield(share) - below;
    const whileWanted = capped + wantedAtTop * upTo(top);
    if (demand.atoms) {
      const range = { low: low * matchingQty, high: top * matchingQty, matchingQty, lost: 1 } as const;
      const between = below > 0 ? below * sumOver(demand, range.low, range.high, () => 1) : 0;
      return whileWanted + (sumOverDemands(demand, yieldRate, range) - between);
    }
    // Only yields that fall within demand's own range need an integral.
    const from = Math.min(Math.max(low, this.leastDemand / matchingQty), top);
    const to = Math.min(top, this.mostDemand / matchingQty);
    // This vanishes at 0 and at 1, where a beta density may be infinite.
    const rest = (share: number): number => {
      const weight = share * (demand.sf(share * matchingQty) - wantedAtTop);
      return weight > 0 && share < yieldRate.max ? weight * yieldRate.pdf(share) : 0;
    };
    const surelyWanted = from > low ? (1 - wantedAtTop) * upTo(from) : 0;
    return whileWanted + surelyWanted + this.overYields(rest, Math.max(from, yieldRate.min), to, matchingQty);
  }

  /** E[θ; 0 < θ ≤ share]. */
  private partialYield(share: number): number {
    return share > 0 ? meanUpTo(this.yieldRate, share) - share * this.yieldRate.sf(share) : 0;
  }

  private overYields(f: (share: number) => number, low: number, high: number, matchingQty: number): number {
    const breaks = [...this.yieldMarks, ...this.demandMarks.map((wanted) => wanted / matchingQty)];
    // The rule's estimate of its error is that of a coarser pass: the result is good to about ten digits.
    return integrate(f, low, Math.min(high, this.yieldRate.max), { breaks, tolerance: 1e-7 });
  }
}
