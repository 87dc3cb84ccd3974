/** Which columns of a history are periods, with headers that name them and without. */
import { indexes, isBlank, isError, showValue, type Range, type Value } from "../grid";
import { isStatistic } from "../sums";
import type { Axis } from "./axis";
import { MOST_TITLE_ROWS } from "../headers";
import { isYear, labelsOf } from "./period-label";
import { amountOf } from "./totals";
import { hasTotalWord, isAmount, isAttribute, isDocumentHeader, isItemHeader, isLabel } from "./words";

/** A column of sales, and the number of periods since the oldest. */
export interface PeriodColumn {
  readonly column: number;
  readonly step: number;
  readonly date?: number;
}

/** The axis's columns, oldest first. A column that stands just where a period is missing is it, however it is spelt. */
export function columnsOf({ columns, timeline }: Axis, headers: readonly Value[]): PeriodColumn[] {
  const { steps, dates, after } = timeline;
  const periods: PeriodColumn[] = columns.map((column, at) => ({ column, step: steps[at], date: dates?.[at] }));
  const taken = new Set(steps);
  for (let at = 1; at < columns.length; at++) {
    const [last, gap] = [periods[at - 1], steps[at] - steps[at - 1]];
    if (Math.abs(gap) < 2 || Math.abs(gap) !== columns[at] - last.column) continue;
    for (let ahead = 1; ahead < Math.abs(gap); ahead++) {
      const [column, offset] = [last.column + ahead, Math.sign(gap) * ahead];
      const header = headers[column];
      if (taken.has(last.step + offset) || isBlank(header) || isAttribute(header) || isSubtotal(header, timeline.unit))
        continue;
      periods.push({ column, step: last.step + offset, date: last.date && after?.(last.date, offset) });
    }
  }
  return periods.sort((a, b) => a.step - b.step || a.column - b.column);
}

const LONGER: Record<string, readonly string[]> = {
  day: ["week", "month", "quarter", "year"],
  week: ["month", "quarter", "year"],
  month: ["quarter", "year"],
  quarter: ["year"],
};

/** Whether a header is a total's, or names a longer period than the history's, as Q1 does among months. */
export function isSubtotal(header: Value, unit: string | undefined): boolean {
  return hasTotalWord(header) || labelsOf(header).some(({ scheme }) => LONGER[unit ?? "month"]?.includes(scheme));
}

/** The rows that are enough to tell what a column holds. */
const SAMPLE = 200;

/** A row of words over columns of numbers, in a range where no row names periods. */
export function findWordyHeader(rows: Range): number | undefined {
  const first = rows.slice(0, MOST_TITLE_ROWS + 1).findIndex((cells) => cells.filter(isAmount).length > 0);
  // Its periods are numbers of a kind that is not known.
  if (first >= 0 && first < rows.length - 1 && isItemHeader(rows[first][0])) return first;
  if (first < 1 || rows[0].length === 1) return undefined;
  const sample = rows.slice(first, first + SAMPLE);
  const numeric = rows[0]
    .map((_, column) => column)
    .filter((column) => sample.some((cells) => isAmount(cells[column])));
  const row = rows
    .slice(0, first)
    .findLastIndex((cells) => 2 * numeric.filter((column) => isLabel(cells[column])).length > numeric.length);
  return row < 0 ? undefined : row;
}

/** An item number in front of sales is this many times as large as any of them. A year, or a column of numbers, needs less. */
const [FAR_OVER_SALES, OVER_SALES] = [100, 20];
/** A last value is taken for a total if it sums at least this many values, and comes to at least this much. */
const [FEWEST_SUMMED, LEAST_TOTAL] = [4, 20];

function startsWithCodes(rows: Range, columns: readonly number[]): boolean {
  if (rows.length * (columns.length - 1) < 4) return false;
  let largest = 0;
  const codes = rows.map((cells) => amountOf(cells[columns[0]]));
  if (!codes.every((code) => Number.isInteger(code) && code >= (rows.length > 1 ? 100 : 1000))) return false;
  for (const cells of rows)
    for (let at = 1; at < columns.length; at++) largest = Math.max(largest, amountOf(cells[columns[at]]));
  return (
    largest > 0 &&
    new Set(codes).size === codes.length &&
    codes.every((code) => code > largest * (isYear(code) || rows.length > 1 ? OVER_SALES : FAR_OVER_SALES))
  );
}

