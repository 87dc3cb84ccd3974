// Reads sales by item and period, as planners keep them. See docs/histories.md.
import { InputError } from "../../../src/shared/input-error";
import type { RangeReader, SeriesReader } from "../readers";
import { cellsBeside } from "./beside";
import type { History, HistoryRow } from "./history";
import { readHistory } from "./sales";

export { salesByPeriod, type SalesTable } from "./by-period";
export { dateCell, transactions } from "./transactions";
export type { History, HistoryItem, HistoryRow, PeriodUnit, Placement } from "./history";

/** A history taken whole. An item with a bad cell has an `error`. */
export const salesHistory: RangeReader<History> = { kind: "history", readRange: readHistory };

/** A history that gives a result row for each item. Later arguments may be columns beside it. */
export const salesRows: SeriesReader<HistoryRow> = {
  kind: "history",
  readRows(range, name, note) {
    const history = readHistory(range, name, note);
    const { items, placement } = history;
    return {
      length: items.length,
      read(index) {
        const item = items[index];
        if (item.error) throw new InputError(item.error);
        return { history, index, item };
      },
      isBlank: (index) => items[index].name === undefined && items[index].sales.every((sold) => sold === 0),
      pick: (column) => cellsBeside(column, placement, placement.isDown ? range[0].length : range.length),
    };
  },
};
