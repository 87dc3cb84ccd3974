import { distributionOf, exponential, FAMILY_NAMES, isShare, PARAMETERS } from "../../src/shared/distributions";
import type { Distribution, Family, Law } from "../../src/shared/distributions";
import { InputError } from "../../src/shared/input-error";
import { refuse, showValue, type Value } from "./grid";
import { decimalMarkOf, parseNumber, type DecimalMark } from "./number-text";
import { choice, nonNegative, type Reader } from "./readers";

/** The most text that a cell holds. */
const LONGEST = 32_767;

export const familyName = choice(FAMILY_NAMES);

/** Text that `parseLaw` reads back as exactly the same law, in any locale. */
export function printLaw({ family, parameters, counts }: Law): string {
  const parts = Array.from(parameters, (value, i) => (counts && counts[i] !== 1 ? `${value}:${counts[i]}` : value));
  return `${family}(${parts.join(", ")})`;
}

/** Reads text such as "gamma(5, 2)", or throws an InputError that opens with `name`. The parameters may be impossible. */
export function parseLaw(text: string, name: string, mark?: DecimalMark): Law {
  return parsePrinted(text) ?? parseTyped(text, name, mark);
}

const PLAIN_NUMBER = "((?:0|[1-9]\\d{0,19})(?:\\.\\d{1,25})?)";
const PRINTED = new RegExp(`^([a-z]+)\\(${PLAIN_NUMBER}(?:, ?${PLAIN_NUMBER})?\\)$`);

/** A short cut for the text that fills long lists: one or two plain numbers, as DIST and FIT print them. */
function parsePrinted(text: string): Law | undefined {
  const match = PRINTED.exec(text);
  if (!match) return undefined;
  const family = FAMILY_NAMES.find((known) => known === match[1]);
  const parameters = match[3] === undefined ? [Number(match[2])] : [Number(match[2]), Number(match[3])];
  const fits = family && family !== "empirical" && PARAMETERS[family].length === parameters.length;
  return fits ? { family, parameters } : undefined;
}

function parseTyped(text: string, name: string, mark?: DecimalMark): Law {
  const fail = (needed: string) => refuse(name, text, needed);
  if (text.length > LONGEST) throw fail("at most 32,767 characters long");
  const plain = text.replace(/[（），；：]/g, (wide) => wide.normalize("NFKC")).trim();
  const open = plain.indexOf("(");
  if (open < 1 || !plain.endsWith(")")) throw fail('a distribution such as "normal(100, 20)" or "gamma(5, 2)"');
  const family = readFamily(plain.slice(0, open), name, text);
  const list = plain.slice(open + 1, -1);

  const count = family === "empirical" ? undefined : PARAMETERS[family].length;
  const hasSemicolons = list.includes(";");
  const commaSeparates = !hasSemicolons && count !== 1;
  const parts = commaSeparates ? list.split(",") : list.split(";");
  if (hasSemicolons && parts[parts.length - 1].trim() === "") parts.pop();
  const misshapen = () => fail(`written as ${formOf(family)}`);
  const ambiguous = () =>
    fail("written without thousands marks, and with ; after each number that has a decimal comma: it is ambiguous");
  if (commaSeparates && (parts.some(isDigitGroup) || (!count && hasCommasInNumbers(list)))) throw ambiguous();
  if (count && parts.length !== count)
    throw commaSeparates && parts.length > count ? fail(tooMany(family)) : misshapen();

  const read = (part: string): number => {
    // Among a list of values, a space or a bracket is a slip rather than a thousands mark or a minus sign.
    if (part.includes("(") || (!count && /\d\s+\d/.test(part))) throw misshapen();
    const number = parseNumber(part.trim());
    if (number === undefined) throw misshapen();
    if (number !== "ambiguous") return number;
    const settled = settle(part.includes(",") ? "," : ".");
    if (!settled) throw ambiguous();
    return parseNumber(part.trim(), settled) as number;
  };
  let shown: { mark?: DecimalMark } | undefined;
  /** The decimal mark for a number such as 1,500 or 1.500, whose own mark is `written`. */
  const settle = (written: DecimalMark): DecimalMark | undefined => {
    if (!hasSemicolons) return written === "," && mark === "." ? undefined : written;
    shown ??= { mark: decimalMarkOf(list.split(/[;:]/)) };
    return written === "." ? shown.mark : shown.mark === "." ? undefined : ",";
  };

  if (count) return { family, parameters: parts.map(read) };
  const pairs = parts.map((part) => part.split(":"));
  if (pairs.some((pair) => pair.length > 2)) throw misshapen();
  return { family, parameters: pairs.map(([value]) => read(value)), counts: pairs.map(([, n = "1"]) => read(n)) };
}

