// What the functions that start from a sales history share: the season, the forecasts, and the notes on both.
import { canTestSeason, forecastCatalogue, ROUGH_PERIODS, type ItemForecast } from "../../src/models/ordering";
import { counted, arg, optional, showNumber, wholeNumber, type History } from "../cells";

export const HISTORY_HELP =
  "Past sales, oldest first: one row or column, or a table with an item in each row and a period in each column.";

export const season = arg(
  optional(wholeNumber(1, 10_000)),
  "Periods in a seasonal cycle, such as 52; 1 for none. Default: from the headers' dates. Used only if it helps.",
);

/** Keeps what was worked out for a range while the rows of one call, which share the range, are solved. */
export function sharedByRows<Owner extends object, Kept>(): (owner: Owner, key: string, make: () => Kept) => Kept {
  const kept = new WeakMap<Owner, Map<string, Kept>>();
  return (owner, key, make) => {
    const byKey = kept.get(owner) ?? new Map<string, Kept>();
    const value = byKey.get(key) ?? make();
    kept.set(owner, byKey.set(key, value));
    return value;
  };
}

const cycleOf = (history: History, givenSeason: number | undefined): number => givenSeason ?? history.season ?? 1;
const keptForecasts = sharedByRows<History, readonly ItemForecast[]>();

/** A forecast for each item of the history. */
export function forecastsOf(history: History, givenSeason: number | undefined): readonly ItemForecast[] {
  const cycle = cycleOf(history, givenSeason);
  const salesOf = (): Float64Array[] => history.items.map(({ sales }) => sales);
  return keptForecasts(history, String(cycle), () => forecastCatalogue(salesOf(), cycle));
}

/** A period as a note names it. A header that is a date's serial number would mean nothing to a reader. */
function periodName({ periods }: History, period: number): string {
  const header = periods[period];
  return typeof header === "string" ? header : `period ${period + 1}`;
}

export function noteOnHugeOrders({ series: { hugeOrders } }: ItemForecast, history: History): string | undefined {
  if (hugeOrders.length === 0) return undefined;
  const largest = hugeOrders.reduce((most, order) => (order.sold > most.sold ? order : most));
  const where = `${showNumber(largest.sold)} in ${periodName(history, largest.period)}`;
  return hugeOrders.length === 1
    ? `A huge order (${where}) was set aside, and counts as ${showNumber(largest.counted)}.`
    : `${hugeOrders.length} huge orders (up to ${where}) were set aside, and count as ${showNumber(largest.counted)} each.`;
}

export function noteOnShortPast({ series: { known, withSales, sales } }: ItemForecast): string | undefined {
  if (withSales === 0)
    return sales.every(Number.isNaN) ? "Its history has no period with a known demand." : "Its history has no sales.";
  return known < ROUGH_PERIODS ? `The forecast is rough: it rests on ${counted(known, "period")} of sales.` : undefined;
}

/** Says that a season was used, or that one which was asked for was not. */
export function noteOnSeason(isUsed: boolean, history: History, givenSeason: number | undefined): string | undefined {
  const cycle = cycleOf(history, givenSeason);
  if (isUsed) return `A season of ${cycle} periods was used.`;
  if (givenSeason === undefined || cycle === 1) return undefined;
  const reason = canTestSeason(history.periods.length, cycle)
    ? "it did not help on past sales"
    : "the history is too short to test it";
  return `The season of ${cycle} periods was not used: ${reason}.`;
}
