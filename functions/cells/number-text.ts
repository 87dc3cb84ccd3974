import type { Value } from "./grid";

export type DecimalMark = "." | ",";

/** What a piece of text means under each decimal mark; undefined where it is no number under that mark. */
type Readings = Record<DecimalMark, number | undefined>;

const CODES = "usd|eur|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|sgd|hkd|sek|nok|dkk|pln|czk|huf|brl|mxn|zar|krw";
const CURRENCY = `(?:(?:us|au|ca|nz|hk|[acrs])?\\p{Sc}|${CODES}|kr\\.?|s?fr\\.|rs\\.|zł|kč|円|元)`;
const CURRENCY_BEFORE = new RegExp(`^([(+-]?) ?${CURRENCY} ?`, "u");
const CURRENCY_AFTER = new RegExp(` ?${CURRENCY} ?([)-]?)$`, "u");
const LONGEST = 400;
/** The commonest text, which needs none of the other rules: one mark that cannot be a thousands mark. */
const SIMPLE_DECIMAL = /^(?:[$€£] ?(?!.*[$€£]))?(-?\d{1,15})([.,])(\d{1,2}|\d{4,17})(?: ?[$€£])?$/;

/** Whole digits, plain or grouped by one mark in threes or the Indian way, then a fraction. */
const digitsWith = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([ '${thousands}])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?!,))(?:[${decimal}](\\d*))?$`,
  );
const DIGITS = { ".": digitsWith(".", ","), ",": digitsWith(",", ".") };

/** Brings the many spellings of digits, spaces, apostrophes and minus signs down to one each. */
function standardise(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\s+/g, " ")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/(\d)([.,])--?(?!\d)/, (_, digit: string, mark: string) => `${digit}${mark}00`) // Whole money, as in "45,-".
    .replace(/^'/, "")
    .trim()
    .toLowerCase();
}

function readings(text: string): Readings | undefined {
  const simple = SIMPLE_DECIMAL.exec(text);
  if (simple) {
    const size = Number(`${simple[1]}.${simple[3]}`) + 0;
    return simple[2] === "." ? { ".": size, ",": undefined } : { ".": undefined, ",": size };
  }
  // No currency has four letters, so this spares a long column of words the work below.
  if (text.length > LONGEST || /[a-z]{4}/i.test(text)) return undefined;
  const written = standardise(text);
  let bare = written.replace(CURRENCY_BEFORE, "$1");
  if (bare === written) bare = written.replace(CURRENCY_AFTER, "$1");
  const isMoney = bare !== written;
  // The accounting format shows zero as "$ -".
  if (isMoney && bare === "-") return { ".": 0, ",": 0 };

  const parts = /^([(+-]?) ?([\d.,](?:[\d.,' ]*[\d.,])?)(?:e([+-]?\d{1,3}))? ?(%?) ?([)-]?)$/.exec(bare);
  if (!parts) return undefined;
  const [, before, digits, exponent, percent, after] = parts;
  const signs = before + after;
  const negative = signs === "()" || signs === "-";
  if (!(negative || signs === "" || signs === "+") || (isMoney && percent) || !/\d/.test(digits)) return undefined;

  const under = (mark: DecimalMark): number | undefined => {
    const match = DIGITS[mark].exec(digits);
    if (!match) return undefined;
    const [, whole, , fraction = ""] = match;
    const plain = whole.replace(/\D/g, "");
    if (plain !== whole && (exponent !== undefined || whole.includes(mark))) return undefined;
    const size = Number(`${plain || 0}.${fraction}e${Number(exponent ?? 0) - (percent ? 2 : 0)}`);
    return Number.isFinite(size) ? (negative ? 0 - size : size) : undefined;
  };
  return { ".": under("."), ",": under(",") };
}

/**
 * Reads a number that is stored as text. "4,000" is "ambiguous" unless `mark` settles it;
 * anything but a number, a remark with digits in it included, is undefined.
 */
export function parseNumber(text: string, mark?: DecimalMark): number | "ambiguous" | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const found = readings(text);
  if (!found) return undefined;
  const { ".": point, ",": comma } = found;
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  return mark ? found[mark] : "ambiguous";
}

const SAME_CURRENCY: Record<string, string> = { EUR: "€", USD: "$", US$: "$", GBP: "£", FR: "CHF", SFR: "CHF" };

/** The currency that a number is written with, as "€" for "20 EUR". */
export function currencyOf(text: string): string | undefined {
  if (/^[$€£]/.test(text)) return text[0];
  if (text.length > LONGEST || !/[^\d.,\s-]/.test(text) || /[a-z]{4}/i.test(text)) return undefined;
  const written = standardise(text);
  const match = CURRENCY_BEFORE.exec(written) ?? CURRENCY_AFTER.exec(written);
  const sign = match?.[0].replace(/[\s()+.-]/g, "").toUpperCase();
  return sign && (SAME_CURRENCY[sign] ?? sign);
}

/** The different currencies that a column's numbers are written with. */
export function currenciesIn(column: readonly Value[]): string[] {
  const currencies = new Set<string | undefined>();
  for (const cell of column) if (typeof cell === "string") currencies.add(currencyOf(cell));
  return [...currencies].filter((currency) => currency !== undefined);
}

/** The decimal mark that a column's text shows, or undefined if it shows neither or both. */
export function decimalMarkOf(column: readonly Value[]): DecimalMark | undefined {
  let mark: DecimalMark | undefined;
  for (const value of column) {
    const found = typeof value === "string" && /[.,，．]/.test(value) && readings(value);
    if (!found || (found["."] === undefined) === (found[","] === undefined)) continue;
    const shown = found["."] === undefined ? "," : ".";
    if (mark && mark !== shown) return undefined;
    mark = shown;
  }
  return mark;
}
