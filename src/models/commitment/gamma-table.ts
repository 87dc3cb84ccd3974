// For gamma demand each stock is σ times a function of σ/μ, Q/μ, the service level and the periods. So all rows share
// one table of lattice results, filled in as it is needed, and interpolate in it. The table only guides the search:
// the commitment that it finds is then priced on the row's own lattice.
import { distributionOf } from "../../shared/distributions";
import { lagrangeWeights } from "../../shared/numerics/lagrange";
import { normalCdf, normalQuantile } from "../../shared/numerics/normal";
import { remember } from "../../shared/remember";
import { extentOf, gridFor } from "./grid";
import { extrapolate, lawsOn, type Need } from "./laws";
import type { Channels } from "./model";
import type { StockModel } from "./stock-model";

/** Beyond these the lattices are too rough to interpolate, or too slow to be worth tabulating. */
const REACH = { leastSpread: 1e-3, mostSpread: 1.25, leastLevel: 0.7, mostLevel: 0.9995, periods: 26 };

/** In each lattice. More would not help, since interpolation makes the larger error. */
const CELLS = 960;

/** One direction of the table: the spacing of its points, and how many of them a value is interpolated from. */
interface Axis {
  readonly step: number;
  readonly points: number;
}

/** In log₂ of σ/μ. */
const SPREAD: Axis = { step: 0.5, points: 4 };
/** In log₂ of ln(μ/Q)·μ/σ, which is z near mean demand and has no end at Q = 0. */
const GAP: Axis = { step: 0.5, points: 6 };
/** In the normal quantile of the service level. */
const LEVEL: Axis = { step: 0.4, points: 4 };

/** Lagrange's polynomial through the points around `x`, for any values. `valueAt` is given a point's index. */
function interpolatorAt({ step, points }: Axis, x: number): (valueAt: (index: number) => number) => number {
  const first = Math.floor(x / step) - points / 2 + 1;
  const weights = lagrangeWeights(points, x / step - first);
  return (valueAt) => {
    let sum = 0;
    for (let node = 0; node < points; node++) sum += weights[node] * valueAt(first + node);
    return sum;
  };
}

/** The stocks at one point of the table, in standard deviations. */
interface Point {
  readonly surplus: number;
  /** Before a warehouse's stock is held to at least n·Q. By the index on the axis of service levels. */
  safety(need: Need, periods: number): (level: number) => number;
}

function pointOf(spread: number, gap: number): Point {
  const demand = distributionOf({ family: "gamma", parameters: [1 / spread, 1] });
  const extent = extentOf(demand, 0.99999);
  const commitment = Math.max(demand.mean * Math.exp(-spread * gap), extent.low);
  const lattices = lawsOn(
    extent,
    commitment,
    gridFor(extent, commitment, REACH.periods, { cells: CELLS, exactCells: 0 }),
  );
  const curvesOf = (need: Need) =>
    remember(REACH.periods, (periods: number) => {
      const needs = lattices.map((laws) => laws[need](periods));
      return remember(16, (level: number) => {
        const cover = extrapolate(lattices, (laws, at) =>
          laws.coverOf(needs[at], periods, normalCdf(level * LEVEL.step)),
        );
        return cover - periods * (demand.mean - commitment);
      });
    });
  const curves = { sumOver: curvesOf("sumOver"), peakOver: curvesOf("peakOver") };
  return {
    surplus: extrapolate(lattices, ({ surplus }) => surplus.mean),
    safety: (need, periods) => curves[periods > 1 ? need : "sumOver"](periods),
  };
}

const TABLE = remember(24, (spread: number) =>
  remember(48, (gap: number) => pointOf(2 ** (spread * SPREAD.step), 2 ** (gap * GAP.step))),
);

/** Past this value on the axis of gaps, a commitment leaves no surplus to speak of. */
const WIDEST_GAP = 4;

/** Stocks that are close enough to guide a search, or undefined if the table does not cover these channels. */
export function tabulatedStocks(channels: Channels, lowestDemand: number): StockModel | undefined {
  const { demand, serviceLevel, buyerLead, regionalLead, centralLead } = channels;
  const { family, mean, sd } = demand;
  const isCovered =
    (family === "gamma" || family === "exponential") &&
    sd >= REACH.leastSpread * mean &&
    sd <= REACH.mostSpread * mean &&
    serviceLevel >= REACH.leastLevel &&
    serviceLevel <= REACH.mostLevel &&
    Math.max(buyerLead + 1, regionalLead, centralLead) <= REACH.periods;
  if (!isCovered) return undefined;

  const overSpread = interpolatorAt(SPREAD, Math.log2(sd / mean));
  const overLevel = interpolatorAt(LEVEL, normalQuantile(serviceLevel));
  const overGapAt = remember(64, (commitment: number) => {
    const gap = Math.log2((-Math.log1p((commitment - mean) / mean) * mean) / sd);
    return interpolatorAt(GAP, Math.min(gap, WIDEST_GAP));
  });
  /** A stock in units as a function of the commitment. The other two axes are interpolated once for each gap. */
  function curveOf(figure: (point: Point) => number): (commitment: number) => number {
    const atGap = remember(64, (gap: number) => overSpread((index) => figure(TABLE(index)(gap))));
    return (commitment) => sd * overGapAt(commitment)(atGap);
  }
  const safetyOf = (need: Need) =>
    remember(2, (periods: number) => curveOf((point) => overLevel(point.safety(need, periods))));
  const [buyer, vendor] = [safetyOf("sumOver"), safetyOf("peakOver")];
  return {
    lowestDemand,
    surplus: curveOf(({ surplus }) => surplus),
    buyerSafety: (commitment, periods) => buyer(periods)(commitment),
    vendorSafety: (commitment, periods) => Math.max(vendor(periods)(commitment), periods * (commitment - mean)),
  };
}
