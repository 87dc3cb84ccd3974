import { nearest } from "../../../functions/cells";
import { isTooLargeForWeb } from "../../../functions/runtime/web-limit";
import { platform, resolveReferences, ExcelError, type FormulaCell } from "../../excel";
import { FormulaError, parseFormula } from "../../../workbook/formula/parse";
import { calledIds, NAMESPACE } from "../../../workbook/formula/spelling";
import { termOf } from "../../engine/terms/from-formula";
import { preview } from "../../engine/terms/preview";
import { isFailure, type Grid } from "../../engine/terms/term";
import { isStuck, type Problem } from "./problems";

export type MessageOf = (problem: Problem) => Promise<string>;

/** Errors that are Excel's own, whatever the inputs. */
const MEANINGS: Record<string, string | undefined> = {
  "#BUSY!": "It is still calculating.",
  "#GETTING_DATA": "It is still calculating.",
  "#SPILL!": "The result has no room. Clear the cells below it and to its right, or in a table ask for one field.",
  "#CALC!": "Excel could not pass the inputs. Refer to the cells with data, not to whole columns.",
};

const STUCK = "Excel has not connected this formula to the add-in. Re-enter it. If that fails, check the names in it.";
const TOO_LARGE =
  "Its result is more than Excel on the web takes. Edit its plan to insert it as values, or ask for fewer fields or rows.";
const ASK_EXCEL = "Select the cell and point at its warning sign for Excel's message.";

/** Excel does not give add-ins the message behind an error, so each formula is worked out again, once, to find it. */
export function messageFinder(functionIds: readonly string[], signal: AbortSignal): MessageOf {
  const evaluate = preview(signal);
  const results = new Map<FormulaCell, Promise<Grid>>();
  const workOut = async (cell: FormulaCell) =>
    evaluate(await termOf(parseFormula(cell.formula), (references) => resolveReferences(references, cell)));

  return async ({ formula, code = "", row, column }) => {
    const unknown = calledIds(formula.formula).find((id) => !functionIds.includes(id));
    if (unknown) {
      return `There is no function ${NAMESPACE}.${unknown}. The nearest is ${NAMESPACE}.${nearest(unknown, functionIds)}.`;
    }
    if (isStuck(formula, functionIds)) return STUCK;
    if (MEANINGS[code]) return MEANINGS[code];

    if (!results.has(formula)) results.set(formula, workOut(formula));
    try {
      const result = await results.get(formula)!;
      const value = result[row]?.[column];
      if (platform() === "web" && formula.values.length === 1 && isTooLargeForWeb(result)) return TOO_LARGE;
      if (isFailure(value)) return value.message;
      return typeof value === "object" ? `A cell that it refers to shows ${value.basicValue}.` : ASK_EXCEL;
    } catch (error) {
      if (error instanceof FormulaError) return ASK_EXCEL;
      if (error instanceof ExcelError) return error.message;
      throw error;
    }
  };
}
