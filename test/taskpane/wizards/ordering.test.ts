import * as functions from "../../../functions";
import { refusalOf } from "../../../taskpane/engine/answer/obstacle";
import { study } from "../../../taskpane/engine/answer/study";
import { withItemList } from "../../../taskpane/engine/draft/choosing";
import { exampleDraft, withChoice } from "../../../taskpane/engine/draft/example";
import { withHistory } from "../../../taskpane/engine/draft/history";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { evaluator } from "../../../taskpane/engine/terms/evaluate";
import { searchingOnce } from "../../../taskpane/engine/terms/search-once";
import { ordering } from "../../../taskpane/wizards/ordering";
import { salesChart } from "../../../taskpane/wizards/ordering/charts";
import { sayTime } from "../../../taskpane/wizards/ordering/item";
import { inNode, mistakesOf, picked, studyOf, typing, weeklySales } from "../engine/support";
import { reviewOf } from "./review";

const { FORECAST, ORDER_PLAN, ORDER_REPLAY } = functions;
const SALES = weeklySales(["Bolt", "Nut", "Washer", 1001]);
const STOCK = [
  ["SKU", "Vendor", "Stock", "Lead time (days)", "Cost", "Min", "Max"],
  ["Nut", "Acme", 5000, 7, 2, 60, 120],
  ["Bolt", "B*", 30, 7, 3, 30, 70],
  [1001, "acme", 10, 21, 5, 300, 400],
  ["Washer", "", 90, 7, 1, 100, 180],
];
const ITEMS = [
  ["Item", "Supplier", "On hand", "Lead time", "Unit cost", "Min", "Max"],
  ...STOCK.slice(1).map((row: any[]) => row.with(3, row[3] / 7)),
];
const withSales = (cells = SALES) => withHistory(ordering, exampleDraft(ordering), picked(cells, "Sales"));
const withStock = (rows = STOCK) => withItemList(ordering, withSales(), picked(rows, "Stock"));

test("sales and a stock table give ORDER_PLAN's orders, most urgent first, and their totals by supplier", async () => {
  const [plan] = (await studyOf(ordering, withStock())).answers;
  const direct = ORDER_PLAN(SALES, ITEMS, "item,order_qty,order_value", 0.95) as any[][];
  const [nut, bolt, part, washer] = direct;
  expect(plan.lines.map(({ item, order_qty, order_value }) => [item, order_qty, order_value])).toEqual(
    expect.arrayContaining(direct),
  );
  expect([plan.lines[0], plan.lines[3]]).toMatchObject([
    { item: 1001, status: "runs out before delivery" },
    { item: "Nut", status: "surplus" },
  ]);
  expect([nut[1], bolt[1] > 0, washer[1] > 0]).toEqual([0, true, true]);
  expect(plan.subtotals).toHaveLength(3);
  expect(plan.subtotals).toEqual(
    expect.arrayContaining([
      { supplier: "acme", count: 1, order_qty: part[1], order_value: part[2] },
      { supplier: "B*", count: 1, order_qty: bolt[1], order_value: bolt[2] },
      { supplier: "(none)", count: 1, order_qty: washer[1], order_value: washer[2] },
    ]),
  );
});

