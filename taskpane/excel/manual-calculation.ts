import type { CellLocation } from "../../workbook/address";
import { calculationStatus } from "./calculation";
import { run } from "./run";
import { pause } from "./waiting";

const PAUSE_MS = 400;
/** Each round settles at least one link of a chain of calls, once its function has answered. */
const MOST_ROUNDS = 50;

/**
 * In manual calculation Excel works a new formula out once, from cells that may not have their own results yet. This
 * calculates the sheets, and no others, until `check` is TRUE. It says how that ended.
 */
export async function calculateIfManual(
  sheets: readonly string[],
  check: CellLocation,
): Promise<"automatic" | "calculated" | "unfinished"> {
  if (!(await calculationStatus()).isManual) return "automatic";
  let passed = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // One more round brings along the cells that the check does not cover.
    if ((await calculateOnce(sheets, check, round === 0)) && passed++ > 0) return "calculated";
    await pause(PAUSE_MS);
  }
  return "unfinished";
}

function calculateOnce(sheets: readonly string[], check: CellLocation, everyCell: boolean): Promise<boolean> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    for (const name of sheets) worksheets.getItem(name).calculate(everyCell);
    const cell = worksheets.getItem(check.sheet).getRange(check.cell).load("values");
    await context.sync();
    return cell.values[0][0] === true;
  });
}
