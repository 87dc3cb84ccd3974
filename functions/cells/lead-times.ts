import { InputError, showNumber } from "../../src/shared/input-error";
import { ambiguousDate, readDateColumns, type DateColumn, type DateOrder } from "./dates";
import { checkLimit, isBlank, showName, toList, type Value } from "./grid";
import { type RangeReader } from "./readers";

const MOST_DATES = 1_000_000;

/** A lead time is remarked on if it is above a year, and this many times what nine in ten stay within. */
const FAR_BEYOND = 5;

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
  /** What was assumed in reading the dates. */
  readonly notes: readonly string[];
}

/** The days from each order to its delivery. */
export function leadTimes(ordered: readonly Value[], delivered: readonly Value[], order?: DateOrder): LeadTimes {
  if (ordered.length !== delivered.length)
    throw new InputError(
      `orderDates has ${showNumber(ordered.length)} rows and deliveryDates has ${showNumber(delivered.length)}, ` +
        "but columns must be equally long.",
    );
  const columns = [ordered, delivered];
  const found = pairUp(columns, readDateColumns(columns, order));
  if (!found.skipped.some(({ why }) => why === EARLY)) return found;
  // Swapping days and months back must not put more deliveries before their orders.
  const unswapped = pairUp(columns, readDateColumns(columns, order, false));
  return unswapped.days.length > found.days.length ? unswapped : found;
}

const EARLY = "delivered before the order";
const PLACEHOLDER = "with a placeholder date";

/** Two different texts without digits, of which the first speaks of an order or a date. */
const isHeaderRow = (first: Value, second: Value): boolean =>
  first !== second &&
  [first, second].every((cell) => typeof cell === "string" && !/\d|^not? /i.test(cell)) &&
  /dat|fecha|order|\bpo\b|bestell|command|pedido/i.test(String(first));

function pairUp([ordered, delivered]: (readonly Value[])[], [from, to]: DateColumn[]): LeadTimes {
  const days: number[] = [];
  const skipped = new Map<string, { why: string; count: number; first: Value }>();
  const skip = (why: string, cell: Value) => {
    const reason = skipped.get(why) ?? { why, count: 0, first: isBlank(cell) ? null : cell };
    skipped.set(why, { ...reason, count: reason.count + 1 });
  };
  ordered.forEach((cell, row) => {
    const [start, end] = [from.serials[row], to.serials[row]];
    if (isBlank(cell) && isBlank(delivered[row])) return;
    if (row === 0 && isHeaderRow(cell, delivered[row])) return;
    if (from.placeholders.has(row)) skip(PLACEHOLDER, cell);
    else if (to.placeholders.has(row)) skip(PLACEHOLDER, delivered[row]);
    else if (start === undefined) skip("with no order date", cell);
    else if (end === undefined) skip("with no delivery date", delivered[row]);
    else if (end < start) skip(EARLY, null);
    else days.push(end - start);
  });
  const notes = [...new Set([...from.notes, ...to.notes])];
  if (from.order && to.order && from.order !== to.order && notes.length === 0)
    notes.push(
      `The order dates were read ${from.order} and the delivery dates ${to.order}: check that they really differ.`,
    );
  return { days, skipped: [...skipped.values()], ambiguous: from.ambiguous ?? to.ambiguous, notes };
}

/** The same, refusing dates that could be misread and columns that give nothing. */
export function readLeadTimes(ordered: readonly Value[], delivered: readonly Value[], order?: DateOrder): LeadTimes {
  const found = leadTimes(ordered, delivered, order);
  if (found.ambiguous) throw ambiguousDate(found.ambiguous);
  if (found.days.length === 0) {
    const unread = found.skipped.find(({ first }) => first !== null)?.first;
    throw new InputError(
      "orderDates and deliveryDates have no row with an order and a later delivery, but must have one." +
        (unread ? ` ${showName(unread)} is not read as a date.` : ""),
    );
  }
  return found;
}

/** What was skipped or assumed, and a lead time so long that one of its dates is probably wrong. */
export function notesOnLeadTimes({ days, skipped, notes }: LeadTimes): (string | false)[] {
  const reasons = skipped.map(({ why, count }) => `${showNumber(count)} ${count > 1 ? "rows" : "row"} ${why}`);
  const sorted = Float64Array.from(days).sort();
  const [usual, longest] = [sorted[Math.floor(0.9 * (days.length - 1))], sorted[days.length - 1]];
  return [
    reasons.length > 0 && `Skipped ${reasons.join(", ")}.`,
    ...notes,
    longest > Math.max(365, FAR_BEYOND * usual) &&
      `The longest lead time, ${showNumber(longest)} days, is far beyond the rest: check its dates for a placeholder or a wrong year.`,
  ];
}
