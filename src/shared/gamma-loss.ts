// Loss functions of a gamma demand Y, at one stock level and averaged over an order cycle. A level is given as safety
// stock, that is less the mean of Y, which keeps its digits however long the lead time is.
import { StandardGamma } from "./numerics/incomplete-gamma";
import { normalQuantile } from "./numerics/normal";
import { gaussLegendre } from "./numerics/quadrature";
import { newtonRoot } from "./numerics/roots";

/** Y against one level x. */
export interface Losses {
  readonly density: number;
  /** P(Y ≤ x) and P(Y > x), each accurate when it is small. */
  readonly cdf: number;
  readonly sf: number;
  /** E[(Y − x)⁺] and ½·E[((Y − x)⁺)²]. */
  readonly loss: number;
  readonly secondLoss: number;
  /** E[(x − Y)⁺] and ½·E[((x − Y)⁺)²]. */
  readonly surplus: number;
  readonly secondSurplus: number;
}

/** The net stock X = r + U − Y of an (r, Q) policy, where U is uniform on [0, Q]. */
export interface CycleLosses {
  /** P(X < 0) and P(X > 0). */
  readonly shortShare: number;
  readonly stockedShare: number;
  /** E[X⁻] and E[X⁺]. */
  readonly backorders: number;
  readonly stock: number;
  /** P(r < Y ≤ r + Q). */
  readonly within: number;
  /** E[u; r < Y ≤ r + Q], where u = (Y − r)/Q. */
  readonly position: number;
  /** The mean of the losses at r and r + Q, less `backorders`. It is Q/2·E[u·(1 − u); r < Y ≤ r + Q]. */
  readonly chordGap: number;
  /** The density of Y at r and at r + Q. */
  readonly startDensity: number;
  readonly endDensity: number;
}

/** A standard deviation below this share of the mean is lost in rounding, and counts as none. */
const LEAST_SPREAD = 1e-13;

/** Over a cycle this small a share of the density's own scale, differences of losses cancel and quadrature is used. */
const NARROW = 0.01;
const RULE = gaussLegendre(3);

/** The relative error allowed in the smaller of a cycle's two shares of time. */
const SHARE_TOLERANCE = 1e-11;

export class GammaDemand {
  /** Undefined if demand is certain. */
  private readonly standard: StandardGamma | undefined;
  private readonly scale: number;
  readonly variance: number;

  /** With a variance of 0, demand is certain. Otherwise the mean must be above 0. */
  constructor(
    readonly mean: number,
    variance: number,
  ) {
    const varies = mean > 0 && variance > (LEAST_SPREAD * mean) ** 2;
    this.variance = varies ? variance : 0;
    this.scale = varies ? variance / mean : 0;
    this.standard = varies ? new StandardGamma(mean / this.scale) : undefined;
  }

  /** All the losses at the level mean + `safety`, from one incomplete gamma function. */
  at(safety: number): Losses {
    const { standard, scale, mean, variance } = this;
    const level = mean + safety;
    let cdf = safety >= 0 ? 1 : 0;
    let sf = 1 - cdf;
    let kernel = 0;
    if (standard && level > 0) {
      const x = level / scale;
      kernel = standard.kernel(x);
      if (x < 0.05 * (standard.shape + 1)) return this.nearZero(standard, safety, kernel);
      if (safety > 0) cdf = 1 - (sf = standard.sf(x, kernel));
      else sf = 1 - (cdf = standard.cdf(x, kernel));
    }
    const edge = scale * kernel;
    const square = safety * safety + variance;
    return {
      density: kernel > 0 ? kernel / level : 0,
      cdf,
      sf,
      loss: Math.max(0, edge - safety * sf),
      secondLoss: Math.max(0, square * sf + (scale - safety) * edge) / 2,
      surplus: Math.max(0, edge + safety * cdf),
      secondSurplus: Math.max(0, square * cdf - (scale - safety) * edge) / 2,
    };
  }

