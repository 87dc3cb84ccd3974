/** Adds up sales lines by item and period. */
import { InputError, mustBe, showNumber } from "../../../src/shared/input-error";
import { dateReadings, isInRange, partsOf, serialOf, showDate, weekdayOf } from "../date-text";
import { ambiguousDate, type DateOrder } from "../dates";
import { refuse, type Value } from "../grid";
import type { RowName } from "../names";
import { netReturns } from "./returns";
import { MOST_CELLS } from "./sales";
import { readLines, type Lines, type Transactions } from "./transactions";

export type Period = "day" | "week" | "month";

/** A sheet's columns, less those for the item, the total and the notes. */
const MOST_PERIODS = 16_381;
/** A spell of this many days without any line points to a wrong year. */
const LONG_SILENCE = 365;

/** Numbers the periods, and gives each one's first day. Serial 2 is a Monday. */
const CALENDARS: Record<Period, { periodOf(day: number): number; startOf(period: number): number }> = {
  day: { periodOf: (day) => day, startOf: (period) => period },
  week: { periodOf: (day) => Math.floor((day - 2) / 7), startOf: (period) => 7 * period + 2 },
  month: {
    periodOf(day) {
      const { year, month } = partsOf(day);
      return 12 * year + month - 1;
    },
    startOf: (period) => serialOf(Math.floor(period / 12), (period % 12) + 1, 1),
  },
};

export interface Request {
  readonly transactions: Transactions;
  readonly period: Period;
  readonly from: Value | undefined;
  readonly to: Value | undefined;
  readonly dateOrder: DateOrder | undefined;
}

export interface SalesTable {
  /** Each period's first day, as 2024-01-15. */
  readonly periods: readonly string[];
  readonly items: readonly { readonly name: RowName; readonly sales: Float64Array }[];
  readonly notes: readonly string[];
}

function readDay(cell: Value | undefined, name: string, order: DateOrder | undefined): number | undefined {
  if (cell === undefined) return undefined;
  const readings = dateReadings(cell);
  const [day, other = day] = [readings?.["day-first"], readings?.["month-first"]].filter(
    (serial) => serial !== undefined,
  );
  const settled = order && readings?.[order];
  if (settled === undefined && day !== other) throw ambiguousDate(String(cell));
  if (!isInRange(settled ?? day)) throw refuse(name, cell, "a date from 1950 to 2199");
  return settled ?? day;
}

/** The first and last period, leaving out one that the dates cover only in part where the user set no bound. */
function periodsCovered(
  days: readonly number[],
  period: Period,
  from: number | undefined,
  to: number | undefined,
  notes: string[],
): [number, number] {
  const { periodOf, startOf } = CALENDARS[period];
  const weekdays = new Set(days.map(weekdayOf));
  const sellsWithin = (start: number, end: number) =>
    Array.from({ length: end - start }, (_, at) => weekdayOf(start + at)).some((weekday) => weekdays.has(weekday));
  const [firstDay, lastDay] = [from ?? days[0], to ?? days[days.length - 1]];
  const [first, last] = [periodOf(firstDay), periodOf(lastDay)];
  const [startsLate, endsEarly] = [sellsWithin(startOf(first), firstDay), sellsWithin(lastDay + 1, startOf(last + 1))];
  let [dropsFirst, dropsLast] = [startsLate && from === undefined, endsEarly && to === undefined];
  if (first + Number(dropsFirst) > last - Number(dropsLast)) dropsFirst = dropsLast = false;

  const named = (at: number) => `${period} of ${showDate(startOf(at))}`;
  if (dropsFirst)
    notes.push(`Left out the ${named(first)}, as the lines start on ${showDate(firstDay)}. To keep it, give from.`);
  else if (startsLate) notes.push(`The ${named(first)} is covered only in part, from ${showDate(firstDay)}.`);
  if (dropsLast)
    notes.push(`Left out the ${named(last)}, as the lines end on ${showDate(lastDay)}. To keep it, give to.`);
  else if (endsEarly) notes.push(`The ${named(last)} is covered only in part, to ${showDate(lastDay)}.`);
  if (periodOf(days[days.length - 1]) < last && period !== "day")
    notes.push(`The lines end on ${showDate(days[days.length - 1])}, so later periods show no sales.`);
  return [first + Number(dropsFirst), last - Number(dropsLast)];
}

/** Each item's sales, in order of first appearance. `columns` has the column of each day that counts, or −1. */
function addUp(
  { names, items, days, quantities }: Lines,
  columns: Map<number, number>,
  count: number,
): SalesTable["items"] {
  const rows = new Map<number, Float64Array>();
  days.forEach((day, line) => {
    const column = columns.get(day);
    if (column === undefined) return;
    let sales = rows.get(items[line]);
    if (!sales) {
      if ((rows.size + 1) * count > MOST_CELLS)
        throw new InputError(
          `The history would pass the limit of ${showNumber(MOST_CELLS)} cells. Take a longer period, or narrow from and to.`,
        );
      rows.set(items[line], (sales = new Float64Array(count)));
    }
    if (column < 0) return;
    const sum = sales[column] + quantities[line];
    // A line and its credit note must cancel exactly.
    sales[column] = Math.abs(sum) < 1e-12 * Math.abs(quantities[line]) ? 0 : sum;
  });
  return [...rows].map(([item, sales]) => ({ name: names[item], sales }));
}

export function salesByPeriod(request: Request): SalesTable {
  const { transactions, period, dateOrder } = request;
  const lines = readLines(transactions, dateOrder);
  const [from, to] = (["from", "to"] as const).map((name) => readDay(request[name], name, dateOrder ?? lines.order));
  if (from !== undefined && to !== undefined && to < from)
    throw mustBe("to", showDate(to), `on or after from (${showDate(from)})`);
  const allDays = [...new Set(lines.days)].sort((a, b) => a - b);
  const days = allDays.filter((day) => day >= (from ?? day) && day <= (to ?? day));
  const span = (dates: number[]) => `from ${showDate(dates[0])} to ${showDate(dates[dates.length - 1])}`;
  if (days.length === 0)
    throw new InputError(`${transactions.name} runs ${span(allDays)}, but must have a line within from and to.`);

  const notes = [...lines.notes];
  const { periodOf, startOf } = CALENDARS[period];
  const [first, last] = periodsCovered(days, period, from, to, notes);
  const count = last - first + 1;
  if (count > MOST_PERIODS)
    throw new InputError(
      `${transactions.name} gives ${showNumber(count)} ${period}s, but the limit is ${showNumber(MOST_PERIODS)}. Narrow from and to.`,
    );
  const silent = days.findIndex((day, at) => days[at + 1] - day > LONG_SILENCE);
  if (silent >= 0)
    notes.push(`There is no line ${span(days.slice(silent, silent + 2))}: check those dates for a wrong year.`);

  const columnOf = (day: number) => (periodOf(day) > last ? -1 : periodOf(day) - first);
  const items = addUp(lines, new Map(days.map((day) => [day, columnOf(day)])), count);
  const netted = items.filter(({ sales }) => netReturns(sales)).length;
  if (netted > 0)
    notes.push(
      `For ${showNumber(netted)} ${netted > 1 ? "items" : "item"}, returns exceeded a period's sales, and came off earlier periods as far as those had any.`,
    );
  return { periods: Array.from({ length: count }, (_, at) => showDate(startOf(first + at))), items, notes };
}
