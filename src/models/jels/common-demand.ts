// Overtaking with varying demand, as an approximation. Orders in transit meet the same demand, so they are not
// independent. Demand's variation is split into a part that each order has to itself, which widens its delay, and a
// part common to all, which is added to the net stock. The split gives the exact variance and skewness of net stock at
// both extremes: with one order in transit at a time, and with very many. All quantities are in periods of mean demand.
import { gamma, type Distribution } from "../../shared/distributions";
import { integrate } from "../../shared/numerics/quadrature";
import type { Chain } from "./chain";
import { gaussRule, type Points } from "./gauss-rule";
import type { InTransit } from "./in-transit";
import { withVaryingDemand } from "./varying-demand";

/**
 * The common part is cut into bands of this many standard deviations of the rest, and into no more than `MOST_BANDS`.
 */
const BAND = 2;
const MOST_BANDS = 64;

/** The chance of a common part too low to be listed. */
const LOW_TAIL = 1e-7;

/** How the skewness moves between the extremes. Powers of 2 to 3 agreed best with simulations. */
const WEIGHT_POWER = 2.5;

export interface SplitDemand {
  /** The delay with each order's own part of the variation. */
  readonly ownDelay: Distribution;
  /** The standard deviation of the common part. */
  readonly commonSd: number;
  /** Points that stand for the common part, whose mean is 0, up to where the chance of more is `tail`. */
  commonPoints(inTransit: InTransit, tail: number): Points;
}

/** The mean of the shortest of `count` independent lead times. */
function meanShortest({ delay, fixedLeadTime }: Chain, count: number): number {
  const quantiles = [1e-9, 0.01, 0.5, 0.9, 0.99, 0.9999, 1 - 1e-7].map((p) => delay.quantile(p));
  const from = Math.max(quantiles[0], -fixedLeadTime);
  const breaks = [...quantiles, ...(delay.family === "empirical" ? (delay.atoms?.values ?? []) : delay.corners)];
  const rest = integrate((x) => delay.sf(x) ** count, from, Math.max(...quantiles), { breaks, tolerance: 1e-5 });
  return from + fixedLeadTime + rest;
}

/** Undefined if demand is steady. */
export function splitDemand(chain: Chain): SplitDemand | undefined {
  const { demand, demandSd, delay, fixedLeadTime } = chain;
  const ratio = demandSd / demand;
  if (ratio === 0 || withVaryingDemand(delay, fixedLeadTime, ratio) === delay) return undefined;
  const scale = ratio * ratio;
  const leadTime = delay.loss(-fixedLeadTime);
  // With many orders, the share P(T > t) of the demand of t periods ago is in transit. Its k-th cumulant is therefore
  // that of demand over the shortest of k lead times.
  const shortestOfTwo = Math.min(leadTime, Math.max(1e-9 * leadTime, meanShortest(chain, 2)));
  const shortestOfThree = Math.min(shortestOfTwo, Math.max(1e-9 * leadTime, meanShortest(chain, 3)));
  const commonShare = shortestOfTwo / leadTime;
  const ownDelay = withVaryingDemand(delay, fixedLeadTime, ratio * Math.sqrt(1 - commonShare));
  const variance = scale * shortestOfTwo;
  // The common part is a gamma less its mean. These are the scales that give it the right skewness at each extreme.
  const scaleForMany = (scale * shortestOfThree) / shortestOfTwo;
  const scaleForOne = scale * (2 - commonShare) + (1.5 * delay.sd ** 2) / leadTime;

  function commonPoints({ sd, cycle }: InTransit, tail: number): Points {
    // The share of the delay's variance that reaches the net stock: 1 with one order in transit, and near 0 with many.
    const weight = Math.min(1, Math.max(0, (sd ** 2 - cycle ** 2 / 12) / ownDelay.sd ** 2));
    const commonScale = scaleForMany + weight ** WEIGHT_POWER * (scaleForOne - scaleForMany);
    const common = gamma(variance / commonScale, Math.sqrt(variance));
    const from = common.quantile(LOW_TAIL);
    // A very skewed gamma has its mean and variance far out in its tail.
    const to = Math.max(common.quantile(1 - tail), common.mean + 16 * commonScale);
    const count = Math.min(MOST_BANDS, Math.ceil((to - from) / (BAND * sd)));
    const edge = (i: number): number => (i === 0 ? from - (to - from) : from + ((to - from) * i) / count);
    const bands = Array.from({ length: count }, (_, i) => gaussRule(common, edge(i), edge(i + 1)));
    return {
      values: bands.flatMap((band) => band.values.map((value) => value - common.mean)),
      chances: bands.flatMap((band) => band.chances),
    };
  }
  return { ownDelay, commonSd: Math.sqrt(variance), commonPoints };
}
