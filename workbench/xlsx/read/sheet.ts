import { areaName, areaOf, parseArea, SHEET_COLUMNS } from "../../../workbook/address";
import type { Parts } from "../../../workbook/parts";
import type { XmlElement } from "../../../workbook/xml";
import type { SheetModel, TableModel } from "../model";
import { PIXELS_PER_DIGIT, POINTS_PER_PIXEL } from "../sheet";
import { CellReader, type Source } from "./cells";
import { readCharts } from "./charts";
import { all, at, content, flag, given, number, text, unescaped } from "./elements";
import type { Losses } from "./losses";

/** A width is often set for every column to the sheet's end. Those past the cells and past this many are left out. */
const LEAST_COLUMNS = 104;
/** A footer with nothing to the left or the right, which is the one kind that is kept. */
const CENTRED = /^&C(?!.*&[LR])(.+)$/s;

export function readSheet(parts: Parts, path: string, name: string, source: Source): SheetModel {
  const part = parts.xml(path);
  const reader = new CellReader(part, name, source);
  const rowHeights: Record<number, number> = {};
  const noteLosses = (line: XmlElement) => {
    if (number(line, "outlineLevel")) source.losses.add("the grouping of rows and columns", name);
  };
  let row = -1;
  const root = part.parse((element) => {
    row = (number(element, "r") ?? row + 2) - 1;
    const height = flag(element, "customHeight") && number(element, "ht");
    if (height) rowHeights[row] = height / POINTS_PER_PIXEL;
    if (flag(element, "hidden")) source.losses.add("the hiding of rows", name);
    noteLosses(element);
    reader.readRow(row, element);
  });
  const { cells } = reader;

  const columnCount = cells.reduce((count, { column }) => Math.max(count, column + 1), LEAST_COLUMNS);
  const columnWidths: Record<number, number> = {};
  const hiddenColumns: number[] = [];
  for (const element of all(at(root, "cols"), "col")) {
    const [first = SHEET_COLUMNS, last = 0, width] = ["min", "max", "width"].map((key) => number(element, key));
    noteLosses(element);
    for (let column = first - 1; column < Math.min(last, columnCount); column++) {
      if (flag(element, "hidden")) hiddenColumns.push(column);
      if (width) columnWidths[column] = Math.round(100 * width * PIXELS_PER_DIGIT) / 100;
    }
  }
  const margins = at(root, "headerFooter");
  const isFooterOnly = margins?.children.length === 1;
  const footer = isFooterOnly ? CENTRED.exec(content(part, at(margins, "oddFooter")))?.[1] : undefined;
  const children = root.children.filter((child) => !footer || child !== margins);
  source.losses.scan(parts, path, { ...root, children }, name);

  const view = at(root, "sheetViews", "sheetView");
  const pane = at(view, "pane");
  const frozen = { rows: number(pane, "ySplit") ?? 0, columns: number(pane, "xSplit") ?? 0 };
  return given({
    name,
    cells,
    columnWidths,
    hiddenColumns,
    rowHeights,
    tables: parts.relationships(path, "table").map(({ target }) => readTable(parts.root(target), name, source.losses)),
    merges: all(at(root, "mergeCells"), "mergeCell")
      .map((merge) => text(merge, "ref") ?? "")
      .filter(parseArea),
    frozen: text(pane, "state")?.startsWith("frozen") ? frozen : undefined,
    showGridlines: flag(view, "showGridLines"),
    page: readPage(root, footer),
    pageBreaks: all(at(root, "rowBreaks"), "brk").flatMap((one) => number(one, "id") ?? []),
    charts: readCharts(parts, path, name, source.losses),
  });
}

function readTable(table: XmlElement, sheet: string, losses: Losses): TableModel {
  if (at(table, "autoFilter", "filterColumn")) losses.add("filters", sheet);
  if (text(at(table, "tableStyleInfo"), "name")) losses.add("the look of tables", sheet);
  return {
    name: text(table, "displayName") ?? text(table, "name") ?? "",
    range: areaName(areaOf(text(table, "ref") ?? "")),
    columns: all(at(table, "tableColumns"), "tableColumn").map((column) => unescaped(text(column, "name") ?? "")),
    hasHeaders: number(table, "headerRowCount") !== 0,
    hasTotals: Boolean(number(table, "totalsRowCount")),
  };
}

function readPage(root: XmlElement, footer?: string): SheetModel["page"] {
  const setup = at(root, "pageSetup");
  const fitToWidth = flag(at(root, "sheetPr", "pageSetUpPr"), "fitToPage");
  return setup || fitToWidth
    ? given({ landscape: text(setup, "orientation") === "landscape", fitToWidth, footer })
    : undefined;
}
