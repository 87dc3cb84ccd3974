/** The ways in which one header can name a period. Its neighbours settle which holds, in axis.ts. */
import { dateReadings, isInRange, monthNamed, serialOf, weekdayNamed, yearOf } from "../date-text";
import type { Value } from "../grid";
import { plainText } from "../names";
import { parseNumber } from "../number-text";
import type { PeriodUnit } from "./history";
import { hasTotalWord, periodUnitNamed } from "./words";

/** Dates in each order, days of a year that is not given, numbered units, and periods that are only numbered. */
export const SCHEMES = [
  ...["month", "day-first", "month-first", "year-first", "day-month", "month-day"],
  ...["quarter", "week", "day", "weekday", "year", "number"],
] as const;
export type Scheme = (typeof SCHEMES)[number];

export interface Label {
  readonly scheme: Scheme;
  /** A date's serial, or the period's number. */
  readonly value: number;
  readonly year?: number;
  /** The header's other words, such as "sales". Periods of one history share them. */
  readonly measure: string;
  /** `word`: it says that it is a period. `letter`: like M1, it could be a code. `number`: it could be a quantity. */
  readonly shownBy: "word" | "letter" | "number";
}

/** A leap year, in which days without a year are placed. */
export const ANY_YEAR = 2000;

export const isYear = (value: number): boolean => Number.isInteger(value) && value >= 1980 && value <= 2098;

const LONGEST = 60;
const FILLER = /^(?:of|de|del|the|no|nr|st|nd|rd|th|er)$/;

/** A period's number in a year, when nothing says whether it is a month or a week. */
export function inYear(value: number, year: number, label: Omit<Label, "scheme" | "value">): Label[] {
  const schemes = (["month", "week", "number"] as const).filter((scheme) =>
    scheme === "month" ? value >= 1 && value <= 12 : value <= 53,
  );
  return schemes.map((scheme) => ({ ...label, scheme, value, year }));
}

function asDates(cell: Value, measure: string): Label[] {
  const readings = dateReadings(cell);
  if (!readings) return [];
  const shownBy = readings.form === "serial" || /^\d+$/.test(String(cell)) ? "number" : "word";
  return (["day-first", "month-first", "year-first"] as const).flatMap((scheme) => {
    const value = readings[scheme];
    return value !== undefined && isInRange(value) ? { scheme, value, measure, shownBy } : [];
  });
}

function asNumber(value: number): Label[] {
  const label = { measure: "", shownBy: "number" } as const;
  const dates = value >= 1e4 ? asDates(value, "") : [];
  if (!Number.isInteger(value)) return dates;
  if (isYear(value)) return [{ ...label, scheme: "year", value }];
  // 202401, or SAP's 2024001.
  const scale = [100, 1000].find((power) => isYear(Math.floor(value / power)));
  if (scale) return [...inYear(value % scale, Math.floor(value / scale), label), ...dates];
  return Math.abs(value) < 1e4 ? [{ ...label, scheme: "number", value }] : dates;
}

