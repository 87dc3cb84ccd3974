import { run } from "./run";

/** `isCalculating` does not count custom functions that are still at work. */
export function calculationStatus(): Promise<{ isManual: boolean; isCalculating: boolean }> {
  return run(async (context) => {
    const { application } = context.workbook;
    application.load(["calculationMode", "calculationState"]);
    await context.sync();
    // The third state, "Pending", can last for ever (office-js 2883 and 3319).
    return {
      isManual: application.calculationMode === "Manual",
      isCalculating: application.calculationState === "Calculating",
    };
  });
}

/** As F9 does, or for one sheet as Shift+F9 does. Custom functions go on after it has resolved. */
export function calculate(sheet?: string): Promise<void> {
  return run(async (context) => {
    if (sheet === undefined) context.workbook.application.calculate("Recalculate");
    else context.workbook.worksheets.getItem(sheet).calculate(false);
    await context.sync();
  });
}
