import { arg, checkLimit, define, field, isBlank, nameFinder, rowName, salesHistory, series } from "../cells";
import { showNumber, toList } from "../cells";
import type { History, HistoryItem, RangeReader, RowName } from "../cells";

const MOST_CELLS = 5_000_000;

/** A blank keeps its row, so that the result lines up with the list. */
const names: RangeReader<readonly (RowName | undefined)[] | undefined> = {
  kind: "name",
  optional: true,
  readRange(range, name) {
    const cells = toList(range, name);
    if (cells.length === 1 && isBlank(cells[0])) return undefined;
    return cells.map((cell) => (isBlank(cell) ? undefined : rowName.read(cell, name)));
  },
};

interface Line {
  readonly name: RowName;
  readonly periods: History["periods"];
  readonly item: Omit<HistoryItem, "name">;
  readonly isMissing?: boolean;
}

function select({ items, periods }: History, wanted: readonly (RowName | undefined)[] | undefined): Line[] {
  const known = items.map(({ name }, at) => name ?? at + 1);
  if (!wanted) return items.map((item, at) => ({ name: known[at], periods, item }));
  checkLimit("items", wanted.length * periods.length, MOST_CELLS, "cells of sales");
  const none = { sales: new Float64Array(periods.length), notes: [] };
  const find = nameFinder(known);
  const found = wanted.map((name) => (name === undefined ? undefined : find(name)) ?? -1);
  return wanted.map((name, at) => ({
    name: name ?? `(row ${at + 1})`,
    periods,
    item: items[found[at]] ?? none,
    isMissing: name !== undefined && found[at] < 0,
  }));
}

function notesOn(lines: readonly Line[]): (string | false)[] {
  const missing = lines.filter(({ isMissing }) => isMissing);
  const noted = lines.filter(({ item }) => item.error ?? item.notes.length > 0);
  const others = noted.length > 1 ? ` Items with a note: ${showNumber(noted.length)}.` : "";
  return [
    missing.length === 1 && `"${missing[0].name}" is not in the history, and has no sales.`,
    missing.length > 1 &&
      `${showNumber(missing.length)} items, such as "${missing[0].name}", are not in the history, and have no sales.`,
    noted.length > 0 && `${noted[0].item.error ?? `"${noted[0].name}": ${noted[0].item.notes.join(" ")}`}${others}`,
  ];
}

export const historyOf = define({
  id: "HISTORY_OF",
  about: "The sales of the items that you name, in your order, from a history in any layout.",
  inputs: {
    history: arg(salesHistory, "Past sales, with the items' names."),
    items: arg(names, "A name, or a column of names. Leave empty for every item of the history."),
  },
  solve: ({ history, items }) => select(history, items),
  fields: {
    missing: field(
      "count",
      "How many of the names are not in the history",
      (lines: Line[]) => lines.filter((line) => line.isMissing).length,
    ),
  },
  lines: (lines) => lines,
  lineFields: {
    item: field("text", "The item's name, or its number", (line: Line) => line.name),
    sales: series("quantity", 'Sales in each period, oldest first; "n/a" where out of stock', (line: Line) => ({
      periods: line.periods,
      values: line.item.sales,
      unknown: line.item.error ? { message: line.item.error } : "n/a",
    })),
  },
  report: ["item", "sales"],
  notes: notesOn,
  example: {
    story: "An item list has the hinge first, then the bracket. REPLAY needs their sales in that order.",
    args: {
      history: [
        ["Item", "Price", "Week 1", "Week 2", "Week 3", "Week 4"],
        ["Bracket", 4.5, 18, 25, 21, 34],
        ["Clamp", 12, 3, 0, 5, 2],
        ["Hinge", 2.1, 4, 41, "n/a", 16],
      ],
      items: ["Hinge", "Bracket"],
    },
  },
});
