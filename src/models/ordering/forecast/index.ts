// Forecasts a catalogue: a mix of exponential smoothings, times seasonal factors. Every choice is made by back-test
// on the catalogue itself. See docs/models/ordering.md.
import { ItemForecast } from "./item-forecast";
import { isDead } from "./pattern";
import { learnPersistence } from "./persistence";
import { Profile } from "./profile";
import { ownProfiles, sharedProfile } from "./season";
import { saleFrequency, toSeries, waitForFirstSale } from "./series";
import { Smoother } from "./smoothing";
import { chooseWeights, classOf } from "./weights";

export type { ItemForecast } from "./item-forecast";
export { patternOf, type Pattern } from "./pattern";

/**
 * A forecast for each item. `sales` are equally long, oldest first, with NaN where demand is unknown.
 * `cycle` is the number of periods in a season's cycle, which is used only where it helps.
 */
export function forecastCatalogue(sales: readonly Float64Array[], cycle = 1): ItemForecast[] {
  const periods = sales[0]?.length ?? 0;
  const catalogue = sales.map((row) => toSeries(row, cycle));
  const frequency = saleFrequency(catalogue);
  const profileOf = ownProfiles(sharedProfile(catalogue, periods, cycle) ?? Profile.flat(periods), periods, cycle);
  const subjects = catalogue.map((series) => ({
    series,
    profile: profileOf(series),
    wait: series.withSales > 0 ? waitForFirstSale(series, frequency) : 0,
  }));

  const smoother = new Smoother(periods);
  const records = subjects.map((subject) => smoother.backTest(subject));
  const weights = chooseWeights(records);
  const width = 2 * (periods + 1);
  const paths = new Float64Array(width * sales.length);
  const groups = new Map<number, { growth: { persistence: number }; members: ItemForecast[] }>();
  const forecasts = subjects.map((subject, at) => {
    const { series, profile } = subject;
    const into = paths.subarray(at * width, (at + 1) * width);
    const path = smoother.path(subject, records[at].hasTrend ? undefined : weights[at], into);
    const group = groups.get(classOf(records[at])) ?? { growth: { persistence: 0 }, members: [] };
    groups.set(classOf(records[at]), group);
    const dead = isDead(series, profile);
    if (dead) path.level[periods] = 0;
    if (dead && path.slope) path.slope[periods] = 0;
    const forecast = new ItemForecast(series, profile, path, group.growth, dead);
    group.members.push(forecast);
    return forecast;
  });
  for (const { growth, members } of groups.values()) growth.persistence = learnPersistence(members);
  return forecasts;
}