function startsWithPrices(rows: Range, [first, ...others]: readonly number[]): boolean {
  const isWhole = (cell: Value) => Number.isInteger(amountOf(cell));
  // In a single series, one fraction among whole numbers is unusual only if it is also far from them.
  const isNear = (column: number) => Math.abs(Math.log2(amountOf(rows[0][column]) / amountOf(rows[0][first]))) < 1;
  if (rows.length === 1 && (Number.isInteger(4 * amountOf(rows[0][first])) || others.some(isNear))) return false;
  if (others.length < 4 || 2 * rows.filter((cells) => isWhole(cells[first])).length > rows.length) return false;
  return rows.every((cells) => others.every((column) => isWhole(cells[column])));
}

function endsWithTotals(rows: Range, columns: readonly number[]): boolean {
  let [summed, grandTotal] = [0, 0];
  for (const cells of rows) {
    let [sum, count] = [0, 0];
    for (let at = 0; at < columns.length - 1; at++) {
      const amount = amountOf(cells[columns[at]]);
      sum += amount;
      if (amount !== 0) count++;
    }
    if (Math.abs(sum - amountOf(cells[columns[columns.length - 1]])) > 1e-9 * Math.abs(sum)) return false;
    if (count > 1) [summed, grandTotal] = [summed + count, grandTotal + sum];
  }
  return summed >= FEWEST_SUMMED && grandTotal >= LEAST_TOTAL;
}

const isSummaryLabel = (cell: Value): boolean => typeof cell === "string" && (hasTotalWord(cell) || isStatistic(cell));

/** Where a single series ends, and pairs of a label and a figure follow, such as Total and 42. Otherwise -1. */
function firstSummary(cells: readonly Value[], columns: readonly number[]): number {
  const end = columns.findLastIndex((column) => !isBlank(cells[column])) + 1;
  let start = end;
  while (start > 2 && isSummaryLabel(cells[columns[start - 2]])) start -= 2;
  return start < end ? start : -1;
}

const isName = (cell: Value): boolean => isLabel(cell) || (typeof cell === "string" && /^0\d+$/.test(cell));

/** The columns of sales where no header names periods: all but names in front, remarks behind, and what `headers` rule out. */
export function plainColumns(body: Range, headers: readonly Value[] | undefined, remarks: string[]): number[] {
  const sample: (readonly Value[])[] = [];
  for (let row = 0; row < body.length && sample.length < SAMPLE; row++)
    if (body[row].some((cell) => isAmount(cell) || isError(cell))) sample.push(body[row]);
  const shown = sample.length > 0 ? sample : body.slice(0, SAMPLE);
  const countIn = (column: number, test: (cell: Value) => boolean) =>
    shown.filter((cells) => test(cells[column])).length;
  const holdsNames = (column: number): boolean => {
    const names = countIn(column, isName);
    return names > 0 && names >= countIn(column, (cell) => isAmount(cell) && !isName(cell) && amountOf(cell) < 1000);
  };
  const width = body[0].length;
  let [start, end] = [0, width];
  for (let column = 0; column < width; column++) {
    if (holdsNames(column)) start = column + 1;
    else if (countIn(column, (cell) => !isBlank(cell)) > 0 || start > 0) break;
  }
  // In a single series, words at the end are periods out of stock.
  while (body.length > 1 && end > start && countIn(end - 1, isLabel) > 0 && countIn(end - 1, isAmount) === 0) end--;
  const columns = indexes(start, end);
  if (headers) {
    const values = columns.filter((column) => !isItemHeader(headers[column]) && !isDocumentHeader(headers[column]));
    const isOther = (header: Value) => isAttribute(header) || hasTotalWord(header);
    const sales = values.filter((column) => !isOther(headers[column]) && !holdsNames(column));
    return sales.length > 0 ? sales : values;
  }
  if (start === 0 && startsWithCodes(shown, columns))
    remarks.push(
      `starts with ${showValue(String(shown[0][columns.shift() ?? 0]))}, which is far too large for a sale, and is taken for a name.`,
    );
  if (start > 0 && startsWithPrices(shown, columns)) {
    columns.shift();
    remarks.push("has fractions in its first column of numbers alone, like a price, so that column is passed over.");
  }
  const label = body.length === 1 ? firstSummary(body[0], columns) : -1;
  if (label > 0) {
    remarks.push(`ends with ${showValue(body[0][columns[label]])}, which is passed over with what follows it.`);
    columns.length = label;
  } else if (columns.length > 2 && endsWithTotals(body, columns)) {
    columns.pop();
    remarks.push(
      `ends with the total of the others, so its last ${body.length > 1 ? "column" : "cell"} is passed over.`,
    );
  }
  return columns;
}
