/** The addresses, values and limits of cells, as every object of the API gives them. */
import type { IRange } from "@univerjs/presets";
import { isError, type Value } from "../grid/cell-data";
import { LAST_COLUMN, LAST_ROW, type Cells } from "../grid/grid";
import type { Sheet } from "../grid/sheet";
import { cellName } from "../../workbook/address";
import type { Context, RangeObject } from "./context";
import { linkedText } from "./linked-types";
import { ApiError, invalidArgument, NotImplemented } from "./objects";

const MOST_CELLS = 5_000_000;

/** As Excel writes it: the sheet in quotes only where it needs them, and whole columns as "A:C". */
export function address({ sheet, range }: Cells): string {
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet.name) && !/^[a-z]{1,3}\d+$/i.test(sheet.name);
  return `${isPlain ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`}!${localAddress(range)}`;
}

export function localAddress({ startRow, startColumn, endRow, endColumn }: IRange): string {
  const [first, last] = [cellName(startRow, startColumn), cellName(endRow, endColumn)];
  if (startColumn === 0 && endColumn === LAST_COLUMN) return `${startRow + 1}:${endRow + 1}`;
  if (startRow === 0 && endRow === LAST_ROW) return `${first}:${last}`.replace(/\d/g, "");
  return first === last ? first : `${first}:${last}`;
}

export function apiValue(value: Value): string | number | boolean {
  if (linkedText(value) !== undefined) return "#VALUE!";
  return isError(value) ? value.error : (value ?? "");
}

/** Without the cell's number format. */
export function apiText(value: Value): string {
  return linkedText(value) ?? String(apiValue(value));
}

export function valueType(value: Value): string {
  if (value === null) return "Empty";
  if (isError(value) || linkedText(value) !== undefined) return "Error";
  return typeof value === "number" ? "Double" : typeof value === "string" ? "String" : "Boolean";
}

/** Excel reads null for the cells of whole columns or rows, and refuses to write them. */
export function isUnbounded(range: IRange): boolean {
  return range.endRow - range.startRow === LAST_ROW || range.endColumn - range.startColumn === LAST_COLUMN;
}

export function withinLimit(range: IRange): IRange {
  if (isUnbounded(range)) throw new NotImplemented("changing the cells of whole columns or rows");
  const count = (range.endRow - range.startRow + 1) * (range.endColumn - range.startColumn + 1);
  if (count > MOST_CELLS) throw new ApiError("RangeExceedsLimit", "The cell count in the range exceeds the maximum.");
  return range;
}

/** For an argument that may be a range or an address. */
export function cellsOn({ grid }: Context, sheet: Sheet, given: RangeObject | string): Cells {
  const cells = typeof given === "string" ? grid.find(given, sheet) : given?.cells;
  return cells?.sheet === sheet ? cells : invalidArgument(`the address ${given}`);
}
