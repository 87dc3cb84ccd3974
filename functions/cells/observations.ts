/** Past demand, lead times or yields, for FIT and DIST. They are laid out as a history, but blanks are skipped. */
import { InputError, showNumber } from "../../src/shared/input-error";
import { isError, refuse, type Range, type Value } from "./grid";
import { countsIn } from "./history/counts";
import { noteOnDates } from "./history/doubts";
import { findHeader } from "./history/header";
import { netReturns } from "./history/returns";
import { checkSize, noNumbers, seriesIn, seriesToPool, type Series } from "./history/series";
import { isDash } from "./history/words";
import { decimalMarkOf, parseNumber, type DecimalMark } from "./number-text";
import { meansNone, readNumber, type RangeReader, type SeriesReader } from "./readers";

/** The numbers in a series of cells, and what was passed over or changed. */
export interface Observed {
  readonly observations: ArrayLike<number>;
  readonly blanks: number;
  readonly remarks: number;
  readonly notes: readonly (string | undefined)[];
}

/** `onRemark` hears of each cell that is no number, and its place as a message names it. */
function numbersIn(
  { cells, columns }: Series,
  name: string,
  onRemark: (cell: Value, place: () => string) => void,
): Float64Array {
  let shown: { mark?: DecimalMark } | undefined;
  function numberAt(at: number): number | undefined {
    const cell = cells[at];
    const { mark } = (shown ??= { mark: decimalMarkOf(cells) });
    const place = (): string => `${name}, position ${showNumber(at + 1)}`;
    const parsed = typeof cell !== "string" ? undefined : isDash(cell) ? 0 : parseNumber(cell, mark);
    // The shared reader has the words for an error cell and for ambiguous text.
    if (parsed === "ambiguous" || isError(cell)) return readNumber(cell, place(), mark);
    if (parsed === undefined) onRemark(cell, place);
    return parsed;
  }

  const numbers = new Float64Array(columns.length);
  let count = 0;
  for (let at = 0; at < columns.length; at++) {
    const cell = cells[columns[at]];
    const number = typeof cell === "number" || cell === null ? cell : numberAt(columns[at]);
    if (typeof number === "number") numbers[count++] = number;
  }
  return count < numbers.length ? numbers.slice(0, count) : numbers;
}

function observedIn(series: Series, name: string): Observed {
  let remarks = 0;
  const observations = numbersIn(series, name, () => remarks++);
  if (observations.length === 0) throw noNumbers(name);
  const blanks = series.columns.length - observations.length - remarks;
  const negative = series.isDuration ? observations.find((value) => value < 0) : undefined;
  if (negative !== undefined) throw refuse(`${name}: a duration`, negative, "0 or more");
  remarks += series.remarks ?? 0;
  return { observations, blanks, remarks, notes: [series.note, noteOnDates(observations), netReturns(observations)] };
}

/** One row or column is one series; a block is a series a row. */
export const history: SeriesReader<Observed> = {
  kind: "history",
  readRows(range, name, note) {
    const rows = seriesIn(range, name, note);
    return {
      length: rows.length,
      isBlank: (row) => rows[row]?.cells.every(meansNone) ?? true,
      read(row) {
        const series = rows[row];
        if (!series) throw noNumbers(name);
        return observedIn(series, name);
      },
    };
  },
};

/** The cells that one of FIT's result rows is fitted to, oldest first. */
export function cellsOfSeries(range: Range, row: number): Value[] {
  const series = seriesIn(range, "history", () => {})[row];
  return series?.columns.map((column) => series.cells[column]) ?? [null];
}

/** The columns from a block's first period to just past its last; all of them if no header names periods. */
export function periodSpan(range: Range): { start: number; end: number } {
  const header = findHeader(range);
  const columns = header && !header.isDown ? header.axis.columns : [0, range[0].length - 1];
  return { start: columns[0], end: columns[columns.length - 1] + 1 };
}

/** Says what the reader passed over or changed. */
export function notesOnObserved({ blanks, remarks, notes }: Observed): (string | false | undefined)[] {
  const counted = (count: number, thing: string) => count > 0 && `${showNumber(count)} ${thing}${count > 1 ? "s" : ""}`;
  const skipped = [counted(blanks, "blank"), counted(remarks, "remark")].filter(Boolean);
  return [skipped.length > 0 && `Skipped ${skipped.join(" and ")}.`, ...notes];
}

/** Every observation in a range. Only blanks, headers and titles before the first number are passed over. */
export const observations: RangeReader<{ readonly values: ArrayLike<number>; readonly counts?: readonly number[] }> = {
  kind: "history",
  readRange(range, name) {
    checkSize(range, name);
    const counts = countsIn(range, name);
    if (counts) return counts;
    const { series, areSales } = seriesToPool(range, name);
    const values: number[] = [];
    series.forEach((one, row) => {
      const place = series.length > 1 ? `${name}, series ${showNumber(row + 1)}` : name;
      const numbers = numbersIn(one, place, (cell, position) => {
        throw refuse(position(), cell, 'a number; FIT with the family "empirical" skips remarks');
      });
      const stray = noteOnDates(numbers);
      if (stray) throw new InputError(`${place}: ${stray.replace("is read as a number", "must be an observation")}`);
      // Only headers tell sales, with their returns, from values that may be negative.
      if (areSales) netReturns(numbers);
      for (const number of numbers) values.push(number);
    });
    if (values.length === 0) throw noNumbers(name);
    return { values };
  },
};
