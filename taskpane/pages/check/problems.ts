import { areaName, areaOf, isCellError, type CellLocation, type FormulaCell } from "../../excel";
import { calledIds, NAMESPACE, respell, storedPrefix } from "../../../workbook/formula/spelling";
import { tokenize } from "../../../workbook/formula/tokenize";

/** Cells side by side that show one error, or a formula that Excel has not bound to the add-in. */
export interface Problem {
  /** Its `cell` is a range, such as `H12:L12`, where a row of a spill is in error. */
  location: CellLocation;
  /** What the cells show, such as "#VALUE!". Undefined for a stuck formula that still shows its old values. */
  code?: string;
  formula: FormulaCell;
  /** Where the first of the cells lies in the formula's result. */
  row: number;
  column: number;
}

export function isSupplyFormula(formula: string): boolean {
  return calledIds(formula).length > 0;
}

/** Whether entering a formula again may mend it. That is no use if it calls a function that does not exist. */
export function isStuck({ formula, values: [[first]] }: FormulaCell, functionIds: readonly string[]): boolean {
  const isUnbound =
    (isCellError(first) && first.basicValue === "#NAME?") ||
    tokenize(formula).some(
      ({ kind, text }) => kind === "function" && text.toUpperCase().startsWith(storedPrefix(NAMESPACE)),
    );
  return isUnbound && calledIds(formula).every((id) => functionIds.includes(id));
}

/** The stuck formulas, spelt as a user would type them. */
export function toReenter(formulas: FormulaCell[], functionIds: readonly string[]): FormulaCell[] {
  return formulas
    .filter((cell) => isStuck(cell, functionIds))
    .map((cell) => ({ ...cell, formula: respell(cell.formula) }));
}

export function problemsOf(formula: FormulaCell, functionIds: readonly string[]): Problem[] {
  const { sheet, cell, values } = formula;
  const codeOf = (value: unknown) => (isCellError(value) ? value.basicValue : undefined);
  if (isStuck(formula, functionIds)) {
    return [{ location: { sheet, cell }, code: codeOf(values[0][0]), formula, row: 0, column: 0 }];
  }

  const origin = areaOf(cell);
  const problems: Problem[] = [];
  values.forEach((cells, row) => {
    for (let column = 0, end = 1; column < cells.length; column = end++) {
      const code = codeOf(cells[column]);
      if (!code) continue;
      while (codeOf(cells[end]) === code) end++;
      const area = { row: origin.row + row, column: origin.column + column, rowCount: 1, columnCount: end - column };
      problems.push({ location: { sheet, cell: areaName(area) }, code, formula, row, column });
    }
  });
  return problems;
}
