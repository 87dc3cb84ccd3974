/** The look that the sheets of the sample share. */
import { areaOf } from "../../workbook/address";
import type { CellModel, CellStyle, ChartModel, SheetModel } from "../xlsx/model";

/** Text that starts with "=" is a formula. Null is a cell that a formula will spill into. */
type Entry = string | number | null;

export interface Column {
  header: string | number;
  format?: string;
  /** Without them, the column is for results. */
  inputs?: Entry[];
}

export const WHOLE = "#,##0";
export const TENTHS = "#,##0.0";
export const CENTS = "#,##0.00";
export const SHARE = "0.0%";

const GREEN = "#0F6B3A";
const RULE = { bottom: { style: "thin", color: "#E0E0E0" } } as const;
const HEADER: CellStyle = { bold: true, wrap: true, vertical: "center" };
const INPUT: CellStyle = { color: "#1F4E9E", borders: RULE };
const RESULT: CellStyle = { fill: "#EEF7F1", borders: RULE };

export class SampleSheet {
  readonly model: SheetModel;

  constructor(name: string, question: string, explanation: string, columnWidths: number[]) {
    const page = { landscape: true, fitToWidth: true };
    this.model = {
      name,
      cells: [],
      columnWidths: { ...columnWidths },
      rowHeights: { 0: 36 },
      showGridlines: false,
      page,
      charts: [],
    };
    this.add(0, 0, question, { bold: true, fontSize: 16, color: GREEN, vertical: "center" });
    this.add(1, 0, explanation, { color: "#616161" });
  }

  /** Labelled single inputs, one a row. */
  inputs(at: string, rows: [label: string, value: Entry, format?: string][]): this {
    const { row: top, column: left } = areaOf(at);
    rows.forEach(([label, value, numberFormat], index) => {
      this.add(top + index, left, label, { borders: RULE });
      this.add(top + index, left + 1, value, { ...INPUT, numberFormat, horizontal: "right" });
    });
    return this;
  }

  /** A header row and `length` rows below it. */
  table(at: string, length: number, columns: Column[]): this {
    const { row: top, column: left } = areaOf(at);
    this.model.rowHeights = { ...this.model.rowHeights, [top]: 42 };
    columns.forEach(({ header, format, inputs }, index) => {
      const horizontal = format ? "right" : "left";
      const look = inputs ? { fill: "#E8EDF5" } : { fill: GREEN, color: "#FFFFFF" };
      this.add(top, left + index, header, { ...HEADER, ...look, horizontal });
      for (let row = 0; row < length; row++) {
        this.add(top + 1 + row, left + index, inputs?.[row] ?? null, {
          ...(inputs ? INPUT : RESULT),
          numberFormat: format,
          horizontal,
        });
      }
    });
    return this;
  }

  /** Puts a formula in a cell of a table's results. */
  formula(at: string, formula: string): this {
    const { row: top, column: left } = areaOf(at);
    Object.assign(this.model.cells.find(({ row, column }) => row === top && column === left) as CellModel, { formula });
    return this;
  }

  chart(over: string, chart: Omit<ChartModel, "from" | "to">): this {
    const { row, column, rowCount, columnCount } = areaOf(over);
    const place = { from: { row, column }, to: { row: row + rowCount - 1, column: column + columnCount - 1 } };
    this.model.charts?.push({ name: `Chart ${this.model.charts.length + 1}`, ...chart, ...place });
    return this;
  }

  private add(row: number, column: number, entry: Entry, style: CellStyle): void {
    const isFormula = typeof entry === "string" && entry.startsWith("=");
    this.model.cells.push({ row, column, style, ...(isFormula ? { formula: entry } : { value: entry }) });
  }
}
