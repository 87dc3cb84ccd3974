// Exponential smoothing at several speeds, and a damped trend (Gardner and McKenzie, 1985), run side by side.
import { trackErrors } from "./dispersion";
import { averageRise, TREND_FADE, type Path } from "./item-forecast";
import { shrinkFrequency, type Priors } from "./priors";
import type { Profile } from "./profile";
import type { Series } from "./series";

/** The smoothing constants. 0 gives the plain mean. From `FIRST_SHARED` on, a method follows the item's group too. */
export const ITEM_SPEEDS = [0, 0.04, 0.12, 0.4, 0, 0.06];
/** A group's index has no group to follow, and so little noise that faster smoothing can pay. */
export const GROUP_SPEEDS = [0, 0.04, 0.12, 0.4, 0.8, 0.2];
const FIRST_SHARED = 4;
/** The fastest of an item's methods. */
export const FASTEST = 3;
export const METHODS = ITEM_SPEEDS.length;
const NO_ERRORS = Array.from(new Float64Array(METHODS * METHODS));
const TREND_SPEED = 0.15;
/** A trend is used only where it cuts the best other method's squared error to this share. */
const TREND_PROOF = 0.6;
/** Methods are compared on totals of this many periods, which do not overlap. */
const TEST_HORIZON = 2;
/** An item's first periods are not tested on, as every method is still guessing. */
export const WARM_UP = 4;
/** An item is regular if it has this many periods, and sells in more than this share of them. */
const REGULAR_PERIODS = 10;
const REGULAR_SHARE = 0.8;
/** A few tests can favour a method by chance. With this many, it must win by twice as much. */
const FEW_TESTS = 3;
/** Errors, or a line's determinant, below this share of their scale are rounding. */
const NEGLIGIBLE = 1e-9;

/** An item, ready to be smoothed. */
export interface Subject {
  readonly series: Series;
  readonly profile: Profile;
  /** Periods of no demand that count before the first sale. */
  readonly wait: number;
  readonly priors: Priors;
}

/** How an item's group moved: its index in each period, and the index that was expected at the start of each. */
export interface GroupMove {
  readonly actual: Float64Array;
  readonly expected: Float64Array;
}

/** How the methods did on an item's past. */
export interface TrackRecord {
  /** The mean product of each two methods' errors, row by row, scaled so that the diagonal averages 1. */
  readonly errors: readonly number[];
  /** How many forecasts that rests on. */
  readonly tests: number;
  /** Whether it sells in most periods. Only then can its own record prove anything. */
  readonly isRegular: boolean;
  readonly hasTrend: boolean;
}

/** Whether a method whose squared error is `share` of another's has cut it to the `needed` share, beyond chance. */
export const isProven = (share: number, needed: number, tests: number): boolean =>
  share < (needed * tests) / (tests + FEW_TESTS);

/** Smooths one item after another, reusing its arrays. */
export class Smoother {
  /** The level at the start of each period, by the method that was run last. */
  private readonly level: Float64Array;
  private readonly still: GroupMove;
  private readonly trendLevel: Float64Array;
  private readonly trendSlope: Float64Array;
  /** For each test: where it starts, and the sales and seasonal factors that it spans. Then each method's errors. */
  private readonly origins: Int32Array;
  private readonly sold: Float64Array;
  private readonly seasons: Float64Array;
  private readonly misses: Float64Array[];

  constructor(
    readonly periods: number,
    private readonly speeds: readonly number[],
  ) {
    const ones = new Float64Array(periods + 1).fill(1);
    this.still = { actual: ones, expected: ones };
    this.level = new Float64Array(periods + 1);
    this.misses = speeds.map(() => new Float64Array(periods));
    this.origins = new Int32Array(periods);
    this.sold = new Float64Array(periods);
    this.seasons = new Float64Array(periods);
    this.trendLevel = new Float64Array(periods + 1);
    this.trendSlope = new Float64Array(periods + 1);
  }

