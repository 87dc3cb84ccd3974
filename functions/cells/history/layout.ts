/** Works out where the names, periods and sales lie in a range, and says what it passes over. */
import { showNumber } from "../../../src/shared/input-error";
import { indexes, isBlank, showValue, transposed, type Range, type Value } from "../grid";
import { givesScale, speaksOfMoney } from "../header-notes";
import { MOST_TITLE_ROWS } from "../headers";
import { firstOf } from "../names";
import { isSubheader, yearIn, type Axis } from "./axis";
import { columnsOf, findWordyHeader, isSubtotal, plainColumns, type PeriodColumn } from "./columns";
import { seriesDown } from "./down";
import { countsUp, findHeader, type Header } from "./header";
import { asName, itemRows, type ItemRow } from "./items";
import { hasTotalWord, isAmount, isItemHeader, isLabel, isLocationHeader } from "./words";

/** Rows are items and columns are periods: `rows` is the range transposed if periods run down the page. */
export interface Layout {
  readonly rows: Range;
  readonly isDown: boolean;
  readonly header: number | undefined;
  readonly names: number | undefined;
  /** Present if the headers name periods. */
  readonly axis: Axis | undefined;
  /** Oldest first. */
  readonly periods: readonly PeriodColumn[];
  readonly items: readonly ItemRow[];
  /** Titles of the rows or columns of numbers that are not read, other than totals. */
  readonly passedOver: readonly string[];
  /** What was assumed, in sentences that lack their subject: "has a row for each year…". */
  readonly remarks: readonly string[];
}

/** The columns that hold no sales. */
function othersThan(periods: readonly PeriodColumn[], width: number): number[] {
  const isSale = new Uint8Array(width);
  for (const { column } of periods) isSale[column] = 1;
  return indexes(0, width).filter((column) => !isSale[column]);
}

/** The row of headers, with what stands above an empty one filled in, as over a pivot table's totals. */
function titlesOf(rows: Range, header: number): Value[] {
  const above = rows.slice(Math.max(0, header - 2), header);
  return rows[header].map((cell, column) =>
    isBlank(cell) ? (above.findLast((cells) => !isBlank(cells[column]))?.[column] ?? cell) : cell,
  );
}

/** The titles of the columns that hold numbers but are neither periods, names nor totals. */
function unreadColumns({ rows, header, names, periods, items, axis, isDown }: Layout): string[] {
  if (header === undefined) return [];
  const titles = titlesOf(rows, header);
  const others = othersThan(periods, titles.length);
  const subtotals = new Set(others.filter((column) => isSubtotal(titles[column], axis?.timeline.unit)));
  return others.flatMap((column) => {
    const title = titles[column];
    // Longer periods that outnumber the history's own are not its subtotals.
    const isTotal = subtotals.has(column) && (subtotals.size <= periods.length || hasTotalWord(title));
    const isHarmless = column === names || isItemHeader(title) || isLocationHeader(title) || isTotal;
    if (isHarmless || !items.some(({ row }) => isAmount(rows[row][column]))) return [];
    return isBlank(title) ? `${isDown ? "row" : "column"} ${showNumber(column + 1)}` : showValue(title);
  });
}

function layOutAcross(rows: Range, { row: header, axis, headerRows }: Header): Layout {
  const last = headerRows[headerRows.length - 1];
  const corner = rows[last + 1].slice(0, axis.columns[0]);
  const isNamed = corner.some(isLabel) && !corner.some(isItemHeader);
  const hasUnitsRow = rows.length > last + 2 && !isNamed && isSubheader(rows[last + 1], axis.columns);
  const holdsSales = (cells: readonly Value[]) =>
    2 * axis.columns.filter((column) => isAmount(cells[column]) && !yearIn(cells[column])).length >
      axis.columns.length && !cells.some((cell) => isSubtotal(cell, "year"));
  const passedOver = indexes(0, last).flatMap((row) =>
    !headerRows.includes(row) && holdsSales(rows[row]) ? `row ${showNumber(row + 1)}` : [],
  );

  const periods = columnsOf(axis, rows[header]);
  const others = othersThan(periods, rows[0].length);
  const candidates = indexes(last + (hasUnitsRow ? 2 : 1), rows.length);
  const remarks: string[] = [];
  const found = itemRows(
    { rows, candidates, headers: titlesOf(rows, header), sales: periods.map(({ column }) => column), others },
    remarks,
  );
  if (others.length === 0 && countsUp(rows[header], axis.columns))
    remarks.push("counts 1, 2, 3 in its first row, which is read as a header of period numbers.");
  const title = rows
    .slice(0, header)
    .flat()
    .find((cell) => isLabel(cell) && (givesScale(cell) || speaksOfMoney(cell)));
  if (title && rows.slice(0, header).every((cells) => cells.filter((cell) => !isBlank(cell)).length <= 2))
    remarks.push(`is titled ${showValue(title)}, but its numbers are read as units, just as they stand.`);
  return { ...found, rows, isDown: false, header, axis, periods, passedOver, remarks };
}

