import type { ICellData, IObjectMatrixPrimitiveType, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { deserializeRangeWithSheet } from "../libraries";
import { Catalogue } from "../xlsx/catalogue";
import type { CellStyle, SheetModel, WorkbookModel } from "../xlsx/model";
import { resultCells } from "../xlsx/result-cells";
import { cellData, styleData } from "./cell-data";
import { NEW_SHEET } from "./sheet";

/** A workbook for Univer to open. The results of formulas are left out: they would block their own spills. */
export function workbookData(model: WorkbookModel): Partial<IWorkbookData> {
  const styles = new Catalogue();
  const styleId = (style: CellStyle) => `style-${styles.positionOf(JSON.stringify(style))}`;
  const sheets = model.sheets.map((sheet, index) => ({ id: `sheet-${index + 1}`, ...sheetData(sheet, styleId) }));
  return {
    name: "Workbook",
    styles: Object.fromEntries(styles.items.map((json, at) => [`style-${at}`, styleData(JSON.parse(json))])),
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
}

function sheetData(sheet: SheetModel, styleId: (style: CellStyle) => string): Partial<IWorksheetData> {
  const cells: IObjectMatrixPrimitiveType<ICellData> = {};
  const results = resultCells(sheet.cells);
  for (const cell of sheet.cells) {
    const { row, column, value = null, formula, style } = cell;
    const { v, t } = cellData(results.has(cell) ? null : value);
    const data: ICellData = formula ? { f: formula } : v === null ? {} : { v, t };
    if (style) data.s = styleId(style);
    if (style || formula || v !== null) (cells[row] ??= {})[column] = data;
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
    columnData: {
      ...sizes(sheet.columnWidths, (w) => ({ w })),
      ...Object.fromEntries((sheet.hiddenColumns ?? []).map((at) => [at, { w: sheet.columnWidths?.[at], hd: 1 }])),
    },
    rowData: sizes(sheet.rowHeights, (h) => ({ h, ia: 0 })),
    mergeData: (sheet.merges ?? []).map((address) => deserializeRangeWithSheet(address).range),
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
    hidden: Number(sheet.hidden ?? false),
    showGridlines: Number(sheet.showGridlines ?? true),
  };
}
