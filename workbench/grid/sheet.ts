import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { ICellData, IObjectMatrixPrimitiveType, IRange, Worksheet } from "@univerjs/presets";
import { FormulaDataModel, ICommandService, SetRangeValuesMutation, SetWorksheetColWidthMutation } from "../libraries";
import type { CellStyle, ChartModel, SheetModel } from "../xlsx/model";
import { cellData, isError, styleData, styleOf, valueOf, type Value } from "./cell-data";
import { restyle, type CellAt } from "./shortcuts";
import { readTyped, type Typed } from "./typed";

/** Univer lays out every row, so a sheet starts smaller than Excel's and grows when something needs the room. */
export const NEW_SHEET = {
  rowCount: 10_000,
  columnCount: 104,
  defaultColumnWidth: 64,
  defaultRowHeight: 20,
  // About as wide as Excel's Calibri 11, which many machines lack.
  defaultStyle: { ff: "Arial", fs: 10 },
};

const MOST_FITTED_ROWS = 1000;

export function cellRange(row: number, column: number): IRange {
  return { startRow: row, endRow: row, startColumn: column, endColumn: column };
}

export function contains(range: IRange, row: number, column: number): boolean {
  return row >= range.startRow && row <= range.endRow && column >= range.startColumn && column <= range.endColumn;
}

export function mapCells<T>(range: IRange, at: (row: number, column: number) => T): T[][] {
  const rows: T[][] = [];
  for (let row = range.startRow; row <= range.endRow; row++) {
    const cells: T[] = [];
    for (let column = range.startColumn; column <= range.endColumn; column++) cells.push(at(row, column));
    rows.push(cells);
  }
  return rows;
}

/** One sheet of the grid, with what Univer does not keep: its charts and its print set-up. */
export class Sheet {
  charts: ChartModel[] = [];
  page: SheetModel["page"];
  pageBreaks: number[] = [];
  private readonly unfitted: IRange[] = [];
  /** An add-in sets a format one part at a time. The parts are gathered, since each change of the grid is slow. */
  private unformatted?: { range: IRange; style: CellStyle };

  readonly id: string;
  readonly data: Worksheet;
  private readonly formulas: FormulaDataModel;

  constructor(readonly view: FWorksheet) {
    this.id = view.getSheetId();
    this.data = view.getSheet();
    this.formulas = view.getInject().get(FormulaDataModel);
  }

  get name(): string {
    return this.view.getSheetName();
  }

  value(row: number, column: number): Value {
    const spilled = this.formulas.getArrayFormulaCellData()[this.data.getUnitId()]?.[this.id]?.[row]?.[column];
    return spilled ? (valueOf(spilled) ?? 0) : valueOf(this.data.getCellRaw(row, column));
  }

  formula(row: number, column: number): string | undefined {
    const cell = this.data.getCellRaw(row, column);
    if (!cell?.f && !cell?.si) return undefined;
    return cell.f ?? this.formulas.getFormulaStringByCell(row, column, this.id, this.data.getUnitId()) ?? undefined;
  }

  style(row: number, column: number): CellStyle | undefined {
    this.applyFormat();
    const cell = this.data.getCellRaw(row, column);
    return cell?.s ? styleOf(this.view.getWorkbook().getStyles().getStyleByCell(cell)) : undefined;
  }

  /** The ranges that formulas fill or would fill, each from its formula's cell. */
  wantedSpills(): IRange[] {
    const ranges = this.formulas.getArrayFormulaRange()[this.data.getUnitId()]?.[this.id] ?? {};
    return Object.values(ranges).flatMap((row) => Object.values<IRange>(row));
  }

  /** Without those that are blocked. */
  spills(): IRange[] {
    return this.wantedSpills().filter((range) => {
      const value = this.value(range.startRow, range.startColumn);
      return !(isError(value) && value.error === "#SPILL!");
    });
  }

  spillOver(row: number, column: number): IRange | undefined {
    return this.spills().find((range) => contains(range, row, column));
  }

  /** The smallest range around every value and formula. */
  usedRange(): IRange | undefined {
    let used: IRange | undefined;
    const include = (range: IRange) => {
      used = {
        startRow: Math.min(range.startRow, used?.startRow ?? Infinity),
        startColumn: Math.min(range.startColumn, used?.startColumn ?? Infinity),
        endRow: Math.max(range.endRow, used?.endRow ?? 0),
        endColumn: Math.max(range.endColumn, used?.endColumn ?? 0),
      };
    };
    this.data.getCellMatrix().forValue((row, column, cell) => {
      if (cell?.f || cell?.si || valueOf(cell) !== null) include(cellRange(row, column));
    });
    this.spills().forEach(include);
    return used;
  }

  growTo({ endRow, endColumn }: IRange): void {
    if (endRow >= this.data.getRowCount()) this.view.setRowCount(endRow + 1000);
    if (endColumn >= this.data.getColumnCount()) this.view.setColumnCount(endColumn + 26);
  }

