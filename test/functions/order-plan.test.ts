// How ORDER_PLAN reads its items and what it says. The rule itself is checked in test/models/ordering.
import { ORDER_PLAN } from "../../functions";
import { historyOf, itemsOf, madeUpSales } from "../models/ordering/catalogues";
import { expectClose, records } from "../support/cells";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const each =
  (...cells) =>
  (row) =>
    cells[row];
const SALES = madeUpSales("steady", 4, 52);
/** Four items that have each sold the same, about 11 a week. */
const TWINS = historyOf(Array(4).fill(SALES[0]));

function plan(
  columns,
  { history = TWINS, fillRate = null, budget = null, unmet = "backorder", season = null }: any = {},
) {
  const items = itemsOf(history.length - 1, columns);
  const lines = records(ORDER_PLAN(history, items, "all", fillRate, budget, unmet, season));
  const total = lines.pop();
  return { lines, total, of: (field) => lines.map((line) => line[field]) };
}

const isRising = (values) => values.every((value, at) => at === 0 || value > values[at - 1]);

describe("the columns of items", () => {
  test("with backorders, an order fills stock on hand and on order up to the level", () => {
    const { lines, of } = plan({ "On hand": each(0, 20, 5, -7), "On order": each(0, 0, 15, 3) });
    const [{ order_up_to: level, forecast, safety_stock: safetyStock }] = lines;
    expect(of("order_qty")).toEqual([level, level - 20, level - 20, level + 4]);
    expect(of("cover")).toEqual([0, 20 / forecast, 20 / forecast, 0]);
    expectClose(safetyStock, level - 3 * forecast);
  });

  test.each([
    ["Lead time", [0, 0.5, 2, 6]],
    ["Review", [0.5, 1, 2, 4]],
    ["Lead time SD", [0, 0.5, 1, 2]],
    ["Shortage cost", [1, 4, 16, 64]],
    ["Unit cost", [64, 16, 4, 1]],
    ["Order cost", [0, 5, 20, 80]],
    ["Minimum order", [0, 20, 40, 80]],
  ])("%s of %j raises the level in turn", (title, cells) => {
    const { of } = plan({ "Unit cost": 20, "Shortage cost": 5, [title]: each(...cells) }, { fillRate: 0.97 });
    expect([of("order_up_to"), isRising(of("order_up_to"))]).toEqual([of("order_up_to"), true]);
  });

  test("with Holding and Shortage cost and no lead time, the level is the newsvendor's", () => {
    const [sales] = madeUpSales("steady", 1, 400);
    const sorted = sales.toSorted((a, b) => a - b);
    const { of } = plan(
      { "Lead time": 0, Holding: each(3, 1, 1), "Shortage cost": each(1, 1, 9) },
      { history: historyOf(Array(3).fill(sales)) },
    );
    [0.25, 0.5, 0.9].forEach((share, row) =>
      expect(Math.abs(of("order_qty")[row] - sorted[400 * share])).toBeLessThanOrEqual(1),
    );
  });

  test("an Order cost gives the economic order quantity, and orders keep to Pack and Minimum order", () => {
    const { lines, of } = plan({
      "On hand": 20,
      Holding: 0.1,
      "Shortage cost": 5,
      "Order cost": each(50, 0, 0, 0),
      Pack: each(1, 12, 12, 2.5),
      "Minimum order": each(0, 0, 50, 0),
    });
    expect(lines[0].order_qty).toBe(Math.round(Math.sqrt((2 * 50 * lines[0].forecast) / 0.1)));
    expect(of("order_qty").slice(1)).toEqual([expect.any(Number), 60, expect.any(Number)]);
    expect([lines[1].order_qty % 12, lines[3].order_qty % 2.5, of("status").includes("enough")]).toEqual([0, 0, false]);
  });

  test("an item's own Fill rate is a floor, and lets the others hold less", () => {
    const [plain, raised] = [0, 0.999].map((floor) => plan({ "Fill rate": each(floor, 0, 0.5, 0) }, { fillRate: 0.9 }));
    expect(raised.lines[0].fill_rate).toBeGreaterThanOrEqual(0.999);
    expect(raised.lines[2].order_qty).toBe(raised.lines[1].order_qty);
    expect(raised.lines[1].order_qty).toBeLessThan(plain.lines[1].order_qty);
    expect(raised.total.overall_fill_rate).toBeGreaterThanOrEqual(0.9);
  });

  test("orders are valued at Unit cost, and added up by Supplier", () => {
    const { lines, of, total } = plan({ "Unit cost": each(1, 2, 3, 4), Supplier: each("Acme", "Bolt", "ACME", "") });
    const values = lines.map(({ order_qty: quantity }, row) => quantity * (row + 1));
    expect(of("order_value")).toEqual(values);
    expect(of("supplier_order_value")).toEqual([values[0] + values[2], values[1], values[0] + values[2], ""]);
    expect([total.order_value, total.total_order_value]).toEqual([sum(values), sum(values)]);
    expect(plan({}).total).toMatchObject({ order_value: "", total_order_value: "" });
  });

  test("demand in fractions gets whole orders, and levels that are not rounded", () => {
    const history = historyOf(Array(2).fill(SALES[0].map((sold) => sold / 100)));
    const { reorder_point: point } = plan({}, { history }).lines[0];
    expect(point).toBeLessThan(0.5);
    expect(plan({ "On hand": each(0.95 * point, 1.05 * point) }, { history }).of("order_qty")).toEqual([1, 0]);
  });
});

