/** The tables and names of one sheet, between the workbook model and Univer. */
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { deserializeRangeWithSheet, ISuperTableService, serializeRange } from "../libraries";
import type { SheetModel, TableModel } from "../xlsx/model";

/** Formulas and the add-in can refer to the table. It gets no look. */
export function addTable(view: FWorksheet, { name, range, columns, hasHeaders, hasTotals }: TableModel): void {
  view
    .getInject()
    .get(ISuperTableService)
    .registerTable(view.getWorkbook().getUnitId(), name, {
      sheetId: view.getSheetId(),
      range: deserializeRangeWithSheet(range).range,
      titleMap: new Map(columns.map((title, at) => [title, at])),
      showHeader: hasHeaders,
      showFooter: hasTotals,
    });
}

export function addTablesAndNames(view: FWorksheet, { tables = [], names = [] }: SheetModel): void {
  for (const table of tables) addTable(view, table);
  for (const { name, formula } of names) view.insertDefinedName(name, formula.replace(/^=/, ""));
}

export function tablesAndNames(view: FWorksheet): Pick<SheetModel, "tables" | "names"> {
  const tables = view.getInject().get(ISuperTableService).getTableMap(view.getWorkbook().getUnitId()) ?? [];
  return {
    tables: [...tables]
      .filter(([, { sheetId }]) => sheetId === view.getSheetId())
      .map(([name, { range, titleMap, showHeader = true, showFooter = false }]) => ({
        name,
        range: serializeRange(range),
        columns: [...titleMap.keys()],
        hasHeaders: showHeader,
        hasTotals: showFooter,
      })),
    names: view
      .getDefinedNames()
      .map((name) => ({ name: name.getName(), formula: name.getFormulaOrRefString().replace(/^=?/, "=") })),
  };
}
