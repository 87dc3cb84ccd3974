import { FORECAST, HISTORY_OF } from "../../functions";

const SALES = [
  ["Item", "Price", "Week 4", "Week 3", "Week 2", "Week 1"],
  ["Bracket", 4.5, 34, 21, 25, 18],
  ["007", 12, 2, 5, "", 3],
  ["Hinge", 2.1, 16, "n/a", 41, 4],
];

test("gives the named items' sales in the order of the names, oldest first", () => {
  expect(HISTORY_OF(SALES, "item,sales", [[" hinge"], [7]])).toEqual([
    ["hinge", 4, 41, "n/a", 16],
    [7, 3, 0, 5, 2],
  ]);
});

test("keeps a row for a blank name and for one that the history lacks, and names that", () => {
  const rows = HISTORY_OF(SALES, "sales,notes", [["Bracket"], [""], ["Fan"]]) as any[][];
  expect(rows.map((row) => row.slice(0, 4))).toEqual([
    [18, 25, 21, 34],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ]);
  expect(rows[2][4]).toContain('"Fan" is not in the history');
});

test("its report is the same history", () => {
  expect(FORECAST(HISTORY_OF(SALES) as any, "item,mean,sd")).toEqual(FORECAST(SALES, "item,mean,sd"));
});
