import { showNumber } from "../../src/shared/input-error";
import { isBlank, isError, refuse, type Range, type Value } from "./grid";
import { isName, keyword, nearest, oneOf, type RowName } from "./names";
import { parseNumber, type DecimalMark } from "./number-text";

/** Turns one cell into a typed input, or throws an InputError. As an argument it may be given a column. */
export interface Reader<T> {
  /** What the cell holds, for forms and for the reference: "number", "choice", "distribution" and so on. */
  readonly kind: string;
  readonly optional?: boolean;
  readonly choices?: readonly string[];
  /** `name` opens any message, and `mark` is the decimal mark that the rest of the column shows. */
  read(value: Value, name: string, mark?: DecimalMark): T;
}

/** Turns a whole range into one input, or throws an InputError. What it passes to `note` joins the result's notes. */
export interface RangeReader<T> {
  readonly kind: string;
  readonly optional?: boolean;
  readRange(range: Range, name: string, note: (text: string) => void): T;
}

/** The series that a range holds. Each gives a row of the result, and a bad one spares the others. */
export interface SeriesRows<T> {
  readonly length: number;
  /** Throws an InputError if the series has a bad cell. */
  read(row: number): T;
  isBlank(row: number): boolean;
  /** Of a column that runs beside the range's headers and totals too, the cells that belong to the series. */
  pick?(column: readonly Value[]): readonly Value[] | undefined;
}

/** Reads a range that holds several series. What it passes to `note` joins the notes of every row. */
export interface SeriesReader<T> {
  readonly kind: string;
  readonly optional?: boolean;
  readRows(range: Range, name: string, note: (text: string) => void): SeriesRows<T>;
}

export type Input<T> = Reader<T> | RangeReader<T> | SeriesReader<T>;

/** The typed values that a set of inputs gives. */
export type Values<Inputs> = { [Name in keyof Inputs]: Inputs[Name] extends Input<infer T> ? T : never };

/** Any number, stored as one or as text. A blank is 0, as desktop Excel would deliver it. */
export function readNumber(value: Value, name: string, mark?: DecimalMark): number {
  if (typeof value === "number") return value;
  if (value === null) return 0;
  const parsed = typeof value === "string" ? parseNumber(value, mark) : undefined;
  if (typeof parsed === "number") return parsed;
  if (parsed === undefined || typeof value !== "string") throw refuse(name, value, "a number");
  const [small, large] = [parseNumber(value, "."), parseNumber(value, ",")]
    .map(Number)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  throw refuse(name, value, `entered as a number: this text is ambiguous, and could mean ${large} or ${small}`);
}

/** A number that passes a test. `needed` completes the message "…, but must be". */
export function numberThat(passes: (value: number) => boolean, needed: string): Reader<number> {
  return {
    kind: "number",
    read(value, name, mark) {
      const number = readNumber(value, name, mark);
      if (!passes(number)) throw refuse(name, value, needed);
      return number;
    },
  };
}

export const anyNumber: Reader<number> = { kind: "number", read: readNumber };
export const positive = numberThat((value) => value > 0, "above 0");
export const nonNegative = numberThat((value) => value >= 0, "0 or more");
export const share = numberThat((value) => value >= 0 && value <= 1, "a share from 0 to 1");

/** A whole number. Round-off from a formula, as in 0.1 * 30, is forgiven. */
export function wholeNumber(least: number, limit = Infinity): Reader<number> {
  const range = limit < Infinity ? `from ${least} to the limit of ${showNumber(limit)}` : `of ${least} or more`;
  const reader = numberThat((value) => {
    const whole = Math.round(value);
    return Math.abs(value - whole) < 1e-9 && whole >= least && whole <= limit;
  }, `a whole number ${range}`);
  return { kind: "number", read: (value, name, mark) => Math.round(reader.read(value, name, mark)) + 0 };
}

export const serviceLevel: Reader<number> = {
  kind: "number",
  read(value, name, mark) {
    const level = readNumber(value, name, mark);
    if (level > 0 && level < 1) return level;
    const alreadyScaled = typeof value === "string" && /[%％]/.test(value);
    if (level >= 50 && level < 100 && !alreadyScaled) return Number((level / 100).toPrecision(15));
    throw refuse(name, value, "a fraction above 0 and below 1, or a percentage from 50 to below 100");
  },
};

/** One of a few words, in any case or spacing. `aliases` maps other spellings to them. */
export function choice<const Word extends string>(
  words: readonly Word[],
  aliases: Record<string, NoInfer<Word>> = {},
): Reader<Word> {
  const known = new Map<string, Word>();
  for (const [spelling, word] of Object.entries(aliases)) known.set(keyword(spelling), word);
  for (const word of words) known.set(keyword(word), word);
  return {
    kind: "choice",
    choices: words,
    read(value, name) {
      const word = typeof value === "string" ? known.get(keyword(value)) : undefined;
      if (word !== undefined) return word;
      const hint = typeof value === "string" ? `; the nearest is "${nearest(value, words)}"` : "";
      throw refuse(name, value, oneOf(words.map((right) => `"${right}"`)) + hint);
    },
  };
}

const YES = /^(yes|y|true|1|x|✓|✔|☑|ja|j|oui|s[ií]|wahr|vrai|verdadero)$/i;
const NO = /^(no|n|false|0|☐|nein|non|nee|falsch|faux|falso)$/i;

export const isYesOrNo = (text: string): boolean => YES.test(text) || NO.test(text);

/** A blank is no. */
export const yesOrNo: Reader<boolean> = {
  kind: "choice",
  choices: ["yes", "no"],
  read(value, name) {
    const text = isError(value) ? "" : String(value ?? 0);
    if (YES.test(text)) return true;
    if (NO.test(text)) return false;
    throw refuse(name, value, "yes or no");
  },
};

/** The name of a row, in its own table or another. Compare names by `nameKey`. */
export const rowName: Reader<RowName> = {
  kind: "name",
  read(value, name) {
    if (isName(value)) return value;
    throw refuse(name, value, "a name");
  },
};

/** Whether a cell leaves an optional input at its default. */
export function meansNone(value: Value): boolean {
  return isBlank(value) || (typeof value === "string" && value.includes("0") && parseNumber(value) === 0);
}

/** An input that takes its default (undefined if none is given) when it is left out, blank or 0. */
export function optional<T>(reader: Reader<T>): Reader<T | undefined>;
export function optional<T>(reader: Reader<T>, fallback: NoInfer<T>): Reader<T>;
export function optional<T>(reader: Reader<T>, fallback?: T): Reader<T | undefined> {
  return {
    ...reader,
    optional: true,
    read: (value, name, mark) => (meansNone(value) ? fallback : reader.read(value, name, mark)),
  };
}

/** A range that is undefined when it is left out or wholly blank. */
export function optionalRange<T>(reader: RangeReader<T>): RangeReader<T | undefined> {
  return {
    ...reader,
    optional: true,
    readRange: (range, name, note) =>
      range.every((row) => row.every(meansNone)) ? undefined : reader.readRange(range, name, note),
  };
}
