import { InputError, showNumber } from "../../src/shared/input-error";
import { readDates, type DateOrder } from "./dates";
import { checkLimit, isBlank, showValue, toList, type Value } from "./grid";
import { choice, type RangeReader } from "./readers";

const MOST_DATES = 1_000_000;

export const dateOrder = choice<DateOrder>(["day-first", "month-first"], { dmy: "day-first", mdy: "month-first" });

/** One column or row of dates. They are read in pairs, by `leadTimes`. */
export const dateCells: RangeReader<readonly Value[]> = {
  kind: "dates",
  readRange(range, name) {
    const cells = toList(range, name);
    checkLimit(name, cells.length, MOST_DATES, "dates");
    return cells;
  },
};

export interface LeadTimes {
  readonly days: readonly number[];
  /** The rows passed over, by reason, each with the first such cell. Empty rows are not among them. */
  readonly skipped: readonly { readonly why: string; readonly count: number; readonly first: Value }[];
  /** A date whose day and month could be swapped, if neither its column nor the order given settles it. */
  readonly ambiguous?: string;
}

/** The days from each order to its delivery. */
export function leadTimes(ordered: readonly Value[], delivered: readonly Value[], order?: DateOrder): LeadTimes {
  if (ordered.length !== delivered.length)
    throw new InputError(
      `orderDates has ${showNumber(ordered.length)} rows and deliveryDates has ${showNumber(delivered.length)}, ` +
        "but columns must be equally long.",
    );
  const [from, to] = [readDates(ordered, order), readDates(delivered, order)];
  const days: number[] = [];
  const skipped = new Map<string, { why: string; count: number; first: Value }>();
  const skip = (why: string, cell: Value) => {
    const reason = skipped.get(why) ?? { why, count: 0, first: isBlank(cell) ? null : cell };
    skipped.set(why, { ...reason, count: reason.count + 1 });
  };
  ordered.forEach((cell, row) => {
    const [start, end] = [from.serials[row], to.serials[row]];
    if (isBlank(cell) && isBlank(delivered[row])) return;
    if (start === undefined) skip("with no order date", cell);
    else if (end === undefined) skip("with no delivery date", delivered[row]);
    else if (end < start) skip("delivered before the order", null);
    else days.push(end - start);
  });
  return { days, skipped: [...skipped.values()], ambiguous: from.ambiguous ?? to.ambiguous };
}

/** The same, refusing dates that could be misread and columns that give nothing. */
export function readLeadTimes(ordered: readonly Value[], delivered: readonly Value[], order?: DateOrder): LeadTimes {
  const found = leadTimes(ordered, delivered, order);
  if (found.ambiguous)
    throw new InputError(
      `dateOrder is left out, but must be "day-first" or "month-first": ${showValue(found.ambiguous)} could be either.`,
    );
  if (found.days.length === 0)
    throw new InputError(
      "orderDates and deliveryDates have no row with an order and a later delivery, but must have one.",
    );
  return found;
}

export function noteOnSkippedRows({ skipped }: LeadTimes): string | false {
  const reasons = skipped.map(({ why, count }) => `${showNumber(count)} ${count > 1 ? "rows" : "row"} ${why}`);
  return reasons.length > 0 && `Skipped ${reasons.join(", ")}.`;
}
