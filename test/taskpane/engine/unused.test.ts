import { withItemList, withTable } from "../../../taskpane/engine/draft/choosing";
import { withSelection, withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { withHistory } from "../../../taskpane/engine/draft/history";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { freight } from "../../../taskpane/wizards/freight";
import { products } from "../../../taskpane/wizards/freight/inputs";
import { ordering } from "../../../taskpane/wizards/ordering";
import { picked, weeklySales } from "./support";

const SALES = weeklySales(["Bolt", "Nut"]);
const withSales = (cells = SALES) => withHistory(ordering, exampleDraft(ordering), picked(cells, "Sales"));
const headers = (draft, range, wizard = ordering) => resolve(wizard, draft).unused[range].map(({ header }) => header);

test("a list's columns that fill no input are named, until they fill one or filter the rows", () => {
  const rows = [
    ["SKU", "Site", "Stock", "Scrap", "Gebinde X", "Empty"],
    ["Bolt", "North", 5, "2%", 12],
    ["Nut", "South", 9, "", 6],
  ];
  const draft = withItemList(ordering, withSales(), picked(rows));
  expect(resolve(ordering, draft).unused.items).toEqual([
    { header: "Site", hasFigures: false },
    { header: "Scrap", hasFigures: true },
    { header: "Gebinde X", hasFigures: true },
  ]);
  const filtered = withSelection(draft, "items", {
    ...draft.selections.items,
    filters: [{ column: 1, value: "North" }],
  });
  expect(headers(withSource(filtered, "pack", "value", { kind: "column", column: 4 }), "items")).toEqual(["Scrap"]);
});

test("so are those of a table, and those beside the sales", () => {
  const table = picked([
    ["Product", "Demand", "Volume", "Holding", "MOQ"],
    ["Fan", 9, 1, 2, 50],
  ]);
  expect(headers(withTable(freight, products, exampleDraft(freight), table), "products", freight)).toEqual(["MOQ"]);

  const beside = SALES.map(([name, ...sold], at) => [name, ...(at ? [5, 0.02] : ["On hand", "Scrap"]), ...sold]);
  expect(headers(withSales(beside), "history")).toEqual(["Scrap"]);
  const asListToo = withItemList(ordering, withSales(beside), picked(beside, "Sales"));
  expect([headers(asListToo, "history"), headers(asListToo, "items")]).toEqual([["Scrap"], ["Scrap"]]);
});
