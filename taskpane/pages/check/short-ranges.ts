/** Finds lists that have grown past a formula which no stored plan looks after, as one written by hand. */
import { absoluteAddress, parseArea, splitSheet, type CellLocation } from "../../../workbook/address";
import { tokenize } from "../../../workbook/formula/tokenize";
import { addressOf, type Origin } from "../../engine/terms/term";
import { ExcelError, readRange, type FormulaCell } from "../../excel";
import { AXES, endOf, linesOf } from "../../plans/ends";
import { firstEmpty } from "../../plans/growth";

export interface ShortRange {
  /** The first formula that depends on it. */
  readonly location: CellLocation;
  readonly range: Origin;
  /** How many filled rows follow it. */
  readonly rows: number;
}

/** Each takes a few requests, and a formula that is filled down may have a range of its own in every row. */
const MOST_RANGES = 100;
/** A column that is made from a list has its formula near the top. */
const TOP_ROWS = 3;

function rangesIn(formula: string, home: string): Origin[] {
  return tokenize(formula).flatMap(({ kind, text }) => {
    if (kind !== "cells") return [];
    const { sheet = home, local } = splitSheet(text);
    const area = parseArea(local);
    return area && area.rowCount > 1 && endOf(area, "below") < AXES.below.limit ? { sheet, area } : [];
  });
}

const read = (range: Origin, row: number, rowCount: number) =>
  readRange(addressOf(linesOf(range, "below", row, rowCount)));
const hasNumber = (row: unknown[]) => row.some((value) => typeof value === "number");

/** A range that starts further down was cut out of its list on purpose, as one lane of a rate card is. */
async function rowsAfter(range: Origin): Promise<number> {
  const [{ row }, end] = [range.area, endOf(range.area, "below")];
  const { values, formulas } = await read(range, end - 1, 2);
  const goesOn = values[0].some((value, at) => typeof value === "number" && typeof values[1][at] === "number");
  if (!goesOn || formulas[1].some((formula) => /^=(SUM|SUBTOTAL)\(/i.test(formula) && !formulas[0].some(Boolean)))
    return 0;
  const above = row > 0 ? (await read(range, row - 1, 2)).values : undefined;
  return above?.every(hasNumber) ? 0 : (await firstEmpty(range, "below", end)) - end;
}

/** One for each list on each sheet. */
export async function findShortRanges(formulas: readonly FormulaCell[], signal?: AbortSignal): Promise<ShortRange[]> {
  const ranges = new Map<string, Omit<ShortRange, "rows"> & { isDirect: boolean }>();
  const add = (found: Origin[], location: CellLocation, isDirect: boolean) => {
    for (const range of found) {
      const key = location.sheet + absoluteAddress(range.sheet, range.area);
      if (!ranges.has(key) && ranges.size < MOST_RANGES) ranges.set(key, { location, range, isDirect });
    }
  };
  for (const { sheet, cell, formula } of formulas) add(rangesIn(formula, sheet), { sheet, cell }, true);

  const short = new Map<string, ShortRange>();
  // A map's loop also visits what is added to it on the way.
  for (const { location, range, isDirect } of ranges.values()) {
    signal?.throwIfAborted();
    try {
      if (isDirect && range.sheet === location.sheet) {
        const top = await read(range, range.area.row, Math.min(TOP_ROWS, range.area.rowCount));
        const feeding = top.formulas.flat().flatMap((formula) => rangesIn(formula, range.sheet));
        add(
          feeding.filter(({ sheet }) => sheet !== range.sheet),
          location,
          false,
        );
      }
      const key = JSON.stringify([location.sheet, range.sheet, endOf(range.area, "below")]);
      const rows = short.has(key) ? 0 : await rowsAfter(range);
      if (rows > 0) short.set(key, { location, range, rows });
    } catch (error) {
      // It is in another workbook, or has been deleted.
      if (!(error instanceof ExcelError && error.reason === "reference")) throw error;
    }
  }
  return [...short.values()];
}
