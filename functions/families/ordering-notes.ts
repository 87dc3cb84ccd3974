// What an order plan and its replay have to say about their inputs as a whole.
import type { ItemForecast } from "../../src/models/ordering";
import { nameFinder, showNumber, showValue, type History, type RowName } from "../cells";
import { counted, noteOnSeason } from "./ordering-catalogue";
import { median, type Catalogue } from "./ordering-items";

const NAMES_SHOWN = 3;

export const percent = (share: number): string => `${Number((100 * share).toFixed(share > 0.999 ? 3 : 1))}%`;

/** `2 items ("Fan", "Lamp")`, or undefined for none. */
export function listed(names: readonly RowName[]): string | undefined {
  if (names.length === 0) return undefined;
  const shown = names.slice(0, NAMES_SHOWN).map((name) => showValue(String(name)));
  return `${counted(names.length, "item")} (${shown.join(", ")}${names.length > NAMES_SHOWN ? ", …" : ""})`;
}

/** The usual lead time from which days are the likelier unit, by the history's period. */
const TOO_LONG = { day: Infinity, week: 20, month: 14, quarter: 10, year: 5 };

function noteOnDays({ planned }: Catalogue, { unit, periods }: History): string | undefined {
  const times = planned.map(({ terms }) => terms.leadTime).filter((time) => time > 0);
  const usual = median(times);
  if (usual === undefined || unit === "day") return undefined;
  const areWeeksOfDays = times.every((time) => time % 7 === 0 || time % 30 === 0) && times.some((time) => time >= 14);
  if (!areWeeksOfDays && usual < Math.min(TOO_LONG[unit ?? "week"], Math.max(10, periods.length / 2))) return undefined;
  return (
    `Lead times such as ${showNumber(usual)} look like days, but count as ${unit ?? "period"}s of the history. ` +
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