  /** Near a level of 0 the closed forms of the surpluses cancel, so they are summed from the series for P(Y ≤ x). */
  private nearZero(standard: StandardGamma, safety: number, kernel: number): Losses {
    const { scale, mean, variance } = this;
    const x = (mean + safety) / scale;
    let cdf = 0;
    let first = 0;
    let second = 0;
    for (let n = 0, term = kernel / standard.shape; n < 16; term *= x / (standard.shape + ++n)) {
      cdf += term;
      first += n * term;
      second += ((n * (n - 1)) / 2) * term;
    }
    const sf = cdf > 0.9 ? standard.sf(x, kernel) : 1 - cdf;
    const edge = scale * kernel;
    return {
      density: kernel / (mean + safety),
      cdf: Math.min(cdf, 1),
      sf,
      loss: edge - safety * sf,
      secondLoss: ((safety * safety + variance) * sf + (scale - safety) * edge) / 2,
      surplus: scale * first,
      secondSurplus: scale * scale * second,
    };
  }

  /** The losses over a cycle of `quantity` units whose reorder point is mean + `safety`. */
  overCycle(safety: number, quantity: number): CycleLosses {
    const start = this.at(safety);
    const end = this.at(safety + quantity);
    const { standard, scale, mean, variance } = this;
    let within = 0;
    let position = 0;
    let chordGap = 0;
    let shortShare, stockedShare, backorders, stock;
    if (standard && quantity < NARROW * Math.min(mean + safety, scale + Math.sqrt(variance))) {
      for (let i = 0; i < RULE.nodes.length; i++) {
        const u = RULE.nodes[i];
        const level = mean + safety + u * quantity;
        const chance = (RULE.weights[i] * quantity * standard.kernel(level / scale)) / level;
        within += chance;
        position += chance * u;
        chordGap += (chance * quantity * u * (1 - u)) / 2;
      }
      shortShare = end.sf + position;
      stockedShare = start.cdf + within - position;
      backorders = (start.loss + end.loss) / 2 - chordGap;
      stock = (start.surplus + end.surplus) / 2 - chordGap;
    } else {
      // Each pair comes from the side whose terms are smaller, where less is lost to cancellation.
      if (start.loss < end.surplus) {
        stockedShare = 1 - (shortShare = (start.loss - end.loss) / quantity);
        within = start.sf - end.sf;
        position = shortShare - end.sf;
      } else {
        shortShare = 1 - (stockedShare = (end.surplus - start.surplus) / quantity);
        within = end.cdf - start.cdf;
        position = end.cdf - stockedShare;
      }
      if (start.secondLoss < end.secondSurplus) {
        backorders = (start.secondLoss - end.secondLoss) / quantity;
        stock = backorders + (safety + quantity / 2);
        chordGap = (start.loss + end.loss) / 2 - backorders;
      } else {
        stock = (end.secondSurplus - start.secondSurplus) / quantity;
        backorders = stock - (safety + quantity / 2);
        chordGap = (start.surplus + end.surplus) / 2 - stock;
      }
    }
    return {
      shortShare: Math.min(1, Math.max(0, shortShare)),
      stockedShare: Math.min(1, Math.max(0, stockedShare)),
      backorders: Math.max(0, backorders),
      stock: Math.max(0, stock),
      within,
      position,
      chordGap: Math.max(0, chordGap),
      startDensity: start.density,
      endDensity: end.density,
    };
  }

  /**
   * The safety stock at which a cycle of `quantity` units is in stock for a given share of the time, and the losses
   * there. Newton's method on the log odds from `guess`, within the bounds of Cantelli's inequality.
   */
  safetyFor(share: number, quantity: number, guess?: number): { safety: number; losses: CycleLosses } {
    const { mean, variance } = this;
    if (variance === 0) {
      const safety = (share - 1) * quantity;
      return { safety, losses: this.overCycle(safety, quantity) };
    }
    const odds = share / (1 - share);
    return newtonRoot(
      (safety) => {
        const losses = this.overCycle(safety, quantity);
        const { stockedShare, shortShare, within } = losses;
        const slope = within / (quantity * stockedShare * shortShare);
        return { value: Math.log(stockedShare / (shortShare * odds)), slope, safety, losses };
      },
      guess ?? (share - 1) * quantity + (normalQuantile(share) * variance) / Math.sqrt(variance + quantity ** 2 / 2),
      -Math.min(mean, Math.sqrt(variance / odds)) - quantity,
      Math.sqrt(variance * odds),
      SHARE_TOLERANCE,
    );
  }
}