function layOutDown(rows: Range, found: Header, name: string): Layout {
  const { row: header, axis } = found;
  const { rows: candidates, passedOver, soleItem } = seriesDown(rows, found, name);
  const periods = columnsOf(axis, rows[header]);
  // An item's name is the last heading above its sales, other than a pivot table's subtotal.
  const heading = indexes(0, axis.columns[0]).findLast(
    (column) =>
      !isSubtotal(rows[header][column], axis.timeline.unit) && candidates.some((row) => !isBlank(rows[row][column])),
  );
  const [sales, others] = [periods.map(({ column }) => column), heading === undefined ? [] : [heading]];
  const remarks: string[] = [];
  const { items, names } = itemRows({ rows, candidates, headers: undefined, sales, others }, remarks);
  const named = items.length === 1 && soleItem ? [{ ...items[0], name: asName(soleItem) }] : items;
  return { items: named, names, rows, isDown: true, header, axis, periods, passedOver, remarks };
}

/** For a range in which no header names periods. */
function layOutPlain(range: Range): Layout {
  const isDown = range[0].length === 1 && range.length > 1;
  const rows = isDown ? transposed(range) : range;
  const header = findWordyHeader(rows);
  const headers = header === undefined ? undefined : rows[header];
  const top = header === undefined ? 0 : header + 1;
  const remarks: string[] = [];
  const sales = plainColumns(rows.slice(top), headers, remarks);
  const periods = sales.map((column, step) => ({ column, step }));
  const layout = { rows, isDown, header, axis: undefined, periods, passedOver: [], remarks };
  if (sales.length === 0) return { ...layout, names: undefined, items: [] };

  const isTitle = (cells: readonly Value[]) =>
    isLabel(cells[sales[0]]) && cells.filter((cell) => !isBlank(cell)).length === 1;
  const firstSale = rows.slice(0, MOST_TITLE_ROWS).findIndex((cells) => cells.some(isAmount));
  const first = Math.max(top, rows.slice(0, Math.max(0, firstSale)).findLastIndex(isTitle) + 1);
  const found = itemRows(
    { rows, candidates: indexes(first, rows.length), headers, sales, others: othersThan(periods, rows[0].length) },
    remarks,
  );
  if (headers && sales.length > 1)
    remarks.push(
      `has headers such as ${showValue(headers[sales[0]])}, which name no periods, so each row is read as an item, oldest on the left.`,
    );
  if (!headers && found.items.length > 1 && countsUp(rows[found.items[0].row], sales))
    remarks.push('counts 1, 2, 3 in its first row, which is read as sales. If it is a header, start it with "Item".');
  return { ...layout, ...found };
}

export function layoutOf(range: Range, name: string): Layout {
  const header = findHeader(range);
  const layout = !header
    ? layOutPlain(range)
    : header.isDown
      ? layOutDown(transposed(range), header, name)
      : layOutAcross(range, header);
  return { ...layout, passedOver: [...layout.passedOver, ...unreadColumns(layout)] };
}

const MOST_NAMED = 3;

/** What a planner should know of how the range was read. */
export function notesOnLayout({ passedOver, remarks }: Layout, name: string): string[] {
  const said =
    remarks.length > MOST_NAMED + 1
      ? [...remarks.slice(0, MOST_NAMED), `has ${showNumber(remarks.length - MOST_NAMED)} more such rows.`]
      : remarks;
  const notes = said.map((text) => `${name} ${text}`);
  return passedOver.length > 0
    ? [
        `${name}: passed over the numbers in ${firstOf(passedOver, MOST_NAMED + 1)}, which are not sales by period.`,
        ...notes,
      ]
    : notes;
}
