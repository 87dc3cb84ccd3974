import type { IRange } from "@univerjs/presets";
import { areaOf } from "../../workbook/address";
import { ISuperTableService, serializeRange } from "../libraries";
import type { Grid } from "./grid";
import { addTable, tablesAndNames } from "./tables-and-names";

const CHANGES: Record<string, { axis: "Row" | "Column"; isInsertion: boolean } | undefined> = {
  "sheet.mutation.insert-row": { axis: "Row", isInsertion: true },
  "sheet.mutation.remove-rows": { axis: "Row", isInsertion: false },
  "sheet.mutation.insert-col": { axis: "Column", isInsertion: true },
  "sheet.mutation.remove-col": { axis: "Column", isInsertion: false },
};

/** Keeps a sheet's tables, its charts and the cells that they draw in step with inserted or deleted rows and columns. */
export function moveChartsAndTables(grid: Grid): void {
  grid.api.addEvent(grid.api.Event.CommandExecuted, ({ id, params }) => {
    const change = CHANGES[id];
    const sheet = change && grid.sheet(params.subUnitId);
    if (!sheet) return;
    const [start, end] = [`start${change.axis}`, `end${change.axis}`] as const;
    const [first, last] = [params.range[start], params.range[end]];
    const count = last - first + 1;

    // An edge that is deleted moves inwards: the first line of a range to the next, and its last to the one before.
    const moved = (index: number, isEnd: boolean): number => {
      if (index < first) return index;
      return change.isInsertion ? index + count : Math.max(index - count, isEnd ? first - 1 : first);
    };
    const movedAddress = (address: string): string => {
      const cells = grid.find(address, sheet);
      if (cells?.sheet !== sheet) return address;
      const range: IRange = {
        ...cells.range,
        [start]: moved(cells.range[start], false),
        [end]: moved(cells.range[end], true),
      };
      return range[end] < range[start] ? "" : serializeRange(range);
    };

    for (const table of tablesAndNames(sheet.view).tables ?? []) {
      const range = movedAddress(table.range);
      grid.injector.get(ISuperTableService).remove(grid.workbook.getId(), table.name);
      if (!range) continue;
      const [old, { column, columnCount }] = [areaOf(table.range), areaOf(range)];
      const columns = Array.from({ length: columnCount }, (_, at) => `Column${column + at + 1}`);
      table.columns.forEach((title, at) => {
        const index = old.column + at;
        if (change.axis === "Row") columns[at] = title;
        else if (change.isInsertion || index < first || index > last) columns[moved(index, false) - column] = title;
      });
      addTable(sheet.view, { ...table, range, columns });
    }

    const key = change.axis === "Row" ? "row" : "column";
    for (const chart of sheet.charts) {
      chart.from[key] = moved(chart.from[key], false);
      chart.to[key] = Math.max(chart.from[key], moved(chart.to[key], true));
      chart.series = chart.series
        .map((series) => ({ ...series, x: movedAddress(series.x ?? "") || undefined, y: movedAddress(series.y) }))
        .filter(({ y }) => y);
    }
  });
}
