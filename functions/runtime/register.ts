import { FUNCTION_IDS } from "virtual:function-ids";
import type { CellError, Cells } from "../cells";
import { callFunction } from "./client";

/** Only this class gives a cell a message, and it does not exist until Office.js has started. */
function toExcelError({ message }: CellError): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

/** An error cell may arrive as an `Error`, and a worker is sent only the message of one, without its code. */
function sendable(cells: Cells): Cells {
  if (Array.isArray(cells)) return cells.map(sendable) as Cells;
  return cells instanceof Error ? { type: "Error", basicValue: (cells as { code?: string }).code } : cells;
}

async function callFromExcel(id: string, args: Cells[]): Promise<unknown[][]> {
  const invocation = args.pop() as CustomFunctions.CancelableInvocation;
  const cancellation = new AbortController();
  invocation.onCanceled = () => cancellation.abort();
  try {
    const grid = await callFunction(id, args.map(sendable), cancellation.signal);
    return grid.map((row) => row.map((cell) => (typeof cell === "object" ? toExcelError(cell) : cell)));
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
