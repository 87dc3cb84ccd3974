// Units of time, in headers and in cells such as "20 days", "3W" or "1W+2D".
import type { Value } from "./grid";
import { plainText } from "./names";
import { decimalMarkOf, parseNumber } from "./number-text";

export type TimeUnit = "day" | "week" | "month" | "year";
export type DurationUnit = TimeUnit | "minute" | "hour" | "working day";

/** Each unit's length in days, its words, and the letters that stand for it only beside a number. */
const UNITS: readonly { unit: DurationUnit; days: number; words: string; letters: string }[] = [
  {
    unit: "working day",
    days: 7 / 5,
    words:
      "(?:work(?:ing)?|business) ?days?|(?:arbeits|werk)tag(?:en?)?|jours? ouvres?|dias? (?:habil|laborabl)(?:es?)?",
    letters: "wd|bd|at",
  },
  {
    unit: "day",
    days: 1,
    words: "(?:cal(?:endar|\\.)? )?days?|daily|(?:kalender)?tag(?:en?)?|tages\\w+|jours?|dias?|diari[oa]",
    letters: "d|dy|t|tg|kt|j|jrs?",
  },
  {
    unit: "week",
    days: 7,
    words: "weeks?|weekly|wks?|woche\\w*|semaines?|hebdomadaire|semanas?|semanal",
    letters: "w|wo|s|sem",
  },
  {
    unit: "month",
    days: 365 / 12,
    words: "months?|monthly|mo|mths?|monat\\w*|mois|mensuel(?:le)?|mes(?:es)?|mensual",
    letters: "m|mos|mon",
  },
  {
    unit: "year",
    days: 365,
    words: "years?|yearly|annual|annum|yrs?|p\\.a|jahr\\w*|annees?|ans|par an|annuel(?:le)?|anos?|anual",
    letters: "y|a|an",
  },
  { unit: "hour", days: 1 / 24, words: "hours?|hourly|hrs?|stunden?|heures?|horas?", letters: "h|std" },
  { unit: "minute", days: 1 / 1440, words: "minutes?|minuten|minutos?", letters: "mins?" },
];
const PATTERNS = UNITS.map(({ unit, days, words, letters }) => ({
  unit,
  days,
  inHeader: new RegExp(`\\b(?:${words})\\b`),
  whole: new RegExp(`^(?:${words}|${letters})(?:\\.|\\([a-z]+\\))?$`),
}));
const daysIn = (unit: DurationUnit): number => UNITS.find((known) => known.unit === unit)!.days;

/** The unit that a cell of a unit column holds, such as "Days" or "WK". */
export function unitNamed(text: string): DurationUnit | undefined {
  const word = plainText(text);
  return PATTERNS.find(({ whole }) => whole.test(word))?.unit;
}

/** The unit of time that a header names, as in "Lead time (hours)" or "Weekly demand". */
export function durationUnitOf(header: string): DurationUnit | undefined {
  const words = plainText(header.replace(/([a-z])([A-Z])/g, "$1 $2").replace(/_/g, " "));
  const letter = /[([/] ?([dwhj])\b/.exec(words)?.[1];
  return PATTERNS.find(({ inHeader }) => inHeader.test(words))?.unit ?? (letter ? unitNamed(letter) : undefined);
}

/** The same for a header that is known to be a duration's, and so may have a unit as short as "(Wo.)" or "(min)". */
export function unitOfDurationHeader(header: string): DurationUnit | undefined {
  const bracketed = /[([](?:in |en )?([^)\]]+)/.exec(header)?.[1];
  return durationUnitOf(header) ?? (bracketed ? unitNamed(bracketed) : undefined);
}

/** The same, among the units in which a plan can be made. */
export function timeUnitOf(header: string): TimeUnit | undefined {
  const unit = durationUnitOf(header);
  return unit === "working day" ? "day" : unit === "hour" || unit === "minute" ? undefined : unit;
}

interface Term {
  readonly amount: string;
  readonly unit: DurationUnit;
}

const TERM = /(\d[\d.,]*|[.,]\d+) ?-?([^\d+,]+)[+, ]*/gy;

/** The parts of a duration, or undefined for any other text. Dynamics writes "<1W+2D>", and ISO 8601 "P3W". */
function termsOf(text: string): Term[] | undefined {
  if (text.length > 40 || !/^[<Pp+]?[\d.,].*\p{L}/u.test(text)) return undefined;
  const bare = text.replace(/^[<Pp+]|>$| (?:and|und|et|y)(?= )/g, "").replace(/\s+/g, " ");
  const terms: Term[] = [];
  let read = 0;
  for (const [whole, amount, word] of bare.matchAll(TERM)) {
    const unit = unitNamed(word.trim());
    if (!unit) return undefined;
    terms.push({ amount, unit });
    read += whole.length;
  }
  return read === bare.length ? terms : undefined;
}

export const isDuration = (cell: Value): boolean => typeof cell === "string" && termsOf(cell) !== undefined;

export interface Durations {
  /** The column, with each duration as a number of the smallest unit. Other cells are as they were. */
  readonly cells: readonly Value[];
  /** The units that the column names, smallest first. */
  readonly units: readonly DurationUnit[];
}

/** Reads the units in a column. `beside` holds a unit for each row, where a column of units goes with it. */
export function readDurations(column: readonly Value[], beside?: readonly Value[]): Durations {
  if (!beside && !column.some((cell) => typeof cell === "string")) return { cells: column, units: [] };
  const known = new Map<string, Term[] | undefined>();
  const termsAt = column.map((cell, row) => {
    if (typeof cell !== "string" && typeof cell !== "number") return undefined;
    const unit = beside?.[row];
    const text = typeof unit === "string" && !isDuration(cell) ? `${cell} ${unit}` : cell;
    if (typeof text !== "string" || !/^[<Pp+]?[\d.,]/.test(text)) return undefined;
    if (!known.has(text)) known.set(text, termsOf(text));
    return known.get(text);
  });
  const terms = [...known.values()].flatMap((found) => found ?? []);
  // "0D" is the same in any unit.
  const telling = terms.filter(({ amount }) => /[1-9]/.test(amount));
  const units = [...new Set(telling.map(({ unit }) => unit))].sort((a, b) => daysIn(a) - daysIn(b));
  if (terms.length === 0) return { cells: column, units };

  const mark = decimalMarkOf([...column, ...terms.map(({ amount }) => amount)]);
  const cells = column.map((cell, row) => {
    const parts = termsAt[row];
    if (!parts) return cell;
    let total = 0;
    for (const { amount, unit } of parts) {
      const size = parseNumber(amount, parts.length === 1 && typeof cell === "number" ? "." : mark);
      // The column's reader has the words for an ambiguous number.
      if (typeof size !== "number") return size === "ambiguous" ? amount : cell;
      total += size * (daysIn(unit) / daysIn(units[0] ?? unit));
    }
    return Number(total.toPrecision(15));
  });
  return { cells, units };
}
