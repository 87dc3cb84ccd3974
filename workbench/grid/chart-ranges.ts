import type { IRange } from "@univerjs/presets";
import { serializeRange } from "../libraries";
import type { Grid } from "./grid";

const CHANGES: Record<string, { axis: "Row" | "Column"; isInsertion: boolean } | undefined> = {
  "sheet.mutation.insert-row": { axis: "Row", isInsertion: true },
  "sheet.mutation.remove-rows": { axis: "Row", isInsertion: false },
  "sheet.mutation.insert-col": { axis: "Column", isInsertion: true },
  "sheet.mutation.remove-col": { axis: "Column", isInsertion: false },
};

/** Keeps a sheet's charts, and the cells that they draw, in step with rows and columns that are inserted or deleted. */
export function moveChartsWithCells(grid: Grid): void {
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
