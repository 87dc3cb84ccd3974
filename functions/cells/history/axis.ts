/** Finds the periods in one row of headers. */
import { partsOf } from "../date-text";
import { isBlank, type Range, type Value } from "../grid";
import { inYear, isYear, labelsOf, SCHEMES, type Label } from "./period-label";
import { timelineOf, type Timeline } from "./timeline";
import { captionOf, isAmount, isLabel, isOtherSeries } from "./words";

export interface Axis {
  /** The columns that are periods, from left to right. */
  readonly columns: readonly number[];
  readonly labels: readonly Label[];
  readonly timeline: Timeline;
}

interface Member {
  readonly column: number;
  readonly label: Label;
}

/** A pivot table may have a row of quarters between its years and its months. */
const ROWS_ABOVE = 2;

/** The year that a header names, such as 2023 or "FY 2023". */
export function yearIn(cell: Value): number | undefined {
  if (typeof cell === "number") return isYear(cell) ? cell : undefined;
  const [label] = labelsOf(cell);
  return label?.scheme === "year" && isYear(label.value) ? label.value : undefined;
}

/** A merged header, or a pivot table's, is written once and holds until the next. */
export function filledOn(cells: readonly Value[]): Value[] {
  let last: Value = null;
  return cells.map((cell) => (isBlank(cell) ? last : (last = cell)));
}

/** The year over each column. Financial years, which may start in any month, are left out. */
function yearsAbove(rows: Range, row: number): (number | undefined)[] {
  const isCalendarYear = (cell: Value) => yearIn(cell) !== undefined && !/^(fy|gj)/i.test(String(cell));
  const years = rows.slice(Math.max(0, row - ROWS_ABOVE), row).findLast((cells) => cells.some(isCalendarYear));
  return years ? filledOn(years).map(yearIn) : [];
}

/** Whether the row below the headers says what each column holds, as "Qty" and "Value" do. */
export function isSubheader(cells: readonly Value[] | undefined, columns: readonly number[]): boolean {
  return cells !== undefined && columns.every((column) => isLabel(cells[column]) && !/\d/.test(cells[column]));
}

function familiesIn(rows: Range, row: number): Member[][] {
  const cells = rows[row];
  const years = yearsAbove(rows, row);
  const caption = cells
    .slice(0, 5)
    .map(captionOf)
    .findLast((unit) => unit && unit !== "period" && unit !== "year");
  const families = new Map<string, Member[]>();
  const add = (column: number, label: Label) => {
    // Beside W1, a bare number is a quantity. But one row may have dates both as text and as numbers.
    const isApart = label.shownBy === "number" && !label.scheme.endsWith("-first");
    const key = `${label.scheme} ${label.measure}${isApart ? "as a number" : ""}`;
    const family = families.get(key) ?? [];
    if (family.length === 0) families.set(key, family);
    family.push({ column, label });
  };
  cells.forEach((cell, column) => {
    // A 0 is a blank on the desktop, unless it starts the count.
    if (cell === null || (cell === 0 && (cells[column + 1] !== 1 || column === 0 || isBlank(cells[column - 1]))))
      return;
    for (const label of labelsOf(cell)) {
      const year = label.year ?? years[column];
      const isBare = label.scheme === "number" && !label.measure && label.year === undefined;
      if (isBare && caption && caption !== "period") add(column, { ...label, scheme: caption, year });
      else if (isBare && year && label.value <= 53)
        for (const each of inYear(label.value, year, label)) add(column, each);
      else add(column, label.scheme === "year" ? label : { ...label, year });
    }
  });
  // Excel turns the month names that it knows into dates, and leaves the others as text.
  const [months, dates] = [families.get("month "), families.get("day-first ")];
  if (
    months?.every(({ label }) => label.year && label.shownBy === "word") &&
    dates?.every(({ label }) => partsOf(label.value).day === 1)
  ) {
    for (const { column, label } of dates) {
      const { year, month } = partsOf(label.value);
      months.push({ column, label: { ...months[0].label, value: month, year } });
    }
    months.sort((a, b) => a.column - b.column);
  }
  return [...families.values()];
}

/** Leaves out the columns that the row above or below marks as money, stock or a plan, if others are left. */
function salesAmong(family: Member[], rows: Range, row: number): Member[] {
  const below = isSubheader(
    rows[row + 1],
    family.map(({ column }) => column),
  )
    ? rows[row + 1]
    : [];
  const above = row > 0 && !rows[row - 1].some(isAmount) ? filledOn(rows[row - 1]) : [];
  const sales = family.filter(
    ({ column }) => !isOtherSeries(below[column] ?? null) && !isOtherSeries(above[column] ?? null),
  );
  return sales.length > 0 ? sales : family;
}

/** Columns that are only numbered, or hold something other than sales, must be this many times as many to be taken. */
const HANDICAP = 4;

function weightOf(family: readonly Member[]): number {
  const { scheme, measure } = family[0].label;
  return family.length / (scheme === "number" && measure ? HANDICAP : 1) / (isOtherSeries(measure) ? HANDICAP : 1);
}

/** Whether the periods only rise, or only fall. */
export function isInOrder({ steps }: Timeline): boolean {
  return [1, -1].some((sign) => steps.every((step, at) => at === 0 || sign * (step - steps[at - 1]) >= 0));
}

/** Months that run unbroken from October to March under one year are a financial year, and are not put in its order. */
function likeliestTimeline(labels: readonly Label[]): Timeline {
  const timeline = timelineOf(labels);
  if (labels[0].year === undefined || isInOrder(timeline)) return timeline;
  const yearless = timelineOf(labels.map((label) => ({ ...label, year: undefined })));
  return yearless.flaws === 0 && isInOrder(yearless) ? yearless : timeline;
}

/** The largest set of like headers in a row. Where they can be read in several ways, the most regular is taken. */
export function axisIn(rows: Range, row: number): Axis | undefined {
  const families = familiesIn(rows, row);
  const most = families.reduce((weight, family) => Math.max(weight, weightOf(family)), 0);
  const options = families
    .filter((family) => weightOf(family) === most)
    .map((family) => {
      const members = salesAmong(family, rows, row);
      const labels = members.map(({ label }) => label);
      return { columns: members.map(({ column }) => column), labels, timeline: likeliestTimeline(labels) };
    });
  return options.sort((a, b) => a.timeline.flaws - b.timeline.flaws || unlikeliness(a) - unlikeliness(b))[0];
}

/** 1/1, 1/2 and 1/3 are more likely the starts of three months than three days, but 5/1, 5/2 and 5/3 are days. */
function unlikeliness({ labels: [{ scheme, value }], timeline: { unit } }: Axis): number {
  const isDated = scheme !== "month" && unit === "month";
  const kind = unit === "month" && (!isDated || partsOf(value).day === 1) ? 0 : isDated || unit === "year" ? 2 : 1;
  return kind * SCHEMES.length + SCHEMES.indexOf(scheme);
}
