import type { CellLocation } from "../../workbook/address";
import { run } from "./run";
import { pause } from "./waiting";

const PAUSE_MS = 400;
/** Each round settles at least one link of a chain of calls, once its function has answered. */
const MOST_ROUNDS = 50;

/**
 * In manual calculation Excel works a new formula out once, from cells that may not have their own results yet. This
 * calculates the sheets, and no others, until `check` is TRUE. It says how that ended.
 */
export function calculateIfManual(
  sheets: readonly string[],
  check: CellLocation,
): Promise<"automatic" | "calculated" | "unfinished"> {
  return run(async (context) => {
    const { application, worksheets } = context.workbook;
    application.load("calculationMode");
    await context.sync();
    if (application.calculationMode !== "Manual") return "automatic";
    let passed = 0;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (const name of sheets) worksheets.getItem(name).calculate(round === 0);
      const cell = worksheets.getItem(check.sheet).getRange(check.cell).load("values");
      await context.sync();
      // One more round brings along the cells that the check does not cover.
      if (cell.values[0][0] === true && passed++ > 0) return "calculated";
      await pause(PAUSE_MS);
    }
    return "unfinished";
  });
}
