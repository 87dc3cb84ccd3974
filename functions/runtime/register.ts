import { FUNCTION_IDS } from "virtual:function-ids";
import type { CellError, Cells, Grid } from "../cells";
import { callEnded, callStarted } from "./activity";
import { callFunction } from "./client";
import { whenResultFits } from "./web-limit";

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

function ignore(): void {}

async function callFromExcel(id: string, args: Cells[], isOnTheWeb: boolean): Promise<unknown[][]> {
  const invocation = args.pop() as CustomFunctions.CancelableInvocation;
  const cancellation = new AbortController();
  invocation.onCanceled = () => cancellation.abort();
  let cells = 0;
  callStarted();
  try {
    const result = withExcelErrors(await callFunction(id, args, cancellation.signal));
    if (isOnTheWeb) await whenResultFits(result);
    cells = result.length * result[0].length;
    return result;
  } catch (error) {
    throw toExcelError(error as Error);
  } finally {
    callEnded(cells);
    // Office.js holds on to the invocation of a finished call, and so to all that its handler can reach.
    invocation.onCanceled = ignore;
  }
}

/** Must run while the page loads: Excel does not wait for functions that are associated later. */
export function registerFunctions(isOnTheWeb: () => boolean): void {
  // Office.js is missing if its CDN cannot be reached, and the pane then says so.
  if (typeof CustomFunctions === "undefined") return;
  for (const id of FUNCTION_IDS)
    CustomFunctions.associate(id, (...args: Cells[]) => callFromExcel(id, args, isOnTheWeb()));
}
