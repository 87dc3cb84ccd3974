/** Puts periods that are labelled in one scheme in order of time, and finds their unit, gaps and repeats. */
import { partsOf, serialOf, weekdayOf } from "../date-text";
import type { PeriodUnit } from "./history";
import { ANY_YEAR, type Label, type Scheme } from "./period-label";

export interface Timeline {
  /** For each label, the number of periods since the oldest. */
  readonly steps: readonly number[];
  /** How many periods are missing or repeated. */
  readonly flaws: number;
  readonly unit?: PeriodUnit;
  readonly season?: number;
  /** Each label's date, if they have dates. */
  readonly dates?: readonly number[];
  /** The date that lies a number of periods after another. */
  readonly after?: (date: number, periods: number) => number;
}

const SEASONS: Partial<Record<PeriodUnit, number>> = { week: 52, month: 12, quarter: 4, day: 7 };
const CYCLES: Partial<Record<Scheme, number>> = { week: 52, month: 12, quarter: 4 };

/** Periods longer than a day, longest first, with the days by which a header may be off: months differ in length. */
const SPACINGS: { days: number; slack: number; unit?: PeriodUnit; season?: number; months?: number }[] = [
  { days: 365.25, slack: 7, unit: "year", months: 12 },
  { days: 91.31, slack: 7, unit: "quarter", months: 3 },
  { days: 28, slack: 0, season: 13 },
  { days: 30.44, slack: 5, unit: "month", months: 1 },
  { days: 14, slack: 0, season: 26 },
  { days: 15.22, slack: 2.3, season: 24 },
  { days: 7, slack: 1, unit: "week" },
];
/** The share of the intervals between dates that must be whole periods. */
const REGULAR = 0.8;

const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b));
const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));

function counted(indexes: readonly number[]): Pick<Timeline, "steps" | "flaws"> {
  const first = least(indexes);
  const distinct = new Set(indexes).size;
  const missing = greatest(indexes) - first + 1 - distinct;
  return { steps: indexes.map((index) => index - first), flaws: missing + indexes.length - distinct };
}

const fewestFlaws = <T extends { flaws: number }>(options: T[]): T =>
  options.reduce((best, option) => (option.flaws < best.flaws ? option : best));

function monthsAfter(date: number, months: number): number {
  const { year, month, day } = partsOf(date);
  const monthEnd = serialOf(year, month + months + 1, 0);
  return partsOf(date + 1).day === 1 ? monthEnd : Math.min(serialOf(year, month + months, day), monthEnd);
}

/** Days, leaving out the weekdays that never occur in more than a week: the business is closed on those. */
function byDay(dates: readonly number[], sorted: readonly number[]): Timeline {
  const seen = new Set(sorted.map(weekdayOf));
  const isWeekly = seen.size >= 4 && sorted.length > seen.size;
  const open = [0, 1, 2, 3, 4, 5, 6].filter((weekday) => !isWeekly || seen.has(weekday));
  const indexOf = (date: number) => ((date - weekdayOf(date) - 2) / 7) * open.length + open.indexOf(weekdayOf(date));
  const dateAt = (index: number) => 2 + 7 * Math.floor(index / open.length) + open[index % open.length];
  const after = (date: number, periods: number) => dateAt(indexOf(date) + periods);
  return { ...counted(dates.map(indexOf)), unit: "day", season: open.length, dates, after };
}

function byDate(dates: readonly number[]): Timeline {
  const sorted = [...new Set(dates)].sort((a, b) => a - b);
  if (sorted.length === 1) return { ...counted(dates), dates };
  const intervals = sorted.slice(1).map((date, at) => date - sorted[at]);
  const spacing = SPACINGS.find(({ days, slack }) => {
    const whole = intervals.filter(
      (interval) => Math.abs(interval - Math.max(1, Math.round(interval / days)) * days) <= slack,
    );
    return whole.length >= REGULAR * intervals.length && whole.some((interval) => interval <= days + slack);
  });
  // February alone is 28 days long, but is no period of four weeks.
  const isMonthly = spacing?.days === 28 && intervals.some((interval) => interval > 28 && interval <= 35);
  const chosen = isMonthly || (spacing?.days === 28 && intervals.length === 1) ? SPACINGS[3] : spacing;
  if (!chosen) return byDay(dates, sorted);
  const { days, unit, months, season = unit && SEASONS[unit] } = chosen;
  let index = 0;
  const indexes = new Map(
    sorted.map((date, at) => [date, at && (index += Math.max(1, Math.round(intervals[at - 1] / days)))]),
  );
  const after = (date: number, periods: number) =>
    months ? monthsAfter(date, months * periods) : date + Math.round(days * periods);
  return { ...counted(dates.map((date) => indexes.get(date) ?? 0)), unit, season, dates, after };
}

