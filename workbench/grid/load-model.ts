import type { ICellData, IObjectMatrixPrimitiveType, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { deserializeRangeWithSheet } from "../libraries";
import type { SheetModel, WorkbookModel } from "../xlsx/model";
import { cellData, styleData } from "./cell-data";
import { NEW_SHEET } from "./sheet";

/** A workbook for Univer to open. The model must hold no results of formulas, which would block their spills. */
export function workbookData(model: WorkbookModel): Partial<IWorkbookData> {
  const sheets = model.sheets.map((sheet, index) => ({ id: `sheet-${index + 1}`, ...sheetData(sheet) }));
  return {
    name: "Workbook",
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
}

function sheetData(sheet: SheetModel): Partial<IWorksheetData> {
  const cells: IObjectMatrixPrimitiveType<ICellData> = {};
  for (const { row, column, value = null, formula, style } of sheet.cells) {
    (cells[row] ??= {})[column] = { ...cellData(value, formula), ...(style && { s: styleData(style) }) };
  }
  const sizes = <T>(pixels: Record<number, number> = {}, entry: (size: number) => T) =>
    Object.fromEntries(Object.entries(pixels).map(([index, size]) => [index, entry(size)]));
  const { rows = 0, columns = 0 } = sheet.frozen ?? {};
  return {
    ...NEW_SHEET,
    rowCount: sheet.cells.reduce((count, { row }) => (row < count ? count : row + 1000), NEW_SHEET.rowCount),
    columnCount: sheet.cells.reduce(
      (count, { column }) => (column < count ? count : column + 26),
      NEW_SHEET.columnCount,
    ),
    name: sheet.name,
    cellData: cells,
    columnData: sizes(sheet.columnWidths, (w) => ({ w })),
    rowData: sizes(sheet.rowHeights, (h) => ({ h, ia: 0 })),
    mergeData: (sheet.merges ?? []).map((address) => deserializeRangeWithSheet(address).range),
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
    hidden: Number(sheet.hidden ?? false),
    showGridlines: Number(sheet.showGridlines ?? true),
  };
}
