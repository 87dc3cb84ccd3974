/** Numbers in a series that are probably not what was meant. */
import { showNumber } from "../../../src/shared/input-error";
import { showDate } from "../date-text";
import { showValue } from "../grid";
import { currencyOf } from "../number-text";

/** Excel's numbers for the days from 2000 to 2049. */
const [FIRST_DAY, LAST_DAY] = [36_526, 54_788];
/** A number among those is taken for a date if it is this many times as large as all that are not. */
const FAR_BEYOND = 100;
const FEWEST_VALUES = 4;

/** A note on a date that has strayed among small numbers. A round number is more likely a large order. */
export function noteOnDates(values: Float64Array): string | undefined {
  let [date, largest] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value >= FIRST_DAY && value <= LAST_DAY && value % 50 !== 0) date = value;
    else if (value > largest) largest = value;
  }
  const isStray = values.length >= FEWEST_VALUES && largest > 0 && date > FAR_BEYOND * largest;
  return isStray
    ? `${showNumber(date)} looks like a date (${showDate(Math.floor(date))}), but is read as a number.`
    : undefined;
}

/** A note on a number written as a percentage or as money, where units belong. */
export function noteOnUnits(text: string): string | undefined {
  const kind = /[%％]/.test(text) ? "a percentage" : /[1-9]/.test(text) && currencyOf(text) ? "money" : undefined;
  return kind && `${showValue(text)} is ${kind}, but is read as a number of units.`;
}
