/** The spellings of one date. Which of its readings holds is for its column to settle, in dates.ts. */
import type { Value } from "./grid";
import { plainText } from "./names";

/** How to read a date such as 03/04/12. */
export type DateOrder = "day-first" | "month-first" | "year-first";

/** A cell's serial number in Excel under each order, or undefined where that gives no date. */
export interface DateReadings extends Readonly<Record<DateOrder, number | undefined>> {
  /** `serial` is a date of Excel's own, `plain` has one reading, `digits` is like 240115, `parts` like 15/01/24. */
  readonly form: "serial" | "plain" | "digits" | "parts";
}

/** Each month's names in English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const MONTHS = [
  "january januar janner janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz maerz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro",
];

/** The days of the week in the same languages, from Monday. */
const WEEKDAYS = [
  "monday montag lundi lunes lunedi segunda maandag",
  "tuesday dienstag mardi martes martedi terca dinsdag",
  "wednesday weds mittwoch mercredi miercoles mercoledi quarta woensdag",
  "thursday donnerstag jeudi jueves giovedi quinta donderdag",
  "friday freitag vendredi viernes venerdi sexta vrijdag",
  "saturday samstag sonnabend samedi sabado sabato zaterdag",
  "sunday sonntag dimanche domingo domenica zondag",
];

/** Numbers from 1 by name and by abbreviation. One that two names share, such as "jui", gives NaN. */
function byAbbreviation(lists: readonly string[], shortest: number): Map<string, number> {
  const numbers = new Map<string, number>();
  lists.forEach((names, at) => {
    for (const name of names.split(" "))
      for (let length = shortest; length <= name.length; length++) {
        const word = name.slice(0, length);
        numbers.set(word, (numbers.get(word) ?? at + 1) === at + 1 ? at + 1 : NaN);
      }
  });
  return numbers;
}
const MONTH_NUMBERS = byAbbreviation(MONTHS, 3);
const WEEKDAY_NUMBERS = byAbbreviation(WEEKDAYS, 2);

/** From 1 for January, or NaN. The word is in lower case, without accents. */
export const monthNamed = (word: string): number => MONTH_NUMBERS.get(word) ?? NaN;
/** From 1 for Monday, or NaN. */
export const weekdayNamed = (word: string): number => WEEKDAY_NUMBERS.get(word) ?? NaN;

/** The serials of 1950-01-01 and 2199-12-31. Any other number is a quantity or a code. */
const [FIRST_SERIAL, LAST_SERIAL] = [18_264, 109_574];
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;

/** A month or day beyond its range runs on into the next. */
export const serialOf = (year: number, month: number, day: number): number =>
  Date.UTC(year, month - 1, day) / DAY_MS + SERIAL_OF_1970;

const dateOf = (serial: number): Date => new Date((serial - SERIAL_OF_1970) * DAY_MS);

