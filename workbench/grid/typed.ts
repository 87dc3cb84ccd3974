import type { CellValue } from "../xlsx/model";

export interface Typed {
  value: CellValue | null;
  formula?: string;
  /** The format that a cell with none takes on. */
  numberFormat?: string;
}

const ERROR = /^#(N\/A|VALUE!|REF!|DIV\/0!|NUM!|NAME\?|NULL!|SPILL!|CALC!)$/;
const NUMBER = /^([+-]?)(\$?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%?)$/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");
export const DAY_MS = 86_400_000;
export const SERIAL_OF_1970 = 25_569;

/** What an American Excel makes of text that is typed into a cell, or written to one by an add-in. */
export function readTyped(text: string): Typed {
  if (text === "") return { value: null };
  if (text.startsWith("'")) return { value: text.slice(1) };
  const trimmed = text.trim();
  const number = readNumber(trimmed) ?? readDate(trimmed);
  if (number) return number;
  if (/^[=+-]./s.test(text)) return { value: null, formula: text.startsWith("=") ? text : `=${text}` };
  if (/^(true|false)$/i.test(trimmed)) return { value: trimmed.toLowerCase() === "true" };
  return { value: ERROR.test(trimmed.toUpperCase()) ? { error: trimmed.toUpperCase() } : text };
}

function readNumber(text: string): Typed | undefined {
  const [, sign, dollar, digits, exponent = "", percent] = NUMBER.exec(text.replace(/^\((.+)\)$/, "-$1")) ?? [];
  const value = Number(sign + digits?.replaceAll(",", "") + exponent) / (percent ? 100 : 1);
  if (!Number.isFinite(value)) return undefined;
  const decimals = digits.includes(".") ? ".00" : "";
  if (percent) return { value, numberFormat: `0${decimals}%` };
  if (exponent) return { value, numberFormat: "0.00E+00" };
  return dollar || digits.includes(",") ? { value, numberFormat: `${dollar}#,##0${decimals}` } : { value };
}

function readDate(text: string): Typed | undefined {
  const iso = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)$/.exec(text);
  const american = /^(?<month>\d\d?)[-/](?<day>\d\d?)(?:[-/](?<year>\d\d|\d{4}))?$/.exec(text);
  const named = /^(?<day>\d\d?)[- ](?<month>[a-z]{3})(?:[- ](?<year>\d\d|\d{4}))?$/i.exec(text);
  const parts = (iso ?? american ?? named)?.groups;
  if (!parts) return undefined;

  const month = named ? monthNamed(parts.month) : Number(parts.month) - 1;
  const value = dateSerial(Number(parts.year ?? new Date().getFullYear()), month, Number(parts.day));
  const numberFormat = !parts.year ? "d-mmm" : named ? "d-mmm-yy" : "m/d/yyyy";
  return value === undefined ? undefined : { value, numberFormat };
}

/** From 0, by the start of its English name. -1 for any other word. */
export function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase()));
}

/** Excel's number for a day, if there is such a day. The month counts from 0, and the year may have two digits. */
export function dateSerial(writtenYear: number, month: number, day: number): number | undefined {
  const year = writtenYear < 30 ? 2000 + writtenYear : writtenYear < 100 ? 1900 + writtenYear : writtenYear;
  const date = new Date(Date.UTC(year, month, day));
  return date.getUTCMonth() !== month || year < 1900 ? undefined : date.getTime() / DAY_MS + SERIAL_OF_1970;
}
