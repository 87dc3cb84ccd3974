import { areaName, type Area, type ChartPlan, type PlanCell, type RangeFormat, type SheetPlan } from "../../excel";

export type Style = Omit<RangeFormat, "range">;

export const ACCENT = "#107C41";

/** The look of every sheet that the pane inserts. Cells to type in are blue on yellow, as in financial models. */
export const STYLES = {
  title: { bold: true, fontSize: 16, color: ACCENT },
  heading: { bold: true, fontSize: 12, color: ACCENT, borderBottom: ACCENT },
  header: { bold: true, fill: "#E9F6EE", wrap: true, verticalAlign: "bottom" },
  input: { color: "#0000FF", fill: "#FFF9E5" },
  quiet: { color: "#616161" },
  paragraph: { merge: true, wrap: true, verticalAlign: "top" },
} satisfies Record<string, Style>;

const LINE_POINTS = 15;

/** Fills a sheet from the top down. */
export class SheetWriter {
  /** The next free row, from 0. */
  row = 0;
  private gapEnd = -1;
  readonly plan: SheetPlan & Required<Pick<SheetPlan, "formats" | "rowHeights" | "charts">>;

  /** `widths` are those of the columns that headings and paragraphs span. */
  constructor(
    name: string,
    private readonly widths: readonly number[],
  ) {
    this.plan = {
      name,
      blocks: [],
      formats: [],
      rowHeights: {},
      charts: [],
      columnWidths: [...widths],
      showGridlines: false,
      print: { orientation: "portrait" },
    };
  }

  /** An area that starts in the next free row. */
  area(column: number, rowCount = 1, columnCount = 1): Area {
    return { row: this.row, column, rowCount, columnCount };
  }

  put(area: Area, rows: PlanCell[][], style?: Style): void {
    this.plan.blocks.push({ at: areaName({ ...area, rowCount: 1, columnCount: 1 }), rows });
    if (style) this.style(area, style);
  }

  style(area: Area, style: Style): void {
    this.plan.formats.push({ range: areaName(area), ...style });
  }

  /** Makes a column at least this many characters wide. */
  widen(column: number, characters: number): void {
    const widths = this.plan.columnWidths ?? [];
    while (widths.length < column) widths.push(null);
    widths[column] = Math.max(widths[column] ?? 0, characters);
  }

  /** Makes the next free row tall enough for wrapped text. */
  fitLines(lines: number): void {
    if (lines > 1) this.plan.rowHeights[this.row + 1] = LINE_POINTS * lines;
  }

  title(text: string): void {
    this.put(this.area(0), [[text]], STYLES.title);
    this.plan.rowHeights[++this.row] = 26;
  }

  /** Lets the last row serve as the empty row before a heading. */
  markAsGap(): void {
    this.gapEnd = this.row;
  }

  /** A heading, after an empty row. */
  heading(text: PlanCell): void {
    if (this.gapEnd !== this.row) this.row++;
    this.put(this.area(0, 1, this.widths.length), [[text]], STYLES.heading);
    this.plan.rowHeights[++this.row] = 19;
  }

  /** Text across the page. A formula says how long its text is now. */
  paragraph(text: PlanCell, style: Style = {}, length = String(text).length): void {
    this.put(this.area(0, 1, this.widths.length), [[text]], { ...STYLES.paragraph, ...style });
    this.fitLines(Math.ceil(length / this.widths.reduce((sum, width) => sum + width)));
    this.row++;
  }

  /** A table's header row. A unit in brackets takes a line of its own. Headers stand over numbers, to the right, unless they are `overText`. */
  headers(headers: readonly string[], overText: (column: number) => boolean): void {
    this.put(this.area(0, 1, headers.length), [headers.map((header) => header.replace(/ (?=\([^(]*\)$)/, "\n"))], {
      ...STYLES.header,
      align: "right",
    });
    const lines = headers.map((header, column) => {
      if (overText(column)) this.style(this.area(column), { align: "left" });
      this.widen(column, 14);
      const width = (this.plan.columnWidths?.[column] ?? 14) - 1;
      return header.split(/ (?=\([^(]*\)$)/).reduce((sum, part) => sum + Math.ceil(part.length / width), 0);
    });
    this.fitLines(Math.max(...lines));
    if (headers.length > 8) this.plan.print = { ...this.plan.print, orientation: "landscape" };
    this.row++;
  }

  chart(chart: ChartPlan): void {
    this.plan.charts.push(chart);
  }
}

/** `$B$5:$B$9`, on the sheet being written. */
export function fixedAddress(area: Area): string {
  return areaName(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}