  /** Enters values as Excel does for an add-in: text is read as if typed, and null leaves a cell alone. */
  enter(range: IRange, entryAt: (row: number, column: number) => Value): void {
    this.change(range, (row, column) => {
      const entry = entryAt(row, column);
      if (entry === null) return undefined;
      const format = this.style(row, column)?.numberFormat ?? "General";
      const asText = format === "@" && entry !== "";
      const typed: Typed = typeof entry === "string" && !asText ? readTyped(entry) : { value: entry };
      const { numberFormat } = typed;
      return {
        ...cellData(typed.value, typed.formula),
        ...(numberFormat && format === "General" && { s: styleData({ numberFormat }) }),
      };
    });
  }

  /** Sets the given parts of the style, and keeps the others. */
  format(range: IRange, style: CellStyle): void {
    const waiting = this.unformatted;
    const isSameRange = waiting && JSON.stringify(waiting.range) === JSON.stringify(range);
    if (isSameRange && !(style.borders && waiting.style.borders)) return void Object.assign(waiting.style, style);
    this.applyFormat();
    this.unformatted = { range, style: { ...style } };
    queueMicrotask(() => this.applyFormat());
  }

  private applyFormat(): void {
    if (!this.unformatted) return;
    const { range, style } = this.unformatted;
    this.unformatted = undefined;
    restyle(this.data, range, styleData(style), (cellAt) => this.changeFormats(range, cellAt));
  }

  /** Only the first cell keeps its content. */
  merge(range: IRange): void {
    const [, ...others] = mapCells(range, (row, column) => this.value(row, column) ?? this.formula(row, column)).flat();
    const isClear =
      others.every((held) => held === undefined) &&
      this.data.getMergedCellRange(range.startRow, range.startColumn, range.endRow, range.endColumn).length === 0;
    // Univer's command would also move the selection, and so is kept for where something must first be cleared.
    if (isClear) this.mutate("sheet.mutation.add-worksheet-merge", { ranges: [range] });
    else this.view.getRange(range).merge({ isForceMerge: true });
  }

  /** As in Excel, merged cells come apart too. */
  clearFormats(range: IRange): void {
    this.changeFormats(range, (row, column) => (this.data.getCellRaw(row, column)?.s ? { s: null } : undefined));
    this.view.getRange(range).breakApart();
  }

  resetHeights({ startRow, endRow }: IRange): void {
    for (let row = startRow; row <= endRow; row++)
      if (this.data.getRowManager().getRow(row)?.h) this.view.setRowHeightsForced(row, 1, NEW_SHEET.defaultRowHeight);
  }

  hideColumns(range: IRange, hidden: boolean): void {
    this.growTo(range);
    for (let column = range.startColumn; column <= range.endColumn; column++) {
      if (this.data.getColVisible(column) !== hidden) continue;
      if (hidden) this.view.hideColumns(column, 1);
      else this.view.showColumns(column, 1);
    }
  }

  /** Univer's own command would then fit every row of the sheet to its text, which Excel does not do. */
  setColumnWidth(range: IRange, pixels: number): void {
    this.growTo(range);
    this.mutate(SetWorksheetColWidthMutation.id, { ranges: [range], colWidth: pixels });
  }

  /** One request may wrap many ranges, so their rows are fitted together after it. */
  fitRowsSoon(range: IRange): void {
    this.unfitted.push(range);
    queueMicrotask(() => this.fitRows());
  }

  /** Fits rows to their wrapped text, unless their height has been set. Univer can only do so once it shows the sheet. */
  fitRows(): void {
    if (this.view.getWorkbook().getActiveSheet() !== this.data) return;
    this.applyFormat();
    const rows = this.data.getRowManager();
    const wrapped = this.unfitted
      .splice(0)
      .flatMap(({ startRow, endRow }) =>
        Array.from({ length: Math.min(endRow - startRow + 1, MOST_FITTED_ROWS) }, (_, at) => startRow + at),
      );
    const free = [...new Set(wrapped)]
      .filter((row) => rows.getRow(row)?.ia !== 0)
      .map((row) => ({ ...cellRange(row, 0), endColumn: this.data.getColumnCount() - 1 }));
    if (free.length > 0) this.view.setRangesAutoHeight(free);
  }

  /** As in Excel, this calculates nothing. */
  private changeFormats(range: IRange, cellAt: CellAt): void {
    this.change(range, cellAt, "sheet.command.set-style");
  }

  private change(range: IRange, cellAt: CellAt, trigger?: string): void {
    this.applyFormat();
    this.growTo(range);
    const cellValue: IObjectMatrixPrimitiveType<ICellData> = {};
    mapCells(range, (row, column) => {
      const cell = cellAt(row, column);
      if (cell) (cellValue[row] ??= {})[column] = cell;
    });
    this.mutate(SetRangeValuesMutation.id, { cellValue, trigger });
  }

  private mutate(id: string, change: object): void {
    const sheet = { unitId: this.data.getUnitId(), subUnitId: this.id };
    this.view
      .getInject()
      .get(ICommandService)
      .syncExecuteCommand(id, { ...sheet, ...change });
  }
}
