import { patternOf, type ItemForecast } from "../../src/models/ordering";
import { arg, define, field, numberThat, optional, printLaw, salesRows, series } from "../cells";
import type { Fields, HistoryRow } from "../cells";
import {
  forecastsOf,
  HISTORY_HELP,
  noteOnHugeOrders,
  noteOnSeason,
  noteOnShortPast,
  season,
} from "./ordering-catalogue";
import { EXAMPLE_HISTORY } from "./ordering-example";

const LONGEST_HORIZON = 1000;
/** Above this mean, whole units make no difference, and a gamma is quicker to work with than a negative binomial. */
const LARGE_COUNT = 1000;
/** A negative binomial needs a variance above its mean, by enough to survive rounding to six digits. */
const OVERDISPERSED = 1.001;
/** Demand whose standard deviation is below this share of its mean is constant. */
const CERTAIN = 1e-6;

interface Outlook {
  readonly row: HistoryRow;
  readonly forecast: ItemForecast;
  readonly horizon: number;
  /** Of the total over the horizon. */
  readonly mean: number;
  readonly variance: number;
}

function distributionText({ forecast, mean, variance }: Pick<Outlook, "forecast" | "mean" | "variance">): string {
  const [shownMean, shownSd] = [mean, Math.sqrt(variance)].map((value) => Number(value.toPrecision(6)));
  if (!(shownSd > CERTAIN * shownMean && shownMean > 0))
    return printLaw({ family: "constant", parameters: [shownMean] });
  const isCount = forecast.series.isWhole && mean < LARGE_COUNT && variance > OVERDISPERSED * mean;
  return printLaw({ family: isCount ? "negbin" : "gamma", parameters: [shownMean, shownSd] });
}

function byPeriod({ forecast, horizon }: Outlook): { periods: string[]; values: number[] } {
  const periods = Array.from({ length: Math.ceil(horizon) }, (_, ahead) => `Period +${ahead + 1}`);
  const totals = periods.map((_, ahead) => forecast.mean(forecast.now, ahead + 1));
  return { periods, values: totals.map((total, ahead) => Math.max(0, total - (totals[ahead - 1] ?? 0))) };
}

const FIELDS: Fields<Outlook> = {
  item: field("text", "The item's name", ({ row }) => row.item.name),
  mean: field("quantity", "Expected demand per period, over the horizon", ({ mean, horizon }) => mean / horizon),
  sd: field(
    "quantity",
    "The forecast's error per period: times the square root of the horizon, it is the error of the total",
    ({ variance, horizon }) => Math.sqrt(variance / horizon),
  ),
  distribution: field("text", "Total demand over the horizon, as distribution text", distributionText),
  period_distribution: field(
    "text",
    "One period's demand, with that mean and sd, as distribution text for REORDER_OPTIMAL or MPC_OPTIMAL",
    ({ forecast, mean, variance, horizon }) =>
      distributionText({ forecast, mean: mean / horizon, variance: variance / horizon }),
  ),
  pattern: field("text", "Smooth, erratic, intermittent, lumpy, new or dead", ({ forecast }) =>
    patternOf(forecast.series, forecast.isDead),
  ),
  periods: series("quantity", "Expected demand in each period of the horizon", byPeriod),
  past: series(
    "quantity",
    "Demand in each past period as the forecast counts it: huge orders cut down, and periods out of stock filled in",
    ({ row, forecast }) => ({
      periods: row.history.periods,
      values: forecast.series.ordinary.map((sold, period) => (sold >= 0 ? sold : forecast.mean(period, 1))),
    }),
  ),
};

export const forecast = define({
  id: "FORECAST",
  about: "The demand to expect for each item of a sales history, and how far off that may be.",
  inputs: {
    history: arg(salesRows, HISTORY_HELP),
    horizon: arg(
      optional(
        numberThat((value) => value > 0 && value <= LONGEST_HORIZON, "above 0 and at most the limit of 1,000"),
        1,
      ),
      "Periods ahead to forecast, such as the lead time. Default 1.",
    ),
    season,
  },
  solve({ history: row, horizon, season }): Outlook {
    const forecast = forecastsOf(row.history, season)[row.index];
    const mean = forecast.mean(forecast.now, horizon);
    return { row, forecast, horizon, mean, variance: forecast.variance(forecast.now, horizon, mean) };
  },
  fields: FIELDS,
  report: ["item", "mean", "sd", "distribution", "pattern"],
  notes: ({ row: { item, history }, forecast }, inputs) => [
    ...item.notes,
    noteOnHugeOrders(forecast, history),
    noteOnShortPast(forecast),
    !forecast.isDead && noteOnSeason(forecast.profile.isSeasonal, history, inputs.season),
  ],
  example: {
    story: "A shop has 26 weeks of sales for four items. What should it expect over the next four weeks?",
    args: { history: EXAMPLE_HISTORY, horizon: 4 },
  },
});
