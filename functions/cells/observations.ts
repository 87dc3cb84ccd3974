/** Past demand, lead times or yields, for FIT and DIST. They are laid out as a history, but blanks are skipped. */
import { InputError, showNumber } from "../../src/shared/input-error";
import { checkLimit, isError, refuse, type Range, type Value } from "./grid";
import { plainColumns } from "./history/columns";
import { countsIn, type Counts } from "./history/counts";
import { findHeader, transposed } from "./history/header";
import { layoutOf, notesOnLayout, type Layout } from "./history/layout";
import { netReturns } from "./history/returns";
import { amountOf } from "./history/totals";
import { isDash, isLabel } from "./history/words";
import { decimalMarkOf, parseNumber } from "./number-text";
import { meansNone, readNumber, type RangeReader, type SeriesReader } from "./readers";

const MOST_OBSERVATIONS = 1_000_000;

/** The numbers in a series of cells, and what was passed over or changed. */
export interface Observed {
  readonly observations: ArrayLike<number>;
  readonly blanks: number;
  readonly remarks: number;
  readonly notes: readonly (string | undefined)[];
}

/** A series: the cells of a row, and the columns among them that hold observations, oldest first. */
interface Series {
  readonly cells: readonly Value[];
  readonly columns: readonly number[];
  readonly note?: string;
}

function checkSize(range: Range, name: string): void {
  let filled = 0;
  for (const row of range) for (const cell of row) if (cell !== null) filled++;
  // The title of a full column is no observation.
  checkLimit(name, filled - Number(isLabel(range[0][0])), MOST_OBSERVATIONS, "observations");
}

/** `onRemark` hears of each cell that is no number, and its position. */
function numbersIn(
  { cells, columns }: Series,
  name: string,
  onRemark: (cell: Value, place: () => string) => void,
): Float64Array {
  const mark = decimalMarkOf(cells);
  const numbers = new Float64Array(columns.length);
  let count = 0;
  for (const at of columns) {
    const cell = cells[at];
    if (typeof cell === "number") numbers[count++] = cell;
    else if (cell !== null) {
      const place = () => `${name}, position ${showNumber(at + 1)}`;
      const parsed =
        typeof cell === "string"
          ? isDash(cell)
            ? 0
            : parseNumber(cell, mark)
          : typeof cell === "boolean"
            ? undefined
            : cell;
      // The shared reader has the words for an error cell and for ambiguous text.
      if (parsed === undefined) onRemark(cell, place);
      else numbers[count++] = parsed === "ambiguous" || isError(parsed) ? readNumber(cell, place(), mark) : parsed;
    }
  }
  return count < numbers.length ? numbers.slice(0, count) : numbers;
}

const noNumbers = (name: string): InputError => new InputError(`${name} has no numbers, but must have at least one.`);

/** One row or column as a series. A title is among its columns, and so counts as a remark. */
function soleSeries(range: Range, guesses: string[]): Series | undefined {
  if (range.length > 1 && range[0].length > 1) return undefined;
  const [cells] = range.length > 1 ? transposed(range) : range;
  const columns = plainColumns([cells], undefined, guesses);
  const titles = cells.slice(0, columns[0]).flatMap((cell, at) => (isLabel(cell) ? at : []));
  return { cells, columns: titles.length > 0 ? titles.concat(columns) : columns };
}

/** A block has a series for each row given, with none for a header or a total; or one for each item down the page. */
function seriesOf({ rows, isDown, items, periods }: Layout): (Series | undefined)[] {
  const columns = periods.map(({ column }) => column);
  const series = new Array<Series | undefined>(isDown ? items.length : rows.length).fill(undefined);
  items.forEach(({ row, note }, at) => (series[isDown ? at : row] = { cells: rows[row], columns, note }));
  return series;
}

function observedIn(series: Series, name: string): Observed {
  let remarks = 0;
  const observations = numbersIn(series, name, () => remarks++);
  if (observations.length === 0) throw noNumbers(name);
  const blanks = series.columns.length - observations.length - remarks;
  return { observations, blanks, remarks, notes: [series.note, netReturns(observations)] };
}

