/** Reads the cells of a history, once its layout is known. */
import { InputError, showNumber } from "../../../src/shared/input-error";
import { checkLimit, refuse, showName, showValue, type Range, type Value } from "../grid";
import { decimalMarkOf, parseNumber, type DecimalMark } from "../number-text";
import { readNumber } from "../readers";
import { periodsOf, showPeriod, type Periods } from "./calendar";
import { noteOnDates, noteOnUnits } from "./doubts";
import type { History, HistoryItem } from "./history";
import type { ItemRow } from "./items";
import { layoutOf, notesOnLayout, type Layout } from "./layout";
import { hasReturns, netReturns } from "./returns";
import { captionOf, isDash, isUnknownMark } from "./words";
import { unstacked } from "./years";

export const MOST_CELLS = 5_000_000;
/** So many items do not all stop selling at once. */
const MANY_ITEMS = 5;
const MOST_REMEMBERED = 50_000;

/** Reads text as sales: NaN for a period out of stock, and undefined for text that must be refused. */
function textReader({ rows, items, periods }: Layout): (text: string) => number | undefined {
  const known = new Map<string, number | undefined>();
  let shown: { mark?: DecimalMark } | undefined;
  const markOfAll = () => {
    const texts = new Set<Value>();
    for (const { row } of items)
      for (const { column } of periods) if (typeof rows[row][column] === "string") texts.add(rows[row][column]);
    return { mark: decimalMarkOf([...texts]) };
  };
  const read = (text: string): number | undefined => {
    let parsed = isDash(text) ? 0 : parseNumber(text);
    if (parsed === "ambiguous") parsed = parseNumber(text, (shown ??= markOfAll()).mark);
    if (parsed === undefined) return /\d/.test(text) ? undefined : NaN;
    return parsed === "ambiguous" ? undefined : parsed;
  };
  return (text) => {
    const value = known.get(text) ?? read(text);
    if (known.size < MOST_REMEMBERED) known.set(text, value);
    return value;
  };
}

/** The message for a cell that is no sale. */
function refusal(cell: Value, place: string): string {
  try {
    if (typeof cell === "string" && parseNumber(cell) === "ambiguous") readNumber(cell, place);
  } catch (error) {
    if (error instanceof InputError) return error.message;
  }
  return refuse(place, cell, 'a number, or text such as "n/a" for a period out of stock').message;
}

function noteOnText(text: string, sold: number): string | undefined {
  if (!Number.isNaN(sold)) return noteOnUnits(text);
  return isUnknownMark(text)
    ? undefined
    : `${showValue(text)} is taken as a period out of stock, whose demand is unknown.`;
}

function readItems(layout: Layout, { calendar, columns, whenMissing }: Periods, name: string): HistoryItem[] {
  const { rows, items, periods } = layout;
  const count = columns.length;
  const all = new Float64Array(items.length * count);
  const used = periods.filter(({ column, step }) => columns[step].includes(column));
  const [from, to] = [Int32Array.from(used, ({ column }) => column), Int32Array.from(used, ({ step }) => step)];
  const missing = columns.flatMap(({ length }, step) => (length === 0 ? step : []));
  const readText = textReader(layout);
  const placeOf = ({ row, name: own }: ItemRow): string =>
    own !== undefined
      ? `${name}, ${showName(own)}`
      : items.length > 1
        ? `${name}, ${layout.isDown ? "column" : "row"} ${showNumber(row + 1)}`
        : name;

  return items.map((item, index) => {
    const cells = rows[item.row];
    const sales = all.subarray(index * count, (index + 1) * count);
    const spoilt = (error: string): HistoryItem => ({ name: item.name, sales: sales.fill(NaN), notes: [], error });
    if (item.isRepeated)
      return spoilt(`${name}: ${showName(item.name ?? "")} is repeated, but each item must have its own name.`);
    let remark: string | undefined;
    for (let at = 0; at < from.length; at++) {
      const cell = cells[from[at]];
      if (typeof cell === "number") sales[to[at]] += cell;
      else if (cell !== null) {
        const sold = typeof cell === "string" ? readText(cell) : undefined;
        if (sold === undefined)
          return spoilt(
            refusal(cell, `${placeOf(item)}, ${showPeriod(calendar.periods[to[at]], calendar.starts?.[to[at]])}`),
          );
        if (typeof cell === "string" && !/^[\d.,]+$/.test(cell)) remark ??= noteOnText(cell, sold);
        sales[to[at]] += sold;
      }
    }
    for (const step of missing) sales[step] = whenMissing;
    const unnetted = hasReturns(sales) ? sales.slice() : undefined;
    const notes = [item.note, remark, noteOnDates(sales), netReturns(sales)];
    return { name: item.name, sales, unnetted, notes: notes.filter((note) => note !== undefined) };
  });
}

/** A sheet often has columns ready for periods that are still to come. */
function noteOnEmptyEnd({ items, periods, starts }: History, name: string): string | undefined {
  const last = periods.findLastIndex((_, period) =>
    items.some(({ sales }) => sales[period] !== 0 && !Number.isNaN(sales[period])),
  );
  const isBlankAfter =
    last >= 0 && items.some(({ sales }) => sales[periods.length - 1] === 0) && last < periods.length - 1;
  if (!isBlankAfter || items.filter(({ sales }) => sales[last] > 0).length < MANY_ITEMS) return undefined;
  return `${name} has no sales at all after ${showPeriod(periods[last], starts?.[last])}. If those periods are still to come, leave them out.`;
}

/** Throws an InputError if the range holds no history. A bad cell spoils only its item. */
export function readHistory(range: Range, name: string, note: (text: string) => void): History {
  const given = layoutOf(range, name);
  if (given.items.length === 0)
    throw new InputError(`${name} has no sales, but must have a row or column of them, oldest first.`);
  const years = unstacked(given, name);
  const layout = years ? layoutOf(years.range, name) : given;
  checkLimit(name, layout.items.length * layout.periods.length, MOST_CELLS, "cells of sales");
  const periods = periodsOf(layout, name, MOST_CELLS);
  const { isDown, header, names } = given;
  const passedOver = given.passedOver.filter((title) => !years || captionOf(title) !== "year");
  const history = {
    ...periods.calendar,
    items: readItems(layout, periods, name),
    placement: {
      isDown,
      header,
      names,
      items: layout.items.map(({ row }) => row),
      periods: periods.columns,
      ...years?.places,
    },
  };
  for (const text of [
    ...notesOnLayout({ ...given, passedOver }, name),
    years?.note,
    ...periods.notes,
    noteOnEmptyEnd(history, name),
  ])
    if (text) note(text);
  return history;
}
