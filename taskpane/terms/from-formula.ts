import { readRange, resolveReferences, type CellLocation } from "../excel";
import { FormulaError, type Expression } from "../formula/parse";
import { BUILT_INS } from "./built-ins";
import { builtIn, call, given, OMITTED, operate, type Term } from "./term";

/**
 * Part of the formula in the cell `from` as a term, with the values that its references hold now.
 * Rejects with a `FormulaError` if it uses something that only Excel can work out.
 */
export async function termOf(expression: Expression, from: CellLocation): Promise<Term> {
  const part = (inner: Expression) => termOf(inner, from);
  const beyondUs = (what: string) => new FormulaError(`The pane cannot work out ${what}. Put it in a cell of its own.`);
  switch (expression.kind) {
    case "literal":
      return given(expression.value);
    case "array":
      return given(expression.rows);
    case "error":
      return given({ type: "Error", basicValue: expression.code });
    case "omitted":
      return OMITTED;
    case "cells": {
      const { sheet: named = from.sheet, address, spill } = expression;
      const { sheet, area, values } = await readRange(`'${named.replaceAll("'", "''")}'!${address}${spill ? "#" : ""}`);
      return given(values, { sheet, area });
    }
    case "name":
    case "table": {
      const prefix =
        expression.kind === "name" && expression.sheet ? `'${expression.sheet.replaceAll("'", "''")}'!` : "";
      const reference = expression.kind === "name" ? expression.name : (expression.table ?? "") + expression.selector;
      return given((await resolveReferences([prefix + reference], from))[0]);
    }
    case "call": {
      if (!expression.id && !Object.hasOwn(BUILT_INS, expression.name)) throw beyondUs(expression.source);
      const args = await Promise.all(expression.args.map(part));
      return expression.id ? call(expression.id, ...args) : builtIn(expression.name, ...args);
    }
    case "unary": {
      const operand = await part(expression.operand);
      if (expression.operator === "-") return operate(operand, "*", -1);
      if (expression.operator === "%") return operate(operand, "/", 100);
      const isOneValue = operand.kind === "given" && operand.cells.length === 1 && operand.cells[0].length === 1;
      if (expression.operator === "+" || isOneValue) return operand;
      if (operand.kind === "call") return builtIn("INDEX", operand, given(1), given(1));
      throw beyondUs(expression.source);
    }
    case "binary":
      if (expression.operator === ":") throw beyondUs(expression.source);
      return operate(await part(expression.left), expression.operator, await part(expression.right));
  }
}