/** Each value as many times as it occurred. */
function spelledOut({ values, counts }: Counts, name: string): Series {
  const fraction = counts.find((count) => !Number.isInteger(count));
  if (fraction !== undefined)
    throw refuse(`${name}: a count`, fraction, 'a whole number; DIST with the family "empirical" takes chances');
  checkLimit(
    name,
    counts.reduce((sum, count) => sum + count),
    MOST_OBSERVATIONS,
    "observations",
  );
  const negative = values.find((value) => value < 0);
  if (negative !== undefined) throw refuse(`${name}: a value`, negative, "0 or more");
  const cells = values.flatMap((value, at) => new Array<number>(counts[at]).fill(value));
  return { cells, columns: cells.map((_, at) => at), note: "Read as a table of values and their counts." };
}

/** The series of FIT's result rows. */
function seriesIn(range: Range, name: string, note: (text: string) => void): (Series | undefined)[] {
  checkSize(range, name);
  const counts = countsIn(range, name);
  const guesses: string[] = [];
  const sole = counts ? spelledOut(counts, name) : soleSeries(range, guesses);
  for (const text of guesses) note(`${name} ${text}`);
  if (sole) return [sole];
  const layout = layoutOf(range, name);
  if (layout.items.length === 0) throw noNumbers(name);
  for (const text of notesOnLayout(layout, name)) note(text);
  const { axis, periods } = layout;
  if (axis && axis.timeline.unit !== "day" && new Set(periods.map(({ step }) => step)).size !== periods.length)
    note(`${name} has a repeated period, and each of its cells counts as an observation.`);
  else if (axis && axis.timeline.unit !== "day" && periods[periods.length - 1].step >= periods.length)
    note(`${name} has periods missing, which are skipped. If they had no sales, add them with 0.`);
  return seriesOf(layout);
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

/** Two columns, of which only the first rises all the way, are values and counts, or labels and values. */
function isPairing({ rows, header, items, periods }: Layout): boolean {
  const rises = ({ column }: Layout["periods"][number]) =>
    items.every(({ row }, at) => at === 0 || amountOf(rows[row][column]) > amountOf(rows[items[at - 1].row][column]));
  return (
    periods.length === 2 && items.length > (header === undefined ? 3 : 2) && rises(periods[0]) && !rises(periods[1])
  );
}

/** The series to pool. With no notes to report a guess in, it is refused. */
function seriesToPool(range: Range, name: string): { series: Series[]; areSales: boolean } {
  const doubt = (what: string) =>
    new InputError(`${name} ${what}, but must hold only the observations. Select just those.`);
  const guesses: string[] = [];
  const sole = soleSeries(range, guesses);
  if (guesses.length > 0) throw doubt("seems to start with an item number or a year, or to end with a total");
  if (sole) return { series: [sole], areSales: false };
  const layout = layoutOf(range, name);
  const { axis, header, items, passedOver, remarks } = layout;
  if (!axis && isPairing(layout))
    throw new InputError(
      `${name} could be values and their counts. If so, head its columns Value and Count; if not, select only the observations.`,
    );
  if (!axis && passedOver.length > 0) throw doubt(`has numbers under ${passedOver[0]} and other headers`);
  if (header === undefined && remarks.length > 0)
    throw doubt("seems to have item numbers, prices, period numbers or totals at its edge");
  if (items.some(({ isSum }) => isSum)) throw doubt("has a row that looks like a total");
  return { series: seriesOf(layout).filter((series) => series !== undefined), areSales: axis !== undefined };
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
      const firstNumber = one.columns.findIndex((column) => one.cells[column] !== null && !isLabel(one.cells[column]));
      let titles =
        values.length > 0
          ? 0
          : one.columns
              .slice(0, firstNumber < 0 ? undefined : firstNumber)
              .filter((column) => one.cells[column] !== null).length;
      const numbers = numbersIn(
        one,
        series.length > 1 ? `${name}, series ${showNumber(row + 1)}` : name,
        (cell, place) => {
          if (titles-- <= 0) throw refuse(place(), cell, 'a number; FIT with the family "empirical" skips remarks');
        },
      );
      // Only headers tell sales, with their returns, from values that may be negative.
      if (areSales) netReturns(numbers);
      for (const number of numbers) values.push(number);
    });
    if (values.length === 0) throw noNumbers(name);
    return { values };
  },
};
