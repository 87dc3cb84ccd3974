import type { Distribution } from "../../shared/distributions";
import { commonUnit } from "../../shared/surplus/steps";

/** Where the lattice for D − Q lies, in units of demand. */
export interface Grid {
  readonly step: number;
  /** Whether every demand less the commitment is a whole number of steps, so that nothing is approximated. */
  readonly isExact: boolean;
  /** The spacing of the levels that stock can take, or 0 if they are not evenly spaced. */
  readonly unit: number;
  /** Demand above this is counted as this. */
  readonly top: number;
  /** The mean of D − Q once demand is cut off at `top`. */
  readonly drift: number;
  /** A total of D − Q above this is a shortage whatever follows. */
  readonly ceiling: number;
}

/** What the choice of a grid needs to know about demand, whatever the commitment. */
export interface Extent {
  readonly demand: Distribution;
  readonly serviceLevel: number;
  /** A chance too small to move the service level. */
  readonly negligible: number;
  /** Demand lies between these, bar a negligible chance. */
  readonly low: number;
  readonly high: number;
  /** The width of the body of the law. A long tail can make σ far larger. */
  readonly scale: number;
  /** The greatest spacing on which all values of a discrete law lie, or 0. */
  readonly unit: number;
}

/** Steps to the width of the body. Jumps need more than a density does, and an odd number keeps them off the steps. */
const STEPS = { continuous: 20, discrete: 47.3 };
/** A tail that ends within this many widths of the body is kept whole. */
const SHORT_TAIL = 48;
/** The surplus exceeds this many times its decay length with a chance of e^−20. */
const DECAY_LENGTHS = 20;
/** The range of a sum, in its standard deviations. */
const SUM_RANGE = 13;

export function extentOf(demand: Distribution, serviceLevel: number): Extent {
  const negligible = Math.max(1e-9 * Math.min(serviceLevel, 1 - serviceLevel), 1e-14);
  const values = demand.atoms?.values;
  const low = values ? values[0] : demand.quantile(1e-14);
  const high = values ? values[values.length - 1] : demand.quantile(1 - negligible);
  const scale = Math.min(demand.sd, 2.5 * demand.loss(demand.mean));
  // A large Poisson's atoms each stand for a run of values, so their spacing is not the law's.
  const isListed = values && (demand.family !== "poisson" || values[1] - values[0] === 1);
  const spacings = isListed ? values.map((value) => value - low) : undefined;
  return { demand, serviceLevel, negligible, low, high, scale, unit: spacings ? commonUnit(spacings, high - low) : 0 };
}

/** The most cells that a law may have: as a rule, and where that many would make it exact. */
export interface Budget {
  readonly cells: number;
  readonly exactCells: number;
}

/** The grid for a total over `periods` (0 for the surplus alone), at a commitment of `extent.low` or more. */
export function gridFor(extent: Extent, commitment: number, periods: number, { cells, exactCells }: Budget): Grid {
  const { demand, low, scale } = extent;
  const cut = cutFor(extent, commitment, periods);
  const span = cut.top - low;
  const totalRange = Math.min(periods * span, span + SUM_RANGE * demand.sd * Math.sqrt(periods));
  const range = Math.max(span, Math.min(totalRange, cut.ceiling + periods * (commitment - low)));

  // A commitment just above the least demand leaves a small surplus, which takes finer steps to see.
  const usualStep = scale / (demand.atoms ? STEPS.discrete : STEPS.continuous);
  const wanted = commitment > low ? Math.min(Math.max((2 * (commitment - low)) / scale, 1 / 4), 1) : 1;
  // So does what is left of a very skewed law once its tail is cut.
  const longestStep = cut.ceiling < Infinity ? span / 512 : Infinity;
  const step = Math.max(Math.min(usualStep * 2 ** Math.ceil(Math.log2(wanted)), longestStep), range / cells);

  const unit = extent.unit && commonUnit([extent.unit, commitment - low], extent.high - low);
  // A commitment that falls between demand's own values makes a sparse lattice, which is slow to factorise.
  const isSparse = unit < 0.75 * extent.unit;
  const isExact = unit >= step || range <= (isSparse ? exactCells / 4 : exactCells) * unit;
  return { ...cut, step: isExact ? unit : step, isExact, unit };
}

/** Where a long tail can be cut: a demand that wipes out any surplus, and causes a shortage, might as well be larger. */
function cutFor(extent: Extent, commitment: number, periods: number): Pick<Grid, "top" | "drift" | "ceiling"> {
  const { demand, serviceLevel, low, high, scale } = extent;
  const gap = demand.mean - commitment;
  const whole = { top: high, drift: gap, ceiling: Infinity };
  if (high - low <= SHORT_TAIL * Math.min(scale, demand.quantile(0.9) - low || scale)) return whole;

  let reach = 0;
  for (let above = commitment - low; above > 0; above *= 1.5) {
    const top = commitment + above;
    const lost = demand.loss(top);
    if (top >= high && lost * above <= 1e-7 * demand.sd ** 2) return { ...whole, top: demand.atoms ? high : top };
    if (lost >= gap) continue;
    const variance = Math.max(meanSquareUpTo(demand, top) - lost ** 2, 0);
    reach = DECAY_LENGTHS * (variance / (2 * (gap - lost)) + (commitment - low) / 2);
    if (above >= reach) break;
  }

  // The cover is at most this, by Kolmogorov's inequality and by the chance that no period's demand is exceptional.
  const shortage = 1 - serviceLevel;
  const mostCover =
    periods &&
    Math.min(
      periods * gap + demand.sd * Math.sqrt(periods / shortage),
      periods * Math.max(demand.quantile(1 - shortage / (2 * periods)) - commitment, 0),
    );
  const ceiling = Math.max(mostCover * (9 / 8) + reach, scale / 1e9);
  const top = Math.min(commitment + ceiling, demand.max);
  return { top, drift: gap - demand.loss(top), ceiling };
}

/** E[(min(D, top) − μ)²]. */
export function meanSquareUpTo(demand: Distribution, top: number): number {
  return demand.sd ** 2 - 2 * demand.secondLoss(top) - 2 * (top - demand.mean) * demand.loss(top);
}
