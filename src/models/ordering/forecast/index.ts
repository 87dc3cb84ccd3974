// Forecasts a catalogue: a mix of exponential smoothings, times seasonal factors. Every choice is made by back-test
// on the catalogue itself. See docs/models/ordering.md.
import { groupBySteadiness, groupIndex } from "./groups";
import { ItemForecast, type Path } from "./item-forecast";
import { isDead, wasLaunched } from "./pattern";
import { learnPersistence, Persistence } from "./persistence";
import { learnPriors, waitForFirstSale } from "./priors";
import { Profile } from "./profile";
import { ownProfiles, sharedProfile } from "./season";
import { toCatalogue, toSeries } from "./series";
import { GROUP_SPEEDS, ITEM_SPEEDS, Smoother, type GroupMove, type Subject } from "./smoothing";
import { chooseWeights } from "./weights";

export type { ItemForecast } from "./item-forecast";
export { patternOf, type Pattern } from "./pattern";
export { canTestSeason } from "./season";

/** Keeps a period in which a whole group sold nothing from dividing by 0. */
const LEAST_INDEX = 0.05;

/**
 * A forecast for each item. `sales` are equally long, oldest first, with NaN where demand is unknown.
 * `cycle` is the number of periods in a season's cycle, which is used only where it helps.
 */
export function forecastCatalogue(sales: readonly Float64Array[], cycle = 1): ItemForecast[] {
  const periods = sales[0]?.length ?? 0;
  const catalogue = toCatalogue(sales, cycle);
  const priors = learnPriors(catalogue);
  const flat = Profile.flat(periods);
  const profileOf = ownProfiles(sharedProfile(catalogue, periods, cycle) ?? flat, periods, cycle);
  const smoother = new Smoother(periods, ITEM_SPEEDS);

  const forecasts = new Array<ItemForecast>(sales.length);
  for (const group of groupBySteadiness(catalogue)) {
    const subjects = group.map((at): Subject => {
      const series = catalogue[at];
      return { series, profile: profileOf(series), wait: waitForFirstSale(series, priors), priors };
    });
    const paths = fitPaths(smoother, subjects, groupMove(groupIndex(subjects, periods), flat));
    const persistence = learnPersistence(subjects, paths);
    subjects.forEach(({ series, profile, wait }, at) => {
      forecasts[group[at]] = new ItemForecast(
        series,
        profile,
        paths[at],
        persistence,
        isDead(series, profile),
        wasLaunched(series, wait),
      );
    });
  }

  const zeros = new Float64Array(periods + 1);
  const nothing = { level: zeros, slope: undefined, dispersion: zeros };
  return catalogue.map(
    (series, at) => forecasts[at] ?? new ItemForecast(series, flat, nothing, Persistence.NONE, true),
  );
}

function fitPaths(smoother: Smoother, subjects: readonly Subject[], move?: GroupMove): Path[] {
  const records = subjects.map((subject) => smoother.backTest(subject, move));
  const weights = chooseWeights(records);
  const width = 2 * (smoother.periods + 1);
  const cells = new Float64Array(width * subjects.length);
  return subjects.map((subject, at) =>
    smoother.path(
      subject,
      move,
      records[at].hasTrend ? undefined : weights[at],
      cells.subarray(at * width, (at + 1) * width),
    ),
  );
}

/** A group's index is forecast like any item. */
function groupMove(index: Float64Array | undefined, profile: Profile): GroupMove | undefined {
  const series = index && toSeries(index, 1);
  if (!series?.withSales) return undefined;
  const subject = { series, profile, wait: 0, priors: learnPriors([series]) };
  const [{ level }] = fitPaths(new Smoother(series.sales.length, GROUP_SPEEDS), [subject]);
  return { actual: series.sales.map((value) => (value >= 0 ? Math.max(value, LEAST_INDEX) : 1)), expected: level };
}
