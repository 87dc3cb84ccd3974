import { DUAL_MODE_OPTIMAL, FIT, MPC_OPTIMAL } from "../../../functions";
import { column, expectClose } from "../../support/cells";
import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

test("commitments are planned for a list from each item's weekly sales, with today's beside them", async () => {
  const bench = await open({ paneWidth: 320, dark: true });
  const planner = new Planner(bench);
  const sales = [
    [31, 44, 27, 52, 38, 35, 61, 29, 40, 47, 33, 36],
    [0, 1, 0, 0, 2, 0, 0, 1, 0, 0, 0, 1],
    [410, 520, 380, 615, 290, 455, 505, 340, 470, 560, 425, 395],
  ];
  await bench.set("A1", [
    ["SKU", "Std cost", "Current commitment", ...sales[0].map((_, week) => `W${week + 1}`)],
    ["Toner", 52, 20, ...sales[0]],
    ["Drum", 130, 0, ...sales[1]],
    ["Ink", 26, 300, ...sales[2]],
  ]);
  await planner.open("Purchase commitment");
  await planner.pick("Plan a list of items", "Sheet1!A1:C4");
  await planner.choose({ "Demand: given as": "Fit from history", "Regional lead time: time unit": "days" });
  await planner.pick("Select history", "Sheet1!D1:O4");
  await planner.fill({ "Regional lead time": "10" });
  expect(await planner.errors()).toEqual([expect.stringContaining("whole number of weeks, such as 7 or 14 days")]);
  await planner.look("commitment list 1 inputs");
  await planner.expectAccessible();
  await planner.fill({ "Regional lead time": "14" });

  await planner.next("Review");
  await planner.turnOn("Today's commitment");
  await planner.look("commitment list 2 review");
  await planner.expectAccessible();
  const total = () => {
    const holding = column(...[52, 130, 26].map((cost) => (0.2 * cost * 7) / 365));
    const costs = MPC_OPTIMAL(
      FIT(sales, "distribution"),
      0.8,
      1.2,
      holding,
      holding,
      holding,
      2,
      5,
      0.98,
      "total_cost",
    );
    return costs.reduce((sum, [cost]) => sum + Number(cost), 0);
  };
  const reviewed = await planner.figures();
  expectClose(reviewed.Totals["Total cost, all items"], total(), 1e-6);
  expect(reviewed.Totals["Saving with the plan, all items"]).toBeGreaterThan(0);

  await planner.insert();
  await planner.look("commitment list 3 sheet", "window");
  await planner.expectOnSheet(reviewed);
  await planner.expectNoErrorCells();
  await bench.set("Sheet1!D4", (sales[2][0] = 700));
  await bench.calm();
  expectClose(await planner.valueBeside("Total cost, all items"), total(), 1e-6);
}, 300_000);

test("a yield is fitted from percentages, a supplier's loss is shown, and the sheet follows its mode", async () => {
  const bench = await open({ paneWidth: 320, dark: true });
  const planner = new Planner(bench);
  await bench.set("A1", column("Yield %", 82, 91.5, null, 77, "scrapped", 88, 95, 69, 85));
  await planner.open("Uncertain yield");
  await planner.choose({ "Yield: given as": "Fit from history" });
  await planner.pick("Select history", "Sheet1!A1:A10");
  await planner.fill({ "Matching part's price": "3" });
  await planner.settled();
  expect(await planner.text()).toMatch(/a mean of 83\.9%[^]*7 used/);
  await planner.look("yield loss 1 inputs");

  await planner.next("Review");
  await planner.turnOn("Advance payments");
  await planner.fill({ "Key supplier's share to try": "20%" });
  await planner.pane.getByText("20%", { exact: true }).first().waitFor();
  await planner.settled();
  expect(await planner.text()).toContain("the matching supplier to lose");
  await planner.look("yield loss 2 review");
  await planner.expectAccessible();
  const reviewed = await planner.figures();
  expect(reviewed["Advance payments"]["Key supplier's share"]).toBe(0.2);

  await planner.insert();
  await planner.look("yield loss 3 sheet", "window");
  await planner.expectOnSheet(reviewed);
  await bench.set(await planner.cellBeside("Who decides how many to start"), "centralized");
  await bench.calm();
  await planner.expectNoErrorCells();
  const fitted = FIT(column(0.82, 0.915, 0.77, 0.88, 0.95, 0.69, 0.85), "distribution");
  expectClose(
    await planner.valueBeside("Total profit", "Plan"),
    DUAL_MODE_OPTIMAL(25, 15, 4, 6, 3, 3, 4, "normal(400, 60)", fitted, "total_profit", "centralized")[0][0],
  );
}, 300_000);

test("corner answers in a planner's own formulas are explained", async () => {
  const bench = await open({ paneWidth: 320 });
  const planner = new Planner(bench);
  const channels = (topUp) => `"normal(1000, 400)",0.8,${topUp},0.135,0.115,0.11,3,5,0.98`;
  const chain = (price) => `${price},2,4,6,3,8,4,"normal(400, 60)","beta(0.75, 0.12)"`;
  const cases = [
    [`MPC_OPTIMAL(${channels(0.5)},"commitment")`, "Make no commitment."],
    [`MPC_DISCOUNT(27,${channels(1.2)},"commitment",0,"3%")`, "The vendor offers 3%"],
    [`MPC_FACTORS(0.25,0.98,3,"buyer_factor")`, "Surplus factor"],
    [`DUAL_MODE_OPTIMAL(${chain(3)},"key_qty","Centralised")`, "Nothing is made as one firm."],
    [`DUAL_MODE_CONTRACT(${chain(3)},"gain")`, "nothing to pay for in advance"],
  ];
  await bench.set("A1", column(...cases.map(([formula]) => `=SUPPLY.${formula}`)));
  await bench.calm();
  await planner.open("Explain this cell");
  for (const [row, [, said]] of cases.entries()) {
    await bench.select(`A${row + 1}`);
    await planner.pane.getByText(said).first().waitFor();
    await planner.settled();
    await planner.look(`corner ${row + 1}`);
    expect(await planner.errors()).toEqual([]);
    expect(await planner.text()).not.toMatch(/NaN|undefined|Infinity/);
  }
  await planner.expectAccessible();
}, 300_000);
