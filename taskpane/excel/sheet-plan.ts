/** A sheet as plain data, for `insertSheet`. Addresses are on that sheet, such as "B2" or "B2:D9". */
export interface SheetPlan {
  /** `insertSheet` makes it valid and unique, so the plan's formulas must not name their own sheet. */
  name: string;
  blocks: Block[];
  /** Applied in order: a later one overrides what it sets. They may cover cells that a formula will spill into. */
  formats?: RangeFormat[];
  /** From column A on, in characters, as Excel shows widths. Null keeps the default, and 0 hides the column. */
  columnWidths?: (number | null)[];
  /** In points, by row number. Excel does not fit a row to wrapped text that is merged or spilled. */
  rowHeights?: Record<number, number>;
  frozenRows?: number;
  /** Only together with rows. */
  frozenColumns?: number;
  /** True by default. */
  showGridlines?: boolean;
  print?: PrintSetup;
  charts?: ChartPlan[];
  /** The cell to select. "A1" by default. */
  select?: string;
}

/** Rows of cells, which may differ in length, from the cell `at` rightwards and downwards. */
export interface Block {
  at: string;
  rows: PlanCell[][];
}

/** A string always stays text, even "=1+1" or "00123". Null and "" leave the cell empty. */
export type PlanCell = string | number | boolean | null | Formula;

export interface Formula {
  /** In English syntax, with the leading "=". */
  formula: string;
}

/** Colours are "#RRGGBB". */
export interface RangeFormat {
  range: string;
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  fontSize?: number;
  color?: string;
  fill?: string;
  wrap?: boolean;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  /** The colour of a thin line above the range. */
  borderTop?: string;
  /** The colour of a thin line below the range. */
  borderBottom?: string;
  merge?: boolean;
}

/** The sheet is always scaled to one page wide, and its pages are numbered. */
export interface PrintSetup {
  orientation: "portrait" | "landscape";
  /** Rows to repeat on each page, such as "4:4". */
  titleRows?: string;
  /** Everything on the sheet by default. */
  area?: string;
  /** The rows, from 1, that start a new page. */
  breaks?: number[];
}

export interface ChartPlan {
  /** "scatter" joins its points with lines over a numeric x axis, which suits a what-if table. */
  type: "scatter" | "line" | "column" | "bar";
  title: string;
  /** The cells that the chart covers. */
  range: string;
  /** A legend shows when there are several. */
  series: SeriesPlan[];
  xTitle?: string;
  yTitle?: string;
  xNumberFormat?: string;
  yNumberFormat?: string;
  /** For "scatter". Excel chooses the ends that are left out. */
  xMin?: number;
  xMax?: number;
  yMin?: number;
}

export interface SeriesPlan {
  name: string;
  /** One column of x values or categories, with no header. */
  x: string;
  /** One column, as long as `x`. */
  values: string;
  color?: string;
  /** For "scatter", in place of a solid line. */
  look?: "dashed" | "dots";
}
