import {
  arg,
  choice,
  dateCell,
  dateOrder,
  define,
  field,
  optional,
  salesByPeriod,
  series,
  summed,
  transactions,
} from "../cells";
import type { RowName, SalesTable } from "../cells";

interface Line {
  readonly name: RowName;
  readonly periods: readonly string[];
  readonly sales: Float64Array;
}

const period = choice(["day", "week", "month"], {
  days: "day",
  daily: "day",
  weeks: "week",
  weekly: "week",
  months: "month",
  monthly: "month",
});

export const salesFromLines = define({
  id: "HISTORY",
  about: "Adds up invoice or order lines into a sales history, with a row for each item and a column for each period.",
  inputs: {
    transactions: arg(
      transactions,
      "A table with a line for each sale, in any order. A negative quantity is a return.",
    ),
    period: arg(optional(period, "week"), '"day", "week" (from Monday) or "month". Leave empty for weeks.'),
    from: arg(
      optional(dateCell),
      "The first date to count. Leave empty to start with the first period that the lines cover in full.",
    ),
    to: arg(
      optional(dateCell),
      "The last date to count. Leave empty to end with the last period that the lines cover in full.",
    ),
    dateOrder: arg(
      optional(dateOrder),
      '"day-first", "month-first" or "year-first", for text such as 3/4/24 that the rest of its column does not settle.',
    ),
  },
  solve: salesByPeriod,
  fields: {
    item_count: field("count", "Number of items", (table: SalesTable) => table.items.length),
    period_count: field("count", "Number of periods", (table: SalesTable) => table.periods.length),
  },
  lines: ({ items, periods }): Line[] => items.map((item) => ({ ...item, periods })),
  lineFields: {
    item: field("text", "The item, with its location if the table has one", (line: Line) => line.name),
    sales: summed(
      series("quantity", "Units sold in each period, less returns", ({ periods, sales }: Line) => ({
        periods,
        values: sales,
      })),
    ),
    total: summed(
      field("quantity", "Units sold in all periods", ({ sales }: Line) => sales.reduce((sum, sold) => sum + sold, 0)),
    ),
  },
  report: ["item", "sales", "total"],
  notes: (result) => result.notes,
  example: {
    story: "Three weeks of invoice lines, one of them a return, become a table of weekly sales.",
    args: {
      transactions: [
        ["Date", "Item", "Quantity"],
        ["2024-03-04", "Desk fan", 12],
        ["2024-03-06", "Lamp", 3],
        ["2024-03-08", "Desk fan", 5],
        ["2024-03-12", "Desk fan", 9],
        ["2024-03-13", "Desk fan", -2],
        ["2024-03-19", "Lamp", 4],
        ["2024-03-22", "Desk fan", 14],
      ],
    },
  },
});
