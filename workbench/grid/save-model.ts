import { SHEET_COLUMNS } from "../../workbook/address";
import type { Addin } from "../addin";
import { serializeRange } from "../libraries";
import type { CellModel, SheetModel, WorkbookModel } from "../xlsx/model";
import { valueOf } from "./cell-data";
import type { Grid } from "./grid";
import { mapCells, type Sheet } from "./sheet";
import { tablesAndNames } from "./tables-and-names";

/** The workbook as it is now, with the results of its formulas. */
export function workbookModel(
  grid: Grid,
  { id, version, namespace, functions }: Addin,
  cellsOf = cellModels,
): WorkbookModel {
  const ofWorkbook = grid.workbook.getDefinedNames().filter((name) => name.isWorkbookScope());
  return {
    sheets: grid.sheets.map((sheet) => ({
      ...sheetModel(sheet),
      cells: cellsOf(sheet),
      ...tablesAndNames(sheet.view),
    })),
    activeSheet: grid.sheets.indexOf(grid.activeSheet),
    names: ofWorkbook.map((name) => ({
      name: name.getName(),
      formula: name.getFormulaOrRefString().replace(/^=?/, "="),
      hidden: grid.definedName(name.getName())?.hidden || undefined,
    })),
    settings: Object.fromEntries(grid.settings),
    addin: { id, version, namespace, functionIds: functions.map((metadata) => metadata.id) },
  };
}

function sheetModel(sheet: Sheet): Omit<SheetModel, "cells"> {
  const { columnData, rowData, freeze, defaultRowHeight } = sheet.data.getConfig();
  const sizes = <T>(data: Record<number, T>, size: (entry: T) => number | undefined): Record<number, number> =>
    Object.fromEntries(
      Object.entries(data)
        .map(([at, entry]) => [at, (entry && size(entry)) || 0])
        .filter(([, pixels]) => pixels),
    );
  return {
    name: sheet.name,
    columnWidths: sizes(columnData, ({ w }) => w),
    hiddenColumns: Object.keys(sizes(columnData, ({ hd }) => hd)).map(Number),
    // Only heights that were set. Univer measures others as it gets round to them, and Excel fits those itself.
    rowHeights: sizes(rowData, ({ h, ia }) => (ia === 0 || h !== defaultRowHeight ? h : undefined)),
    merges: sheet.data.getMergeData().map(serializeRange),
    frozen: freeze.ySplit || freeze.xSplit ? { rows: freeze.ySplit, columns: freeze.xSplit } : undefined,
    hidden: sheet.view.isSheetHidden(),
    showGridlines: !sheet.view.hasHiddenGridLines(),
    page: sheet.page,
    pageBreaks: sheet.pageBreaks,
    charts: sheet.charts,
  };
}

/** What was put into the cells, without the results of formulas. */
export function enteredCells(sheet: Sheet): CellModel[] {
  const cells: CellModel[] = [];
  sheet.data.getCellMatrix().forValue((row, column, cell) => {
    const [formula, style] = [sheet.formula(row, column), sheet.style(row, column)];
    const value = formula ? undefined : (valueOf(cell) ?? undefined);
    if (value !== undefined || formula || style) cells.push({ row, column, value, formula, style });
  });
  return cells;
}

function cellModels(sheet: Sheet): CellModel[] {
  const cells = new Map<number, CellModel>();
  const add = (row: number, column: number) => {
    const [value, formula, style] = [sheet.value(row, column), sheet.formula(row, column), sheet.style(row, column)];
    const cell: CellModel = { row, column, value, formula, style };
    if (value !== null || formula || style) cells.set(row * SHEET_COLUMNS + column, cell);
    return cell;
  };
  sheet.data.getCellMatrix().forValue((row, column) => void add(row, column));
  for (const range of sheet.spills()) {
    const spilled = mapCells(range, add);
    spilled[0][0].spill = { rows: spilled.length, columns: spilled[0].length };
  }
  return [...cells.values()];
}
