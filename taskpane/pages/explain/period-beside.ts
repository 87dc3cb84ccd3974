import { absoluteAddress, areaOf, readRange, type FormulaCell } from "../../excel";
import { TIME_UNITS, type Period } from "../../engine/time";

const MOST_ROWS = 40;

/**
 * A formula does not say what its time unit is, but the labels above and to the right of its result may, as on the
 * sheets that the wizards insert. The pane shows the guess, and the user can change it.
 */
export async function periodBeside({ sheet, cell, values }: FormulaCell): Promise<Period> {
  const { row, column } = areaOf(cell);
  const top = Math.max(0, row - 1);
  const area = {
    row: top,
    column,
    rowCount: row - top + Math.min(values.length, MOST_ROWS),
    columnCount: values[0].length + 1,
  };
  // At the sheet's edge there is nothing to read.
  const around = await readRange(absoluteAddress(sheet, area)).catch(() => undefined);
  const labels = around?.values.flatMap((cells, at) => (top + at < row ? cells.slice(0, -1) : cells.slice(-1))) ?? [];
  const named = TIME_UNITS.filter((unit) =>
    labels.some((label) => new RegExp(`[ (]per ${unit}\\)?$`).test(String(label))),
  );
  return named.length === 1 ? named[0] : "period";
}
