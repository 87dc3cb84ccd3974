/** Reads a list of sales lines: Item, Date, Quantity, and perhaps Location. */
import { InputError, showNumber } from "../../../src/shared/input-error";
import { holdsUnitsOfMeasure } from "../column-content";
import { ambiguousDate, readDates, type DateOrder } from "../dates";
import { checkLimit, isBlank, showName, showValue, type Range, type Value } from "../grid";
import { noteOnHeader } from "../header-notes";
import { nameKey, withoutZeros, type RowName } from "../names";
import { parseNumber } from "../number-text";
import { anyNumber, optional, readNumber, rowName, type RangeReader, type Reader } from "../readers";
import { isClose, totalLabel } from "../sums";
import { column, type Columns } from "../table";
import { accountForColumns } from "../table-columns";
import { noteOnUnread } from "../table-notes";
import { valueColumn } from "../value-column";
import { asName, joinedName } from "./items";
import { isDash } from "./words";

const MOST_LINES = 1_000_000;
/** A stock ledger books sales as negative. It is taken for one if this share of its lines are. */
const LEDGER_SHARE = 0.8;

/** A date's cell as it stands. It is read once the order of day and month is known. */
export const dateCell: Reader<Value> = { kind: "date", read: (value) => value };

const COLUMNS = {
  item: column("Item", rowName),
  date: column("Date", dateCell),
  quantity: column("Quantity", anyNumber),
  location: column("Location", optional(rowName)),
};

/** The range, with the positions of its header row and its columns. */
export interface Transactions {
  readonly name: string;
  readonly range: Range;
  readonly header: number;
  readonly columns: readonly [item: number, date: number, quantity: number, location?: number];
  /** A column of units of measure, if there is one. */
  readonly unitsAt?: number;
}

export const transactions: RangeReader<Transactions> & { readonly kind: "table"; readonly columns: Columns } = {
  kind: "table",
  columns: COLUMNS,
  readRange(range, name, note) {
    const account = accountForColumns(range, name, Object.values(COLUMNS), true);
    const { header, placed } = account;
    const [item, date, quantity] = placed.slice(0, 3).map((place) => place!.at);
    checkLimit(name, range.findLastIndex((cells) => !isBlank(cells[date])) - header, MOST_LINES, "lines");
    const unread = noteOnUnread(account);
    if (unread) note(unread);
    const scaled = noteOnHeader(String(range[header][quantity]), COLUMNS.quantity.title);
    if (scaled) note(`${name}: the header ${showValue(range[header][quantity])} ${scaled}`);
    const unitsAt = account.unread.find(({ at }) => holdsUnitsOfMeasure(range, header, at))?.at;
    return { name, range, header, columns: [item, date, quantity, placed[3]?.at], unitsAt };
  },
};

/** The lines that can be read, as columns. `items` holds positions in `names`. */
export interface Lines {
  readonly names: readonly RowName[];
  readonly items: readonly number[];
  readonly days: readonly number[];
  readonly quantities: readonly number[];
  /** The order of day and month that the dates show. */
  readonly order: DateOrder | undefined;
  readonly notes: readonly string[];
}

/** Numbers the items as they appear. Names match trimmed and in any case, and keep their first spelling. */
function itemNumberer(names: RowName[]): (name: RowName) => number {
  const [bySpelling, byKey] = [new Map<RowName, number>(), new Map<string, number>()];
  return (name) => {
    let number = bySpelling.get(name);
    if (number !== undefined) return number;
    number = byKey.get(nameKey(name)) ?? names.push(name) - 1;
    byKey.set(nameKey(name), number);
    bySpelling.set(name, number);
    return number;
  };
}

