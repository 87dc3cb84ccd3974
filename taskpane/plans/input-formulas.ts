/** A formula of the user's in a yellow cell goes with its input, for as long as that keeps its value. */
import { tokenize } from "../../workbook/formula/tokenize";
import { areaName, areaOf, contains, type Area, type FilledCell, type SheetPlan } from "../excel";
import type { Field } from "./format";

export interface PlacedField {
  /** Its hash is of what the cells hold. */
  readonly field: Field;
  readonly area: Area;
}

/** The keys of a field, in one order. */
const KEYS = ["kind", "key", "slot", "selection", "column", "hash"];

const isSame = (a: Field, b: Field) => JSON.stringify(a, KEYS) === JSON.stringify(b, KEYS);

/** Whether a formula refers to cells of its own sheet, which may move too. */
const looksAround = (formula: string) => tokenize(formula).some(({ kind, prefix }) => kind === "cells" && !prefix);

function enter({ blocks }: SheetPlan, row: number, column: number, formula: string): void {
  for (const block of blocks) {
    const at = areaOf(block.at);
    const [down, across] = [row - at.row, column - at.column];
    if (block.rows[down]?.[across] === undefined) continue;
    // The rows may be a term's own cells, which must not change.
    block.rows = block.rows.map((cells, index) =>
      index === down ? cells.map((cell, c) => (c === across ? { formula } : cell)) : cells,
    );
  }
}

/** Puts such formulas among `cells` into the new sheet, and gives the other cells. */
export function carryFormulas<Cell extends FilledCell>(
  cells: readonly Cell[],
  before: readonly PlacedField[],
  after: readonly PlacedField[],
  sheet: SheetPlan,
): Cell[] {
  const left: Cell[] = [];
  for (const cell of cells) {
    const from = before.find(({ area }) => contains(area, cell));
    const to =
      from && after.find(({ field, area }) => isSame(field, from.field) && area.rowCount === from.area.rowCount);
    if (!from || !to || (areaName(to.area) !== areaName(from.area) && looksAround(cell.formula))) left.push(cell);
    else
      enter(
        sheet,
        to.area.row + cell.row - from.area.row,
        to.area.column + cell.column - from.area.column,
        cell.formula,
      );
  }
  return left;
}
