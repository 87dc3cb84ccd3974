import type { Format } from "../../functions/cells";
import { isFailure, type Value } from "./terms/term";
import { isCellError } from "../excel";
import type { Period } from "./time";

/** What a number stands for, which decides its unit, its conversion and how it is shown. */
export interface Measure {
  readonly format: Format;
  /** The unit apart from time, such as "units" or "per dispatch". Money is in the user's own currency, unnamed. */
  readonly unit?: string;
  /**
   * A rate is per time unit. A duration is a number of them, and a variance is one of their squares. A spread is the
   * standard deviation of what one time unit brings, which grows with the square root of time.
   */
  readonly time?: "rate" | "duration" | "variance" | "spread";
  /** It is shown without decimals, however small. */
  readonly isWhole?: boolean;
}

export const UNITS: Measure = { format: "quantity", unit: "units" };
export const WHOLE_UNITS: Measure = { ...UNITS, isWhole: true };
export const UNITS_PER_PERIOD: Measure = { ...UNITS, time: "rate" };
export const MONEY: Measure = { format: "money" };
export const MONEY_PER_PERIOD: Measure = { format: "money", time: "rate" };
export const MONEY_PER_UNIT: Measure = { format: "money", unit: "per unit" };
export const MONEY_PER_UNIT_PER_PERIOD: Measure = { ...MONEY_PER_UNIT, time: "rate" };
export const DURATION: Measure = { format: "time", time: "duration" };
export const COUNT: Measure = { format: "count" };
export const SHARE: Measure = { format: "share" };
export const NUMBER: Measure = { format: "number" };
export const TEXT: Measure = { format: "text" };

export const moneyPer = (what: string): Measure => ({ format: "money", unit: `per ${what}` });

/** What a function's field is taken to be, unless a wizard says otherwise. */
export const FIELD_MEASURES: Record<Format, Measure> = {
  money: MONEY_PER_PERIOD,
  quantity: UNITS,
  count: COUNT,
  time: DURATION,
  share: SHARE,
  number: NUMBER,
  text: TEXT,
};

/** "units per week", "per unit per year", "days". */
export function unitOf({ unit, time }: Measure, period: Period): string {
  const inTime = { rate: `per ${period}`, duration: `${period}s`, variance: `× ${period}s²`, spread: `per ${period}` };
  return [unit, time && inTime[time]].filter(Boolean).join(" ");
}

/** "Demand (units per week)". */
export function withUnit(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label;
}

/** No digit that a planner would not read: 7 units and not 6.8, 3.9 weeks and not 3.88, but 35.64 of money. */
export function decimalsFor(value: number, { format, time, isWhole }: Measure): number {
  if (isWhole) return 0;
  const size = Math.abs(format === "share" ? 100 * value : value);
  const isRough = format === "quantity" || format === "time";
  const wholeFrom = format === "quantity" && !time ? 1 : isRough ? 10 : 100;
  if (size >= wholeFrom || Math.abs(size - Math.round(size)) < 1e-9) return 0;
  if (format === "share") return size < 0.1 || size > 99.99 ? 3 : size < 1 || size > 99.9 ? 2 : 1;
  return Math.min(8, Math.max(format === "money" ? 2 : 1, (isRough ? 1 : 2) - Math.floor(Math.log10(size))));
}

/** A value without its unit. An error shows as its message. */
export function showValue(value: Value, measure: Measure): string {
  if (isFailure(value)) return value.message;
  if (isCellError(value)) return value.basicValue;
  if (typeof value !== "number" || measure.format === "text") return String(value);
  const decimals = decimalsFor(value, measure);
  return (Math.abs(value) < (measure.isWhole ? 0.5 : 5e-9) ? 0 : value).toLocaleString("en-US", {
    style: measure.format === "share" ? "percent" : "decimal",
    minimumFractionDigits: measure.format === "money" ? Math.min(decimals, 2) : 0,
    maximumFractionDigits: decimals,
  });
}

/** "182 units", "1 day", "6,066 per year". */
export function sayValue(value: Value, measure: Measure, period: Period): string {
  const shown = showValue(value, measure);
  const unit = typeof value === "number" ? unitOf(measure, period) : "";
  return `${shown} ${shown === "1" ? unit.replace(/^(unit|day|week|month|year|period)s/, "$1") : unit}`.trim();
}

/** The size that decides a column's decimals. Small sums of money are noise, but a slow item's rate must not show as 0. */
function typicalOf(sizes: readonly number[], { format, time }: Measure): number | undefined {
  const sorted = sizes.toSorted((a, b) => a - b);
  const [least, median, upper] = [0, 0.5, 0.75].map((share) => sorted[Math.floor(share * sorted.length)]);
  if (format === "money") return upper;
  return time && median >= 1 ? Math.max(1, least) : median;
}

/** Excel's format code for a cell or column that holds such values, and will hold others when the inputs change. */
export function numberFormatFor(values: readonly Value[], measure: Measure): string {
  if (measure.format === "text") return "General";
  const numbers = values.filter((value) => typeof value === "number");
  const areWhole = numbers.every((value) => Math.abs(value - Math.round(value)) < 1e-9);
  if (measure.format === "count" && areWhole) return "#,##0";
  const stride = Math.ceil(numbers.length / 1000);
  const sizes = numbers.flatMap((value, at) => (at % stride === 0 && value !== 0 ? Math.abs(value) : []));
  const typical = typicalOf(sizes, measure) ?? (measure.format === "share" ? 0.5 : 1.5);
  // The nudge keeps a value that happens to be whole today from hiding its decimals tomorrow.
  const decimals = decimalsFor(typical * 1.000001, measure);
  if (measure.format === "share") return `0.${"0".repeat(Math.max(1, decimals))}%`;
  if (decimals === 0) return "#,##0";
  // A column of whole numbers is likely to stay so. General shows a fraction if one comes.
  return areWhole && numbers.length > 2 && measure.format !== "money" ? "General" : `#,##0.${"0".repeat(decimals)}`;
}

/** An empirical distribution, say, can run to thousands of characters. */
export function shorten(text: string): string {
  return text.length > 200 ? `${text.slice(0, 199)}…` : text;
}
