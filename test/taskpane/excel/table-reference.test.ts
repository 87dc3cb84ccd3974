import { areaName, areaOf } from "../../../workbook/address";
import { parseTableReference, tableArea } from "../../../taskpane/excel/table-reference";

const items = {
  name: "Items",
  area: areaOf("B2:E9"),
  columns: ["Item", "Unit cost", "Demand [units]", "# of packs"],
  showHeaders: true,
  showTotals: true,
};
const cells = (reference, row = 4) => areaName(tableArea(parseTableReference(reference)!, items, row));

test.each([
  ["Items[]", "B3:E8"],
  ["Items[unit cost]", "C3:C8"],
  ["Items[#All]", "B2:E9"],
  ["Items[#Totals]", "B9:E9"],
  ["Items[[#Headers],[#Data],[Item]:[Unit cost]]", "B2:C8"],
  ["Items[Demand '[units']]", "D3:D8"],
  ["Items[[#All], ['# of packs]]", "E2:E9"],
  ["[@Item]", "B5"],
  ["Items[@[Unit cost]]", "C5"],
  ["Items[[#This Row],[Unit cost]]", "C5"],
])("%s is %s", (reference, expected) => expect(cells(reference)).toBe(expected));

test("a missing column or row is named", () => {
  expect(() => cells("Items[Price]")).toThrow('The table Items has no column "Price".');
  expect(() => cells("Items[@Item]", 20)).toThrow("has no cells for #this row");
});
