import { insertSheet } from "./insert-sheet";
import { explain, run } from "./run";
import type { SheetPlan } from "./sheet-plan";

export interface ScratchSheet {
  name: string;
  /** Deletes it, after any edit of a cell has ended, and shows the sheet that showed before. */
  remove(): Promise<void>;
}

export async function addScratchSheet(plan: SheetPlan): Promise<ScratchSheet> {
  const shown = await run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    return sheet.name;
  });
  const name = await insertSheet(plan);
  const remove = () =>
    Excel.run({ delayForCellEdit: true }, async (context) => {
      const [before, scratch] = [shown, name].map((each) => context.workbook.worksheets.getItemOrNullObject(each));
      await context.sync();
      if (!scratch.isNullObject) scratch.delete();
      if (!before.isNullObject) before.activate();
      await context.sync();
    }).catch((error) => Promise.reject(explain(error)));
  return { name, remove };
}

/** Makes a table of cells that start with a row of headers, and resolves to the name that Excel gave it. */
export function addTable(sheet: string, range: string): Promise<string> {
  return run(async (context) => {
    const table = context.workbook.worksheets.getItem(sheet).tables.add(range, true).load("name");
    await context.sync();
    return table.name;
  });
}
