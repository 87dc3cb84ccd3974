import { cellName } from "../../workbook/address";
import { storedFormula } from "../../workbook/formula/stored";
import { counted, element, escapeCellText, MAIN, RELATIONSHIPS } from "../../workbook/write-xml";
import type { Catalogue } from "./catalogue";
import type { AddinModel, CellModel, CellValue, SheetModel } from "./model";
import { resultCells } from "./result-cells";
import type { Styles } from "./styles";

/** What the sheets of one workbook have in common. */
export interface Shared {
  styles: Styles;
  strings: Catalogue;
  addin?: AddinModel;
}

/** The ids of a sheet's relationships. */
interface Links {
  drawing?: string;
  tables: string[];
}

/** A column's width is in digits of the default font, and a row's height in points. */
export const PIXELS_PER_DIGIT = 7;
export const POINTS_PER_PIXEL = 0.75;

const FILE_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#GETTING_DATA"];

export function sheetXml(sheet: SheetModel, shared: Shared, isActive: boolean, links: Links): string {
  const { columnWidths = {}, hiddenColumns = [], merges = [], page = {}, pageBreaks = [] } = sheet;
  const widths: Record<number, number> = {
    ...Object.fromEntries(hiddenColumns.map((column) => [column, 64])),
    ...columnWidths,
  };
  const columns = Object.entries(widths).map(([column, pixels]) => {
    const [number, hidden] = [Number(column) + 1, hiddenColumns.includes(Number(column)) || undefined];
    return element("col", { min: number, max: number, width: pixels / PIXELS_PER_DIGIT, hidden, customWidth: true });
  });
  return element(
    "worksheet",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    page.fitToWidth && '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    element("sheetViews", {}, view(sheet, isActive)),
    element("sheetFormatPr", { defaultRowHeight: 15 }),
    columns.length > 0 && element("cols", {}, columns),
    element("sheetData", {}, rows(sheet, shared)),
    merges.length > 0 &&
      counted(
        "mergeCells",
        merges.map((ref) => element("mergeCell", { ref })),
      ),
    element("pageMargins", { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 }),
    sheet.page &&
      element("pageSetup", {
        fitToHeight: page.fitToWidth ? 0 : undefined,
        orientation: page.landscape ? "landscape" : "portrait",
      }),
    page.footer && element("headerFooter", {}, element("oddFooter", {}, escapeCellText(`&C${page.footer}`))),
    pageBreaks.length > 0 &&
      element(
        "rowBreaks",
        { count: pageBreaks.length, manualBreakCount: pageBreaks.length },
        pageBreaks.map((id) => element("brk", { id, max: 16_383, man: true })),
      ),
    links.drawing && element("drawing", { "r:id": links.drawing }),
    links.tables.length > 0 &&
      counted(
        "tableParts",
        links.tables.map((id) => element("tablePart", { "r:id": id })),
      ),
  );
}

function view({ frozen: { rows, columns } = { rows: 0, columns: 0 }, showGridlines }: SheetModel, isActive: boolean) {
  return element(
    "sheetView",
    { showGridLines: showGridlines, tabSelected: isActive || undefined, workbookViewId: 0 },
    rows + columns > 0 &&
      element("pane", {
        xSplit: columns || undefined,
        ySplit: rows || undefined,
        topLeftCell: cellName(rows, columns),
        activePane: (rows ? "bottom" : "top") + (columns ? "Right" : "Left"),
        state: "frozen",
      }),
  );
}

function rows({ cells, rowHeights = {} }: SheetModel, shared: Shared): string[] {
  const results = resultCells(cells);
  const byRow = new Map<number, string[]>(Object.keys(rowHeights).map((row) => [Number(row), []]));
  for (const cell of [...cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    if (!byRow.has(cell.row)) byRow.set(cell.row, []);
    byRow.get(cell.row)!.push(cellXml(cell, results.has(cell), shared));
  }
  return [...byRow]
    .sort(([a], [b]) => a - b)
    .map(([row, content]) => {
      const height = row in rowHeights ? { ht: rowHeights[row] * POINTS_PER_PIXEL, customHeight: true } : {};
      return element("row", { r: row + 1, ...height }, content);
    });
}

function cellXml(cell: CellModel, isResult: boolean, { styles, strings, addin }: Shared): string {
  const address = cellName(cell.row, cell.column);
  const formula = cell.formula && storedFormula(cell.formula, addin);
  // Excel stores whatever could spill as a dynamic array, even while its result is one cell.
  const isDynamic = Boolean(formula && (cell.spill || /_xldudf_|_xlfn\.ANCHORARRAY\(/.test(formula)));
  const last = cellName(cell.row + (cell.spill?.rows ?? 1) - 1, cell.column + (cell.spill?.columns ?? 1) - 1);
  const array = isDynamic ? { t: "array", ref: last === address ? address : `${address}:${last}` } : {};
  const { type, text } = storedValue(cell.value, isResult ? undefined : strings);
  return element(
    "c",
    { r: address, s: (cell.style && styles.indexOf(cell.style)) || undefined, t: type, cm: isDynamic || undefined },
    formula && element("f", array, escapeCellText(formula)),
    text !== undefined && element("v", {}, text),
  );
}

/** Typed text goes into the shared strings; the text that a formula gives stays in its cell. */
function storedValue(value: CellValue | null | undefined, strings?: Catalogue): { type?: string; text?: string } {
  if (value === null || value === undefined) return {};
  if (typeof value === "object") return { type: "e", text: storedError(value.error) };
  if (typeof value === "boolean") return { type: "b", text: value ? "1" : "0" };
  if (typeof value === "number") return Number.isFinite(value) ? { text: String(value) } : { type: "e", text: "#NUM!" };
  return strings
    ? { type: "s", text: String(strings.positionOf(value)) }
    : { type: "str", text: escapeCellText(value) };
}

/** A cell in a file can hold only the older errors. Excel too stores the later ones, such as #SPILL!, as #VALUE!. */
function storedError(code: string): string {
  if (code === "#BUSY!") return "#GETTING_DATA";
  return FILE_ERRORS.includes(code) ? code : "#VALUE!";
}
