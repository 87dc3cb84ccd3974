// An (s, S) policy under periodic review. A cycle starts at position S and lasts until demand has taken it to s or below.
// Each period is charged for the level L periods later, at that period's end. Zheng and Federgruen (1991).
import { normal } from "../../shared/distributions";
import { mustBe } from "../../shared/input-error";
import { convolverFor } from "../../shared/numerics/fourier";
import { adderOf, type Lattice } from "../../shared/surplus/lattice";
import { shareByLoss } from "../../shared/surplus/steps";
import { chanceOfAtLeast, steadySurplus } from "../../shared/surplus/surplus";
import { checkConvolvable, demandOver, type PeriodDemand } from "./demand";
import { smoothTable, type Losses } from "./losses";
import type { Performance, Policy } from "./policy";
import { latticeOf } from "./summed-demand";

export interface PeriodicDemand extends PeriodDemand {
  readonly leadTime: number;
  /** By how much the position falls in a period. */
  readonly fall: Losses;
  /** What comes off a position by the start of the period that it covers, and by the end. */
  readonly toStart: Losses;
  readonly toEnd: Losses;
}

/** The expected number of periods in a cycle at each of the positions S, S − step, S − 2·step, … */
export interface Cycle {
  readonly step: number;
  readonly periods: Float64Array;
}

/** Discrete demand is followed exactly over up to this many positions. */
export const MOST_EXACT_POSITIONS = 2 ** 16;
/** Otherwise the positions are this many to a standard deviation of demand, within limits. */
const STEPS_PER_SD = 32;
const MOST_POSITIONS = 2 ** 14;
/** A span of positions under this fraction of a period's demand is as good as none. */
export const NO_SPAN = 1e-6;
/** Beyond this many positions, convolution is quicker than the renewal equation term by term. */
const DIRECT_POSITIONS = 256;
/** Negative demand that averages under this fraction of the standard deviation is counted as 0. */
const FEW_RETURNS = 1e-5;

export function periodicDemand(demand: PeriodDemand, leadTime: number): PeriodicDemand {
  const { law, isDiscrete, isWhole, unit } = demand;
  const hasReturns = law.min < 0 && law.loss(0) - law.mean > FEW_RETURNS * law.sd;
  if (hasReturns) checkConvolvable(leadTime);
  const over = hasReturns ? netOfReturns(law) : (periods: number) => demandOver(demand, periods);
  const fall = over(1);
  const toStart = leadTime === 1 ? fall : over(leadTime);
  return { law, isDiscrete, isWhole, unit, leadTime, fall, toStart, toEnd: leadTime === 0 ? fall : over(leadTime + 1) };
}

/**
 * Normal demand can be negative, which lifts the position W above its lowest in the cycle, with W′ = (W − D)⁺.
 * By the Wiener–Hopf factorisation, a cycle is then as if that lowest position fell by (D − W)⁺ a period and faced the
 * demand Y − W, for an independent W in its steady state. This gives the law of Y − W over a number of periods.
 */
function netOfReturns({ mean, sd }: Losses): (periods: number) => Losses {
  if (sd > 10 * mean)
    throw mustBe("demand: the sd", sd, "at most 10 times the mean for a normal under periodic review");
  const step = sd / (2 * STEPS_PER_SD);
  const latticeOver = (periods: number): Lattice => {
    const law = normal(mean * periods, sd * Math.sqrt(periods));
    return latticeOf(law, law.mean - 8 * law.sd, law.mean + 8 * law.sd, step);
  };
  const lift = steadySurplus(latticeOver(1), mean / step);
  const most = Math.ceil(30 / lift.decay);
  const chances = Float64Array.from(
    { length: most + 1 },
    (_, i) => chanceOfAtLeast(lift, most - i) - chanceOfAtLeast(lift, most - i + 1),
  );
  const lessLift = adderOf({ first: -most, chances }, { negligible: 1e-15, ceiling: Infinity });
  return (periods) => {
    const tier = { lattice: lessLift(latticeOver(periods)), step, ceiling: Infinity };
    const moments = { mean: mean * periods - lift.mean * step, sd: sd * Math.sqrt(Math.max(periods, 1)) };
    return smoothTable([tier], periods, moments);
  };
}

