import { showNumber } from "../../../src/shared/input-error";
import type { HistoryItem } from "./history";

/** A remainder below this share of the return is round-off. */
const ROUNDOFF = 1e-12;

/** Takes each negative value off the periods before it, latest first, in place. Returns a note if there was one. */
export function netReturns(sales: Float64Array): string | undefined {
  let [count, returned, owed] = [0, 0, 0];
  for (let period = sales.length - 1; period >= 0; period--) {
    const sold = sales[period];
    if (sold < 0) {
      count++;
      returned -= sold;
      owed -= sold;
      sales[period] = 0;
    } else if (owed > 0 && sold > 0) {
      const left = sold - owed;
      const isRoundoff = Math.abs(left) <= ROUNDOFF * owed;
      sales[period] = left > 0 && !isRoundoff ? left : 0;
      owed = left < 0 && !isRoundoff ? -left : 0;
    }
  }
  if (count === 0) return undefined;
  const subject =
    count > 1
      ? `Returns of ${showNumber(returned)} in ${showNumber(count)} periods`
      : `A return of ${showNumber(returned)}`;
  if (owed === returned)
    return `${subject} had no earlier sales to come off, and ${count > 1 ? "were" : "was"} left out.`;
  return `${subject} came off earlier sales${owed > 0 ? `, except for ${showNumber(owed)} with no sales to match` : ""}.`;
}

export function hasReturns(sales: Float64Array): boolean {
  for (let period = 0; period < sales.length; period++) if (sales[period] < 0) return true;
  return false;
}

/** An item's sales as they were known at the start of a period: a later return has not yet come off them. */
export function salesBefore({ sales, unnetted }: HistoryItem, period: number): Float64Array {
  if (!unnetted) return sales.subarray(0, period);
  const known = unnetted.slice(0, period);
  netReturns(known);
  return known;
}
