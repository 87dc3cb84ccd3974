/** Numbers as text files spell them. */

export type DecimalMark = "." | ",";

export interface Reading {
  value: number;
  numberFormat?: string;
}

/** Excel keeps 15 digits, so a longer whole number is a code. */
const MOST_DIGITS = 15;
const CURRENCY = /^([-+]?)([$€£¥])\s?(.+)$|^(.+?)\s?([$€£¥])$/;

/** A sign, digits with or without marks between their thousands, decimals, an exponent, and a per cent sign. */
function pattern(mark: DecimalMark): RegExp {
  const between = `[${mark === "." ? "," : "."}'’ ]`;
  // The second form of groups is India's: 12,34,567.
  const grouped = String.raw`[1-9]\d{0,2}(?:${between}\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}`;
  return new RegExp(String.raw`^([-+]?)(0|[1-9]\d*|${grouped})?(?:[${mark}](\d+))?(e[-+]?\d+)?\s?(%?)$`, "i");
}
const PATTERNS = { ".": pattern("."), ",": pattern(",") };

/** Undefined for anything else, and for codes such as 00123 and 21E3, which a number would spoil. */
export function readNumber(field: string, mark: DecimalMark): Reading | undefined {
  // This makes full-width digits and every kind of space plain, but must not make 10² into 102.
  const plain = field.replace(/[\s\uff01-\uff5e]/g, (character) => character.normalize("NFKC"));
  const signed = plain.replace("\u2212", "-").replace(/^\((.+)\)$|^([^-].*)-$/, "-$1$2");
  const [, minus = "", before, rest, start, after] = CURRENCY.exec(signed) ?? [];
  const currency = before ?? after;
  const [, sign, whole = "", decimals = "", exponent = "", percent] =
    PATTERNS[mark].exec(currency ? minus + (rest ?? start) : signed) ?? [];
  const digits = whole.replace(/\D/g, "");
  if (!digits && !decimals) return undefined;
  if (!decimals && (digits.length > MOST_DIGITS || /^e\d/i.test(exponent))) return undefined;

  const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
  const value = Number(`${sign}${digits}.${decimals}e${power}`) + 0;
  if (!Number.isFinite(value)) return undefined;
  if (percent) return { value, numberFormat: decimals ? "0.00%" : "0%" };
  return currency ? { value, numberFormat: `"${currency}"#,##0.00` } : { value };
}
