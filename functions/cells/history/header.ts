/** Decides which row or column of a range names the periods, if any does. */
import { isBlank, transposed, type Range, type Value } from "../grid";
import { MOST_TITLE_ROWS } from "../headers";
import { axisIn, isInOrder, yearIn, type Axis } from "./axis";
import { captionOf, isAmount, isItemHeader, isLabel, isPivotHeader, wordsOf } from "./words";

export interface Header {
  /** The periods run down the page. Rows and columns below are then those of the transposed range. */
  readonly isDown: boolean;
  readonly row: number;
  readonly axis: Axis;
  /** The rows that name periods: there may be week numbers as well as dates. */
  readonly headerRows: readonly number[];
}

/** How sure it is that a row names periods. P1 and P2 could be products, and 45292 a quantity. */
const [NO, PERHAPS, LIKELY, SURE] = [0, 1, 2, 3];

/** Titles may hold a few numbers. After this many rows of them, there is no header. */
const MOST_ROWS_OF_NUMBERS = 3;
/** More rows of dates than this are a list of dates. */
const MOST_HEADER_ROWS = 4;
const MOST_LEADING_COLUMNS = 6;
/** A column's first cells are enough to rule it out. */
const SAMPLE = 48;
/** Numbers are taken for periods if no more than this share are missing or repeated. */
const FEW_FLAWS = 0.25;

const isRegular = (axis: Axis): boolean =>
  isInOrder(axis.timeline) && axis.timeline.flaws <= FEW_FLAWS * axis.columns.length;

/** The numbers in a row that are not its periods, nor years. */
function strayAmounts(cells: readonly Value[], axis?: Axis): number {
  const periods = new Set(axis?.columns);
  return cells.filter((cell, column) => !periods.has(column) && isAmount(cell) && !yearIn(cell)).length;
}

/** Numbers that no caption explains must look like nothing but dates or years. */
function isPlainlyTime(axis: Axis): boolean {
  const { labels, timeline } = axis;
  return labels.length >= 3 && isRegular(axis) && (timeline.dates !== undefined || labels[0].scheme === "year");
}

/** Whether a row counts 1, 2, 3, … for longer than sales would. */
export const countsUp = (cells: readonly Value[], columns: readonly number[]): boolean =>
  columns.length > 5 && columns.every((column, at) => cells[column] === at + 1);

function certaintyAcross(rows: Range, row: number, axis: Axis): number {
  const { columns, labels, timeline } = axis;
  const { shownBy, scheme } = labels[0];
  const cells = rows[row];
  const corner = cells.slice(0, columns[0]);
  const strays = strayAmounts(cells, axis);
  // "out" in every cell is not October, in Portuguese.
  const isAllAlike = columns.length > 2 && timeline.steps.every((step) => step === 0);
  if (isAllAlike || strays >= columns.length) return NO;
  const namesItems = corner.some(isItemHeader);
  if (columns.length === 1)
    return namesItems && (shownBy === "word" || timeline.dates) && !cells.some(captionOf) ? SURE : NO;
  // A line of a list may hold two dates and a quantity.
  if (shownBy === "word") return strays > 0 && columns.length === 2 ? NO : SURE;
  if (shownBy === "letter") return namesItems && (scheme !== "number" || columns.length > 2) ? SURE : PERHAPS;
  const isOrderly = scheme === "number" ? timeline.flaws <= columns.length : true;
  if (namesItems && isOrderly) return SURE;
  if (strays > 0) return NO;
  if (isPlainlyTime(axis) || (corner.some(captionOf) && isRegular(axis))) return LIKELY;
  if (corner.every(isBlank) && countsUp(cells, columns)) return PERHAPS;
  const hasNamesBelow = corner.every(isBlank) && rows[row + 1].slice(0, columns[0]).some(isLabel);
  return hasNamesBelow && timeline.flaws === 0 && isInOrder(axis.timeline) && columns.length > 2 ? LIKELY : NO;
}