function readFamily(word: string, name: string, text: string): Family {
  // A family's name matches whatever its punctuation, but a sign or a factor before it must not be dropped.
  if (!/^[\p{L}\s]+(?:[-_][\p{L}\s]+)?$/u.test(word)) throw refuse(name, text, 'a distribution such as "gamma(5, 2)"');
  return familyName.read(word.trim(), `${name}: the family`);
}

function formOf(family: Family): string {
  return `${family}(${family === "empirical" ? "value:count, …" : PARAMETERS[family].join(", ")})`;
}

function tooMany(family: Family): string {
  return `written as ${formOf(family)}, without thousands marks, and with ; between numbers that have decimal commas`;
}

/** The "000" of 1,000 or the "05" of 0,05, cut off at a comma that was not meant to separate. */
function isDigitGroup(part: string, position: number): boolean {
  return position > 0 && /^0\d/.test(part);
}

/** Whether a list reads like "1,5, 2,5" or "950, 1,200", where only the commas before a space were meant to separate. */
function hasCommasInNumbers(list: string): boolean {
  const items = list.trim().split(/,\s+/);
  const joined = items.filter((item) => item.includes(","));
  const isOneNumber = (item: string) => parseNumber(item.replace(/:[^:,]*$/, "")) !== undefined;
  return items.length > 1 && joined.length > 0 && joined.every(isOneNumber);
}

function readDistribution(value: Value, name: string, mark?: DecimalMark): Distribution {
  if (typeof value !== "string" || isNumber(value)) {
    const spread = isNumber(value) && value ? ": a plain number has no spread" : "";
    throw refuse(name, value, `a distribution such as "normal(100, 20)" or "beta(0.8, 0.1)"${spread}`);
  }
  const law = parseLaw(value, name, mark);
  try {
    return distributionOf(law);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name} is ${showValue(value)}: ${error.message}`) : error;
  }
}

function isNumber(value: Value): boolean {
  if (typeof value !== "string") return value === null || typeof value === "number";
  return parseNumber(value) !== undefined;
}

/** Distribution text. A plain number is refused, for lack of a spread. */
export const distribution: Reader<Distribution> = { kind: "distribution", read: readDistribution };

/**
 * A delay or a lead time. A plain number is the mean of an exponential, and so 0 or a blank is no delay.
 * It may not be negative, except in the tail of a normal: its `min` is then −Infinity.
 */
export const delay: Reader<Distribution> = {
  kind: "distribution",
  read(value, name, mark) {
    if (isNumber(value)) {
      const mean = nonNegative.read(value, name, mark);
      if (mean > 1e50) throw refuse(name, value, "at most 1e50");
      return exponential(mean);
    }
    if (typeof value !== "string" || !value.includes("(")) {
      throw refuse(name, value, 'a number, or a distribution such as "gamma(5, 2)"');
    }
    const law = readDistribution(value, name, mark);
    if ((law.family === "normal" ? law.mean : law.min) < 0) throw refuse(name, value, "a time of 0 or more");
    return law;
  },
};

/** The share of a batch that turns out good. Up to a thousandth of an endless tail may lie outside 0 to 1. */
export const yieldShare: Reader<Distribution> = {
  kind: "distribution",
  read(value, name, mark) {
    const law = readDistribution(value, name, mark);
    if (!isShare(law)) throw refuse(name, value, 'a distribution within 0 to 1, such as "beta(0.8, 0.1)"');
    return law;
  },
};
