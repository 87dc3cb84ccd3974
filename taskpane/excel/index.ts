/**
 * All that the pane asks of Excel, in plain data. No other folder calls Office.js, and nothing here is above the
 * manifest's ExcelApi. Every promise rejects with an `ExcelError`, whose message can be shown as it is.
 */
export { absoluteAddress, areaName, areaOf, cellName, columnName, parseArea, splitSheet } from "../../workbook/address";
export type { Area, CellLocation } from "../../workbook/address";
export { calculate, calculationStatus } from "./calculation";
export { describeExcel, isDarkTheme, platform, whenReady, workbookAddress, type Environment } from "./environment";
export { canCreateWorkbook, canReadWorkbookFile, createWorkbook, readWorkbookFile } from "./file";
export { enterFormulas, listFormulas, readActiveFormula, type FormulaCell } from "./formulas";
export { fillSheets, insertSheet, sheetNames, withNewSheets } from "./insert-sheet";
export { calculateIfManual } from "./manual-calculation";
export {
  isCellError,
  readAreas,
  readRegion,
  readSelection,
  selectedAddress,
  type CellError,
  type CellValue,
  type RangeData,
} from "./read";
export { readRange, readReference, resolveReferences } from "./references";
export { clearAreas, contains, findReferrers, readFilledCells, removeSheet, resetLayout } from "./rewrite";
export type { FilledCell, Referrer } from "./rewrite";
export { ExcelError, inGroups, type Refusal } from "./run";
export { addScratchSheet, addTable, type ScratchSheet } from "./scratch";
export { goTo, onSelectionChange } from "./selection";
export { freeSheetName } from "./sheet-contents";
export { changeStored, readStored, type Stored } from "./storage";
export { structuredReference, type Table } from "./table-reference";
export { listTables } from "./tables";
export { calculateFully, pause, readCalculated, whenCalculated, whenRecalculated } from "./waiting";
export type { Block, ChartPlan, Formula, PlanCell, PrintSetup, RangeFormat, SheetPlan } from "./sheet-plan";
