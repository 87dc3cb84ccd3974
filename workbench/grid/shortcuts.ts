/** Where Univer does work that changes nothing here. Each was found in a profile of the browser tests. */
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { ICellData, Injector, IRange, IStyleData, Worksheet } from "@univerjs/presets";
import { FormulaDataModel, type SheetSkeletonManagerService } from "../libraries";

/** Before each pass of a calculation, Univer would go through every row once and every cell twice more. */
export function prepareCalculationsQuickly(injector: Injector, workbook: () => FWorkbook): void {
  const hiddenRowsOf = (rows: object) => Object.fromEntries(Object.entries(rows).filter(([, row]) => row?.hd));
  Object.assign(injector.get(FormulaDataModel), {
    // It looks for array formulas with a stored range, and we load none.
    _initSheetArrayFormulaData() {},
    // With no filters, only a row that has settings can be hidden.
    getHiddenRowsFiltered: () => ({
      [workbook().getId()]: Object.fromEntries(
        workbook()
          .getSheets()
          .map((view) => [view.getSheetId(), hiddenRowsOf(view.getSheet().getConfig().rowData)]),
      ),
    }),
  });
}

/** Univer lays out the sheet that shows after each change of a row or column, and one request may make hundreds. */
export function layOutOncePerRequest(layouts: SheetSkeletonManagerService): void {
  const layOut = layouts.setCurrent.bind(layouts);
  let waiting: Parameters<typeof layOut>[0] | undefined;
  layouts.setCurrent = (change) => {
    const isSameSheet = change.commandId !== undefined && change.sheetId === layouts.getCurrentParam()?.sheetId;
    waiting = isSameSheet ? change : undefined;
    if (!isSameSheet) return layOut(change);
    queueMicrotask(() => {
      const last = waiting;
      waiting = undefined;
      if (last) layOut(last);
    });
  };
}

/** What changes in a cell, if anything. */
export type CellAt = (row: number, column: number) => ICellData | undefined;

type Position = [row: number, column: number];

/**
 * Adds to the style of a range. Univer would work out each cell's new style by itself, and a list has thousands of
 * blank cells in a few styles. So `change` is given only the first blank cell of each style, and the others copy it.
 */
export function restyle(sheet: Worksheet, range: IRange, style: IStyleData, change: (cellAt: CellAt) => void): void {
  const cells = sheet.getCellMatrix();
  const firsts = new Map<unknown, Position>();
  const copies: [to: Position, from: Position][] = [];
  change((row, column) => {
    const cell = cells.getValue(row, column);
    // Univer paints again as far as the last cell that it has changed.
    const isLast = row === range.endRow && column === range.endColumn;
    const isBlank = !cell || Object.keys(cell).every((part) => part === "s");
    const first = isBlank && !isLast && firsts.get(cell?.s);
    if (first) return void copies.push([[row, column], first]);
    if (isBlank) firsts.set(cell?.s, [row, column]);
    return { s: { ...style } };
  });
  for (const [to, from] of copies) cells.setValue(...to, { s: cells.getValue(...from)?.s });
}
