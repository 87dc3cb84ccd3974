// Errors persist: a forecast that is too low this period is likely to be too low in the next. So the variance of a
// total grows faster than its length, by a rate that is learnt from the past errors of items about as noisy.
import type { ItemForecast } from "./item-forecast";

const HORIZON = 6;
/** The persistence that is assumed before there is evidence, and the number of tests that it counts as. */
const USUAL = 0.05;
const USUAL_TESTS = 20;

/** The persistence at which the variances of totals would have matched their errors. */
export function learnPersistence(forecasts: readonly ItemForecast[]): number {
  let [together, apart, tests] = [0, 0, 0];
  for (const { series, profile, path, now } of forecasts) {
    const { ordinary, firstSale } = series;
    let [cross, squares, count] = [0, 0, 0];
    for (let origin = now - HORIZON; origin >= firstSale + 4; origin -= HORIZON >> 1) {
      const slope = path.slope?.[origin] ?? 0;
      let total = 0;
      let own = 0;
      for (let ahead = 0; ahead < HORIZON; ahead++) {
        const t = origin + ahead;
        const error = ordinary[t] - (path.level[origin] + slope * (ahead + 1)) * profile.factors[t];
        total += error;
        own += error * error;
      }
      if (!(own > 0)) continue;
      cross += total * total - own;
      squares += own;
      count++;
    }
    if (count === 0) continue;
    together += (count * cross) / squares;
    apart += count;
    tests += count;
  }
  return Math.max(0, (together / (HORIZON - 1) + USUAL * USUAL_TESTS) / (apart + USUAL_TESTS));
}
