/** Reads columns of dates. A column settles what its cells leave open, and says so where it could be wrong. */
import { InputError, showNumber } from "../../src/shared/input-error";
import { dateReadings, isInRange, partsOf, serialOf, showDate, type DateOrder, type DateReadings } from "./date-text";
import { showValue, type Value } from "./grid";
import { choice } from "./readers";

export type { DateOrder } from "./date-text";

const ORDERS = ["day-first", "month-first", "year-first"] as const;

export const dateOrder = choice<DateOrder>(ORDERS, { dmy: "day-first", mdy: "month-first", ymd: "year-first" });

/** A column of dates, as Excel's serial numbers, so that a difference is in days. */
export interface DateColumn {
  /** Undefined for a cell that is no date, a placeholder, or a date that could be read two ways. */
  readonly serials: readonly (number | undefined)[];
  /** The order that the column shows, else the one given. */
  readonly order: DateOrder | undefined;
  /** The first date that could be read two ways, if nothing settles the order: ask the user about it. */
  readonly ambiguous: string | undefined;
  /** The rows whose date only stands for "unknown" or "open", such as 2099-12-31. */
  readonly placeholders: ReadonlySet<number>;
  readonly notes: readonly string[];
}

/** A column's distinct dates, each with the first cell that spells it, and the one in each row. */
interface Spellings {
  readonly dates: { readonly cell: Value; readonly readings: DateReadings }[];
  readonly rows: Int32Array;
}
type Dates = Spellings["dates"];

/** The first or last day of a year is a placeholder if it is this many days from every other date. */
const REMOTE = 3 * 365;
/** Of two orders, one is ruled out if its dates span this many times as long as the other's, and a year more. */
const WIDER = 2;
/** Three in five dates show their order. A lone one among this many that do not may be a slip. */
const MANY_OPEN = 8;
/** A column overrules `dateOrder` if several dates, and at least this share of them, contradict it and none agrees. */
const CONTRADICTING = 0.25;
/** Excel converts two in five dates when it has the order wrong. Far more, and the column has another cause. */
const MOST_CONVERTED = 0.8;

const SIMPLE_TIME = /,?[ T]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: [AP]M|Z)?$/;

/** A long column repeats few days, so each is parsed once. */
function spellingsOf(column: readonly Value[]): Spellings {
  const dates: Dates = [];
  const known = new Map<string | number, number>();
  const rows = new Int32Array(column.length).fill(-1);
  column.forEach((cell, row) => {
    if (typeof cell !== "string" && typeof cell !== "number") return;
    const key = typeof cell === "number" ? Math.floor(cell) : cell.replace(SIMPLE_TIME, "");
    let at = known.get(key);
    if (at === undefined) {
      const readings = dateReadings(cell) ?? (/^\d{5}$/.test(`${key}`) ? dateReadings(`0${key}`) : undefined);
      known.set(key, (at = readings ? dates.push({ cell, readings }) - 1 : -1));
    }
    rows[row] = at;
  });
  // Stored as numbers, six-digit dates lose a leading zero, and 050124 then looks like a serial.
  const lengthOf = ({ cell }: Dates[number]) => String(cell).length;
  const sixes = dates.filter((date) => date.readings.form === "digits" && lengthOf(date) === 6).length;
  const fives = dates.filter((date) => lengthOf(date) === 5);
  const padded = new Map(fives.map((date) => [date, dateReadings(`0${date.cell}`)]));
  const isPadded = sixes > 0 && [...padded.values()].every(Boolean);
  const kept = dates.map((date) => {
    if (isPadded) return { cell: date.cell, readings: padded.get(date) ?? date.readings };
    return padded.has(date) && date.readings.form === "digits" ? { cell: date.cell, readings: NO_DATE } : date;
  });
  return { dates: kept, rows };
}

const NO_DATE: DateReadings = {
  form: "plain",
  "day-first": undefined,
  "month-first": undefined,
  "year-first": undefined,
};

const isOpen = ({ readings }: Dates[number]): boolean => readings.form === "parts" || readings.form === "digits";
const isYearEnd = (serial: number): boolean => /-(01-01|12-31)$/.test(showDate(serial));

