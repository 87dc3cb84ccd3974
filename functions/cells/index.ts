// What a family of functions needs from the cell layer.
export { isEmpirical, lawFromParts } from "./distribution-parts";
export { delay, distribution, familyName, parseLaw, printLaw, yieldShare } from "./distribution-text";
export { checkLimit, isBlank, isError, refuse, showValue, toList } from "./grid";
export type { Cell, CellError, Cells, Grid, Range, Value } from "./grid";
export { salesHistory, salesRows, type History, type HistoryItem, type HistoryRow } from "./history";
export { PARAMETERS } from "../../src/shared/distributions";
export { InputError, showNumber } from "../../src/shared/input-error";
export { keyword, nameFinder, nameKey, nearest, oneOf, type RowName } from "./names";
export { dateOrder } from "./dates";
export { dateCells, notesOnLeadTimes, readLeadTimes } from "./lead-times";
export { decimalMarkOf, parseNumber, type DecimalMark } from "./number-text";
export { history, noteOnSkipped, observations } from "./observations";
export { plan } from "./plan";
export * from "./readers";
export { numberOrLaw } from "./scalable";
export * from "./spec";
export { holdsSums, totalLabel } from "./sums";
export { column, lineTable, table, type TableLine, type TableReader } from "./table";
