/** Works out where the names, periods and sales lie in a range, and says what it passes over. */
import { InputError, showNumber } from "../../../src/shared/input-error";
import { isBlank, showValue, type Range, type Value } from "../grid";
import { isSubheader, yearIn, type Axis } from "./axis";
import { columnsOf, findWordyHeader, isSubtotal, plainColumns, type PeriodColumn } from "./columns";
import { countsUp, findHeader, transposed, type Header } from "./header";
import { itemRows, type ItemRow } from "./items";
import { captionOf, isAmount, isAttribute, isItemHeader, isLabel, isLocationHeader } from "./words";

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
  /** Sentences that follow the argument's name. */
  readonly remarks: readonly string[];
}

const indexes = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);

/** The header of a column, or what stands above its empty header, as over a pivot table's totals. */
function titleOf(rows: Range, header: number | undefined, column: number): Value {
  if (header === undefined) return null;
  return (
    indexes(Math.max(0, header - 2), header + 1)
      .map((row) => rows[row][column])
      .findLast((cell) => !isBlank(cell)) ?? null
  );
}

/** The columns of a list down the page that hold sales, as rows. The others are remarks, prices or the like. */
function seriesDown(rows: Range, { axis, headerRows }: Header, name: string, passedOver: string[]): number[] {
  const titles = (row: number) => rows[row].slice(0, axis.columns[0]);
  const cellsOf = (row: number) => axis.columns.map((column) => rows[row][column]);
  const series = indexes(0, rows.length).filter((row) => {
    if (headerRows.includes(row)) return false;
    const cells = cellsOf(row).filter((cell) => !isBlank(cell));
    const isKey = titles(row).some((title) => isItemHeader(title) || isLocationHeader(title));
    const isWorded = cells.some(isLabel) && !cells.some(isAmount);
    const isBefore = row < headerRows[0];
    if (
      (isKey || (isWorded && axis.timeline.flaws > 0 && cells.length === axis.columns.length)) &&
      new Set(cells).size > 1 &&
      (isWorded || rows.length > 2) &&
      new Set(cells).size < cells.length
    )
      throw new InputError(
        `${name} has a line for each sale, but must have a row or column for each item. Use HISTORY to make one.`,
      );
    if (isWorded || (isKey && cells.length > 0 && new Set(cells).size === 1 && rows.length > 2)) return false;
    if (cells.length === 0) return !isBefore && titles(row).some((title) => !isBlank(title));
    return !(isBefore && (cells.every(yearIn) || titles(row).some(captionOf)));
  });
  const after = series.filter((row) => row > headerRows[0]);
  const likely = after.length > 0 ? after : series;
  const plain = likely.filter((row) => !titles(row).some(isAttribute));
  const sales = plain.length > 0 ? plain : likely;
  for (const row of series.filter((row) => !sales.includes(row))) {
    const title = titles(row).findLast(isLabel);
    passedOver.push(title ? showValue(title) : `column ${showNumber(row + 1)}`);
  }
  return sales;
}

function rowsBelow(rows: Range, { axis, headerRows }: Header, passedOver: string[]): number[] {
  const last = headerRows[headerRows.length - 1];
  for (const row of indexes(0, last)) {
    const amounts = axis.columns.filter((column) => isAmount(rows[row][column]) && !yearIn(rows[row][column]));
    if (
      !headerRows.includes(row) &&
      2 * amounts.length > axis.columns.length &&
      !rows[row].some((cell) => isLabel(cell) && isSubtotal(cell, "year"))
    )
      passedOver.push(`row ${showNumber(row + 1)}`);
  }
  const isUnits = rows.length > last + 2 && isSubheader(rows[last + 1], axis.columns);
  return indexes(last + (isUnits ? 2 : 1), rows.length);
}