export function partsOf(serial: number): { year: number; month: number; day: number } {
  const date = dateOf(serial);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** From 0 for Monday. */
export const weekdayOf = (serial: number): number => (serial + 5) % 7;

/** As 2024-01-15. */
export const showDate = (serial: number): string => dateOf(serial).toISOString().slice(0, 10);

/** Two-digit years are read as Excel reads them: up to 29 in this century. */
export function yearOf(digits: string): number {
  const given = Number(digits);
  return digits.length === 4 ? given : digits.length === 2 ? given + (given < 30 ? 2000 : 1900) : NaN;
}

/** Undefined for a day that does not exist. Years such as 1900 and 9999 do, so that placeholders can be told. */
function existing(yearText: string, month: number, day: number): number | undefined {
  const year = yearOf(yearText);
  if (!(year >= 1000 && month >= 1 && month <= 12 && day >= 1)) return undefined;
  const serial = serialOf(year, month, day);
  return day <= 28 || serial < serialOf(year, month + 1, 1) ? serial : undefined;
}

export const isInRange = (serial: number): boolean => serial >= FIRST_SERIAL && serial <= LAST_SERIAL;

const sole = (serial: number | undefined, form: "serial" | "plain" = "plain"): DateReadings | undefined =>
  serial === undefined ? undefined : { form, "day-first": serial, "month-first": serial, "year-first": serial };

function inEachOrder(first: string, second: string, third: string, form: "digits" | "parts"): DateReadings | undefined {
  const isShort = first.length === 2 && third.length === 2;
  const middle = /^\d/.test(second) ? Number(second) : monthNamed(second);
  const dayFirst = existing(third, middle, Number(first));
  const monthFirst = /^\d/.test(second) ? existing(third, Number(first), middle) : dayFirst;
  const yearFirst = isShort && second.length > 1 ? existing(first, middle, Number(third)) : undefined;
  if ((dayFirst ?? monthFirst ?? yearFirst) === undefined) return undefined;
  return { form, "day-first": dayFirst, "month-first": monthFirst, "year-first": yearFirst };
}

/** A date without separators: a serial, 240115, 15012024, 20240115, or 1240115 with a digit for the century. */
function fromDigits(digits: string): DateReadings | undefined {
  const split = (text: string) => inEachOrder(text.slice(0, 2), text.slice(2, 4), text.slice(4), "digits");
  const yearFirst = (text: string) =>
    sole(existing(text.slice(0, 4), Number(text.slice(4, 6)), Number(text.slice(6, 8))));
  const isLikely = (date?: DateReadings) => date && isInRange(date["day-first"] ?? date["month-first"] ?? 0);
  if (digits.length === 5) return isInRange(Number(digits)) ? sole(Number(digits), "serial") : undefined;
  if (digits.length === 6) return split(digits);
  if (digits.length === 7) return [split(`0${digits}`), yearFirst(String(19_000_000 + Number(digits)))].find(isLikely);
  if (digits.length === 8) return [yearFirst(digits), split(digits)].find(isLikely);
  return digits.length === 12 || digits.length === 14 ? [yearFirst(digits)].find(isLikely) : undefined;
}

const CLOCK = "\\d\\d?(?::\\d\\d(?::\\d\\d(?:[.,:]\\d+)?)?|h\\d\\d)|\\d\\d\\.\\d\\d\\.\\d\\d\\.\\d+";
const ZONE_NAME =
  "z|utc?|gmt|ms[kd]|me[s]?z|[a-z]{1,4}t|[a-z]+/[a-z_/]+|(?:[a-z]+ ){1,3}time|[a-z ]+zeit|heure [a-z'’ ]+";
const ZONE = `(?: ?(?:${ZONE_NAME}))?(?: ?[+-]\\d\\d?(?::?\\d\\d)?)?(?: ?(?:${ZONE_NAME}|\\([a-z ]+\\)|\\[[a-z_/]+\\]))?`;
const AFTER_CLOCK = `(?: ?(?:[ap]\\.? ?m\\.?|uhr|hrs?|h))?${ZONE}`;
const TIME = new RegExp(
  `(?:(?:,| at| um| om| as?| a las| alle ore| -)? |t|[-_](?=\\d\\d\\.))(?:${CLOCK})${AFTER_CLOCK}(?=$| \\d{4}$)`,
);
/** Times that look like part of a date, and a zone without a time, are known only by a whole date before them. */
const TIME_AFTER_DATE = new RegExp(
  `^(\\d{8}|\\d{1,4}([./-])\\w+\\2\\d{2,4})(?:[ t-](?:\\d\\d?\\.\\d\\d(?:\\.\\d\\d)?|\\d{4}|\\d{6}|\\d\\d?(?= ?[ap]m)))?${AFTER_CLOCK}$`,
);

function fromText(given: string): DateReadings | undefined {
  const text = plainText(given)
    .replace(/^'/, "")
    .replace(TIME, "")
    .replace(TIME_AFTER_DATE, "$1")
    .replace(/(\d)(?:st|nd|rd|th|er|o)\b/, "$1")
    .replace(/-feira|\b(?:of|del?|den|le|the)\b|\(.\)$|[年月日()']/g, " ")
    .trim();
  const digits = /^(\d+)(?:[.,]\d+)?$/.exec(text)?.[1];
  if (digits) return fromDigits(digits);

  const compact = /^(\d\d?)([a-z]{3})(\d{2}|\d{4})$/.exec(text);
  const parts = compact?.slice(1) ?? text.replace(/[. ]+$/, "").split(/[ ,./\u2010-\u2013-]+/);
  if (parts.length === 4 && WEEKDAY_NUMBERS.has(parts[0])) parts.shift();
  if (parts.length === 4 && WEEKDAY_NUMBERS.has(parts[3])) parts.pop();
  if (parts.length !== 3 || !parts.every((part) => /^(\d{1,4}|[a-z]+)$/.test(part))) return undefined;
  const [first, second, third] = parts;
  if (/^[a-z]/.test(first)) return sole(existing(third, monthNamed(first), Number(second)));
  if (first.length === 4) return sole(existing(first, Number(second) || monthNamed(second), Number(third)));
  const readings = inEachOrder(first, second, third, "parts");
  // 7-Aug-12 is how Excel shows a date, so only `dateOrder` puts its year first.
  return readings && /^[a-z]/.test(second) ? { ...readings, form: "plain" } : readings;
}

const LONGEST = 80;

/** Undefined for a cell that is no date. Times of day and their zones are dropped: the date is the one written. */
export function dateReadings(value: Value): DateReadings | undefined {
  if (typeof value === "number") return value > 0 && value < 1e14 ? fromDigits(String(Math.floor(value))) : undefined;
  return typeof value === "string" && value.length <= LONGEST && /[\d０-９]/.test(value) ? fromText(value) : undefined;
}