function certaintyDown(rows: Range, row: number, axis: Axis): number {
  const { columns, labels, timeline } = axis;
  const { shownBy, scheme } = labels[0];
  const cells = rows[row];
  const corner = cells.slice(0, columns[0]);
  if (columns.length < 2 || strayAmounts(cells, axis) >= columns.length / 2) return NO;
  const isDated = timeline.dates !== undefined || scheme === "month";
  // Numbers under "Days" are more likely lead times than the days of a history.
  const areDurations =
    shownBy === "number" && scheme !== "year" && corner.some((cell) => /^(?:days|weeks|months)$/.test(wordsOf(cell)));
  if (corner.some(captionOf)) return isDated || shownBy === "word" || (isRegular(axis) && !areDurations) ? SURE : NO;
  const namesItems = corner.some((cell) => isItemHeader(cell) && !isPivotHeader(cell));
  const isFirst = rows
    .slice(0, row)
    .every((before) => before.every((cell) => isBlank(cell) || yearIn(cell) || captionOf(cell)));
  const isMostly = 2 * columns.length >= cells.filter((cell) => !isBlank(cell)).length;
  if (!isMostly || (namesItems && shownBy !== "word" && (!isDated || timeline.unit === "day"))) return NO;
  if (shownBy === "word") return isFirst || (isRegular(axis) && columns.length > 2) ? LIKELY : NO;
  const isDiary = isFirst && rows.length === 2 && isDated && isInOrder(axis.timeline) && columns.length > 4;
  return isFirst && (isPlainlyTime(axis) || isDiary) ? LIKELY : NO;
}

interface Candidate extends Header {
  readonly certainty: number;
}

/** Of two rows of headers, the one with more periods is taken, or else the one with dates. */
function better(found: Candidate | undefined, next: Omit<Candidate, "headerRows">): Candidate {
  const headerRows = [...(found?.headerRows ?? []), next.row];
  const gain = found ? next.axis.columns.length - found.axis.columns.length : 1;
  const isBetter = !found || gain > 0 || (gain === 0 && next.axis.timeline.dates && !found.axis.timeline.dates);
  return { ...(isBetter ? next : found), headerRows };
}

function findAcross(rows: Range): Candidate | undefined {
  let found: Candidate | undefined;
  for (let row = 0, tried = 0, ofNumbers = 0; row < rows.length - 1 && tried <= MOST_TITLE_ROWS; row++) {
    if (rows[row].every((cell) => cell === null) || (tried++, rows[row].every(isBlank))) continue;
    const axis = axisIn(rows, row);
    const certainty = axis ? certaintyAcross(rows, row, axis) : NO;
    // Below a header, "12 kg" and "9 kg" are an item's sales.
    if (found && axis && certainty === PERHAPS && !isRegular(axis)) break;
    if (axis && certainty) found = better(found, { isDown: false, row, axis, certainty });
    else if (strayAmounts(rows[row]) > 1 && (found || ++ofNumbers === MOST_ROWS_OF_NUMBERS)) break;
  }
  return found && found.headerRows.length <= MOST_HEADER_ROWS ? found : undefined;
}

function findDown(range: Range): Candidate | undefined {
  const sample = transposed(range.slice(0, SAMPLE), MOST_LEADING_COLUMNS);
  let [found, rows]: [Candidate?, Range?] = [];
  for (let row = 0; row < sample.length; row++) {
    const start = axisIn(sample, row);
    if (!start || !certaintyDown(sample, row, start)) continue;
    // Under a caption such as "Days", a column that follows the periods holds their values.
    if (found && start.labels[0].shownBy === "number" && !start.timeline.dates) continue;
    rows ??= transposed(range, MOST_LEADING_COLUMNS);
    const axis = axisIn(rows, row);
    const certainty = axis ? certaintyDown(rows, row, axis) : NO;
    if (axis && certainty) found = better(found, { isDown: true, row, axis, certainty });
  }
  return found && found.headerRows.length < range[0].length ? found : undefined;
}

export function findHeader(range: Range): Header | undefined {
  if (range.length === 1 || range[0].length === 1) return undefined;
  const across = findAcross(range);
  if (across?.certainty === SURE) return across;
  const down = findDown(range);
  return down && down.certainty > (across?.certainty ?? NO) ? down : across;
}
