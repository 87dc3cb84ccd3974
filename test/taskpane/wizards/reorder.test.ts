import * as functions from "../../../functions";
import { exampleDraft, withChoice } from "../../../taskpane/engine/draft/example";
import { reorder } from "../../../taskpane/wizards/reorder";
import { expectClose } from "../../support/cells";
import { beside, shopSales } from "../../support/sales";
import { mistakesOf, planOf, studyOf, typing } from "../engine/support";
import { columnOf, saidBy, withSales } from "./review";

const run = (id, ...args) => functions[id](...args) as any[][];
const example = exampleDraft(reorder);
const SALES = shopSales();
const WEEKLY_RATE = (0.2 * 7) / 365;
const from = (values) => (row) => values[row - 1] ?? "";

test("with steady demand, the order is the economic order quantity for that fill rate", async () => {
  const plan = await planOf(reorder, typing(example, { "demand:sd": "0.01", fillRate: "99.999%" }));
  expect(plan.number("order_qty")).toBe(Math.round(Math.sqrt((2 * 60 * 100) / (25 * WEEKLY_RATE))));
  expect(plan.number("reorder_point")).toBeCloseTo(200, 0);
});

test("each item has its own price breaks, pack and minimum order, from the columns beside its sales", async () => {
  const [packs, minimums] = [
    [12, 1, 50],
    [0, 900, 0],
  ];
  const cells = beside(SALES, {
    "Unit cost": () => 8,
    "Lead time (days)": () => 21,
    Pack: from(packs),
    MOQ: from(minimums),
    "Break qty 1": from([300, "", 400]),
    "Price 1": from([7.125, "", 7.9]),
    "Break qty 2": from(["", "", 1000]),
    "Price 2": from(["", "", "$6.50"]),
  });
  const { list, answers } = await studyOf(reorder, withSales(reorder, cells));
  const cards = [
    [
      [0, 8],
      [300, 7.125],
    ],
    [[0, 8]],
    [
      [0, 8],
      [400, 7.9],
      [1000, 6.5],
    ],
  ];
  cards.forEach((card, row) => {
    const [[prices]] = run("TARIFF", [["From", "Rate"], ...card], 0, null, null, "all-units");
    const [demand] = run("FORECAST", SALES, "period_distribution", 13)[row];
    const terms = [null, 0.98, null, prices, WEEKLY_RATE, packs[row], minimums[row]];
    const [expected] = run("REORDER_OPTIMAL", demand, 3, 60, 0, "order_qty,reorder_point,safety_stock", ...terms);
    ["Order quantity", "Reorder point", "Safety stock"].forEach((label, at) =>
      expect(columnOf(list, label)[row]).toBeCloseTo(expected[at], 6),
    );
  });
  expect(columnOf(list, "Order quantity").slice(0, 3)).toEqual([300, 900, 1000]);
  expect([list.planned, list.failures, list.unsold]).toEqual([4, [], [5]]);
  expect(list.sentences).toContain("A price break is worth taking for 2 items.");
  expect(saidBy(answers[0])).toMatch(/earns a price of 7\.1\d* in place of 8/);
});

test("a discount comes off each item's own price", async () => {
  const byDiscount = withChoice(reorder, example, "breaksGive", "discount");
  const draft = withSales(reorder, beside(SALES, { "Unit cost": (row) => 10 * row }), byDiscount);
  const { list } = await studyOf(reorder, typing(draft, { breakQty1: "250", breakDiscount1: "10" }));
  [9, 18, 27].forEach((price, row) => expectClose(columnOf(list, "Price paid")[row], price, 1e-9));
});

test("half a price break is never passed over", async () => {
  expect(mistakesOf(reorder, typing(example, { breakQty1: "500" }))).toEqual({
    "breakPrice1:value": 'Break 1 price is needed, since "Break 1 quantity" is given.',
  });
  const cells = beside(SALES, { "Break qty": from([300, 300, "tbd"]), "Break price": from([20, "", 20]) });
  const { failures } = (await studyOf(reorder, withSales(reorder, cells))).list;
  expect(failures).toMatchObject([
    { item: 2, message: expect.stringContaining("half of break 1 is missing") },
    { item: 3, message: expect.stringContaining('"tbd"') },
  ]);
});

test("a period's demand has the mean and spread of the next quarter, as in the other wizards", async () => {
  const [[law]] = (await planOf(reorder, withSales(reorder, SALES))).cells("demand");
  const [mean, sd] = String(law)
    .match(/[\d.]+/g)
    .map(Number);
  const [totalMean, totalSd] = String(run("FORECAST", SALES, "distribution", 13)[0][0])
    .match(/[\d.]+/g)
    .map(Number);
  expectClose(13 * mean, totalMean, 1e-4);
  expectClose(Math.sqrt(13) * sd, totalSd, 1e-4);
});

test("orders that outlast the history are questioned, and do not count as a promise kept", async () => {
  const draft = withSales(reorder, beside(SALES, { "Unit cost": from([0.1, 40, 40, 0.1, 1]) }));
  const { list, answers } = await studyOf(reorder, draft);
  expect(columnOf(list, "Promise kept")).toEqual(["Not tested", "Yes", "Yes", "Not tested", ""]);
  expect(list.sentences.join(" ")).toMatch(/For 2 items, an order lasts more than a year.*leaves out 2 items/);
  expect(answers.map(saidBy).join(" ")).toMatch(/check the order cost.*the opening stock lasts throughout/);
});
