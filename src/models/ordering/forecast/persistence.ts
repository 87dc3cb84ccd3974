// Errors persist: a forecast that is too low this period is likely to be too low in the next. So the variance of a
// total grows faster than its length, by a factor that is learnt from the past errors of the item's group.
import type { Path } from "./item-forecast";
import { WARM_UP, type Subject } from "./smoothing";

/** The factor is measured at these horizons, and is linear between and beyond them. */
const SHORT = 4;
const LONG = 16;
/** Its rise per period before there is evidence, and the number of past totals that this counts as. */
const USUAL_RISE = 0.05;
const USUAL_TOTALS = 20;

export class Persistence {
  static readonly NONE = new Persistence(0, 0);

  constructor(
    private readonly earlyRise: number,
    private readonly lateRise: number,
  ) {}

  /** The variance of the total of `length` periods, over the sum of their variances. */
  factor(length: number): number {
    if (length <= SHORT) return 1 + this.earlyRise * Math.max(0, length - 1);
    return 1 + this.earlyRise * (SHORT - 1) + this.lateRise * (length - SHORT);
  }
}

export function learnPersistence(subjects: readonly Subject[], paths: readonly Path[]): Persistence {
  const short = measure(subjects, paths, SHORT, 1 + USUAL_RISE * (SHORT - 1));
  const earlyRise = Math.max(0, (short - 1) / (SHORT - 1));
  const atShort = 1 + earlyRise * (SHORT - 1);
  const long = measure(subjects, paths, LONG, atShort + Math.min(earlyRise, USUAL_RISE) * (LONG - SHORT));
  return new Persistence(earlyRise, Math.max(0, (long - atShort) / (LONG - SHORT)));
}

/** The squared errors of past totals over those of their periods, drawn toward `usual`. */
function measure(subjects: readonly Subject[], paths: readonly Path[], horizon: number, usual: number): number {
  let [together, apart] = [usual * USUAL_TOTALS, USUAL_TOTALS];
  for (let at = 0; at < subjects.length; at++) {
    const { ordinary, firstSale, mean } = subjects[at].series;
    const { factors } = subjects[at].profile;
    const { level, slope, dispersion } = paths[at];
    const now = ordinary.length;
    // Errors count against the item's usual ones, so that large items do not drown out the rest.
    const weight = 1 / (horizon * dispersion[now] * mean);
    if (!(weight < Infinity)) continue;
    // A forecast from an item's first few periods is worse than today's, so about half of its life comes first.
    const earliest = Math.max(firstSale + WARM_UP, (firstSale + now - horizon) / 2);
    for (let origin = now - horizon; origin >= earliest; origin -= horizon) {
      let total = 0;
      let squares = 0;
      for (let ahead = 0; ahead < horizon; ahead++) {
        const t = origin + ahead;
        const error = ordinary[t] - (slope ? level[origin] + slope[origin] * (ahead + 1) : level[origin]) * factors[t];
        total += error;
        squares += error * error;
      }
      if (!(squares > 0)) continue;
      together += weight * total * total;
      apart += weight * squares;
    }
  }
  return together / apart;
}
