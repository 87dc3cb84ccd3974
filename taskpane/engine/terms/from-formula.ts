import { isFunction } from "../../../functions/catalog";
import { FormulaError, type Expression } from "../../../workbook/formula/parse";
import { BUILT_INS } from "./built-ins";
import { builtIn, call, given, OMITTED, operate, type Grid, type Term } from "./term";

/** Gives the values of references, as they are written in the formula, or terms that say more about them. */
export type ReadReferences = (references: string[]) => Promise<(Grid | Term)[]>;

/** A part of a formula that only Excel can work out. */
function beyond({ source }: Expression): FormulaError {
  return new FormulaError(
    `The pane cannot work out ${source}. Put that part in a cell of its own, and refer to the cell.`,
  );
}

/** A reference as Excel's API takes it: without the brackets around it, and without a file's spelling of `B2#`. */
function referenceOf(expression: Expression): string | undefined {
  const sheet = "sheet" in expression && expression.sheet ? `'${expression.sheet.replaceAll("'", "''")}'!` : "";
  if (expression.kind === "cells") return sheet + expression.address + (expression.spill ? "#" : "");
  if (expression.kind === "name") return sheet + expression.name;
  return expression.kind === "table" ? (expression.table ?? "") + expression.selector : undefined;
}

/**
 * A parsed formula as a term, with the present values of the cells that it refers to. Rejects with a `FormulaError`
 * if it uses something that only Excel can work out.
 */
export async function termOf(expression: Expression, read: ReadReferences): Promise<Term> {
  const termsOf = async (parts: Expression[]) => {
    const terms: Term[] = [];
    for (const part of parts) terms.push(await termOf(part, read));
    return terms;
  };
  switch (expression.kind) {
    case "literal":
      return given(expression.value);
    case "array":
      return given(expression.rows);
    case "error":
      return given({ type: "Error", basicValue: expression.code });
    case "omitted":
      return OMITTED;
    case "call":
      if (expression.id && !isFunction(expression.id))
        throw new FormulaError(`There is no function ${expression.name}.`);
      if (expression.id) return call(expression.id, ...(await termsOf(expression.args)));
      if (!Object.hasOwn(BUILT_INS, expression.name)) throw beyond(expression);
      return builtIn(expression.name, ...(await termsOf(expression.args)));
    case "binary": {
      if (expression.operator === ":") throw beyond(expression);
      const [left, right] = await termsOf([expression.left, expression.right]);
      return operate(left, expression.operator, right);
    }
    case "unary": {
      const operand = await termOf(expression.operand, read);
      if (expression.operator === "-") return operate(0, "-", operand);
      if (expression.operator === "%") return operate(operand, "/", 100);
      if (expression.operator === "+" || (operand.kind === "given" && operand.cells.flat().length === 1))
        return operand;
      if (operand.kind === "call") return builtIn("INDEX", operand, given(1), given(1));
      throw beyond(expression);
    }
    default: {
      const [cells] = await read([referenceOf(expression) ?? expression.source]);
      return Array.isArray(cells) ? given(cells) : cells;
    }
  }
}
