/**
 * What an assembler sells when a share θ of the matching parts started come out good, and demand D is uncertain too.
 * Ma, Ying and Guan (2012). Demand below 0 counts as 0, and θ is kept within 0 and 1.
 */
import type { Distribution } from "../distributions/distribution";
import { integrate } from "../numerics/quadrature";

/** In standard deviations from the mean: where to split an integral, so that no narrow law is stepped over. */
const LANDMARKS = [-30, -8, -3, 0, 3, 8, 30];

const landmarks = ({ mean, sd, corners }: Distribution): number[] => [
  ...corners,
  ...LANDMARKS.map((z) => mean + z * sd),
];

/** E[min(X⁺, limit)]. The bounds hold the answer when the limit is so small that the difference has lost it. */
function meanUpTo(law: Distribution, limit: number): number {
  return Math.min(Math.max(law.loss(0) - law.loss(limit), limit * law.sf(limit)), limit * law.sf(0));
}

/** The sum of chance × f(value) over a discrete law's values above 0 and up to `limit`. */
function sumUpTo({ atoms }: Distribution, limit: number, f: (value: number) => number): number {
  let sum = 0;
  for (let i = 0; atoms && i < atoms.values.length && atoms.values[i] <= limit; i++) {
    if (atoms.values[i] > 0) sum += atoms.chances[i] * f(atoms.values[i]);
  }
  return sum;
}

export class Market {
  /** E[D⁺]. */
  readonly meanDemand: number;
  /** E[θ]. */
  readonly meanYield: number;
  private readonly demandMarks: number[];
  private readonly yieldMarks: number[];

  constructor(
    readonly demand: Distribution,
    readonly yieldRate: Distribution,
  ) {
    this.meanDemand = demand.loss(0);
    this.meanYield = meanUpTo(yieldRate, 1);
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
      const short = sumUpTo(yieldRate, ratio, (share) => meanUpTo(demand, share * matchingQty));
      return short + yieldRate.sf(ratio) * meanUpTo(demand, most);
    }
    if (demand.atoms) {
      const supplied = (wanted: number): number => matchingQty * meanUpTo(yieldRate, wanted / matchingQty);
      return sumUpTo(demand, most, supplied) + demand.sf(most) * supplied(most);
    }
    const bothAbove = (share: number): number => demand.sf(share * matchingQty) * yieldRate.sf(share);
    return matchingQty * this.overYields(bothAbove, 0, most / matchingQty, matchingQty);
  }

  /**
   * The sales that one more matching part started adds, E[θ; θ ≤ ratio and θ·Q₂ < D], where `ratio` is Q₁/Q₂.
   * This is the double integral of equations (3), (6) and (11).
   */
  marginalSales(ratio: number, matchingQty: number): number {
    const { demand, yieldRate } = this;
    const top = Math.min(ratio, 1);
    const wantedAtTop = demand.sf(top * matchingQty);
    const capped = ratio >= 1 ? yieldRate.sf(1) * wantedAtTop : 0;
    if (yieldRate.atoms) return capped + sumUpTo(yieldRate, top, (share) => share * demand.sf(share * matchingQty));

    /** E[θ; θ ≤ share]. */
    const partialYield = (share: number): number => meanUpTo(yieldRate, share) - share * yieldRate.sf(share);
    const whileWanted = capped + wantedAtTop * partialYield(top);
    if (demand.atoms) {
      return whileWanted + sumUpTo(demand, top * matchingQty, (wanted) => partialYield(wanted / matchingQty));
    }
    // What is left vanishes at both ends, where a beta density may be infinite.
    const rest = (share: number): number => {
      const weight = share * (demand.sf(share * matchingQty) - wantedAtTop);
      return weight > 0 && share < yieldRate.max ? weight * yieldRate.pdf(share) : 0;
    };
    return whileWanted + this.overYields(rest, Math.max(yieldRate.min, 0), top, matchingQty);
  }

  private overYields(f: (share: number) => number, low: number, high: number, matchingQty: number): number {
    const breaks = [...this.yieldMarks, ...this.demandMarks.map((wanted) => wanted / matchingQty)];
    return integrate(f, low, Math.min(high, this.yieldRate.max), { breaks, tolerance: 1e-9 });
  }
}
