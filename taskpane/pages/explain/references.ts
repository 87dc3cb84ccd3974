/** Reads what a formula refers to, with where it stands, so that a message can lead to the cell at fault. */
import { FormulaError, parseFormula } from "../../../workbook/formula/parse";
import { termOf, type ReadReferences } from "../../engine/terms/from-formula";
import type { Evaluate } from "../../engine/terms/evaluate";
import { given, isFailure, type Grid, type Term } from "../../engine/terms/term";
import { cellName, isCellError, type CellLocation, type RangeData } from "../../excel";

/** `from` is the cell whose formula has the reference. */
export type ReadCells = (
  reference: string,
  from: CellLocation,
) => Promise<Pick<RangeData, "values" | "sheet" | "area" | "formulas"> | Pick<RangeData, "values">>;

const MOST_STEPS = 4;

/** Whether the pane's result is the sheet's, with a message for each error. */
function explains(worked: Grid, shown: Grid): boolean {
  const isSame = (row: number, column: number) => {
    const [own, other] = [worked[row][column], shown[row][column]];
    if (isCellError(other)) return isFailure(own) || isCellError(own);
    return typeof own === "number" && typeof other === "number"
      ? Math.abs(own - other) <= 1e-9 * Math.abs(other)
      : own === other;
  };
  return worked.length === shown.length && shown.every((cells, row) => cells.every((_, column) => isSame(row, column)));
}

/** Excel gives no add-in the message of an error. So a formula that spills one is followed back to its own inputs. */
export function readerFor(from: CellLocation, read: ReadCells, evaluate: Evaluate, steps = MOST_STEPS): ReadReferences {
  async function termFor(reference: string): Promise<Term> {
    const range = await read(reference, from);
    if (!("area" in range)) return given(range.values);
    const { values, sheet, area, formulas } = range;
    const asShown = given(values, { sheet, area });
    if (steps === 0 || !formulas[0][0] || !values.some((row) => row.some(isCellError))) return asShown;
    try {
      const reader = readerFor({ sheet, cell: cellName(area.row, area.column) }, read, evaluate, steps - 1);
      const behind = await termOf(parseFormula(formulas[0][0]), reader);
      return explains(await evaluate(behind), values) ? behind : asShown;
    } catch (error) {
      if (error instanceof FormulaError || (error as Error).name === "ExcelError") return asShown;
      throw error;
    }
  }
  return (references) => Promise.all(references.map(termFor));
}