/** Infinite if some date cannot be read in this order. Placeholders such as 99-12-31 do not count. */
function spanOf(dates: Dates, order: DateOrder): number {
  let [first, last] = [Infinity, -Infinity];
  for (const { readings } of dates) {
    if (ORDERS.some((any) => readings[any] !== undefined && isYearEnd(readings[any]))) continue;
    const serial = readings[order];
    if (serial === undefined) return Infinity;
    [first, last] = [Math.min(first, serial), Math.max(last, serial)];
  }
  return Math.max(0, last - first);
}

/** Whether short dates have their year first. Read the other way, their days would become years, and spread widely. */
function hasYearFirst(dates: Dates): boolean | "perhaps" {
  const short = dates.filter(isOpen);
  if (short.length === 0 || short.some(({ readings }) => readings["year-first"] === undefined)) return false;
  const yearFirst = spanOf(short, "year-first");
  const yearLast = Math.min(spanOf(short, "day-first"), spanOf(short, "month-first"));
  if (yearLast > WIDER * yearFirst + 365) return true;
  // With slashes or points, a year is first too seldom to raise a doubt.
  return yearFirst < yearLast + 365 && short.every(({ cell }) => !/[./]/.test(String(cell))) && "perhaps";
}

const opposite = (order: DateOrder): DateOrder => (order === "day-first" ? "month-first" : "day-first");
const shownBy = (dates: Dates, order: DateOrder): Dates =>
  dates.filter(({ readings }) => readings[order] !== undefined && readings[opposite(order)] === undefined);
const show = ({ cell }: Dates[number]): string => showValue(String(cell));

/** Whether the day or the month comes first in one column. */
function settleOrder(dates: Dates, given: DateOrder | undefined, notes: string[]): DateOrder | undefined {
  const open = dates.filter(isOpen);
  if (given) {
    const against = shownBy(open, opposite(given));
    if (against.length === 0) return given;
    const overrules =
      against.length > 1 && against.length >= CONTRADICTING * open.length && shownBy(open, given).length === 0;
    const what = overrules ? "the whole column was" : against.length > 1 ? "such dates were" : "that date was";
    notes.push(`dateOrder is "${given}", but ${show(against[0])} cannot be, so ${what} read ${opposite(given)}.`);
    return overrules ? opposite(given) : given;
  }
  const [dayFirst, monthFirst] = [shownBy(open, "day-first"), shownBy(open, "month-first")];
  if (dayFirst.length > 0 === monthFirst.length > 0) return undefined;
  const [order, [witness, second]] =
    dayFirst.length > 0 ? (["day-first", dayFirst] as const) : (["month-first", monthFirst] as const);
  if (!second && open.length > MANY_OPEN)
    notes.push(`Only ${show(witness)} shows that the dates are ${order}: check it, or give dateOrder.`);
  return order;
}

/**
 * An Excel that expects the other order converts each date that it can, with day and month swapped, and leaves the
 * rest as text. The sign is that no converted date has a day above 12, and every date in text has.
 */
function halfConverted(dates: Dates): "likely" | "possible" | undefined {
  const texts = dates.filter(({ readings }) => readings.form === "parts");
  const shown = Math.max(shownBy(texts, "day-first").length, shownBy(texts, "month-first").length);
  if (texts.length === 0 || shown < texts.length) return undefined;
  const converted = dates.flatMap(({ readings }) =>
    readings.form === "serial" ? partsOf(readings["day-first"] ?? 0) : [],
  );
  if (converted.some(({ day }) => day > 12) || converted.every(({ day, month }) => day === month)) return undefined;
  const isLikely = converted.length > 1 && converted.length <= MOST_CONVERTED * (converted.length + shown);
  return isLikely && converted.length + shown > 4 ? "likely" : "possible";
}

function swapped(serial: number): number {
  const { year, month, day } = partsOf(serial);
  return serialOf(year, day, month);
}

