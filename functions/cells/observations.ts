import { InputError, showNumber } from "../../src/shared/input-error";
import { checkLimit, isError, refuse, type Range, type Value } from "./grid";
import { decimalMarkOf, parseNumber } from "./number-text";
import { meansNone, readNumber, type RangeReader, type SeriesReader } from "./readers";

const MOST_OBSERVATIONS = 1_000_000;

/** The numbers in a series of cells, and how many cells were passed over. */
export interface History {
  readonly observations: readonly number[];
  readonly blanks: number;
  readonly remarks: number;
}

const isRemark = (cell: Value): boolean =>
  typeof cell === "boolean" || (typeof cell === "string" && parseNumber(cell) === undefined);

function checkSize(range: Range, name: string): void {
  let filled = 0;
  for (const row of range) for (const cell of row) if (cell !== null) filled++;
  // The title of a full column is no observation.
  checkLimit(name, filled - Number(isRemark(range[0][0])), MOST_OBSERVATIONS, "observations");
}

/** `lacks` sees the number in each filled cell (undefined for a remark), and says what it must be if it is wrong. */
function readCells(
  cells: readonly Value[],
  name: string,
  lacks: (number: number | undefined, numbersBefore: number) => string | false,
): History {
  const mark = decimalMarkOf(cells);
  const observations: number[] = [];
  let blanks = 0;
  const place = (at: number) => `${name}, position ${showNumber(at + 1)}`;
  cells.forEach((cell, at) => {
    if (cell === null) return void blanks++;
    const parsed = typeof cell === "string" ? parseNumber(cell, mark) : typeof cell === "boolean" ? undefined : cell;
    // The shared reader has the words for an error cell and for ambiguous text.
    const number = parsed === "ambiguous" || isError(parsed) ? readNumber(cell, place(at), mark) : parsed;
    const needed = lacks(number, observations.length);
    if (needed) throw refuse(place(at), cell, needed);
    if (number !== undefined) observations.push(number);
  });
  if (observations.length === 0) throw new InputError(`${name} has no numbers, but must have at least one.`);
  return { observations, blanks, remarks: cells.length - blanks - observations.length };
}

/** Past demand, lead times or yields. One row or column is one series; a block is a series a row. */
export const history: SeriesReader<History> = {
  kind: "history",
  readRows(range, name) {
    checkSize(range, name);
    const series = range[0].length === 1 ? [range.map(([cell]) => cell)] : range;
    return {
      length: series.length,
      read: (row) => readCells(series[row], name, (number = 0) => number < 0 && "0 or more"),
      isBlank: (row) => series[row].every(meansNone),
    };
  },
};

/** Says what a history's reader passed over. */
export function noteOnSkipped({ blanks, remarks }: History): string | false {
  const counted = (count: number, thing: string) => count > 0 && `${showNumber(count)} ${thing}${count > 1 ? "s" : ""}`;
  const skipped = [counted(blanks, "blank"), counted(remarks, "remark")].filter(Boolean);
  return skipped.length > 0 && `Skipped ${skipped.join(" and ")}.`;
}

/** Every number in a range. With no notes to report it in, only blanks and titles before the first are passed over. */
export const observations: RangeReader<readonly number[]> = {
  kind: "history",
  readRange(range, name) {
    checkSize(range, name);
    const lacks = (number: number | undefined, numbersBefore: number) =>
      number === undefined && numbersBefore > 0 && 'a number; FIT with the family "empirical" skips remarks';
    return readCells(range.flat(), name, lacks).observations;
  },
};