/** The step on which demand is exact, if a span of positions takes no more than `most` of them. */
export function exactStep({ isWhole, unit }: PeriodDemand, span: number, most: number): number | undefined {
  if (isWhole && span <= most) return 1;
  return unit > 0 && span <= most * unit ? unit : undefined;
}

/** How many positions to spread over a span where no step is exact. */
export function positionsOver({ law, isDiscrete }: PeriodDemand, span: number, least: number): number {
  const wanted = Math.max(Math.ceil((STEPS_PER_SD * span) / law.sd), isDiscrete ? 4 * least : least);
  return Math.min(wanted, MOST_POSITIONS);
}

/** The renewal equation m(j) = [j = 0] + Σ p(k)·m(j − k), where demand is k steps with chance p(k). */
export function cycleOn({ fall }: PeriodicDemand, step: number, count: number): Cycle {
  const { chances } = shareByLoss(fall, 0, step, { first: 0, chances: new Float64Array(count + 1) });
  const stay = step / (fall.loss(0) - fall.loss(step));
  chances[0] = 0;
  let most = count;
  while (most > 0 && chances[most] === 0) most--;
  const periods = new Float64Array(count);
  periods[0] = stay;
  for (let j = 1; j < Math.min(count, DIRECT_POSITIONS); j++) {
    let entries = 0;
    for (let k = Math.min(j, most); k > 0; k--) entries += chances[k] * periods[j - k];
    periods[j] = stay * entries;
  }
  // The entries from the positions that are known start renewals of their own, which doubles the number known.
  for (let known = DIRECT_POSITIONS; known < count; known *= 2) {
    const end = Math.min(2 * known, count);
    const renew = convolverFor(periods.subarray(0, known));
    const entries = renew(chances.subarray(0, end)).subarray(known, end);
    periods.set(renew(entries).subarray(0, end - known), known);
  }
  return { step, periods };
}

/** The cycle of a policy with S − s = `qty`. With a `qty` of 0, any demand is replaced at once. */
export function cycleOf(demand: PeriodicDemand, qty: number): Cycle {
  const step = exactStep(demand, qty, MOST_EXACT_POSITIONS);
  if (step) return cycleOn(demand, step, Math.max(Math.ceil(qty / step - 1e-9), 1));
  if (qty <= NO_SPAN * demand.law.mean) return { step: 0, periods: Float64Array.of(1 / demand.fall.sf(qty)) };
  // Each position stands for half a step on either side, so the last one ends at s.
  const count = positionsOver(demand, qty, 256);
  return cycleOn(demand, qty / (count - 0.5), count);
}

/** The long-run average of a function of the position. */
export function averageOver({ step, periods }: Cycle, upTo: number, f: (position: number) => number): number {
  let sum = 0;
  let length = 0;
  for (let j = 0; j < periods.length; j++) {
    if (periods[j] <= 0) continue;
    sum += periods[j] * f(upTo - j * step);
    length += periods[j];
  }
  return sum / length;
}

/** The share of demand that a position leaves unmet in the period that it covers. */
export function shareUnmet({ law, toStart, toEnd }: PeriodicDemand, position: number): number {
  return (toEnd.loss(position) - toStart.loss(position)) / law.mean;
}

export function periodicPerformance(demand: PeriodicDemand, { reorderPoint, orderQty }: Policy): Performance {
  const { law, leadTime, toEnd } = demand;
  const upTo = reorderPoint + orderQty;
  const cycle = cycleOf(demand, orderQty);
  const length = cycle.periods.reduce((sum, periods) => sum + periods);
  const backorders = averageOver(cycle, upTo, (position) => toEnd.loss(position));
  const unmet = averageOver(cycle, upTo, (position) => shareUnmet(demand, position));
  // A level of exactly 0 is no shortage, whatever the rounding of a decimal step.
  const roundoff = 1e-9 * cycle.step;
  return {
    ordersPerPeriod: 1 / length,
    stock: Math.max(averageOver(cycle, upTo, (position) => position - toEnd.mean) + backorders, 0),
    backorders,
    fillRate: Math.min(Math.max(1 - unmet, 0), 1),
    serviceLevel: Math.max(1 - averageOver(cycle, upTo, (position) => toEnd.sf(position + roundoff)), 0),
    safetyStock: upTo - law.mean * (length + leadTime),
  };
}
