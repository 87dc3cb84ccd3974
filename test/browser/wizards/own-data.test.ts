import { ATO_OPTIMAL, HUB_COST, HUB_MINMAX } from "../../../functions";
import { column, expectClose } from "../../support/cells";
import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();
const DATA = "'Bob''s data'";
const NAMES = ["=1+1", "00123", "<b>x</b>"];

async function withData(rows, options = {}) {
  const bench = await open({ paneWidth: 320, ...options });
  await bench.addSheet("Bob's data");
  await bench.set("A1", rows);
  return { bench, planner: new Planner(bench) };
}

/** The names in the first rows of a plan's list. */
const listed = async ({ bench }, plan, count) => (await bench.values(`'${plan} list'!A5:A${4 + count}`)).flat();

test("an item list with other headers and units is planned where it stands", async () => {
  const { bench, planner } = await withData([
    ["Stock report, week 12", null, null, null, null],
    ["Material", "Usage/wk", "Std cost", "Floor", "Max"],
    ["'=1+1", 70, 40, 80, 240],
    ["'00123", "'1 400,5", 15, 500, 2000],
    ["<b>x</b>", 21, 120, 20, 60],
    ["Spare", "tbd", 5, 10, 30],
    ["Total", 1491.5, null, 610, 2330],
  ]);
  await planner.open("Supply hub");
  await planner.pick("Plan a list of items", `${DATA}!A1:E7`);
  expect(await planner.text()).toContain("4 rows of Bob's data!A1:E7");
  expect(await planner.chosen("Demand: column")).toBe("Usage/wk");
  expect(await planner.chosen("Demand: time unit")).toBe("per week");
  expect(await planner.chosen("Holding at the hub, unit cost: column")).toBe("Std cost");
  await planner.choose({ "Minimum stock: column": "Floor" });
  await planner.fill({ "Holding at the hub, yearly rate": "25%" });
  await planner.look("list 1 inputs");
  await planner.expectAccessible();

  await planner.next("Review");
  await planner.look("list 2 review");
  await planner.expectAccessible();
  const text = await planner.text();
  for (const said of [...NAMES, "3 items planned", 'Spare: Demand is "tbd", but must be a number.'])
    expect(text).toContain(said);
  const total = (usage) =>
    HUB_MINMAX(
      column(...usage.map((weekly) => (weekly * 365) / 7)),
      20,
      720,
      column(10, 3.75, 30),
      column(8, 3, 24),
      column(80, 500, 20),
      column(240, 2000, 60),
      80,
      10,
      "total_cost",
    )
      .flat()
      .reduce((sum: number, cost: number) => sum + cost, 0);
  const { Totals } = await planner.figures();
  expectClose(Totals["Total cost, all items"], total([70, 1400.5, 21]));

  await planner.insert();
  await planner.look("list 3 sheet", "window");
  await planner.expectOnSheet({ Totals });
  expect(await listed(planner, "Supply hub", 4)).toEqual([...NAMES, "Spare"]);
  await bench.set(`${DATA}!B5`, 35);
  await bench.calm();
  expectClose(await planner.valueBeside("Total cost, all items"), total([70, 1400.5, 35]));

  // Explain knows the bad row by its name, and leads past the sheet's workings to the cell that was typed.
  await planner.button("Home").click();
  await planner.open("Explain this cell");
  await bench.select("'Supply hub list'!B8");
  await planner.button("Go to Bob's data!B6").first().waitFor();
  await planner.settled();
  await planner.look("list 4 explain");
  expect(await planner.text()).toContain('Spare: Demand is "tbd", but must be a number.');
  expect(await planner.text()).not.toContain("another result");
});

test("a filtered list with today's lot sizes shows the saving on every item", async () => {
  const { bench, planner } = await withData([
    ["Plant", "Item", "Demand", "Lot size"],
    ["North", "A", 500, 100],
    ["South", "B", 700, 50],
    ["North", "C", 900, 300],
  ]);
  await planner.open("Supply hub");
  await planner.pick("Plan a list of items", `${DATA}!A1:D4`);
  await planner.button("Filter rows").click();
  await planner.choose({ "Filter 1: value": "South" });
  await planner.next("Review");
  await planner.turnOn("Today's policy");
  expect(await planner.field("Today's reorder point").inputValue()).toBe("");
  await planner.fill({ "Today's reorder point": "80", "Today's dispatches per batch": "2" });
  await planner.settled();
  const reviewed = await planner.figures();
  expect(reviewed.Totals["Saving with the plan, all items"]).toBeGreaterThan(0);
  await planner.insert();
  await planner.look("saving sheet", "window");
  await planner.expectOnSheet(reviewed);
  await planner.expectNoErrorCells();

  await bench.set(await planner.cellBeside("Only rows where Plant is"), "North");
  await bench.calm();
  expect(await listed(planner, "Supply hub", 2)).toEqual(["A", "C"]);
  const today = HUB_COST(column(100, 300), 80, 2, column(500, 900), 20, 720, 10, 5, 80, 240, 80, 10, "total_cost");
  const best = HUB_MINMAX(column(500, 900), 20, 720, 10, 5, 80, 240, 80, 10, "total_cost");
  expectClose(
    await planner.valueBeside("Saving with the plan, all items"),
    today[0][0] + today[1][0] - best[0][0] - best[1][0],
  );
});

