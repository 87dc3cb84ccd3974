import { LAST_COLUMN, LAST_ROW } from "../grid/grid";
import type { Sheet } from "../grid/sheet";
import type { SheetModel } from "../xlsx/model";
import { chartsObject } from "./charts";
import { cellsOn, localAddress } from "./cells";
import type { Context, RangeObject } from "./context";
import { namesObject, removeTables, sheetTablesObject } from "./names";
import { ApiError, between, choice, invalidArgument, NotImplemented, refuseIf, type HostObject } from "./objects";

export function worksheetObject(context: Context, sheet: Sheet): HostObject {
  const { grid } = context;
  return {
    type: "Worksheet",
    identity: () => ({ Id: sheet.id }),
    get: {
      Name: () => sheet.name,
      Visibility: () => (sheet.view.isSheetHidden() ? "Hidden" : "Visible"),
      Names: () => namesObject(context, sheet),
      Tables: () => sheetTablesObject(context, sheet),
      Charts: () => chartsObject(context, sheet),
      PageLayout: () => pageLayoutObject(context, sheet),
      FreezePanes: () => ({
        type: "WorksheetFreezePanes",
        call: {
          FreezeRows: (count: number) => void sheet.view.setFrozenRows(between(count, 0, LAST_ROW)),
          FreezeAt: (frozen: RangeObject | string) => {
            const { startRow, startColumn, endRow, endColumn } = cellsOn(context, sheet, frozen).range;
            if (startRow + startColumn > 0) throw new NotImplemented("freezing cells that do not start at A1");
            const [ySplit, xSplit] = [endRow + 1, endColumn + 1];
            sheet.view.setFreeze({ ySplit, xSplit, startRow: ySplit, startColumn: xSplit });
          },
        },
      }),
      HorizontalPageBreaks: () => ({
        type: "PageBreakCollection",
        call: {
          RemovePageBreaks: () => void (sheet.pageBreaks = []),
          Add: (first: RangeObject | string) => {
            sheet.pageBreaks.push(cellsOn(context, sheet, first).range.startRow);
            return { type: "PageBreak" };
          },
        },
      }),
    },
    // `showGridlines` travels under its older name.
    set: { Gridlines: (shown: boolean) => void sheet.view.setHiddenGridlines(!shown) },
    call: {
      Activate: () => grid.show(sheet),
      // The grid can only calculate the whole workbook.
      Calculate: () => context.calculate(),
      Delete: () => {
        requireUnprotected(context);
        if (!grid.workbook.deleteSheet(sheet.view)) throw new ApiError("InvalidOperation", "The last sheet must stay.");
        removeTables(context, sheet);
      },
      GetRange: (address: string) => context.range(cellsOn(context, sheet, address)),
      GetRangeByIndexes: (startRow: number, startColumn: number, rowCount: number, columnCount: number) => {
        const endRow = between(startRow + rowCount - 1, between(startRow, 0, LAST_ROW), LAST_ROW);
        const endColumn = between(startColumn + columnCount - 1, between(startColumn, 0, LAST_COLUMN), LAST_COLUMN);
        return context.range({ sheet, range: { startRow, startColumn, endRow, endColumn } });
      },
      GetUsedRangeOrNullObject: (valuesOnly?: boolean) => {
        if (!valuesOnly) throw new NotImplemented("the used range with formats");
        const range = sheet.usedRange();
        return range ? context.range({ sheet, range }) : null;
      },
    },
  };
}

export function requireUnprotected({ switches }: Context): void {
  if (switches.protected) throw new ApiError("AccessDenied", "You cannot perform the requested operation.");
}

function pageLayoutObject(context: Context, sheet: Sheet): HostObject {
  const change = (part: SheetModel["page"]) => {
    refuseIf(context.switches.noChartsOrPrinting);
    sheet.page = { ...sheet.page, ...part };
  };
  const forAllPages: HostObject = {
    type: "HeaderFooter",
    set: { CenterFooter: (footer: string) => change({ footer }) },
  };
  return {
    type: "PageLayout",
    get: { HeadersFooters: () => ({ type: "HeaderFooterGroup", get: { DefaultForAllPages: () => forAllPages } }) },
    set: {
      Orientation: (way: string) =>
        change({ landscape: choice({ Landscape: true, Portrait: false }, way, "the orientation") }),
      Zoom: (zoom: { horizontalFitToPages?: number; verticalFitToPages?: number }) => {
        if (zoom.horizontalFitToPages !== 1 || zoom.verticalFitToPages !== 0) {
          throw new NotImplemented("any print scale but one page wide");
        }
        change({ fitToWidth: true });
      },
    },
    call: {
      SetPrintArea: (area: string) => change({ printArea: localAddress(cellsOn(context, sheet, area).range) }),
      SetPrintTitleRows: (rows: string) => {
        const { range } = cellsOn(context, sheet, rows);
        if (range.endColumn - range.startColumn !== LAST_COLUMN) invalidArgument("title rows must be whole rows.");
        change({ titleRows: localAddress(range) });
      },
    },
  };
}