function placeholderTest(serials: readonly (number | undefined)[]): (serial: number) => boolean {
  const isImpossible = (serial: number) =>
    !isInRange(serial) || serial >= serialOf(2099, 1, 1) || Math.abs(serial - serialOf(1970, 1, 1)) <= 1;
  const real = serials.filter(
    (serial): serial is number => serial !== undefined && !isImpossible(serial) && !isYearEnd(serial),
  );
  return (serial) =>
    isImpossible(serial) ||
    (real.length > 0 && isYearEnd(serial) && real.every((other) => Math.abs(other - serial) > REMOTE));
}

/**
 * Reads columns from one export, in any mix of spellings. Remarks among them are passed over, never guessed at.
 * With `maySwap` false, dates that Excel may have swapped are taken as they stand.
 */
export function readDateColumns(
  columns: readonly (readonly Value[])[],
  given?: DateOrder,
  maySwap = true,
): DateColumn[] {
  const spellings = columns.map(spellingsOf);
  const all = spellings.flatMap(({ dates }) => dates);
  const yearFirst = given ? given === "year-first" : hasYearFirst(all);
  const suspicion = halfConverted(all);
  const swaps = maySwap && suspicion === "likely";

  const read = spellings.map(({ dates }) => {
    const notes: string[] = [];
    const isYearFirst =
      yearFirst === true &&
      dates.some(({ readings }) => (given || readings.form !== "plain") && readings["year-first"]);
    const order = isYearFirst ? "year-first" : settleOrder(dates, given === "year-first" ? undefined : given, notes);
    let ambiguous: string | undefined;
    const serials = dates.map(({ cell, readings }) => {
      const { form, "day-first": one, "month-first": other } = readings;
      if (form === "serial" && swaps) return swapped(one ?? 0);
      if (order === "year-first" && readings[order] !== undefined) return readings[order];
      const isDoubtful = yearFirst === "perhaps" && form === "digits";
      if (!isDoubtful && (one === undefined || other === undefined || one === other)) return one ?? other;
      if (!isDoubtful && order && order !== "year-first") return readings[order];
      ambiguous ??= String(cell);
      return undefined;
    });
    const example = dates.findIndex(isOpen);
    const serial = serials[example];
    if (!given && yearFirst && serial !== undefined)
      notes.push(
        `${show(dates[example])} was read as ${showDate(serial)}, with the year ${yearFirst === true ? "first" : "last"}. If that is wrong, give dateOrder.`,
      );
    return { serials, order, ambiguous, notes };
  });

  const isPlaceholder = placeholderTest(read.flatMap(({ serials }) => serials));
  const swapNote = suspicion && noteOnSwap(all, swaps);
  return read.map(({ serials, order, ambiguous, notes }, at) => {
    const placeholders = new Set<number>();
    const isStandIn = serials.map((serial) => serial !== undefined && isPlaceholder(serial));
    const byRow = Array.from(spellings[at].rows, (date, row) => {
      if (date < 0 || !isStandIn[date]) return date < 0 ? undefined : serials[date];
      placeholders.add(row);
      return undefined;
    });
    return {
      serials: byRow,
      order,
      ambiguous,
      placeholders,
      notes: swapNote && at === 0 ? [swapNote, ...notes] : notes,
    };
  });
}

function noteOnSwap(dates: Dates, swaps: boolean): string {
  const converted = dates.flatMap(({ readings }) => (readings.form === "serial" ? (readings["day-first"] ?? []) : []));
  const moved = converted.filter((serial) => swapped(serial) !== serial);
  const [from, to] = [moved[0], swapped(moved[0])].map(showDate);
  return swaps
    ? `Excel seems to have converted some of the dates with day and month swapped, so ${showNumber(moved.length)} ` +
        `${moved.length > 1 ? "were" : "was"} swapped back: ${from} is read as ${to}.`
    : `Some dates are text and some are Excel's own, which may have day and month swapped: check whether ${from} should be ${to}.`;
}

export const readDates = (column: readonly Value[], given?: DateOrder): DateColumn =>
  readDateColumns([column], given)[0];

/** The error for a date that could be read two ways. */
export function ambiguousDate(text: string): InputError {
  const orders = /^\d{5,6}$/.test(text) ? '"day-first", "month-first" or "year-first"' : '"day-first" or "month-first"';
  return new InputError(`dateOrder is left out, but must be ${orders}: ${showValue(text)} could be either.`);
}
