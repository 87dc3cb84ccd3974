import { FUNCTION_IDS } from "virtual:function-ids";
import type { CellError, Cells, Grid } from "../cells";
import { callFunction } from "./client";

/** Only this class gives a cell a message, and it does not exist until Office.js has started. */
function toExcelError({ message }: CellError): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

/** A bad row has the same error in each cell, and a bad list may have it in each row: it is made once. */
function withExcelErrors(grid: Grid): unknown[][] {
  const errors = new Map<string, CustomFunctions.Error>();
  const convert = (cell: Grid[number][number]): unknown => {
    if (typeof cell !== "object") return cell;
    if (!errors.has(cell.message)) errors.set(cell.message, toExcelError(cell));
    return errors.get(cell.message);
  };
  return grid.map((row) => (row.some((cell) => typeof cell === "object") ? row.map(convert) : row));
}

async function callFromExcel(id: string, args: Cells[]): Promise<unknown[][]> {
  const invocation = args.pop() as CustomFunctions.CancelableInvocation;
  const cancellation = new AbortController();
  invocation.onCanceled = () => cancellation.abort();
  try {
    return withExcelErrors(await callFunction(id, args, cancellation.signal));
  } catch (error) {
    throw toExcelError(error as Error);
  }
}

/** Must run while the page loads: Excel does not wait for functions that are associated later. */
export function registerFunctions(): void {
  // Office.js is missing if its CDN cannot be reached, and the pane then says so.
  if (typeof CustomFunctions === "undefined") return;
  for (const id of FUNCTION_IDS) CustomFunctions.associate(id, (...args: Cells[]) => callFromExcel(id, args));
}