test("the replay stands beside the textbook rule and today's min and max", async () => {
  const { replay } = await reviewOf(ordering, withStock());
  const fields = [
    "overall_fill_rate",
    "average_stock_value",
    "textbook_stock_value",
    "today_fill_rate",
    "today_stock_value",
  ];
  expect([fields.map(replay.answer.number)]).toEqual(ORDER_REPLAY(SALES, ITEMS, fields.join(), 0.95));
  expect(replay.text).toMatch(/the textbook rule needs stock worth .* Today's min and max would have served/);
  expect(replay.charts[0].data.bars).toHaveLength(3);
});

test("stock and lead time may be one value for all, and nothing of the example's items is left", async () => {
  const fresh = resolve(ordering, withSales());
  expect(fresh.examples.map(({ label }) => label)).toEqual(["On hand", "Lead time", "Overall fill rate"]);
  const { plan, replay } = await reviewOf(ordering, typing(withSales(), { onHand: "50", leadTime: "21" }));
  expect(plan.answer.cells("items")).toEqual([
    ["Item", "On hand", "Lead time"],
    ...SALES.slice(1).map(([name]) => [name, 50, 3]),
  ]);
  expect(plan.text + replay.text).toMatch(/units of stock/);
  expect(plan.text + replay.text).not.toMatch(/worth|Today's/);
});

test("each item's chart has its own sales and forecast, whatever the order of the lists", async () => {
  const [plan] = (await studyOf(ordering, withStock())).answers;
  const { data }: any = await salesChart(plan, plan.salesOf("Nut"));
  const [sold, expected] = data.series.map(({ points }) => points);
  expect(sold.map(({ y }) => y)).toEqual(SALES[2].slice(1));
  expect(expected.map(({ y }) => y)).toEqual(FORECAST(SALES, "periods", 13)[1]);
  expect(expected[0].x - sold.at(-1).x).toBe(7);
});

test("stock grows with the fill rate, and the curve passes through the plan", async () => {
  const { whatIf, answers } = await studyOf(ordering, typing(withStock(), { fillRate: "96%" }), true);
  const stocks = whatIf.points.map(({ y }) => y);
  expect(stocks).toEqual(stocks.toSorted((a, b) => a - b));
  expect(stocks.at(-1)).toBeGreaterThan(stocks[0]);
  expect(whatIf.points).toContainEqual({ x: 0.96, y: answers[0].number("average_stock_value") });
});

test("a bad cell spoils only its item, which is named with the way to the cell, in the pane as on the sheet", async () => {
  const draft = withStock(STOCK.with(1, STOCK[1].with(2, "count")));
  const inPane = evaluator(searchingOnce(async (id, args) => functions[id](...args)));
  const [[onSheet], [plan]] = [
    (await studyOf(ordering, draft)).answers,
    (await study(ordering, draft, resolve(ordering, draft), false, inPane)).answers,
  ];
  expect(plan.failures).toEqual([
    { name: "Nut", message: 'On hand is "count", but must be a number.', cell: { sheet: "Stock", cell: "C2" } },
  ]);
  expect(plan.number("items_to_order")).toBe(3);
  expect([plan.notes, plan.lines, plan.subtotals]).toEqual([onSheet.notes, onSheet.lines, onSheet.subtotals]);
});

test("the least cost needs the two costs, and takes no fill rate", async () => {
  const draft = withChoice(ordering, withStock(), "aim", "least-cost");
  expect(Object.keys(mistakesOf(ordering, typing(draft, { shortageCost: "" })))).toEqual(["shortageCost:value"]);
  // Holding comes from the unit cost: 36.5% a year is 0.7% a week.
  const [plan] = (await studyOf(ordering, typing(draft, { "holding:rate": "36.5%", shortageCost: "9" }))).answers;
  const items = ITEMS.map((row, at) => [...row, ...(at ? [0.007 * row[4], 9] : ["Holding", "Shortage cost"])]);
  expect(plan.number("total_order_value")).toBe(ORDER_PLAN(SALES, items, "total_order_value")[0][0]);
});

test("a month of invoice lines goes by the day, and a longer span by the week", () => {
  const lines = (days) => [
    ["Item", "Date", "Qty"],
    ...Array.from({ length: days }, (_, day) => ["Bolt", 45_663 + day, 3]),
  ];
  expect([30, 140].map((days) => resolve(ordering, withSales(lines(days) as any)).period)).toEqual(["day", "week"]);
});

test("a list in which every row is bad stops at Next, and is never an order of nothing", async () => {
  const draft = withStock(STOCK.map((row, at) => (at ? row.with(2, "count") : row)));
  expect(await refusalOf(ordering, resolve(ordering, draft), inNode())).toMatchObject({
    message: 'No item of the list can be planned. Nut: On hand is "count", but must be a number.',
    cell: { sheet: "Stock", cell: "C2" },
  });
});

test("one value for all is checked in its own field, as it was typed", () => {
  expect(mistakesOf(ordering, typing(withSales(), { leadTime: "-5" }))).toEqual({
    "leadTime:value": expect.stringMatching(/^Lead time is -5, but must be from 0/),
  });
});

test("a replay that ends before its orders can arrive says so first", async () => {
  const replayed = async (leadTime) => (await reviewOf(ordering, typing(withSales(), { leadTime }))).replay.text;
  expect(await replayed("70")).toMatch(
    /^These sales are too short for a fair replay: with a usual lead time of 10 weeks/,
  );
  expect(await replayed("14")).toMatch(/^Over the last 10 weeks/);
});

test("a short time is said in days, and a long one in the sales' own period", () => {
  const said = [
    sayTime(0.04, "week"),
    sayTime(0.6, "week"),
    sayTime(3.5, "week"),
    sayTime(17, "month"),
    sayTime(40.2, "day"),
  ];
  expect(said).toEqual(["less than a day", "4 days", "3.5 weeks", "17 months", "40 days"]);
});
