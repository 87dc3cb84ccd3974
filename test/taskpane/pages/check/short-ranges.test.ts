import { emptyBook, enter } from "../../plans/workbook";
import { showAddress } from "../../../../taskpane/engine/terms/term";
import { findShortRanges } from "../../../../taskpane/pages/check/short-ranges";

beforeEach(() => {
  emptyBook();
  enter("Items!A1", [["Item", "Demand", "Cost"], ...[1, 2, 3, 4, 5].map((row) => [`P${row}`, 100 * row, row])]);
  enter("Plan!A9", [
    ["Item", "Demand"],
    ["=Items!$A$2:$A$4", "=Items!$B$2:$B$4*52"],
  ]);
});

async function found(formula: string) {
  const short = await findShortRanges([{ sheet: "Plan", cell: "B2", formula, values: [[1]] }]);
  return short.map(({ range, rows }) => [showAddress(range), rows]);
}

test.each([
  ["columns of one list, once", "=SUPPLY.X(Items!B2:B4, Items!C2:C4)", [["Items!B2:B4", 2]]],
  ["a table with its headers", "=SUPPLY.X(Items!A1:C5)", [["Items!A1:C5", 1]]],
  ["a list that is read through a table on the plan's sheet", "=SUPPLY.X(A9:B20)", [["Items!B2:B4", 2]]],
  ["nothing in a whole list", "=SUPPLY.X(Items!B2:B6, Items!C:C, Items!B2)", []],
  ["nothing in rows from the middle of one", "=SUPPLY.X(Items!B3:B4)", []],
  ["nothing on a sheet that has gone", "=SUPPLY.X(Gone!B2:B4)", []],
])("Check finds %s", async (_, formula, expected) => {
  expect(await found(formula)).toEqual(expected);
});

test("a total is no row of the list", async () => {
  enter("Items!A7", [["Total", "=SUM(B2:B6)"]]);
  expect(await found("=SUPPLY.X(Items!B2:B6)")).toEqual([]);
});
