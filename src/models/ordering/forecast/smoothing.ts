// Exponential smoothing at several speeds, and a damped trend (Gardner and McKenzie, 1985), run side by side.
import { trackErrors } from "./dispersion";
import { averageRise, TREND_FADE, type Path } from "./item-forecast";
import type { Profile } from "./profile";
import type { Series } from "./series";

/** The smoothing constants. 0 gives the plain mean. From `FIRST_SHARED` on, a method follows the item's group too. */
const SPEEDS = [0, 0.04, 0.12, 0.4, 0, 0.06];
const FIRST_SHARED = 4;
export const METHODS = SPEEDS.length;
const TREND_SPEED = 0.15;
/** A trend is used only where it cuts the best other method's squared error to this share. */
const TREND_PROOF = 0.6;
/** Methods are compared on the total of this many periods. */
const TEST_HORIZON = 4;

/** An item, ready to be smoothed. */
export interface Subject {
  readonly series: Series;
  readonly profile: Profile;
  /** Periods of no demand that count before the first sale. */
  readonly wait: number;
}

/** How an item's group moved: its index in each period, and the index that was expected at the start of each. */
export interface GroupMove {
  readonly actual: Float64Array;
  readonly expected: Float64Array;
}

/** How the methods did on an item's past. */
export interface TrackRecord {
  /** The mean product of each two methods' errors, row by row, scaled so that the diagonal averages 1. */
  readonly errors: Float64Array;
  /** How many forecasts that rests on. */
  readonly tests: number;
  readonly hasTrend: boolean;
}

/** Smooths one item after another, reusing its arrays. */
export class Smoother {
  /** Each method's level at the start of each period, method by method. */
  private readonly levels: Float64Array[];
  private readonly trendLevel: Float64Array;
  private readonly trendSlope: Float64Array;
  private readonly misses = new Float64Array(METHODS);

  constructor(readonly periods: number) {
    this.levels = SPEEDS.map(() => new Float64Array(periods + 1));
    this.trendLevel = new Float64Array(periods + 1);
    this.trendSlope = new Float64Array(periods + 1);
  }

  backTest(subject: Subject, move: GroupMove | undefined): TrackRecord {
    const { periods, levels, misses, trendLevel, trendSlope } = this;
    const { ordinary, firstSale, known, withSales } = subject.series;
    const { factors } = subject.profile;
    const mayTrend = known >= 10 && withSales > 0.8 * known;
    this.smooth(subject, move);
    if (mayTrend) this.fitTrend(subject);

    const horizon = Math.max(1, Math.min(TEST_HORIZON, Math.floor(known / 4)));
    const rise = averageRise(horizon);
    const errors = new Float64Array(METHODS * METHODS);
    let [tests, trendError, size] = [0, 0, 0];
    for (let origin = periods - horizon; origin >= firstSale + 4; origin -= horizon > 2 ? 2 : 1) {
      let sold = 0;
      let season = 0;
      for (let t = origin; t < origin + horizon; t++)
        if (ordinary[t] >= 0) {
          sold += ordinary[t];
          season += factors[t];
        }
      if (season === 0) continue;
      tests++;
      size += sold;
      for (let j = 0; j < METHODS; j++) {
        misses[j] = levels[j][origin] * season - sold;
        for (let k = 0; k <= j; k++) errors[j * METHODS + k] += misses[j] * misses[k];
      }
      if (mayTrend) trendError += ((trendLevel[origin] + trendSlope[origin] * rise) * season - sold) ** 2;
    }

    let [total, least] = [0, Infinity];
    for (let j = 0; j < METHODS; j++) {
      total += errors[j * METHODS + j];
      least = Math.min(least, errors[j * METHODS + j]);
    }
    if (!(total * tests > 1e-18 * size * size)) return { errors: errors.fill(0), tests: 0, hasTrend: false };
    for (let j = 0; j < METHODS; j++)
      for (let k = 0; k <= j; k++) errors[k * METHODS + j] = errors[j * METHODS + k] *= METHODS / total;
    // A few tests can favour a trend by chance, so they must do so by more.
    const hasTrend = mayTrend && trendError < least * TREND_PROOF * (tests / (tests + 3));
    return { errors, tests, hasTrend };
  }

  /** The forecast from each period on: the methods mixed by `weights`, or the trend if there are none. */
  path(subject: Subject, move: GroupMove | undefined, weights: Float64Array | undefined, into: Float64Array): Path {
    const { periods, levels } = this;
    const level = into.subarray(0, periods + 1);
    const dispersion = into.subarray(periods + 1);
    const from = subject.series.firstSale + 1;
    let slope: Float64Array | undefined;
    if (weights) {
      this.smooth(subject, move);
      for (let k = 0; k < METHODS; k++) {
        const [weight, method] = [weights[k], levels[k]];
        if (weight > 0) for (let t = from; t <= periods; t++) level[t] += weight * method[t];
      }
    } else {
      this.fitTrend(subject);
      level.set(this.trendLevel.subarray(from), from);
      slope = this.trendSlope.slice().fill(0, 0, from);
    }
    const path = { level, slope, dispersion };
    if (from <= periods) trackErrors(subject, path);
    return path;
  }

  /** A level is discounted sales over discounted seasonal factors, which needs no starting value. */
  private smooth({ series: { ordinary, firstSale }, profile: { factors }, wait }: Subject, move?: GroupMove): void {
    for (let k = 0; k < METHODS; k++) {
      const keep = 1 - SPEEDS[k];
      const level = this.levels[k];
      const group = k < FIRST_SHARED ? undefined : move;
      let sold = 0;
      let season = keep < 1 ? (1 - keep ** wait) / (1 - keep) : wait;
      for (let t = firstSale; t < this.periods; t++) {
        if (ordinary[t] >= 0) {
          sold = keep * sold + ordinary[t];
          season = keep * season + (group ? factors[t] * Math.max(group.actual[t], 0.05) : factors[t]);
        }
        level[t + 1] = (group ? sold * group.expected[t + 1] : sold) / season;
      }
    }
  }

  /** A straight line by discounted least squares. */
  private fitTrend({ series: { ordinary, firstSale }, profile: { factors } }: Subject): void {
    const keep = 1 - TREND_SPEED;
    // Sums of weight, weight·age, weight·age², sales and sales·age.
    let [w, wa, waa, y, ya] = [0, 0, 0, 0, 0];
    for (let t = firstSale; t < this.periods; t++) {
      waa = keep * (waa + 2 * wa + w);
      wa = keep * (wa + w);
      ya = keep * (ya + y);
      w *= keep;
      y *= keep;
      if (ordinary[t] >= 0) {
        w += factors[t];
        y += ordinary[t];
      }
      const spread = w * waa - wa * wa;
      const slope = t - firstSale >= 2 && spread > 1e-9 * w * waa ? (wa * y - w * ya) / spread : 0;
      const level = Math.max(0, (y + slope * wa) / w);
      this.trendLevel[t + 1] = level;
      this.trendSlope[t + 1] = Math.max(slope, -level * TREND_FADE);
    }
  }
}