test("minimum orders that last for years do not put a fill rate out of reach", () => {
  const history = historyOf(madeUpSales("retail", 150, 120));
  const { total } = plan({ "Minimum order": 150 }, { history, unmet: "lost", season: 52 });
  expect(total.overall_fill_rate).toBeGreaterThanOrEqual(0.95);
});

test("each status is told, and urgency follows it", () => {
  const history = historyOf([...Array(4).fill(SALES[0]), SALES[0].map((sold, week) => (week < 20 ? sold : 0))]);
  const { lines, of } = plan({ "On hand": each(500, 50, 25, 10, 7), "Unit cost": 2 }, { history });
  expect(of("status")).toEqual(["surplus", "enough", "order", "runs out before delivery", "dead"]);
  expect(of("urgency")).toEqual([4, 3, 2, 1, 5]);
  expect(of("surplus_value")).toEqual([2 * (500 - lines[0].order_up_to), 0, 0, 0, 14]);
});

test("a budget goes where it prevents most shortage, and says what it cost", () => {
  const columns = { "On hand": each(20, 20, 20, 33), "Unit cost": 10, "Shortage cost": each(1, 5, 25, 5) };
  const [free, tight] = [null, 400].map((budget) => plan(columns, { budget }));
  expect(tight.total.total_order_value).toBe(400);
  expect(isRising(tight.of("order_qty").slice(0, 3))).toBe(true);
  expect(tight.lines[3].order_qty).toBeLessThan(tight.lines[1].order_qty);
  expect(tight.lines[0].notes).toBe(`The budget cuts its order from ${free.lines[0].order_qty}.`);
  expect(tight.total.notes).toMatch(/A fill rate of 95% cannot be reached within the budget\. Expect about \d/);
  expect(plan(columns, { budget: 1e6 }).lines).toEqual(free.lines);
  expect(() => plan({}, { budget: 400 })).toThrow("budget is 400, but items must then have a Unit cost.");
});

test.each([
  ["one item", madeUpSales("steady", 1, 52), "1 item over 52 periods"],
  ["eight periods", madeUpSales("steady", 60, 8), "60 items over 8 periods"],
  ["one item of eight periods", madeUpSales("steady", 1, 8), "1 item over 8 periods"],
])("%s gets a sensible plan, which is called rough", (_, sales, words) => {
  const { of, total } = plan({}, { history: historyOf(sales) });
  const overLeadTime = (3 * sum(sales.flat())) / sales[0].length;
  expect(sum(of("order_qty")) / overLeadTime).toBeGreaterThan(1.05);
  expect(sum(of("order_qty")) / overLeadTime).toBeLessThan(1.6);
  expect(total.notes).toBe(`The plan is rough: ${words} is too little history to test its safety stock on.`);
});

