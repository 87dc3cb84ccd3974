import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { call, SPECS } from "../../functions/catalog";
import type { Cells, Grid } from "../../functions/cells";
import { areaOf, cellName } from "../../workbook/address";
import { parseFormula, type Expression } from "../../workbook/formula/parse";
import { NAMESPACE } from "../../workbook/formula/spelling";
import { MANIFEST_ID } from "../../workbook/share/supply-planner";
import { SAMPLE_WORKBOOK } from "../../workbench/sample/workbook";
import type { CellModel, SheetModel } from "../../workbench/xlsx/model";
import { writeXlsx } from "../../workbench/xlsx/write";
import { fromRoot } from "./paths";

/** Writes build/sample.xlsx: the workbook that the workbench opens with, as it would save it. */
export function buildSample(): void {
  const version = /<Version>(.*)<\/Version>/.exec(readFileSync(fromRoot("manifest.xml"), "utf8"))![1];
  const addin = { id: MANIFEST_ID, version, namespace: NAMESPACE, functionIds: SPECS.map(({ id }) => id) };
  const sheets = SAMPLE_WORKBOOK.sheets.map(calculated);
  mkdirSync(fromRoot("build"), { recursive: true });
  writeFileSync(fromRoot("build", "sample.xlsx"), writeXlsx({ ...SAMPLE_WORKBOOK, sheets, addin }));
}

/**
 * A sheet with its formulas' results. The build needs no browser, so this stands in for the grid, and knows just what
 * the sample uses: SUPPLY calls on constants and on earlier cells of the same sheet.
 */
function calculated(sheet: SheetModel): SheetModel {
  const cells = new Map(sheet.cells.map((cell) => [cellName(cell.row, cell.column), { ...cell }]));
  function cellAt(row: number, column: number): CellModel {
    if (!cells.has(cellName(row, column))) cells.set(cellName(row, column), { row, column });
    return cells.get(cellName(row, column))!;
  }

  function evaluate(expression: Expression): Cells {
    if (expression.kind === "literal") return expression.value;
    if (expression.kind === "omitted") return null;
    if (expression.kind === "cells" && !expression.sheet && !expression.spill) {
      const { row, column, rowCount, columnCount } = areaOf(expression.address);
      return Array.from({ length: rowCount }, (_, down) =>
        Array.from({ length: columnCount }, (_, across) => cellAt(row + down, column + across).value ?? null),
      );
    }
    if (expression.kind !== "call" || !expression.id)
      throw new Error(`The build cannot calculate ${expression.source} on the sample's sheet ${sheet.name}.`);
    return call(expression.id, expression.args.map(evaluate));
  }

  for (const cell of cells.values()) {
    if (!cell.formula) continue;
    const result = evaluate(parseFormula(cell.formula)) as Grid;
    cell.spill = { rows: result.length, columns: result[0].length };
    result.forEach((values, down) =>
      values.forEach((value, across) => {
        if (typeof value === "object")
          throw new Error(`The sample's sheet ${sheet.name} has an error: ${value.message}`);
        cellAt(cell.row + down, cell.column + across).value = value;
      }),
    );
  }
  return { ...sheet, cells: [...cells.values()] };
}
