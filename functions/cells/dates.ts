import type { Value } from "./grid";

/** How to read a date such as 3/4/12. */
export type DateOrder = "day-first" | "month-first";

/** A column of dates, as Excel's serial numbers, so that a difference is in days. */
export interface DateColumn {
  /** Undefined for a cell that is no date, and for one whose day and month could be swapped while the order is open. */
  readonly serials: readonly (number | undefined)[];
  /** The order that the column shows, else the one given. */
  readonly order: DateOrder | undefined;
  /** The first date whose day and month could be swapped, if nothing settles the order: ask the user about it. */
  readonly ambiguous: string | undefined;
}

type Readings = Record<DateOrder, number | undefined>;

/** Each month's names in English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const MONTHS = [
  "january januar janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro",
].map((names) => names.split(" "));

/** The serials of 1950-01-01 and 2199-12-31. Any other number is a quantity or a code. */
const [FIRST_SERIAL, LAST_SERIAL] = [18_264, 109_574];
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;

function monthNamed(word: string): number {
  const months = MONTHS.flatMap((names, month) => (names.some((name) => name.startsWith(word)) ? [month + 1] : []));
  return word.length >= 3 && months.length === 1 ? months[0] : NaN;
}

const inRange = (serial: number): number | undefined =>
  serial >= FIRST_SERIAL && serial < LAST_SERIAL + 1 ? serial : undefined;

/** Two-digit years are read as Excel reads them: up to 29 in this century. */
function serialOf(yearText: string, month: number, day: number): number | undefined {
  const given = Number(yearText);
  const year = yearText.length === 4 ? given : yearText.length === 2 ? given + (given < 30 ? 2000 : 1900) : NaN;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? inRange(date.getTime() / DAY_MS + SERIAL_OF_1970) : undefined;
}

const either = (serial: number | undefined): Readings => ({ "day-first": serial, "month-first": serial });

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /;
const TIME = /(?:,? |t)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[+-]\d\d(?::?\d\d)?)?$/;

/** Times of day are dropped, so that a column gives the same days whether it holds dates or their text. */
function readings(value: Value): Readings {
  if (typeof value === "number") value = String(Math.floor(value));
  if (typeof value !== "string" || value.length > 60) return either(undefined);
  const text = value
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase()
    .replace(WEEKDAY, "")
    .replace(TIME, "")
    .replace(/(\d)(?:st|nd|rd|th)\b/, "$1")
    .replace(/ (?:of|de) /g, " ")
    .replace(/[年月日]/g, " ");
  if (/^\d{5,6}(?:[.,]\d+)?$/.test(text)) return either(inRange(parseInt(text)));

  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^(\d\d?)([a-z]{3})(\d{2}|\d{4})$/.exec(text);
  const parts = compact?.slice(1) ?? text.replace(/[. ]+$/, "").split(/[ ,./-]+/);
  if (parts.length !== 3 || !parts.every((part) => /^(\d{1,4}|[a-z]+)$/.test(part))) return either(undefined);
  const [first, second, third] = parts;
  const isWord = (part: string): boolean => /^[a-z]/.test(part);
  const middle = isWord(second) ? monthNamed(second) : Number(second);
  if (isWord(first)) return either(serialOf(third, monthNamed(first), Number(second)));
  if (first.length === 4) return either(serialOf(first, middle, Number(third)));
  if (isWord(second)) return either(serialOf(third, middle, Number(first)));
  return {
    "day-first": serialOf(third, middle, Number(first)),
    "month-first": serialOf(third, Number(first), middle),
  };
}

/** Reads a column of dates in any mix of spellings. Remarks among them are passed over, never guessed at. */
export function readDates(column: readonly Value[], given?: DateOrder): DateColumn {
  const found = column.map(readings);
  const only = (order: DateOrder, other: DateOrder): boolean =>
    found.some((date) => date[order] !== undefined && date[other] === undefined);
  const [dayFirst, monthFirst] = [only("day-first", "month-first"), only("month-first", "day-first")];
  const order = dayFirst === monthFirst ? given : dayFirst ? "day-first" : "month-first";

  let ambiguous: string | undefined;
  const serials = found.map(({ "day-first": one, "month-first": other }, row) => {
    if (one === undefined || other === undefined || one === other) return one ?? other;
    if (order) return order === "day-first" ? one : other;
    ambiguous ??= String(column[row]);
    return undefined;
  });
  return { serials, order, ambiguous };
}
