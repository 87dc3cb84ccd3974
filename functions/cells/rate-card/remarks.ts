// Tells a card's bands from the text above, between and below them, and reads what that text says of the rates.
import { InputError } from "../../../src/shared/input-error";
import { isBlank, showValue, type Value } from "../grid";
import { BOUNDS, type CardLayout } from "./layout";
import { basisIn, isWords, plain, SURCHARGE, type Basis } from "./words";

/** A line whose number is a date or a time, and no price. */
const TERMS = /^(?:valid|valable|gultig|dat(?:e|um)\b|fecha|transit|laufzeit)/;
const AMOUNT_FOLLOWS =
  /^\D{0,25}(?:(?:\p{Sc}|eur|usd|gbp|chf) ?\d|\d[\d.,]* ?(?:[%)-]|\p{Sc}|eur|usd|gbp|chf|per|\/|$))/u;

/** A title may well hold "Plus" or a year, so it is only a charge if an amount follows the word. */
function namesCharge(remark: string, isTitle: boolean): boolean {
  const text = plain(remark).replace(/\b20\d\d\b/g, "");
  if (!/\d/.test(text) || /\b(incl|inkl|compris|vat|mwst|tva|iva)/.test(text)) return false;
  const word = SURCHARGE.exec(text) ?? /\b(min|minimum|minimo)\b|mindest/.exec(text);
  return isTitle
    ? word !== null && AMOUNT_FOLLOWS.test(text.slice(word.index))
    : word !== null || /\b(plus|extra|additional|zzgl)\b/.test(text);
}

/** The rows with a band or a minimum charge, and the basis in a remark such as "Prices in EUR per 100 kg". */
export function sortRows(
  { cells, header, positions, line }: CardLayout,
  name: string,
): { rows: number[]; basis?: Basis } {
  const rows: number[] = [];
  const remarks: string[] = [];
  const used = [...BOUNDS, "rate" as const].flatMap((part) => positions[part] ?? []);
  const last = cells.findLastIndex((row) => used.some((at) => !isBlank(row[at]) && !isWords(row[at])));

  function isRemark(row: readonly Value[], index: number): boolean {
    const [bound, rate] = [row[used[0]], row[positions.rate!]];
    if (index <= header || (isWords(bound) && TERMS.test(plain(bound)))) return true;
    // Beside a 0, a remark such as "tbd" stands for the first rate. Units such as "EUR/kg" do not.
    const isBadRate =
      bound === 0 && isWords(rate) && index < last && !basisIn(rate) && !/^(\p{Sc}|[A-Z]{3})$/u.test(rate);
    return !isBadRate && used.every((at) => isBlank(row[at]) || isWords(row[at]));
  }

  cells.forEach((row, index) => {
    if (!isRemark(row, index)) return void rows.push(index);
    if (index !== header) remarks.push(...row.filter(isWords));
    const texts =
      index < header ? [row.filter((cell) => !isBlank(cell)).join(" ")] : used.map((at) => row[at]).filter(isWords);
    const charge = texts.find((text) => namesCharge(text, rows.length === 0));
    if (charge)
      throw new InputError(
        `${name}, ${line} ${index + 1} of the range, says ${showValue(charge)}, which TARIFF cannot read as a charge. ` +
          `Give it as fixedCharge or minimumCharge, or add it to the rates; then leave ${index === header ? "those words" : `that ${line}`} out.`,
      );
  });
  const isAboutRates = (text: string): boolean => !namesCharge(text, false) && !/\b(max|min|limit)|=/i.test(text);
  return { rows, basis: remarks.filter(isAboutRates).map(basisIn).find(Boolean) };
}
