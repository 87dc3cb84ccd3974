/** Reads a list of sales lines: Item, Date, Quantity, and perhaps Location. */
import { InputError, showNumber } from "../../../src/shared/input-error";
import { ambiguousDate, readDates, type DateOrder } from "../dates";
import { checkLimit, isBlank, refuse, showValue, type Range, type Value } from "../grid";
import { findHeader } from "../headers";
import { nameKey, type RowName } from "../names";
import { decimalMarkOf, parseNumber } from "../number-text";
import { anyNumber, optional, readNumber, rowName, type RangeReader, type Reader } from "../readers";
import { totalLabel } from "../sums";
import { column, type Columns } from "../table";
import { joinedName } from "./items";
import { listOf } from "./layout";
import { isAmount, isDash, wordsOf } from "./words";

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
}

/** Money, dates and reference numbers, which cannot change what was sold. */
const HARMLESS =
  /price|amount|value|cost|total|revenue|discount|tax|vat|margin|preis|betrag|wert|umsatz|prix|montant|precio|importe|date|datum|fecha|time|year|month|week|invoice|order|doc|line|customer|client|kunde|beleg|rechnung|factur|(?:^| )(?:no|nr|id|number|pos)$|nummer|code/;
const YES_OR_NO = /^(?:yes|no|y|n|true|false|x|ja|nein|oui|non|s[ií])$/i;
const SAMPLE = 500;

function noteUnusedColumns({ name, range, header, columns }: Transactions, note: (text: string) => void): void {
  const sample = range.slice(header + 1, header + 1 + SAMPLE);
  const unused = range[header].flatMap((title, at) => {
    if (columns.includes(at)) return [];
    const words = wordsOf(title);
    const cells = sample.map((cells) => cells[at]).filter((cell) => !isBlank(cell));
    const areFlags = cells.every(
      (cell) => typeof cell === "boolean" || (typeof cell === "string" && YES_OR_NO.test(cell)),
    );
    const couldCount = /qty|quantit|menge|cantidad/.test(words) || !HARMLESS.test(words);
    const matters = cells.length > 0 && (areFlags || (couldCount && cells.every(isAmount)));
    return matters ? (isBlank(title) ? `column ${at + 1}` : showValue(title)) : [];
  });
  if (unused.length > 0)
    note(`${name}: ${listOf(unused)} ${unused.length > 1 ? "are" : "is"} not used, and every line counts.`);
}

export const transactions: RangeReader<Transactions> & { readonly kind: "table"; readonly columns: Columns } = {
  kind: "table",
  columns: COLUMNS,
  readRange(range, name, note) {
    const headings = Object.values(COLUMNS);
    const { row: header, match } = findHeader(range, headings);
    if (header < 0) throw refuse(name, range[0][0], "a table whose header row has Item, Date and Quantity");
    const [item, date, quantity, location] = headings.map(({ title, reader }, index) => {
      const [first, second] = match[index];
      if (first === undefined && !reader.optional)
        throw new InputError(`${name} has no ${title} column, but must have one in its header row.`);
      if (second !== undefined && index > 0)
        note(
          `${name}: ${title} is read from ${showValue(range[header][first])}, not from ${showValue(range[header][second])}.`,
        );
      return first;
    });
    checkLimit(name, range.findLastIndex((cells) => !isBlank(cells[date])) - header, MOST_LINES, "lines");
    const found = { name, range, header, columns: [item, date, quantity, location] as const };
    noteUnusedColumns(found, note);
    return found;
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

const isName = (cell: Value): cell is RowName => typeof cell === "string" || (typeof cell === "number" && cell !== 0);

/** Passes over blank rows, totals and repeated headers. Any other line that cannot be read is counted in a note. */
export function readLines({ name, range, header, columns }: Transactions, given: DateOrder | undefined): Lines {
  const [itemAt, dateAt, quantityAt, locationAt] = columns;
  const body = range.slice(header + 1);
  const dates = readDates(
    body.map((cells) => cells[dateAt]),
    given,
  );
  if (dates.ambiguous) throw ambiguousDate(dates.ambiguous);
  const mark = decimalMarkOf([
    ...new Set(body.map((cells) => cells[quantityAt]).filter((cell) => typeof cell === "string")),
  ]);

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
  const isTotal = new Map<RowName, boolean>();
  body.forEach((cells, line) => {
    const { [itemAt]: item, [dateAt]: date, [quantityAt]: cell } = cells;
    const day = dates.serials[line];
    if (day === undefined || !isName(item)) {
      const isHarmless =
        isBlank(cell) || cell === range[header][quantityAt] || (day === undefined && cells.some(totalLabel));
      if (isHarmless) return;
      if (day !== undefined) return flag("with no Item", line, item);
      return flag(
        dates.placeholders.has(line) ? "with a placeholder date" : "with no Date",
        line,
        isBlank(date) ? item : date,
      );
    }
    if (!isTotal.has(item)) isTotal.set(item, ["plain", "word"].includes(totalLabel(item) ?? ""));
    if (isTotal.get(item)) return flag("of totals", line, item);
    const quantity = typeof cell === "string" ? (isDash(cell) ? 0 : parseNumber(cell, mark)) : (cell ?? 0);
    if (quantity === "ambiguous") readNumber(cell, `${name}, row ${showNumber(header + line + 2)}: Quantity`, mark);
    if (typeof quantity !== "number") return flag("whose Quantity is no number", line, cell);
    if (quantity === 0) flag(NO_QUANTITY, line, item);
    const place = locationAt === undefined ? null : cells[locationAt];
    items.push(numberOf(isName(place) ? joinedName(item, place) : item));
    days.push(day);
    quantities.push(quantity);
  });

  const notes = [...flaws].map(([what, { count, first }]) => {
    const lines = `${showNumber(count)} ${count > 1 ? "lines" : "line"} ${what} (${count > 1 ? "first in " : ""}${first})`;
    return what === NO_QUANTITY ? `Found ${lines}.` : `Left out ${lines}.`;
  });
  if (items.length === 0)
    throw new InputError(
      [`${name} has no line with an item, a date and a quantity, but must have one.`, ...notes].join(" "),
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
    notes: [...dates.notes, ...notes],
  };
}

const NO_QUANTITY = "with a Quantity of 0 or blank";