function dayOfYear(scheme: Scheme, month: number, day: number, measure: string): Label[] {
  const value = serialOf(ANY_YEAR, month, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && value < serialOf(ANY_YEAR, month + 1, 1);
  return exists ? [{ scheme, value, measure, shownBy: "word" }] : [];
}

/** A date with words around it, as in "w/c 1 Jan 2024", or the first of a range of dates. */
function dateWithin(text: string): Label[] {
  const [first] = text.split(/ (?:[-–]|to|bis|au|al) /);
  const whole = asDates(first, "");
  if (whole.length > 0) return whole;
  const numeric = /\d{1,4}([./-])\w{1,9}\1\d{1,4}|\d\d? [a-z]{3,9}\.? \d{4}|[a-z]{3,9}\.? \d\d?, \d{4}/.exec(
    first,
  )?.[0];
  return numeric
    ? asDates(
        numeric,
        first
          .replace(numeric, "")
          .replace(/[^a-z]+/g, " ")
          .trim(),
      )
    : [];
}

interface Parts {
  readonly numbers: string[];
  readonly words: string[];
  month?: number;
  year?: number;
  /** A financial year may start in any month, so it does not order months. */
  isFiscal?: boolean;
  unit?: { readonly name: PeriodUnit; readonly word: string; readonly numbersBefore: number };
}

function partsOf(text: string): Parts {
  const tokens = text.match(/\p{L}+|\d+|[\p{Sc}%]/gu) ?? [];
  const parts: Parts = { numbers: [], words: [] };
  tokens.forEach((token, at) => {
    const unit = periodUnitNamed(token);
    if (/^\d/.test(token)) {
      const isNamedYear = periodUnitNamed(tokens[at - 1] ?? "") === "year" && isYear(yearOf(token));
      if (parts.year === undefined && (isNamedYear || (token.length === 4 && isYear(Number(token)))))
        parts.year = yearOf(token);
      else parts.numbers.push(token);
    } else if (unit === "year" && isYear(yearOf(tokens[at + 1] ?? ""))) parts.isFiscal = /^(fy|gj)$/.test(token);
    else if (unit && !parts.unit) parts.unit = { name: unit, word: token, numbersBefore: parts.numbers.length };
    else if (monthNamed(token) && !parts.month && !(token === "ago" && parts.unit)) parts.month = monthNamed(token);
    else if (!FILLER.test(token)) parts.words.push(token);
  });
  return parts;
}

function withMonth(month: number, { numbers, year, isFiscal }: Parts, measure: string): Label[] {
  const label = { scheme: "month", value: month, measure, shownBy: "word" } as const;
  const [number, extra] = numbers;
  if (number === undefined) return [{ ...label, year: isFiscal ? undefined : year }];
  if (extra !== undefined || year !== undefined) return Number(number) === month && !extra ? [{ ...label, year }] : [];
  const asYear = isYear(yearOf(number)) ? [{ ...label, year: yearOf(number) }] : [];
  return [
    ...asYear,
    ...(["day-month", "month-day"] as const).flatMap((scheme) => dayOfYear(scheme, month, Number(number), measure)),
  ];
}

function withUnit(
  { name, word, numbersBefore }: NonNullable<Parts["unit"]>,
  parts: Parts,
  measure: string,
  sign: number,
): Label[] {
  const { numbers } = parts;
  if (numbers.length === 0 || numbers.length > 2) return [];
  // The period's number follows its unit, as in 24W05, except in 1Q24.
  const follows = numbersBefore < numbers.length && !(name === "quarter" && numbers[0].length === 1);
  const at = follows ? numbersBefore : 0;
  const [value, other] = [Number(numbers[at]), numbers[1 - at]];
  const shownBy = word.length > 1 || /[wq]/.test(word) || parts.year ? "word" : "letter";
  const label = { scheme: name, measure, shownBy } as const;
  if (isYear(Math.floor(value / 100))) return [{ ...label, value: value % 100, year: Math.floor(value / 100) }];
  const year = other === undefined ? parts.year : yearOf(other);
  return value < 1e4 && (year === undefined || isYear(year)) ? [{ ...label, value: sign * value, year }] : [];
}

/** Two short numbers, as in 05/24 or 15.01. */
function withPair([first, second]: string[]): Label[] {
  const [one, other] = [Number(first), Number(second)];
  const label = { measure: "", shownBy: "letter" } as const;
  const days = [...dayOfYear("day-month", other, one, ""), ...dayOfYear("month-day", one, other, "")];
  return [
    ...(isYear(yearOf(second)) ? inYear(one, yearOf(second), label) : []),
    ...(isYear(yearOf(first)) ? inYear(other, yearOf(first), { ...label, measure: "year first" }) : []),
    ...days.map((day) => ({ ...day, ...label })),
  ];
}

/** Every period that a header could name. A total names none. */
export function labelsOf(cell: Value): Label[] {
  if (typeof cell === "number") return asNumber(cell);
  if (typeof cell !== "string" || cell.length > LONGEST) return [];
  if (/^-?\d+$/.test(cell)) return asNumber(Number(cell));
  // 10.2023 may be a month, but nothing in it says so.
  const isNumber = parseNumber(cell) !== undefined;
  if (isNumber && !/^\d+\.\d\d+\.?$/.test(cell)) return [];
  return isNumber ? asText(cell).map((label) => ({ ...label, shownBy: "number" })) : asText(cell);
}

const TO = " ?(?:[-–]|to|bis|au?|al) ?";
const DAY = "\\d\\d?(?:st|nd|rd|th|er)?\\.?";
const MONTH = "[a-z]{3,10}\\.?";
const DAY_AND_MONTH = "\\d\\d?[./]\\d\\d?";
/** Ranges whose start lacks the month or the year, and how to spell their end in full. */
const RANGES: [RegExp, string][] = [
  [new RegExp(`^(?:du |del |vom )?${DAY}(?: ${MONTH})?${TO}(${DAY} (?:de )?${MONTH}.*)`), "$1"],
  [new RegExp(`^(${MONTH}) ${DAY}${TO}(${DAY}(?:,? \\d{4})?)$`), "$1 $2"],
  [new RegExp(`^${MONTH} ${DAY}${TO}(${MONTH} ${DAY}.*)`), "$1"],
  [new RegExp(`^(?:${DAY_AND_MONTH}\\.?|\\d\\d?\\.)${TO}(${DAY_AND_MONTH}.*)`), "$1"],
];

/** "1-7 Jan" as "7 Jan", and "Jan-Mar 24" as "Q1 24". */
function withoutRange(text: string): string {
  const [, from = "", to = "", rest] = /^([a-z]+)\.? ?[-–] ?([a-z]+)\.?(.*)/.exec(text) ?? [];
  if (monthNamed(to) % 3 === 0 && monthNamed(to) - monthNamed(from) === 2) return `q${monthNamed(to) / 3}${rest}`;
  const range = RANGES.find(([pattern]) => pattern.test(text));
  return range ? text.replace(...range) : text;
}

function asText(cell: string): Label[] {
  const text = withoutRange(plainText(cell).replace(/(\w) ?\([^)]*\d[^)]*\)/, "$1"));
  const dates = /\d.*\d.*\d/.test(text) ? dateWithin(text) : [];
  if (dates.length > 0) return dates;

  const parts = partsOf(text);
  const { numbers, words, month, year, unit } = parts;
  const measure = words.join(" ");
  if (hasTotalWord(cell) && words.length === 1) return [];
  const sign = /^[a-z] ?- ?[1-9]\d?$|\bago\b/.test(text) ? -1 : 1;
  const counted = unit ? withUnit(unit, parts, measure, sign) : [];
  // In "Week ending 7 Jan" the number is a day, and in "Jan week 2" a week.
  const dated = month ? withMonth(month, parts, measure) : [];
  if (counted.length > 0) return [...counted, ...dated.filter(({ scheme }) => scheme !== "month")];
  if (month) return dated;
  if (year !== undefined && numbers.length === 0) return [{ scheme: "year", value: year, measure, shownBy: "letter" }];
  if (/^[tn]$/.test(text)) return [{ scheme: "number", value: 0, measure, shownBy: "letter" }];
  if (numbers.length === 0)
    return words.length === 1 && weekdayNamed(measure)
      ? [{ scheme: "weekday", value: weekdayNamed(measure), measure: "", shownBy: "letter" }]
      : [];
  if (numbers.length > 1) return numbers.length === 2 && !measure && !year ? withPair(numbers) : [];
  const value = Number(numbers[0]);
  // T1 2024 is a quarter in French and Spanish.
  if (year !== undefined && measure === "t" && value <= 4)
    return [{ scheme: "quarter", value, year, measure, shownBy: "word" }];
  if (year !== undefined && /^(?:h|hj|hy|halbjahr|half|semestre)$/.test(measure))
    return [{ scheme: "number", value, year, measure, shownBy: "word" }];
  if (year !== undefined) {
    // 2023/24 is a financial year, unless its neighbours show it to be a week.
    const label = { measure, shownBy: "word" } as const;
    return [
      ...inYear(value, year, label),
      ...((year + 1) % 100 === value ? [{ ...label, scheme: "year", value: year } as const] : []),
    ];
  }
  if (isYear(Math.floor(value / 100)))
    return inYear(value % 100, Math.floor(value / 100), { measure, shownBy: "letter" });
  if (!measure || value >= 1e4) return [];
  const isNamed = /^period[eo]?$/.test(measure);
  // M-1 counts back from now, but P-1 is only a number with a hyphen.
  const signed = /^[tn]$/.test(measure) ? sign * value : value;
  return [{ scheme: "number", value: signed, measure, shownBy: isNamed ? "word" : "letter" }];
}