  backTest(subject: Subject, move: GroupMove | undefined): TrackRecord {
    const { misses, origins, sold, seasons } = this;
    const { known, withSales, mean } = subject.series;
    const horizon = Math.max(1, Math.min(TEST_HORIZON, Math.floor(known / WARM_UP)));
    const tests = this.layOutTests(subject, horizon);

    const errors = NO_ERRORS.slice();
    let total = 0;
    let least = Infinity;
    for (let j = 0; j < METHODS; j++) {
      const level = this.smooth(subject, move, j);
      const miss = misses[j];
      for (let at = 0; at < tests; at++) miss[at] = level[origins[at]] * seasons[at] - sold[at];
      for (let k = 0; k <= j; k++) {
        const other = misses[k];
        let product = 0;
        for (let at = 0; at < tests; at++) product += miss[at] * other[at];
        errors[j * METHODS + k] = errors[k * METHODS + j] = product;
      }
      total += errors[j * METHODS + j];
      least = Math.min(least, errors[j * METHODS + j]);
    }
    if (!(total > (NEGLIGIBLE * mean) ** 2 * tests))
      return { errors: NO_ERRORS, tests: 0, isRegular: false, hasTrend: false };
    for (let at = 0; at < errors.length; at++) errors[at] *= METHODS / total;
    const isRegular = known >= REGULAR_PERIODS && withSales > REGULAR_SHARE * known;
    const hasTrend = isRegular && isProven(this.trendError(subject, horizon, tests) / least, TREND_PROOF, tests);
    return { errors, tests, isRegular, hasTrend };
  }

  /** Returns the number of tests. */
  private layOutTests({ series: { ordinary, firstSale }, profile: { factors } }: Subject, horizon: number): number {
    let tests = 0;
    for (let origin = this.periods - horizon; origin >= firstSale + WARM_UP; origin -= horizon) {
      let sold = 0;
      let season = 0;
      for (let t = origin; t < origin + horizon; t++)
        if (ordinary[t] >= 0) {
          sold += ordinary[t];
          season += factors[t];
        }
      if (season === 0) continue;
      this.origins[tests] = origin;
      this.sold[tests] = sold;
      this.seasons[tests++] = season;
    }
    return tests;
  }

  private trendError(subject: Subject, horizon: number, tests: number): number {
    const { origins, sold, seasons, trendLevel, trendSlope } = this;
    const rise = averageRise(horizon);
    this.fitTrend(subject);
    let error = 0;
    for (let at = 0; at < tests; at++) {
      const miss = (trendLevel[origins[at]] + trendSlope[origins[at]] * rise) * seasons[at] - sold[at];
      error += miss * miss;
    }
    return error;
  }

  /** The forecast from each period on: the methods mixed by `weights`, or the trend if there are none. */
  path(
    subject: Subject,
    move: GroupMove | undefined,
    weights: readonly number[] | undefined,
    into: Float64Array,
  ): Path {
    const { periods } = this;
    const level = into.subarray(0, periods + 1);
    const dispersion = into.subarray(periods + 1);
    const from = subject.series.firstSale + 1;
    let slope: Float64Array | undefined;
    if (weights) {
      for (let k = 0; k < METHODS; k++) {
        const weight = weights[k];
        if (weight === 0) continue;
        const method = this.smooth(subject, move, k);
        for (let t = from; t <= periods; t++) level[t] += weight * method[t];
      }
      shrinkFrequency(level, subject.series, subject.wait, subject.priors);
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
  private smooth(subject: Subject, move: GroupMove | undefined, method: number): Float64Array {
    const { level, periods } = this;
    const { ordinary, firstSale } = subject.series;
    const { factors } = subject.profile;
    const { wait } = subject;
    const { actual, expected } = (method >= FIRST_SHARED && move) || this.still;
    const keep = 1 - this.speeds[method];
    let sold = 0;
    let season = keep < 1 && wait > 0 ? (1 - keep ** wait) / (1 - keep) : wait;
    for (let t = firstSale; t < periods; t++) {
      const sale = ordinary[t];
      if (sale >= 0) {
        sold = keep * sold + sale;
        season = keep * season + factors[t] * actual[t];
      }
      level[t + 1] = (sold * expected[t + 1]) / season;
    }
    return level;
  }

  /** A straight line by discounted least squares. */
  private fitTrend({ series: { ordinary, firstSale }, profile: { factors } }: Subject): void {
    const keep = 1 - TREND_SPEED;
    // Sums of weight, weight·age, weight·age², sales and sales·age.
    let w = 0;
    let wa = 0;
    let waa = 0;
    let y = 0;
    let ya = 0;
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
      const slope = t - firstSale >= 2 && spread > NEGLIGIBLE * w * waa ? (wa * y - w * ya) / spread : 0;
      const level = Math.max(0, (y + slope * wa) / w);
      this.trendLevel[t + 1] = level;
      this.trendSlope[t + 1] = Math.max(slope, -level * TREND_FADE);
    }
  }
}
