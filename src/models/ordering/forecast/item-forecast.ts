import type { Persistence } from "./persistence";
import type { Profile } from "./profile";
import type { Series } from "./series";

/** A trend loses this share of its strength in each period ahead. */
export const TREND_FADE = 0.05;

/** What was known of an item at the start of each period, up to and including the one after the history. */
export interface Path {
  /** Demand per period, before the season. */
  readonly level: Float64Array;
  /** The level's change per period, for an item with a trend. */
  readonly slope: Float64Array | undefined;
  /** The variance of one period's error, divided by the mean. It is 1 for Poisson demand of a known rate. */
  readonly dispersion: Float64Array;
}

/** An item's forecast from any point of its history, using only the sales before that point. */
export class ItemForecast {
  constructor(
    readonly series: Series,
    readonly profile: Profile,
    readonly path: Path,
    readonly persistence: Persistence,
    readonly isDead: boolean,
    /** Whether it came on sale during the history. */
    readonly wasLaunched = false,
  ) {}

  /** The start of the first period after the history. */
  get now(): number {
    return this.series.sales.length;
  }

  /** Expected demand over `length` periods from `start`. */
  mean(start: number, length: number): number {
    const origin = Math.min(Math.floor(start), this.now);
    if (this.isDead && origin === this.now) return 0;
    const { level, slope } = this.path;
    const rise = slope && length > 0 ? slope[origin] * averageRise(length) : 0;
    return Math.max(0, level[origin] + rise) * this.profile.sum(start, length);
  }

  /** The variance of the error in that total, given its `mean`. */
  variance(start: number, length: number, mean: number): number {
    const origin = Math.min(Math.floor(start), this.now);
    // In a peak, the error grows in step with the season.
    const peak = this.profile.isSeasonal ? Math.max(1, this.profile.sum(start, length) / length) : 1;
    return this.path.dispersion[origin] * mean * peak * this.persistence.factor(length);
  }
}

/** The damped trend's average rise over the next `length` periods, in slopes. */
export function averageRise(length: number): number {
  const keep = 1 - TREND_FADE;
  const limit = keep / TREND_FADE;
  return limit * (1 - (limit * (1 - keep ** length)) / length);
}