test.each(["zero", "null"])(
  "a bill of materials with other headers and units stays live, with blanks as %s",
  async (blanks) => {
    const { bench, planner } = await withData(
      [
        ["Part no", "Description", "Qty", "Price", "Supplier weeks"],
        ["'=1+1", "Frame", null, 150, "gamma(2, 1)"],
        [null, null, null, null, null],
        ["'00123", "Motor", 2, 100, 3],
        ["<b>x</b>", "Wheel", 4, 10, "uniform(1, 2)"],
      ],
      { blanks },
    );
    await planner.open("Assemble to order");
    await planner.pick("Use my own table", `${DATA}!A1:E5`);
    expect(await planner.errors()).toEqual([expect.stringContaining("Choose a column for Lead time")]);
    await planner.choose({ "Lead time: column": "Supplier weeks" });
    expect(await planner.chosen("Lead time: time unit")).toBe("weeks");
    await planner.look("bill 1 inputs");
    await planner.next("Review");
    const reviewed = await planner.figures();
    await planner.insert();
    await planner.look("bill 3 sheet", "window");
    await planner.expectOnSheet(reviewed);
    await planner.expectNoErrorCells();
    expect(await listed(planner, "Assemble to order", 3)).toEqual(NAMES);
    // Each part's own inputs stand beside its result, though the bill has a gap.
    expect(await bench.values("'Assemble to order list'!F5:H7")).toEqual([
      [150, "gamma(2, 1)", ""],
      [100, 3, 2],
      [10, "uniform(1, 2)", 4],
    ]);

    await bench.set(`${DATA}!D4`, 300);
    await bench.calm();
    const week = 7 / 365;
    const inYears = [
      ["Component", "Holding", "Lead time", "Per unit"],
      ["a", 30, `gamma(${2 * week}, ${week})`, 1],
      ["b", 60, 3 * week, 2],
      ["c", 2, `uniform(${week}, ${2 * week})`, 4],
    ];
    expectClose(
      await planner.valueBeside("Total cost"),
      ATO_OPTIMAL(1000, 400, 70, 5000, inYears, "total_cost", "exact")[0][0],
      1e-6,
    );
  },
);

test("a lead time is fitted from one vendor's order and delivery dates, and demand is picked from a cell", async () => {
  const { bench, planner } = await withData([
    ["Vendor", "PO Sent Date", "Delivered Date", null, "Weekly usage"],
    ["Acme", "'3/4/24", "'24-Apr-24", null, 25],
    ["Acme", "'1/2/24", "'6-Mar-24", null, null],
    ["Bolt", "'6/2/24", "'9-Feb-24", null, null],
    ["Acme", "Not captured", "'13-Apr-24", null, null],
    ["Acme", 45389, 45400, null, null],
    ["Acme", "'5/5/24", "'1-Apr-24", null, null],
  ]);
  await planner.open("Joint lot size");
  await planner.pick("Pick Demand from the sheet", `${DATA}!E2`);
  await planner.choose({ "Demand: time unit": "per week", "Delivery time: given as": "Fit from dates" });
  await planner.pick("Select dates", `${DATA}!A1:C7`);
  await planner.button("Filter rows").click();
  await planner.choose({ "Filter 1: value": "Acme" });
  expect(await planner.errors()).toEqual([expect.stringContaining("read two ways")]);
  await planner.choose({ "Which comes first in 3/4/24?": "The day" });
  await planner.settled();
  expect(await planner.text()).toMatch(
    /3 used. Skipped:\s+1 with no order date, such as "Not captured"\s+1 delivered before the order/,
  );
  await planner.look("dates 1 inputs");
  await planner.expectAccessible();

  await planner.next("Review");
  const reviewed = await planner.figures();
  await planner.insert();
  await planner.look("dates 3 sheet", "window");
  await planner.expectOnSheet(reviewed);
  await planner.expectNoErrorCells();
  expect(await planner.valueBeside("Delivery time, fitted mean")).toBe(22);
  await bench.set(`${DATA}!C6`, 45439);
  await bench.calm();
  expect(await planner.valueBeside("Delivery time, fitted mean")).toBe(35);
});

test("a list of 20,000 items is reviewed and inserted", async () => {
  const demands = Array.from({ length: 20_000 }, (_, row) => 1000 + row);
  const { planner } = await withData([["SKU", "Annual demand"], ...demands.map((demand) => [`P${demand}`, demand])]);
  await planner.open("Supply hub");
  await planner.pick("Plan a list of items", `${DATA}!A1:B20001`);
  await planner.next("Review");
  await planner.field("Item to explain").fill("P4000");
  await planner.pane.getByRole("option", { name: "P4000", exact: true }).click();
  await planner.settled();
  expect(await planner.text()).toContain("Dispatch 182 units every 17 days");

  await planner.insert();
  const costs = HUB_MINMAX(column(...demands), 20, 720, 10, 5, 80, 240, 80, 10, "total_cost").flat();
  expectClose(
    await planner.valueBeside("Total cost, all items"),
    costs.reduce((sum: number, cost: number) => sum + cost, 0),
  );
}, 300_000);
