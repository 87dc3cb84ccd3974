import { areaOf } from "../../../workbook/address";
import { freeSheetName, writeRequests } from "../../../taskpane/excel/sheet-contents";

test.each([
  ["Hub plan", ["Sheet1"], "Hub plan"],
  ["Hub plan", ["HUB PLAN", "Hub plan (2)"], "Hub plan (3)"],
  ["'a/b:[c]?'", [], "a b c"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  ["history", [], "history (2)"],
  ["***", [], "Plan"],
])("a sheet to be called %j among %j is called %j", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});

test("text is marked as text, and short rows are filled with cells left alone", () => {
  const rows = [["=1+1", "00123", "'a"], [5, { formula: "=B3*2" }], [""]];
  const entries = [
    ["'=1+1", "'00123", "''a"],
    [5, "=B3*2", null],
    [null, null, null],
  ];
  expect(writeRequests([{ at: "B2", rows }])).toEqual([[{ area: areaOf("B2:D4"), entries }]]);
});

test("a long list is cut into requests under 5 MB that join up again", () => {
  const rows = Array.from({ length: 60_000 }, (_, index) => ["x".repeat(100), index]);
  const requests = writeRequests([{ at: "A2", rows }]);
  for (const request of requests) expect(JSON.stringify(request).length).toBeLessThan(5e6);
  for (const { area, entries } of requests.flat()) expect(entries[0][1]).toBe(area.row - 1);
  expect(requests.flat().reduce((count, { area }) => count + area.rowCount, 0)).toBe(60_000);
});
