/** A workbook as plain data: what `writeXlsx` turns into a file. Rows and columns count from 0. */
export interface WorkbookModel {
  sheets: SheetModel[];
  /** The position of the sheet that the file opens on. The first, if left out. */
  activeSheet?: number;
  /** Workbook-wide names, each with a formula such as `=Items!$B$2:$B$9`. */
  names?: { name: string; formula: string; hidden?: boolean }[];
  /** What the add-in keeps in the workbook, by key. Each value can be written as JSON. */
  settings?: Record<string, unknown>;
  /** Whether calculation is manual. */
  manual?: boolean;
  /** The add-in whose custom functions the formulas call. */
  addin?: AddinModel;
}

export interface AddinModel {
  /** The manifest's Id and Version. */
  id: string;
  version: string;
  /** `SUPPLY` in `SUPPLY.HUB_MINMAX`. */
  namespace: string;
  /** Every id in functions.json. */
  functionIds: string[];
}

export interface SheetModel {
  name: string;
  /** In any order. A spill's cells are listed too, each with its own value and no formula. */
  cells: CellModel[];
  /** Pixels, by column. */
  columnWidths?: Record<number, number>;
  hiddenColumns?: number[];
  /** Pixels, by row. */
  rowHeights?: Record<number, number>;
  tables?: TableModel[];
  /** The names that only this sheet knows. */
  names?: { name: string; formula: string }[];
  /** Merged ranges, such as `A1:F1`. */
  merges?: string[];
  frozen?: { rows: number; columns: number };
  hidden?: boolean;
  showGridlines?: boolean;
  /**
   * Without `fitToWidth`, a wide sheet prints across several pages. `titleRows`, such as `4:4`, repeat on each. The
   * `footer` is centred, and has Excel's codes, such as `&P` for the page's number.
   */
  page?: { landscape?: boolean; fitToWidth?: boolean; printArea?: string; titleRows?: string; footer?: string };
  /** The rows that start a new printed page. */
  pageBreaks?: number[];
  charts?: ChartModel[];
}

export interface TableModel {
  name: string;
  /** With its rows of headers and totals. */
  range: string;
  columns: string[];
  hasHeaders: boolean;
  hasTotals: boolean;
}

/** An error is `{ error: "#VALUE!" }`, so that text which looks like one stays text. */
export type CellValue = number | string | boolean | { error: string };

export interface CellModel {
  row: number;
  column: number;
  /** What the cell shows. For a formula, its last result. */
  value?: CellValue | null;
  /** As typed, in English syntax: `=SUPPLY.HUB_MINMAX(B2:B9, …)`, `=SUM(D2#)`. */
  formula?: string;
  /** The size of the formula's result, where it fills more than its own cell. */
  spill?: { rows: number; columns: number };
  style?: CellStyle;
}

/** Colours are `#RRGGBB`. */
export interface CellStyle {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  fontName?: string;
  /** Points. */
  fontSize?: number;
  color?: string;
  fill?: string;
  horizontal?: "left" | "center" | "right";
  vertical?: "top" | "center" | "bottom";
  wrap?: boolean;
  borders?: Partial<Record<"left" | "right" | "top" | "bottom", Border>>;
}

export interface Border {
  style: "hair" | "thin" | "medium" | "thick" | "dashed" | "dotted" | "double";
  color?: string;
}

export interface ChartModel {
  /** `scatter` joins its points with straight lines; `points` does not. */
  type: "scatter" | "points" | "line" | "column" | "bar" | "area";
  /** For `column`, `bar` and `area`. */
  stacked?: boolean;
  name?: string;
  title?: string;
  /** The titles of the category (x) axis and the value (y) axis. */
  xTitle?: string;
  yTitle?: string;
  /** Of the axes' labels. Those of the cells, if left out. */
  xNumberFormat?: string;
  yNumberFormat?: string;
  /** The ends of the axes that hold numbers. They follow the values, if left out. */
  xMin?: number;
  xMax?: number;
  yMin?: number;
  yMax?: number;
  /** Shown when there are several series, if left out. */
  legend?: boolean;
  series: SeriesModel[];
  /** The cells under the chart's top left and bottom right corners. */
  from: { row: number; column: number };
  to: { row: number; column: number };
}

/** Ranges are on the chart's own sheet (`B2:B9`), unless they name another (`'My plan'!B2:B9`). */
export interface SeriesModel {
  name?: string;
  x?: string;
  y: string;
  color?: string;
  /** For `scatter`, in place of a solid line. */
  line?: "dashed" | "none";
  hasMarkers?: boolean;
}
