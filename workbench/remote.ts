import type { Books } from "./files/books";
import type { Calculation } from "./grid/calculation";
import type { Value } from "./grid/cell-data";
import type { Cells, Grid } from "./grid/grid";
import { mapCells } from "./grid/sheet";
import { addTable } from "./grid/tables-and-names";
import type { Calls } from "./host/calls";
import { address, localAddress } from "./host/cells";
import type { Host } from "./host/host";
import { numfmt } from "./libraries";
import type { ChartLayer } from "./ui/chart-layer";
import type { WorkbookModel } from "./xlsx/model";

interface Parts {
  grid: Grid;
  calculation: Calculation;
  books: Books;
  isCalculated(): boolean;
  calls: Calls;
  host: Host;
  charts: ChartLayer;
  model(): WorkbookModel;
  /** What the add-in has given to `Excel.createWorkbook`. */
  createdWorkbooks: Uint8Array[];
  restart(query: string): Promise<void>;
}

/** `window.workbench`, the handle of the browser tests. An address with no sheet is on the sheet that shows. */
export class Remote {
  constructor(private readonly parts: Parts) {}

  /** Whether the add-in has started and nothing is being calculated, answered or drawn. */
  isCalm(): boolean {
    const { books, isCalculated, host, charts } = this.parts;
    return !books.isWorking && isCalculated() && host.working === 0 && charts.isCurrent;
  }

  /** Starts again as a new page with this query would, in a fraction of the time. */
  restart(query: string): Promise<void> {
    return this.parts.restart(query);
  }

  /** Waits until the browser has the latest change. */
  keep(): Promise<void> {
    return this.parts.books.keeper.flush();
  }

  /** Calculates every formula again. */
  calculate(): void {
    this.parts.calculation.request();
  }

  /** Paints the page from now on. */
  paint(): void {
    this.parts.grid.painting.turn(true);
  }

  /** `A1#` is the whole spill, or the one cell. */
  read(where: string, what: "value" | "text" | "formula" | "message"): unknown[][] {
    const { sheet, range } = this.find(where);
    return mapCells(range, (row, column) => {
      if (what === "formula") return sheet.formula(row, column) ?? "";
      if (what === "message") return this.parts.calls.message(sheet, row, column) ?? "";
      const value = sheet.value(row, column);
      const plain = typeof value === "object" && value ? value.error : value;
      if (what === "value") return plain;
      const format = sheet.style(row, column)?.numberFormat ?? "General";
      return typeof plain === "number" ? numfmt.format(format, plain) : String(plain ?? "");
    });
  }

  /** Enters rows from a cell on, as if each were typed. Null empties a cell. */
  write(where: string, rows: Value[][]): void {
    const { sheet, range } = this.find(where);
    const { startRow, startColumn } = range;
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
    const filled = { startRow, startColumn, endRow: startRow + rows.length - 1, endColumn: startColumn + width - 1 };
    sheet.enter(filled, (row, column) => rows[row - startRow][column - startColumn] ?? "");
  }

  select(where: string): void {
    this.parts.grid.select(this.find(where));
  }

  selection(): string {
    return this.parts.grid.selection().map(address).join(",");
  }

  isEditing(): boolean {
    return this.parts.grid.workbook.isCellEditing();
  }

  sheetNames(): string[] {
    return this.parts.grid.sheets.map(({ name }) => name);
  }

  activeSheet(): string {
    return this.parts.grid.activeSheet.name;
  }

  addSheet(name: string): void {
    this.parts.grid.show(this.parts.grid.addSheet(name));
  }

  renameSheet(name: string, newName: string): void {
    this.parts.grid.sheet(name)!.view.setName(newName);
  }

  /** To a place among the tabs, from 0. */
  moveSheet(name: string, place: number): void {
    this.parts.grid.workbook.moveSheet(this.parts.grid.sheet(name)!.view, place);
  }

  deleteSheet(name: string): void {
    this.parts.grid.workbook.deleteSheet(this.parts.grid.sheet(name)!.view);
  }

  /** Inserts whole rows above a range, or whole columns to its left, as many as it has. */
  insert(what: "rows" | "columns", where: string): void {
    const { sheet, range } = this.find(where);
    if (what === "rows") sheet.view.insertRowsBefore(range.startRow, range.endRow - range.startRow + 1);
    else sheet.view.insertColumnsBefore(range.startColumn, range.endColumn - range.startColumn + 1);
  }

  /** Changes what the add-in has stored in the workbook. */
  setSetting(key: string, value: unknown): void {
    this.parts.grid.settings.set(key, value);
  }

  defineName(name: string, formula: string): void {
    this.parts.grid.workbook.insertDefinedName(name, formula);
  }

  /** Makes a range, with its header row, a table that formulas and the add-in can refer to. It gets no look. */
  defineTable(name: string, where: string): void {
    const { sheet, range } = this.find(where);
    const [columns] = mapCells({ ...range, endRow: range.startRow }, (row, column) => String(sheet.value(row, column)));
    addTable(sheet.view, { name, range: localAddress(range), columns, hasHeaders: true, hasTotals: false });
  }

  model(): WorkbookModel {
    return this.parts.model();
  }

  callCounts(): Calls["counts"] {
    return this.parts.calls.counts;
  }

  createdWorkbooks(): Uint8Array[] {
    return this.parts.createdWorkbooks;
  }

  private find(where: string): Cells {
    const cells = this.parts.grid.find(where.replace(/#$/, ""));
    if (!cells) throw new Error(`The workbook has no cells at ${where}.`);
    const spill = where.endsWith("#") && cells.sheet.spillOver(cells.range.startRow, cells.range.startColumn);
    return spill ? { ...cells, range: spill } : cells;
  }
}
