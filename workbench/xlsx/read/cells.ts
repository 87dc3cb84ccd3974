import { cellName, parseArea, SHEET_COLUMNS, SHEET_ROWS } from "../../../workbook/address";
import { shift } from "../../../workbook/formula/shift";
import { typedFormula } from "../../../workbook/formula/stored";
import { tokenize, type Token } from "../../../workbook/formula/tokenize";
import { damaged } from "../../../workbook/share/share-error";
import type { XmlElement, XmlPart } from "../../../workbook/xml";
import { DAY_MS, SERIAL_OF_1970 } from "../../grid/typed";
import type { CellModel, CellStyle, CellValue } from "../model";
import { at, content, number, richText, text } from "./elements";
import type { Losses } from "./losses";

/** What the sheets of one file have in common. */
export interface Source {
  strings: string[];
  styles: (CellStyle | undefined)[];
  /** Of the add-in's functions. */
  namespace: string;
  /** Whether dates count from 1904, as in old workbooks from a Mac. */
  isFrom1904: boolean;
  losses: Losses;
}

const MOST_RESULTS = 5_000_000;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Reads a sheet's cells, a row at a time. */
export class CellReader {
  readonly cells: CellModel[] = [];
  /** The formulas that were filled down or across, each stored in its first cell only. */
  private readonly shared = new Map<string | undefined, { tokens: Token[]; row: number; column: number }>();
  private spilled = 0;

  constructor(
    private readonly part: XmlPart,
    private readonly sheet: string,
    private readonly source: Source,
  ) {}

  readRow(row: number, { children }: XmlElement): void {
    let column = -1;
    for (const element of children) {
      if (element.name !== "c") continue;
      const address = text(element, "r");
      column = address ? (parseArea(address)?.column ?? NaN) : column + 1;
      if (!(column < SHEET_COLUMNS && row >= 0 && row < SHEET_ROWS))
        throw damaged(`${this.sheet} has a cell outside the sheet`);
      const cell: CellModel = { row, column };
      const style = this.source.styles[number(element, "s") ?? 0];
      if (style) cell.style = style;
      const value = this.value(element, cell);
      if (value !== undefined) cell.value = value;
      const formula = at(element, "f");
      if (formula) this.addFormula(formula, cell);
      if (style || value !== undefined || cell.formula) this.cells.push(cell);
    }
  }

  private value(element: XmlElement, { row, column, style }: CellModel): CellValue | undefined {
    const type = text(element, "t") ?? "n";
    if (type === "inlineStr") return richText(this.part, at(element, "is"));
    const stored = content(this.part, at(element, "v"));
    if (type === "str") return stored;
    if (stored === "") return undefined;
    if (type === "e") return { error: stored };
    if (type === "b") return stored === "1" || stored === "true";
    const value =
      type === "s"
        ? this.source.strings[Number(stored)]
        : type === "d"
          ? serial(stored)
          : Number(stored) + (this.source.isFrom1904 && isDate(style) ? DAYS_FROM_1900_TO_1904 : 0);
    if (value === undefined || Number.isNaN(value)) {
      throw damaged(`the value of ${cellName(row, column)} on ${this.sheet} cannot be read`);
    }
    return value;
  }

  private addFormula(element: XmlElement, cell: CellModel): void {
    const { row, column } = cell;
    const type = text(element, "t");
    if (type === "dataTable") return this.source.losses.add("data tables (their values are kept)", this.sheet);
    let tokens = tokenize(content(this.part, element));
    if (type === "shared" && tokens.length > 0) this.shared.set(text(element, "si"), { tokens, row, column });
    else if (type === "shared") {
      const first = this.shared.get(text(element, "si"));
      if (!first) throw damaged(`the formula of ${cellName(row, column)} on ${this.sheet} is missing`);
      tokens = shift(first.tokens, row - first.row, column - first.column);
    }
    if (tokens.length === 0) return;
    cell.formula = typedFormula(tokens, this.source.namespace);
    const area = type === "array" ? parseArea(text(element, "ref") ?? "") : undefined;
    const size = area ? area.rowCount * area.columnCount : 1;
    this.spilled += size;
    if (this.spilled > MOST_RESULTS)
      throw new Error(`The formulas on ${this.sheet} fill more than five million cells.`);
    if (area && size > 1) cell.spill = { rows: area.rowCount, columns: area.columnCount };
  }
}

/** Of a date in ISO 8601, as strict files store one. */
function serial(date: string): number {
  const full = /^T?\d\d:/.test(date) ? `1899-12-30T${date.replace("T", "")}` : date;
  return Date.parse(/T[\d:.]+$/.test(full) ? `${full}Z` : full) / DAY_MS + SERIAL_OF_1970;
}

function isDate(style?: CellStyle): boolean {
  return /[dy]|mmm/i.test(style?.numberFormat?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? "");
}
