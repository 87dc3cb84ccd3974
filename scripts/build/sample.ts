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
  const sheets = calculated(SAMPLE_WORKBOOK.sheets);
  mkdirSync(fromRoot("build"), { recursive: true });
  writeFileSync(fromRoot("build", "sample.xlsx"), writeXlsx({ ...SAMPLE_WORKBOOK, sheets, addin }));
}

/**
 * The sheets with their formulas' results. The build needs no browser, so this stands in for the grid, and knows just
 * what the sample uses: references, and SUPPLY calls on constants and on the results of earlier formulas.
 */
function calculated(sheets: readonly SheetModel[]): SheetModel[] {
  const cellsOf = new Map(
    sheets.map(({ name, cells }) => [
      name,
      new Map(cells.map((cell) => [cellName(cell.row, cell.column), { ...cell }])),
    ]),
  );
  function cellAt(sheet: string, row: number, column: number): CellModel {
    const cells = cellsOf.get(sheet)!;
    if (!cells.has(cellName(row, column))) cells.set(cellName(row, column), { row, column });
    return cells.get(cellName(row, column))!;
  }

  function evaluate(expression: Expression, home: string): Cells {
    if (expression.kind === "literal") return expression.value;
    if (expression.kind === "omitted") return null;
    if (expression.kind === "cells" && !expression.spill) {
      const { row, column, rowCount, columnCount } = areaOf(expression.address);
      const sheet = expression.sheet ?? home;
      return Array.from({ length: rowCount }, (_, down) =>
        Array.from({ length: columnCount }, (_, across) => cellAt(sheet, row + down, column + across).value ?? null),
      );
    }
    if (expression.kind !== "call" || !expression.id)
      throw new Error(`The build cannot calculate ${expression.source} on the sample's sheet ${home}.`);
    return call(
      expression.id,
      expression.args.map((argument) => evaluate(argument, home)),
    );
  }

  for (const [sheet, cells] of cellsOf) {
    const formulas = [...cells.values()].filter(({ formula }) => formula);
    for (const cell of formulas) {
      const expression = parseFormula(cell.formula!);
      const result = evaluate(expression, sheet) as Grid;
      if (expression.kind === "call") cell.spill = { rows: result.length, columns: result[0].length };
      result.forEach((values, down) =>
        values.forEach((value, across) => {
          if (typeof value === "object") throw new Error(`The sample's sheet ${sheet} has an error: ${value.message}`);
          cellAt(sheet, cell.row + down, cell.column + across).value = value;
        }),
      );
    }
  }
  return sheets.map((sheet) => ({ ...sheet, cells: [...cellsOf.get(sheet.name)!.values()] }));
}
