import { SHEET_COLUMNS } from "../../workbook/address";
import type { CellModel } from "./model";

/** The cells of a sheet whose values are results: formulas, and the cells that they spill into. */
export function resultCells(cells: CellModel[]): Set<CellModel> {
  const spilled = new Set<number>();
  for (const { row, column, spill } of cells) {
    for (let down = 0; spill && down < spill.rows; down++) {
      for (let across = 0; across < spill.columns; across++)
        spilled.add((row + down) * SHEET_COLUMNS + column + across);
    }
  }
  return new Set(cells.filter(({ row, column, formula }) => formula || spilled.has(row * SHEET_COLUMNS + column)));
}