/** Passes over blank rows, totals and repeated headers. Any other line that cannot be read is counted in a note. */
export function readLines(
  { name, range, header, columns, unitsAt }: Transactions,
  given: DateOrder | undefined,
): Lines {
  const [itemAt, dateAt, quantityAt, locationAt] = columns;
  const body = range.slice(header + 1);
  const dates = readDates(
    body.map((cells) => cells[dateAt]),
    given,
  );
  if (dates.ambiguous) throw ambiguousDate(dates.ambiguous);
  const amounts = valueColumn(
    body.map((cells) => cells[quantityAt]),
    COLUMNS.quantity.title,
    anyNumber,
  );
  const { mark } = amounts;

  const names: RowName[] = [];
  const numberOf = itemNumberer(names);
  const [items, days, quantities]: number[][] = [[], [], []];
  const flaws = new Map<string, { count: number; first: string }>();
  const flag = (what: string, line: number, cell: Value) => {
    const flaw = flaws.get(what) ?? {
      count: 0,
      first: `row ${showNumber(header + line + 2)}${isBlank(cell) ? "" : `: ${showValue(cell)}`}`,
    };
    flaws.set(what, flaw);
    flaw.count++;
  };
  const units: Value[] = [];
  const isTotal = new Map<RowName, boolean>();
  body.forEach((cells, line) => {
    const [item, date] = [asName(cells[itemAt]), cells[dateAt]];
    const cell = amounts.cells[line];
    const day = dates.serials[line];
    if (day === undefined || item === undefined) {
      const isHarmless =
        isBlank(cell) || cell === range[header][quantityAt] || (day === undefined && cells.some(totalLabel));
      if (isHarmless) return;
      if (day !== undefined) return flag("with no Item", line, cells[itemAt]);
      return flag(
        dates.placeholders.has(line) ? "with a placeholder date" : "with no Date",
        line,
        isBlank(date) ? cells[itemAt] : date,
      );
    }
    if (!isTotal.has(item)) isTotal.set(item, ["plain", "word"].includes(totalLabel(item) ?? ""));
    if (isTotal.get(item)) return flag("of totals", line, item);
    const quantity = typeof cell === "string" ? (isDash(cell) ? 0 : parseNumber(cell, mark)) : (cell ?? 0);
    if (quantity === "ambiguous") readNumber(cell, `${name}, row ${showNumber(header + line + 2)}: Quantity`, mark);
    if (typeof quantity !== "number") return flag("whose Quantity is no number", line, cell);
    const doubt = quantity === 0 ? "zero" : amounts.doubtAt(line);
    if (doubt) flag(doubt === "zero" ? NO_QUANTITY : ODD_QUANTITY, line, item);
    const place = locationAt === undefined ? undefined : asName(cells[locationAt]);
    const number = numberOf(place === undefined ? item : joinedName(item, place));
    const unit = unitsAt === undefined ? null : cells[unitsAt];
    if (unit && (units[number] ??= unit) !== unit) flag(OTHER_UNIT, line, unit);
    items.push(number);
    days.push(day);
    quantities.push(quantity);
  });

  const notes = [...flaws].map(([what, { count, first }]) => {
    const lines = `${showNumber(count)} ${count > 1 ? "lines" : "line"} ${what} (${count > 1 ? "first in " : ""}${first})`;
    return [NO_QUANTITY, ODD_QUANTITY, OTHER_UNIT].includes(what) ? `Found ${lines}.` : `Left out ${lines}.`;
  });
  if (items.length === 0)
    throw new InputError(
      [`${name} has no line with an item, a date and a quantity, but must have one.`, ...notes].join(" "),
    );
  const total = quantities.reduce((sum, quantity) => sum + quantity, 0);
  for (const end of items.length > 3 ? [0, items.length - 1] : [])
    if (
      isClose(quantities[end], total - quantities[end]) &&
      items.indexOf(items[end]) === items.lastIndexOf(items[end])
    )
      notes.push(
        `${showValue(names[items[end]])} counts as an item, although its Quantity is the sum of all other lines.`,
      );
  const isLedger =
    items.length > 2 && quantities.filter((quantity) => quantity < 0).length >= LEDGER_SHARE * items.length;
  if (isLedger)
    notes.push(
      "Nearly all quantities are negative, as in a stock ledger, so those are read as sales and the positive ones as returns.",
    );
  return {
    names,
    items,
    days,
    quantities: isLedger ? quantities.map((quantity) => 0 - quantity) : quantities,
    order: dates.order,
    notes: [...dates.notes, ...notes, ...noteOnZeros(names)],
  };
}

const NO_QUANTITY = "with a Quantity of 0 or blank";
const ODD_QUANTITY = "whose Quantity is a percentage or money, but counts as units";
const OTHER_UNIT = "in another unit than the item's first, which is not converted";

/** Excel drops the leading zeros of some cells and not of others. */
function noteOnZeros(names: readonly RowName[]): string[] {
  const keys = new Set(names.map(nameKey));
  const padded = names.find((name) => /^0+\d/.test(String(name)) && keys.has(withoutZeros(nameKey(name))));
  if (padded === undefined) return [];
  return [
    `${showName(padded)} and ${showName(withoutZeros(String(padded)))} differ only in leading zeros, but count as two items.`,
  ];
}