/** The ways to count on through numbers that start again, such as W51, W52, W1: from the left, or from the right. */
function unwrapped(values: readonly number[], lengthOfCycle: (last: number) => number): number[][] {
  const forwards = (numbers: readonly number[]) => {
    let offset = 0;
    return numbers.map(
      (value, at) => value + (offset += at > 0 && value < numbers[at - 1] ? lengthOfCycle(numbers[at - 1]) : 0),
    );
  };
  return [forwards(values), forwards([...values].reverse()).reverse(), [...values]];
}

function byDayOfYear(values: readonly number[]): Timeline {
  const leapDay = serialOf(ANY_YEAR, 2, 29);
  const inCommonYear = values.map((value) => (value > leapDay ? value - 1 : value));
  const options = [...unwrapped(inCommonYear, () => 365), ...unwrapped(values, () => 366)].map(byDate);
  // Days that rise by one are not years apart, newest first.
  const { steps, flaws, unit, season } = fewestFlaws(options.filter(({ unit }) => unit !== "year"));
  return { steps, flaws, unit, season };
}

/** The Monday of ISO week 1, which holds the 4th of January. */
const firstMonday = (year: number): number => serialOf(year, 1, 4) - weekdayOf(serialOf(year, 1, 4));

function byYearAndNumber(scheme: Scheme, labels: readonly Label[]): Omit<Timeline, "unit" | "season"> {
  const years = labels.map(({ year = 0 }) => year);
  const cycle = CYCLES[scheme] ?? greatest(labels.map(({ value }) => value));
  const lengths = new Map<number, number>();
  labels.forEach(({ value }, at) => lengths.set(years[at], Math.max(lengths.get(years[at]) ?? cycle, value)));
  const offsets = new Map<number, number>();
  for (
    let year = least(years), last = greatest(years), offset = 0;
    year <= last;
    offset += lengths.get(year++) ?? cycle
  )
    offsets.set(year, offset);
  const steps = counted(labels.map(({ value }, at) => (offsets.get(years[at]) ?? 0) + value));
  if (!CYCLES[scheme]) return steps;
  const months = 12 / cycle;
  const after = (date: number, periods: number) =>
    scheme === "week" ? date + 7 * periods : monthsAfter(date, months * periods);
  const dates = labels.map(({ value }, at) =>
    after(scheme === "week" ? firstMonday(years[at]) : serialOf(years[at], 1, 1), value - 1),
  );
  return { ...steps, dates, after };
}

/** The labels must share their scheme. */
export function timelineOf(labels: readonly Label[]): Timeline {
  const { scheme } = labels[0];
  const values = labels.map(({ value }) => value);
  if (scheme === "day-first" || scheme === "month-first" || scheme === "year-first") return byDate(values);
  if (scheme === "day-month" || scheme === "month-day") return byDayOfYear(values);
  const [lowest, highest] = [least(values), greatest(values)];
  const unit = scheme === "number" ? undefined : scheme === "weekday" ? "day" : scheme;
  const season = scheme === "weekday" ? new Set(values).size : unit && SEASONS[unit];
  if (scheme !== "year" && labels.every(({ year }) => year !== undefined))
    return { ...byYearAndNumber(scheme, labels), unit, season };
  // Weeks that never pass 5 are counted within months.
  const cycle = scheme === "week" && highest <= 5 && values.length > highest + 1 ? 0 : (CYCLES[scheme] ?? 0);
  const options =
    scheme === "year" || lowest < 0
      ? [values]
      : unwrapped(values, (last) => Math.max(cycle, last) + Number(lowest === 0));
  return { ...fewestFlaws(options.map(counted)), unit, season };
}