test("a bad row of either table spoils only itself", () => {
  const { lines, total } = plan(
    { "Lead time": each(2, "tbd", 2, 2) },
    { history: historyOf(SALES.with(2, [{ message: "#N/A" } as any, ...SALES[2].slice(1)])) },
  );
  expect(lines.map(({ order_qty: quantity }) => typeof quantity)).toEqual(["number", "object", "object", "number"]);
  expect(lines[1].notes).toMatch(/^items, row "P2": Lead time is "tbd", but must be/);
  expect(lines[2].notes).toMatch(/^history.*"P3"/);
  expect(total.notes).toContain('Left out for a bad cell: 2 items ("P2", "P3").');
  const alone = ORDER_PLAN(historyOf([SALES[0], SALES[3]]), itemsOf(2), "order_qty", null, null, "backorder");
  expect([lines[0].order_qty, lines[3].order_qty]).toEqual(alone.flat());
});

describe("the notes", () => {
  test("are empty for a large, clean catalogue", () => {
    const { of, total } = plan({}, { history: historyOf(madeUpSales("steady", 40, 52)) });
    expect(of("notes").join("") + total.notes).toBe("");
  });

  test("say that a huge order was set aside", () => {
    const { lines, total } = plan({}, { history: historyOf([SALES[0].with(30, 900), SALES[0]]) });
    expect(lines[0].notes).toBe("A huge order (900 in W31) was set aside, and counts as 32.");
    expect(total.notes).toContain('Huge orders were set aside for 1 item ("P1").');
    expect(lines[0].order_qty).toBeLessThan(1.2 * lines[1].order_qty);
  });

  test.each([
    ["retail", 110, "A season of 52 periods was used."],
    ["steady", 110, "The season of 52 periods was not used: it did not help on past sales."],
    ["retail", 55, "The season of 52 periods was not used: the history is too short to test it."],
  ] as const)("say what became of the season, for %s demand over %d weeks", (kind, weeks, note) => {
    expect(plan({}, { history: historyOf(madeUpSales(kind, 20, weeks)), season: 52 }).total.notes).toBe(note);
  });

  test("say when launches put a target out of reach", () => {
    const sales = madeUpSales("steady", 60, 60).map((row, at) => row.map((sold, week) => (week < at ? 0 : sold)));
    const { total } = plan({}, { history: historyOf(sales), fillRate: 0.99 });
    expect(total.overall_fill_rate).toBeLessThan(0.98);
    expect(total.notes).toMatch(/^A fill rate of 99% cannot be reached, as new items and huge orders usually make up/);
  });

  test("name the items that have no history, and those that only the history has", () => {
    const items = [...itemsOf(2), ["Fan", 2, 0]];
    const [, neverSold, unknown, total] = records(ORDER_PLAN(historyOf(SALES.with(1, Array(52).fill(0))), items));
    expect(neverSold).toMatchObject({ order_qty: 0, status: "dead", notes: "Its history has no sales." });
    expect(unknown).toMatchObject({ order_qty: 0, status: "", notes: "It is not in history, so it has no forecast." });
    expect(total.notes).toContain(
      'In items but not in history: 1 item ("Fan"). In history but not in items: 2 items ("P3", "P4").',
    );
  });

  test.each([
    [[7, 14, 7, 21], true],
    [[10, 45, 12, 25], true],
    [[30, 30, 60, 90], true],
    [[2, 7, 12, 16], false],
    [[7, 7, 7, 7], false],
  ])("lead times of %j beside weekly sales look like days: %s", (times, areDays) => {
    const { notes } = plan({ "Lead time": each(...times) }).total;
    expect(notes.includes("look like days, but count as weeks of the history")).toBe(areDays);
  });

  test("say which costs were taken from other items, and which were not used", () => {
    const { lines, total } = plan({ "Unit cost": each(4, "", 6, 9), Holding: 1 });
    expect(lines[1].notes).toBe("It has no Unit cost, so 6 is used, in line with the other items.");
    expect(total.notes).toContain('Unit cost is missing for 1 item ("P2"), and is taken from the other items.');
    expect(total.notes).toContain("Holding is not used, as the aim is a fill rate on the least stock at Unit cost.");
  });
});
