import type { CellLocation } from "../../workbook/address";
import { ExcelError, run } from "./run";

const listeners = new Set<() => void>();
let subscribed = false;

/** Calls `listener` whenever the selection moves, on this sheet or to another. Returns a function that stops it. */
export function onSelectionChange(listener: () => void): () => void {
  if (!subscribed && typeof Excel !== "undefined") {
    subscribed = true;
    // Unlike a request of the Excel API, this is accepted while a cell is being edited.
    Office.context.document.addHandlerAsync(
      Office.EventType.DocumentSelectionChanged,
      () => listeners.forEach((each) => each()),
      ({ status }) => (subscribed = status === Office.AsyncResultStatus.Succeeded),
    );
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Shows the sheet and selects the cell, which may also be a range. */
export function goTo({ sheet: name, cell }: CellLocation): Promise<void> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    sheet.load("visibility");
    await context.sync();
    if (sheet.isNullObject) throw new ExcelError("reference", `This workbook has no sheet named "${name}".`);
    if (sheet.visibility !== "Visible") throw new ExcelError("reference", `"${name}" is hidden. Unhide it first.`);
    sheet.activate();
    sheet.getRange(cell).select();
    await context.sync();
  });
}
