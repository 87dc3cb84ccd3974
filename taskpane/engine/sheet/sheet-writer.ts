import {
  areaName,
  type Area,
  type Block,
  type ChartPlan,
  type PlanCell,
  type RangeFormat,
  type SheetPlan,
} from "../../excel";
import { headerLines, linesOf, widestIn } from "./text-fit";

export type Style = Omit<RangeFormat, "range">;

export const ACCENT = "#107C41";

/** The look of every sheet that the pane inserts. Cells to type in are blue on yellow, as in financial models. */
export const STYLES = {
  title: { bold: true, fontSize: 16, color: ACCENT },
  heading: { bold: true, fontSize: 12, color: ACCENT, borderBottom: ACCENT },
  header: { bold: true, fill: "#E9F6EE", wrap: true, verticalAlign: "bottom" },
  input: { color: "#0000FF", fill: "#FFF9E5" },
  warning: { bold: true, color: "#B10E1C" },
  note: { italic: true, color: "#8A3707" },
  /** The spaces keep text clear of the number to its left. */
  text: { align: "left", numberFormat: 'General;-General;General;"  "@' },
  quiet: { color: "#616161" },
  paragraph: { merge: true, wrap: true, verticalAlign: "top" },
} satisfies Record<string, Style>;

export const LINE_POINTS = 15;
/** Bold letters are this much wider. */
const BOLD = 1.08;

type OpenPlan = SheetPlan & Required<Pick<SheetPlan, "formats" | "rowHeights" | "charts" | "columnWidths">>;

/** Fills a sheet, or some columns of one, from the top down. Columns count from the writer's own first. */
export class SheetWriter {
  /** The next free row, from 0. */
  row = 0;
  readonly plan: OpenPlan;
  /** The rows at which sections start. */
  readonly sectionRows: number[] = [];
  /** The columns that headings and paragraphs span. */
  readonly columnCount: number;
  private readonly left: number;
  private gapEnd = -1;

  /** Starts a sheet of this name, or goes on to the right of all that another writer's sheet has. */
  constructor(sheet: string | SheetWriter, widths: readonly number[]) {
    this.plan = typeof sheet === "string" ? emptyPlan(sheet) : sheet.plan;
    if (typeof sheet !== "string") this.plan.columnWidths.push(4);
    this.left = this.plan.columnWidths.length;
    this.plan.columnWidths.push(...widths);
    this.columnCount = widths.length;
  }

  /** An area that starts in the next free row. */
  area(column: number, rowCount = 1, columnCount = 1): Area {
    return { row: this.row, column: this.left + column, rowCount, columnCount };
  }

  put(area: Area, rows: PlanCell[][], style?: Style): Block {
    const block = { at: areaName({ ...area, rowCount: 1, columnCount: 1 }), rows };
    this.plan.blocks.push(block);
    if (style) this.style(area, style);
    return block;
  }

  style(area: Area, style: Style): void {
    this.plan.formats.push({ range: areaName(area), ...style });
  }

  /** Makes a column at least this many characters wide. */
  widen(column: number, characters: number): void {
    const widths = this.plan.columnWidths;
    while (widths.length < this.left + column) widths.push(null);
    widths[this.left + column] = Math.max(widths[this.left + column] ?? 0, characters);
  }

  /** In characters. */
  widthOf(column: number, columnCount = 1): number {
    const widths = this.plan.columnWidths.slice(this.left + column, this.left + column + columnCount);
    return widths.reduce<number>((sum, width) => sum + (width ?? 8), 0);
  }

  /** Makes a row, by default the next free one, tall enough for wrapped text. */
  fitLines(lines: number, row = this.row): void {
    if (lines > 1) this.setHeight(Math.ceil(LINE_POINTS * lines) + 2, row);
  }

  /** Only the writer at the sheet's left edge decides how tall rows are. */
  setHeight(points: number, row = this.row): void {
    const heights = this.plan.rowHeights;
    if (this.left === 0) heights[row + 1] = Math.min(409, Math.max(heights[row + 1] ?? 0, points));
  }

  title(text: string): void {
    this.put(this.area(0), [[text]], STYLES.title);
    this.setHeight(26);
    this.row++;
  }

  /** Lets the last row serve as the empty row before a heading. */
  markAsGap(): void {
    this.gapEnd = this.row;
  }

  /** Lets a printed page start at the next row, as it may at a heading. */
  allowPageBreak(): void {
    if (this.sectionRows.at(-1) !== this.row - 1) this.sectionRows.push(this.row);
  }

  /** A heading, after an empty row. */
  heading(text: string): void {
    if (this.gapEnd !== this.row) this.row++;
    this.sectionRows.push(this.row);
    this.put(this.area(0, 1, this.columnCount), [[text]], STYLES.heading);
    this.setHeight(19);
    this.row++;
  }

  /** Text across the page. For a formula, `shown` is the longest text that it is known to give. */
  paragraph(text: PlanCell, style: Style = {}, shown = typeof text === "string" ? text : ""): Block {
    const block = this.put(this.area(0, 1, this.columnCount), [[text]], { ...STYLES.paragraph, ...style });
    const scale = (style.fontSize ?? 11) / 11;
    const lines = linesOf(shown, this.widthOf(0, this.columnCount) / scale / (style.bold ? BOLD : 1));
    const height = Math.ceil(lines * LINE_POINTS * scale) + (style.verticalAlign === "center" ? 6 : 2);
    if (lines > 1 || style.verticalAlign === "center") this.setHeight(height);
    this.row++;
    return block;
  }

  /** A label in the first column, wrapped if it must be. */
  label(text: string, style: Style = {}): void {
    const lines = linesOf(text, this.widthOf(0));
    if (this.left > 0) this.widen(0, widestIn([text]));
    this.put(this.area(0), [[text]], { ...style, wrap: this.left === 0 && lines > 1 });
    this.fitLines(lines);
  }

  /**
   * A table's header row. Headers stand over numbers, to the right, unless they are `overText`. Those that a function
   * reads are not broken into lines, and nor are any in rows whose height this writer does not decide.
   */
  headers(headers: readonly string[], overText: (column: number) => boolean, areRead = false): void {
    const wrap = this.left === 0 && !areRead;
    const lines = headers.map((header, column) => {
      const isRoomy = column === 0 ? BOLD * widestIn([header]) < this.widthOf(0) : overText(column);
      return wrap && !isRoomy && this.widthOf(column) > 0 ? headerLines(header) : [header];
    });
    const shown = lines.map((header) => header.join("\n"));
    this.put(this.area(0, 1, headers.length), [shown], { ...STYLES.header, wrap, align: "right" });
    lines.forEach((header, column) => {
      if (overText(column)) this.style(this.area(column), column > 0 ? STYLES.text : { align: "left" });
      if (this.widthOf(column) > 0) this.widen(column, Math.ceil(BOLD * widestIn(header)) + (overText(column) ? 2 : 1));
    });
    this.fitLines(Math.max(...lines.map(({ length }) => length)));
    this.row++;
  }

  chart(chart: ChartPlan): void {
    this.plan.charts.push(chart);
  }
}

function emptyPlan(name: string): OpenPlan {
  const print = { orientation: "portrait" } as const;
  return { name, blocks: [], formats: [], rowHeights: {}, charts: [], columnWidths: [], showGridlines: false, print };
}

/** `$B$5:$B$9`, on the sheet being written. */
export function fixedAddress(area: Area): string {
  return areaName(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}
