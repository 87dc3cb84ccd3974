// Demand over a lead time, from the demand of one period. Periods are independent.
import {
  constant,
  gamma,
  isCount,
  negbin,
  normal,
  poisson,
  type Distribution,
  type Family,
} from "../../shared/distributions";
import { mustBe, showNumber } from "../../shared/input-error";
import { commonUnit } from "../../shared/surplus/steps";
import { stepTable, type Losses } from "./losses";
import { summedDemand } from "./summed-demand";

/** One period's demand. */
export interface PeriodDemand {
  readonly law: Distribution;
  /** Whether it takes only separate values, */
  readonly isDiscrete: boolean;
  /** and whether these are whole numbers. */
  readonly isWhole: boolean;
  /** The greatest unit of which all its values are multiples, or 0. */
  readonly unit: number;
}

/** With a spread under this fraction of the mean, the shape of demand cannot be resolved, and does not matter. */
const LEAST_SPREAD = 1e-7;

/** A lead time within this fraction of a whole number is one. */
export const PERIOD_ROUNDOFF = 1e-9;

/** A count whose likely values number more than this is not tabulated. */
const MOST_COUNTS = 30_000;
const NEGLIGIBLE = 1e-18;

/** The families whose sums take a convolution, and the longest lead time for which one is made. */
const CONVOLVED: readonly Family[] = ["lognormal", "uniform", "triangular", "beta", "empirical"];
const LONGEST_LEAD = 1000;

export function checkConvolvable(leadTime: number): void {
  if (leadTime > LONGEST_LEAD)
    throw mustBe("leadTime", leadTime, `at most the limit of ${showNumber(LONGEST_LEAD)} periods for this demand`);
}

export function periodDemand(law: Distribution, leadTime: number): PeriodDemand {
  if (CONVOLVED.includes(law.family)) checkConvolvable(leadTime);
  if (!(law.mean > 0)) throw mustBe("demand: the mean", law.mean, "above 0");
  if (law.min < 0 && law.family !== "normal") throw mustBe("demand: the least value", law.min, "0 or more");
  if (isCount(law.family)) return { law, isDiscrete: true, isWhole: true, unit: 1 };
  const values = law.atoms?.values;
  if (!values) return { law, isDiscrete: false, isWhole: false, unit: 0 };
  const isWhole = values.every(Number.isSafeInteger);
  return { law, isDiscrete: true, isWhole, unit: commonUnit(values, law.max) || Number(isWhole) };
}

/** The demand of any number of periods, whole or not. Its mean and variance are in proportion to the time. */
export function demandOver(demand: PeriodDemand, periods: number): Losses {
  const { law, isWhole } = demand;
  const mean = law.mean * periods;
  const sd = law.sd * Math.sqrt(periods);
  if (mean > 1e50) throw mustBe("demand over leadTime", mean, "at most 1e50");
  if (sd === 0) return isWhole ? stepTable(Math.floor(mean), 1, [1 - (mean % 1), mean % 1]) : constant(mean);
  if (isCount(law.family)) return countOf(mean, law.family === "poisson" ? 1 : law.sd ** 2 / law.mean);
  if (periods === 1) return law;
  if (law.family === "gamma" || law.family === "exponential") return gamma(mean, sd);
  if (law.family === "normal" || law.sd < LEAST_SPREAD * law.mean) return normal(mean, sd);
  const whole = Math.round(periods);
  return summedDemand(demand, Math.abs(periods - whole) < PERIOD_ROUNDOFF * whole ? whole : periods);
}

/** A Poisson or negative binomial count, whose variance is `dispersion` times its mean. */
function countOf(mean: number, dispersion: number): Losses {
  const sd = Math.sqrt(mean * dispersion);
  if (mean > 1e12) return gamma(mean, sd);
  if (20 * sd + 40 * dispersion > MOST_COUNTS) return dispersion > 1 ? negbin(mean, sd) : poisson(mean);

  // A table is far quicker to read than the special functions. Each chance follows from its neighbour's.
  const ratio = (count: number): number => ((dispersion - 1) * count + mean) / (dispersion * (count + 1));
  let first = Math.floor(mean);
  const chances = [1];
  for (let chance = 1; first > 0 && chance > NEGLIGIBLE;) chances.push((chance /= ratio(--first)));
  chances.reverse();
  const least = NEGLIGIBLE * Math.min(mean / dispersion, 1);
  for (let chance = 1; chance > least;) chances.push((chance *= ratio(first + chances.length - 1)));
  return stepTable(first, 1, chances);
}