export function layoutOf(range: Range, name: string): Layout {
  const found = findHeader(range);
  const isDown = found?.isDown ?? (range[0].length === 1 && range.length > 1);
  const rows = isDown ? transposed(range) : range;
  const header = found?.row ?? findWordyHeader(rows);
  const [passedOver, remarks]: string[][] = [[], []];
  const remark = (text: string) => void remarks.push(text);

  const first = header === undefined ? 0 : header + 1;
  const candidates = !found
    ? indexes(first, rows.length)
    : isDown
      ? seriesDown(rows, found, name, passedOver)
      : rowsBelow(rows, found, passedOver);
  const ownHeaders = header === undefined ? undefined : rows[header];
  const periods = found
    ? columnsOf(found.axis, rows[found.row])
    : plainColumns(rows.slice(first), ownHeaders, remark).map((column, step) => ({ column, step }));
  const layout = { rows, isDown, header, axis: found?.axis, periods, passedOver, remarks };
  if (periods.length === 0) return { ...layout, names: undefined, items: [] };

  const sales = periods.map(({ column }) => column);
  const isSale = new Uint8Array(rows[0].length);
  for (const column of sales) isSale[column] = 1;
  const others = indexes(0, rows[0].length).filter((column) => !isSale[column]);
  const titles = new Map(others.map((column) => [column, titleOf(rows, header, column)]));
  const headers = ownHeaders?.map((cell, column) => titles.get(column) ?? cell);
  // Down the page, an item's name is the last heading above its sales.
  const top = isDown ? sales.reduce((a, b) => Math.min(a, b)) : 0;
  const heading = others.findLast(
    (column) =>
      column < top &&
      !yearIn(headers?.[column] ?? null) &&
      !isSubtotal(ownHeaders?.[column] ?? null, found?.axis.timeline.unit) &&
      candidates.some((row) => !isBlank(rows[row][column])),
  );
  const { items, names } = itemRows(
    {
      rows,
      candidates,
      sales,
      ...(isDown ? { others: heading === undefined ? [] : [heading], headers: undefined } : { others, headers }),
    },
    remark,
  );

  for (const [column, title] of header === undefined ? [] : titles) {
    if (
      column === names ||
      isItemHeader(title) ||
      isLocationHeader(title) ||
      isSubtotal(title, found?.axis.timeline.unit)
    )
      continue;
    if (items.some(({ row }) => isAmount(rows[row][column])))
      passedOver.push(isBlank(title) ? `${isDown ? "row" : "column"} ${showNumber(column + 1)}` : showValue(title));
  }
  if (!found && ownHeaders && sales.length > 1)
    remark(
      `has headers such as ${showValue(ownHeaders[sales[0]])}, which name no periods, so each row is read as an item, oldest on the left.`,
    );
  if (ownHeaders?.length === sales.length && countsUp(ownHeaders, sales))
    remark("counts 1, 2, 3 in its first row, which is read as a header of period numbers.");
  if (header === undefined && items.length > 1 && countsUp(rows[items[0].row], sales))
    remark('counts 1, 2, 3 in its first row, which is read as sales. If it is a header, start it with "Item".');
  if (
    found?.axis.timeline.unit &&
    items.length > 1 &&
    !found.axis.timeline.dates &&
    items.every((item) => yearIn(item.name ?? null))
  )
    remark("has a row for each year, and each is read as an item. To read them as one, put the years end to end.");
  return { ...layout, items, names };
}

const MOST_NAMED = 3;

/** Such as `"Price", "Stock", "Min" and 2 more`. */
export function listOf(titles: readonly string[]): string {
  const shown =
    titles.length > MOST_NAMED + 1
      ? [...titles.slice(0, MOST_NAMED), `${showNumber(titles.length - MOST_NAMED)} more`]
      : titles;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0];
}

/** What a planner should know of how the range was read. */
export function notesOnLayout({ passedOver, remarks }: Layout, name: string): string[] {
  const unread =
    passedOver.length > 0 ? [`passed over the numbers in ${listOf(passedOver)}, which are not sales by period.`] : [];
  const said =
    remarks.length > MOST_NAMED + 1
      ? [...remarks.slice(0, MOST_NAMED), `has ${showNumber(remarks.length - MOST_NAMED)} more such rows.`]
      : remarks;
  return [...unread, ...said].map(
    (text) => `${name}${text.startsWith("has") || text.startsWith("counts") ? "" : ":"} ${text}`,
  );
}
