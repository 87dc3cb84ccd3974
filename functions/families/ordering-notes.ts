// What an order plan and its replay have to say about their inputs as a whole.
import type { ItemForecast } from "../../src/models/ordering";
import { counted, nameFinder, showNumber, showValue, type History, type RowName } from "../cells";
import { noteOnSeason } from "./ordering-catalogue";
import type { Catalogue } from "./ordering-items";

const NAMES_SHOWN = 3;

export const percent = (share: number): string => `${Number((100 * share).toFixed(share > 0.999 ? 3 : 1))}%`;

/** `2 items ("Fan", "Lamp")`, or undefined for none. */
export function listed(names: readonly RowName[]): string | undefined {
  if (names.length === 0) return undefined;
  const shown = names.slice(0, NAMES_SHOWN).map((name) => showValue(String(name)));
  return `${counted(names.length, "item")} (${shown.join(", ")}${names.length > NAMES_SHOWN ? ", …" : ""})`;
}

/** The average lead time from which days are the likelier unit, by the history's period. */
const TOO_LONG = { week: 18, month: 14, quarter: 10, year: 5 };
/** So they are from half of a short history, if that is at least this many periods. */
const LONG = 10;
/** Whole weeks or months in days are a sign too, once one of them is two weeks or more. */
const [WEEK, MONTH] = [7, 30];

function noteOnDays({ planned }: Catalogue, { unit, periods }: History): string | undefined {
  const times = planned.map(({ terms }) => terms.leadTime).filter((time) => time > 0);
  if (times.length === 0 || unit === "day") return undefined;
  const longest = times.reduce((most, time) => Math.max(most, time));
  const average = times.reduce((sum, time) => sum + time) / times.length;
  const areRound = longest >= 2 * WEEK && times.every((time) => time % WEEK === 0 || time % MONTH === 0);
  if (!areRound && average < Math.min(TOO_LONG[unit ?? "week"], Math.max(LONG, periods.length / 2))) return undefined;
  return (
    `Lead times such as ${showNumber(longest)} look like days, but count as ${unit ?? "period"}s of the history. ` +
    "If they are days, convert them."
  );
}

function notesOnBorrowedCosts({ entries }: Catalogue): string[] {
  const titles = new Set(entries.flatMap(({ borrowed = [] }) => borrowed));
  return [...titles].map((title) => {
    const names = entries.flatMap(({ name, borrowed }) => (borrowed?.includes(title) ? name : []));
    return `${title} is missing for ${listed(names)}, and is taken from the other items.`;
  });
}

export function notesOnCatalogue(
  catalogue: Catalogue,
  history: History,
  forecasts: readonly ItemForecast[],
  givenSeason: number | undefined,
): (string | undefined)[] {
  const { entries, planned } = catalogue;
  const spoilt = listed(entries.flatMap(({ name, error }) => (error ? name : [])));
  const unknown = listed(entries.flatMap(({ name, error, place }) => (error || place !== undefined ? [] : name)));
  const used = new Set(planned.map(({ row }) => row));
  const findSpoilt = nameFinder(entries.flatMap(({ name, error }) => (error ? name : [])));
  const unlisted = listed(
    history.items.flatMap(({ name }, row) =>
      name === undefined || used.has(row) || findSpoilt(name) !== undefined ? [] : name,
    ),
  );
  const withHugeOrders = listed(
    entries.flatMap(({ name, place }) =>
      place !== undefined && forecasts[planned[place].row].series.hugeOrders.length > 0 ? name : [],
    ),
  );
  const isSeasonal = planned.some(({ row }) => forecasts[row].profile.isSeasonal);
  return [
    spoilt && `Left out for a bad cell: ${spoilt}.`,
    unknown && `In items but not in history: ${unknown}.`,
    unlisted && `In history but not in items: ${unlisted}.`,
    noteOnDays(catalogue, history),
    ...notesOnBorrowedCosts(catalogue),
    ...catalogue.notes,
    withHugeOrders && `Huge orders were set aside for ${withHugeOrders}.`,
    noteOnSeason(isSeasonal, history, givenSeason),
  ];
}
