import type { IRange } from "@univerjs/presets";
import { isError } from "./cell-data";
import { LAST_COLUMN, LAST_ROW, type Grid } from "./grid";
import { mapCells } from "./sheet";

export interface SheetRange {
  sheetId: string;
  range: IRange;
}

/** Whether a pass has calculated the formula of a cell. */
export type WasCalculated = (sheetId: string, row: number, column: number) => boolean;

const firstCell = ({ sheetId, range }: SheetRange) => `${sheetId} ${range.startRow} ${range.startColumn}`;

/** Tells what a pass has left out of date through spills, which Univer does not. */
export class SpillWatch {
  /** The cells that the formulas which show #SPILL! would fill. */
  blocked: SheetRange[] = [];
  private spills = new Map<string, SheetRange & { values: string }>();
  private readonly readers = new Map<string, { reader: SheetRange; source: SheetRange; seen: string }>();

  constructor(private readonly grid: Grid) {}

  /** The formula in `reader` reads `source` as `A1#`, which Univer does not count as depending on it. */
  noteReader(reader: SheetRange, source: SheetRange): void {
    this.readers.set(`${firstCell(reader)} ${firstCell(source)}`, { reader, source, seen: this.stateOf(source) });
  }

  /** The cells of the spills that have come, gone or changed since the last call, and the formulas that read them with `#`. */
  outOfDate(wasCalculated: WasCalculated): SheetRange[] {
    const changed = this.changedSpills(wasCalculated);
    const sources = new Set(changed.map(firstCell));
    const cells = changed.flatMap(withoutFormula);
    for (const [key, { reader, source, seen }] of this.readers) {
      if (!sources.has(firstCell(source)) && this.stateOf(source) === seen) continue;
      this.readers.delete(key);
      cells.push(reader);
    }
    return cells.filter(({ sheetId }) => this.grid.sheet(sheetId));
  }

  /** Makes room for the spills that only the edge of their sheet blocks. Returns whether there were any. */
  makeRoom(): boolean {
    const outgrown = this.blocked.filter(({ sheetId, range }) => {
      const sheet = this.grid.sheet(sheetId)!;
      const [rows, columns] = [sheet.data.getRowCount(), sheet.data.getColumnCount()];
      // The spill of a whole column or row would grow with the sheet.
      const isWhole = range.endRow - range.startRow + 1 === rows || range.endColumn - range.startColumn + 1 === columns;
      const fitsExcel = range.endRow <= LAST_ROW && range.endColumn <= LAST_COLUMN;
      return (range.endRow >= rows || range.endColumn >= columns) && fitsExcel && !isWhole;
    });
    for (const { sheetId, range } of outgrown) this.grid.sheet(sheetId)!.growTo(range);
    return outgrown.length > 0;
  }

  private stateOf({ sheetId, range: { startRow, startColumn } }: SheetRange): string {
    const sheet = this.grid.sheet(sheetId);
    return JSON.stringify([sheet?.formula(startRow, startColumn), sheet?.value(startRow, startColumn)]);
  }

  private changedSpills(wasCalculated: WasCalculated): SheetRange[] {
    const before = this.spills;
    const changed: SheetRange[] = [];
    this.spills = new Map();
    this.blocked = [];
    for (const sheet of this.grid.sheets) {
      const sheetId = sheet.id;
      for (const range of sheet.wantedSpills()) {
        const { startRow, startColumn, endRow, endColumn } = range;
        const first = sheet.value(startRow, startColumn);
        if (isError(first) && first.error === "#SPILL!") {
          this.blocked.push({ sheetId, range });
          continue;
        }
        const key = [sheetId, startRow, startColumn, endRow, endColumn].join();
        const old = before.get(key)?.values;
        const isSame = old !== undefined && !wasCalculated(sheetId, startRow, startColumn);
        const values = isSame ? old : JSON.stringify(mapCells(range, (row, column) => sheet.value(row, column)));
        const spill = { sheetId, range: { ...range }, values };
        this.spills.set(key, spill);
        if (values !== old) changed.push(spill);
        before.delete(key);
      }
    }
    return [...changed, ...before.values()];
  }
}

/** The rest of a spill's first row, and its other rows. Marking its first cell would calculate its formula again. */
function withoutFormula({ sheetId, range }: SheetRange): SheetRange[] {
  return [
    { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 },
    { ...range, startRow: range.startRow + 1 },
  ]
    .filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn)
    .map((part) => ({ sheetId, range: part }));
}
