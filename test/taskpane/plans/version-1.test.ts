// The workbook holds made-up data and a plan of every wizard, as the workbench saved them. It stands for the workbooks
// that people have, so it is never made again: if a change breaks this test, teach the reader what version 1 meant.
import { book, defineTable, emptyBook, place } from "./workbook";
import { readFileSync } from "node:fs";
import { readXlsx } from "../../../workbench/xlsx/read";
import { supplyPlanner } from "../../../workbook/share/supply-planner";
import { shareableCopy } from "../../../workbook/share/shareable-copy";
import { showAddress } from "../../../taskpane/engine/terms/term";
import { reopen } from "../../../taskpane/plans/read-plan";
import { statusOf } from "../../../taskpane/plans/status";
import { listPlans, type Plan } from "../../../taskpane/plans/store";
import { refreshPlan } from "../../../taskpane/plans/write-plan";
import { unpack } from "../../support/xlsx";

const FILE = readFileSync(`${__dirname}/../../releases/1.1.0.xlsx`);
const { model } = readXlsx(FILE, supplyPlanner([]) as any);

beforeEach(() => {
  emptyBook();
  for (const { name, cells, tables = [] } of model.sheets) {
    const entered = new Map<string, unknown>();
    for (const { row, column, value, formula } of cells)
      if (formula || (value ?? "") !== "") entered.set(`${row},${column}`, formula ? { formula } : value);
    for (const { row, column, spill: { rows = 1, columns = 1 } = {} } of cells)
      for (let at = 1; at < rows * columns; at++)
        entered.delete(`${row + Math.floor(at / columns)},${column + (at % columns)}`);
    book.sheets.set(name, entered);
    for (const table of tables) defineTable(table.name, `'${name}'!${table.range}`);
  }
  book.settings = new Map(Object.entries(model.settings));
  book.names = new Map(model.names.map(({ name, formula }) => [name, place(formula.slice(1))]));
});

/** Where a draft takes each value from, in words. */
function sourcesOf({ entries, selections }): Record<string, string> {
  const header = (name, column) => selections[name]?.cells[selections[name].headerRow]?.[column];
  const say = (key, source) =>
    ({
      typed: () => source.text,
      cells: () => showAddress(source.origin),
      forecast: () => `the forecast's ${source.field}`,
      beside: () => `${header("history", source.column)}, beside the sales`,
      column: () => header(selections[key.split(".")[0]] ? key.split(".")[0] : "items", source.column),
    })[source.kind]();
  return Object.fromEntries([
    ...Object.entries<any>(selections).map(([name, { origin, filters } = {} as any]) => [
      name,
      origin && [showAddress(origin), ...filters.map(({ value }) => value)].join(" "),
    ]),
    ...Object.entries<any>(entries).flatMap(([key, { sources }]) =>
      Object.entries(sources).map(([slot, source]) => [`${key}:${slot}`, source && say(key, source)]),
    ),
  ]);
}

test.each([
  [
    "What to order",
    {
      history: "Lines!A1:D49",
      "history:item": "Code",
      items: "Stock!A1:D4",
      "leadTime:value": "Lead time (days)",
      "fillRate:value": "97%",
    },
  ],
  ["Reorder levels", { history: "Sales!A1:R4", "unitCost:value": "Unit cost, beside the sales" }],
  // The fill rate was changed on the sheet.
  ["Supply hub", { "aim:value": "fill", "demand:value": "the forecast's mean", "fillRate:value": "90%" }],
  ["Joint lot size", { "demand:value": "Deliveries!D2", "delay:delivered": "Delivery date" }],
  ["Freight schedule", { rates: "Rates!A1:C5 Lima", "products.Demand:value": "Demand" }],
  ["Purchase commitment", {}],
  ["Uncertain yield", {}],
  ["Assemble to order", {}],
  ["Safety stock", {}],
])("%s opens with its inputs, and is refreshed with no question", async (sheet, sources) => {
  const plan = (await listPlans()).find((each) => each.sheet === sheet) as Plan;
  expect(plan).toHaveProperty("stored.version", 1);
  expect(await statusOf(plan, new Map())).toEqual({ state: "current" });
  const { draft, losses } = await reopen(plan);
  expect(losses).toEqual([]);
  expect(sourcesOf(draft)).toMatchObject(sources);
  expect(await refreshPlan(plan.id, new AbortController().signal)).toMatchObject({ isWhole: true });
});

test("a shareable copy carries none of the plans' settings and names", () => {
  const STORED = /_SupplyPlanner_|plan\.[0-9a-f]{8}|madeAt/;
  const textOf = (file: Uint8Array) => Object.values(unpack(file)).join();
  expect(textOf(FILE)).toMatch(STORED);
  expect(textOf(shareableCopy(FILE, supplyPlanner([])).bytes)).not.toMatch(STORED);
});
