import type { Path } from "./item-forecast";
import type { Subject } from "./smoothing";

/** The weight of the newest error. Errors change more slowly than levels, and take longer to measure. */
const DISPERSION_SPEED = 0.015;
/** Before any error is seen, an item's standard deviation is taken to be this share of its mean. */
const FIRST_SPREAD = 0.5;
/**
 * A few sales seldom include a large one. So the catalogue's spread of sizes counts as this many of an item's own sales,
 * times its share of periods without one.
 */
const BORROWED_SALES = 15;
/** After a very long silence, the discounted count of sales is too small to divide by. */
const UNDERFLOW = 1e-100;

/** Fills in a path's dispersion, at each period from the one-period errors before it. */
export function trackErrors(
  { series, profile: { factors }, wait, priors }: Subject,
  { level, slope, dispersion }: Path,
): void {
  const { ordinary, firstSale } = series;
  const keep = 1 - DISPERSION_SPEED;
  // Discounted sums of squared errors, units sold, periods with a sale, and all periods.
  let sold = ordinary[firstSale];
  let squares = sold * sold * Math.max(FIRST_SPREAD ** 2, wait / (wait + 1));
  let sales = 1;
  let periods = 1 + wait;
  for (let t = firstSale + 1; t <= ordinary.length; t++) {
    const frequency = sales / periods;
    const size = sold / sales;
    const borrowed = (priors.sizeSpread - frequency) * size;
    const weight = BORROWED_SALES * (1 - frequency);
    dispersion[t] = sales > UNDERFLOW ? (squares / size + weight * borrowed) / (sales + weight) : dispersion[t - 1];
    if (t === ordinary.length || !(ordinary[t] >= 0)) continue;

    const error = ordinary[t] - (slope ? level[t] + slope[t] : level[t]) * factors[t];
    squares = keep * squares + (error * error) / Math.max(1, factors[t]);
    sold = keep * sold + ordinary[t];
    sales = keep * sales + (ordinary[t] > 0 ? 1 : 0);
    periods = keep * periods + 1;
  }
}
